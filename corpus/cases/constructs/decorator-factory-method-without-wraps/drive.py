from lib import Metrics

metrics = Metrics()


@metrics.counted("Area")
def area(width, height=1):
    return width * height


@metrics.counted("Shout", weight=5)
def shout(text):
    return text.upper()


print(area(2, height=3), area(4), shout("hey"), metrics.counts)
