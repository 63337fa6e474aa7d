from shop.prices import total


class Item:
    def __init__(self, name, cents):
        self.name = name.strip()
        self.cents = cents


class Cart:
    def __init__(self):
        self.items = []

    def add(self, item):
        self.items.append(item)
        return self

    def find(self, name):
        for item in self.items:
            if item.name == name:
                return item
        return None

    def cents(self):
        return total([item.cents for item in self.items])
