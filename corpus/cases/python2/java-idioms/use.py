# What Jython adds to Java's classes. A call of Java that never ran has Java's result.
from typing import assert_type

from java.awt import Dimension, GridLayout, Point
from java.io import FileReader, IOException
from java.lang import Thread
from java.math import BigDecimal
from java.util import ArrayList, Collections, HashMap, HashSet, StringTokenizer
from javax.swing import JButton, JPanel

import lib

assert_type(lib.slogan(), str)

button = JButton("go", enabled=False, actionPerformed=lambda event: event.getActionCommand())
button.mouseClicked = lambda event: event.clickCount + 1
button.minimumSize = (4, 4)
button.maximumSize = Dimension(9, 9)
assert_type(button.text, str)
Point(y=3).translate(1, 1)
JPanel(layout=GridLayout(2, 2)).add(button)
JButton(colour=1)  # E
button.text = 3  # E
button.mouseClicked = lambda: None  # E

names: ArrayList[str] = ArrayList(["b", "a"])
names.append("c")
names.sort(reverse=True)
del names[0]
assert_type(names[0], str)
assert_type(Collections.max(names), str)
names.add(1.5)  # E

ages: HashMap[str, int] = HashMap({"a": 1})
for name, age in ages.items():
    assert_type(age, int)
assert_type(ages.get("b", 0), int)
print(HashSet([1]) & HashSet([2]), BigDecimal(1) < BigDecimal(2), list(StringTokenizer("a b")))

Thread(lambda: None).start()
Thread(lambda needed: None)  # E
try:
    FileReader("absent")
except IOException as failure:
    assert_type(failure.message, str)
