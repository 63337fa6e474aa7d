def _area(box):
    return box.width * box.height


class Canvas:
    def __init__(self):
        self.covered = 0

    def place(self, box):
        self.covered += _area(box)
        return self.covered

    def rename(self, layers, prefix):
        for number, layer in enumerate(layers):
            layer.name = f"{prefix.lower()}{number}"
