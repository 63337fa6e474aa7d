class Chart:
    def __init__(self, title, **style):
        self.title = title.strip()
        self.height = style.pop("height") + 2
        self.colour = style.pop("colour", "black").lower()
        self.opacity = 1.0
        if "opacity" in style:
            self.opacity = min(style["opacity"], 1.0)
