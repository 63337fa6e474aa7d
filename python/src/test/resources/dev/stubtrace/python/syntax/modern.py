"""Corners of the grammar of Python 3.13."""
from . import a
from ...b.c import (d as e, f,)
import g.h as i, j
type Pair[T: (int, str) = int, *Ts = *tuple[int], **P = [int]] = tuple[T, *Ts]
type = match = case = _ = print = exec = 1; type(match)[case]: int = 2;

@x.y[0](z)
@(yield_ := 1)
async def f[T](a, b=(1), /, c: int = 2, *d: *Ts, e, f: "T" = ..., **g) -> None:
    async with (a as b, c as (d, e),): await b ** -c
    async for x, *y in *a, b: continue
    else: pass
    with (a, b), (c): pass
    with (a): pass
    with (x for x in y): pass
    with (*a, b): pass
    with (yield): pass
    nonlocal q; global r, s
    return [x async for x in y if (z := x) if not z for w in x], *a

class C[T](A, *bases, metaclass=M, **options):
    x: int
    (y): list[int] = yield_, 2
    def g(self, *, key=lambda a, /, b=1, *c, d, **e: (yield from a)): del a, (b, [c.d]), e[0],

try: a @= b @ c
except* (A, B) as error: raise X from error
else: assert a, b
finally: a //= 1; a **= 2; a >>= 3
try:
    pass
except A:
    raise
except:
    pass

match a, *b:
    case 1 | -2.5 | 3 - 4j | "s" "t" | b"b" | None | True: pass
    case [a, *_] | (a, *rest) | () | (a): pass
    case {"k": v, A.b: _, -1: [], **rest} if v: pass
    case Point(0, y=1 as z) | m.Empty(), m.CONSTANT,: pass
match (a):
    case _: pass
match(a)
match[a]: int

while a < b <= c is not d not in e != f:
	if a if b else c: break
	elif not a or b and c or d: x = y = 1,
	else: x[1:2, ::3, ..., *a][:][b := 1][()] = {**a, 1: 2}, {*a, 1}, {k: v for k in a}, {k for k in a}

numbers = 0, 00, 0_0, 1_000, 0xFF_ff, 0o17, 0b1_0, 1., .5, 09.5, 1e-3, 1_0.0_1E+1_0, 2j, 010j, 1if a else 0xfor b
big = 123456789012345678901234567890, 1e999, 1 .real, ~-+1 | 2 ^ 3 & 4 << 5 + 6 * 7 % 8
strings = '\a\b\f\n\r\t\v\0\177\x41\u00e9\U0001F600\N{BULLET}\q\'\"\\' r'\n\'' U"é" '''a
'b'\
c''', b'\xff\u0041\777' Rb'\x', ""
fields = f"a{b!r:>{width}.{c}}{{d}}{e = }{f=:x}{'g' "h"}{f"{i}"}\N{BULLET}\{j}" 'k' rf'\N{l}{m!s}{(lambda: 1)()}{n:=5}{o != p}'
lines = f'''{
    a  # a comment
    + b
}{*c, d}{ {1: 2}[1] }''', f""
ﬁnal = größe = 名前 = f(a, *b, c=1, *d, **e)(x for x in y) + \
    1
