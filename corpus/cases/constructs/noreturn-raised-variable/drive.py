import contextlib
from lib import Parser, abort

print(Parser().number("1.5"))
with contextlib.suppress(SyntaxError):
    Parser().number("x")
with contextlib.suppress(SystemExit):
    abort(1)
