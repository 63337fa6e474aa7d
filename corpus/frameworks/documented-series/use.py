# A docstring may name a class of an imported library bare, and the result follows it.
import lib

half = lib.halve(lib.empty())
if not isinstance(half, (int, float)):
    half.to_frame()
number: float = lib.halve(lib.empty())  # E
lib.halve("3")  # E
