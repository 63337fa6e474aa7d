from lib import Pager

pager = Pager()
print(pager.render("a b c", width=2), pager.render("a b", width=1, prefix="> "))
print(pager.render("a b c", limit=1, width=3))
