from lib import Meter

meter = Meter()


@meter.counted("Add")
def add(a, b=1):
    return a + b


@meter.counted("name", step=2)
def name():
    return "x"


print(add(1), add(1, b=2), name())
