from lib import Audited, Links, Store

print(Store().put(1, 5), Store().put("a"), Audited().put("b"))
Links().feed('<a href="x">')
