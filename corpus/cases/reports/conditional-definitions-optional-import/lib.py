import sys

try:
    import _lib_accelerator_not_installed as _fast
except ImportError:
    _fast = None
if _fast is not None:
    def distance(a, b, table):
        return _fast.distance(a, b, table)
else:
    def distance(a, b):
        return sum(x != y for x, y in zip(a.lower(), b.lower()))


class Name:
    if sys.version_info >= (3, 9):
        def bare(self, text):
            return text.removeprefix("_")
    else:
        def bare(self, text, prefix):
            return text[len(prefix) :]
