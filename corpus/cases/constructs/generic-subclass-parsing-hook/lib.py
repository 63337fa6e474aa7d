class Setting:
    def parse(self, raw):
        raise NotImplementedError

    def attempt(self, raw):
        try:
            value = self.parse(raw.strip())
        except ValueError:
            return None
        return value

    def section(self, text):
        pairs = (line.partition("=") for line in text.splitlines())
        return {name: self.parse(raw) for name, _, raw in pairs}


class Ratio(Setting):
    def parse(self, raw):
        return float(raw)


class Names(Setting):
    def parse(self, raw):
        return raw.split(",")
