# The result follows a negated isinstance, a class pattern and a test for None.
from typing import assert_type
from lib import Arrow, transcode, word_count

arrow = Arrow(0.5, 0.5)
assert_type(arrow * 1.5, Arrow)
assert_type(arrow * arrow, float)
assert_type(transcode(b""), str)
assert_type(transcode(""), bytes)
assert_type(word_count("a"), int)
assert_type(word_count(None), None)
print(arrow * "2")  # E
transcode(1)  # E
