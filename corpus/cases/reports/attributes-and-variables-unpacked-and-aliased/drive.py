from lib import Spool

spool = Spool()
spool.submit("A")
spool.advance()
spool.advance()
