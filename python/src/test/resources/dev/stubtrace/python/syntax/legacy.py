# -*- coding: utf-8 -*-
"""Corners of the grammar of Python 2.7."""
print
print "a", b,
print >>log
print >>log, a, (b, c)
print ("a", "b")
exec code
exec code in scope, other
exec(code, scope)
True, False = 1, 0
async = await = nonlocal = `a, b` <> 0777 + 10L + 0xffl + -1 - -2.5j

def f((a), (b, (c, d))=(1, (2, 3)), e=None, *rest, **options):
        try:
	    raise ValueError, "text", traceback
        except (A, B), error:
            raise error, 1
        except C as self.error:
            pass
        except D, (number, text):
            yield
        finally:
            del a[1:2, ...], b[::], c[::None]

class Old: pass
class New(object,):
    @staticmethod
    def g(): return [x for x in 1, 2 if lambda: x], lambda (a, b): a

with a as b, c:
    text = ur'\n' u'\u00e9\N{BULLET}é' 'e', '\u0041\xff' b'é', br'\x', f(*a, k=1, **b)
