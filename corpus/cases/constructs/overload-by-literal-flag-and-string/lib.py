class Recipe:
    def __init__(self, text):
        self._steps = text.split(";")

    def steps(self, *, joined=True):
        return "\n".join(self._steps) if joined else list(self._steps)

    def export(self, form="text"):
        body = ";".join(self._steps)
        if form == "binary":
            result = body.encode()
        elif form == "text":
            result = body
        else:
            raise ValueError(form)
        return result
