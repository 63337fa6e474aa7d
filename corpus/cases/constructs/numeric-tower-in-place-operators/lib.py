import math


class Odometer:
    def __init__(self):
        self.total = 0

    def move(self, dx, dy):
        self.total += math.hypot(dx, dy)
        return self.total


def halvings(size):
    count = 0
    while size > 1:
        size /= 2
        count += 1
    return count


def pages(items, per_page):
    return -(-items // per_page)
