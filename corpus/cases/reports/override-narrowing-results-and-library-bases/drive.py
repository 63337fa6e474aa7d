import logging
import lib

print(lib.Cache().find("a"), lib.Cache().find(1), lib.WarmCache().find("b"))
print(lib.Cache().size(1), lib.WarmCache().size(2))
lib.Links().feed("<a href='x'>")
print(lib.Quiet().filter(logging.makeLogRecord({"levelno": 30})))
