class Tank:
    def __init__(self, litres):
        self.litres = litres * 1
        self.fills = 0

    def fill(self, litres, sealed=False):
        self.litres += litres
        self.fills += 1
        return sealed and self.litres > 10

    def doses(self, sizes):
        return [self.litres - size for size in sizes]

    def bottles(self):
        return int(self.litres // 2)
