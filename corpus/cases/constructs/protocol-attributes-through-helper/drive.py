from lib import Canvas


class Photo:
    def __init__(self):
        self.width, self.height, self.name, self.camera = 4, 3, "photo", "x1"


class Caption:
    def __init__(self, text):
        self.name = text
        self.height = 1

    @property
    def width(self):
        return len(self.name)


canvas = Canvas()
print(canvas.place(Photo()), canvas.place(Caption("dusk")))
canvas.rename([Photo(), Caption("dawn")], "Layer")
