# A delegating __iter__, a generator expression, and a dialogue with three different types.
from typing import assert_type
from lib import Folder

folder = Folder("a")
for part in folder:
    assert_type(part, str)
assert_type(next(folder.depths()), int)
assert_type(folder.quiz().send("a"), bytes)


def play():
    passed = yield from folder.quiz()
    assert_type(passed, bool)


folder.quiz().send(1)  # E
folder.depths()[0]  # E
