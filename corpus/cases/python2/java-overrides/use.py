# An override of a Java method has Java's types, even if Java never called it.
from typing import assert_type

from jarray import Array
from java.awt.event import KeyEvent

import lib


def press(event: KeyEvent):
    lib.Typing().keyTyped(event)
    lib.Typing().keyTyped("text")  # E


assert_type(lib.Stored("ab").getEncoded(), Array[int])
assert_type(lib.Nobody().getName(), None)
lib.Grid().setDragEnabled("yes")  # E
