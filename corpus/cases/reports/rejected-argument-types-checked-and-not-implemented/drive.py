import contextlib
import lib

timer = lib.Timer(3) + lib.Timer(4)
print(timer.minutes, timer.rename("eggs"))
with contextlib.suppress(ValueError):
    lib.Timer("3")  # type: ignore
with contextlib.suppress(AttributeError):
    lib.Timer(1).rename(7)  # type: ignore
with contextlib.suppress(TypeError):
    print(timer + 1.5)  # type: ignore
