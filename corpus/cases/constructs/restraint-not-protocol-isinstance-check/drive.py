from lib import Code, Text, render

print(render([Text("a"), Code("b")]), render([Code("c"), Text("d")]))
