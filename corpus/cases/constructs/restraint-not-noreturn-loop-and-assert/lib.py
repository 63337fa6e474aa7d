class Vault:
    def __init__(self):
        self._coins = []

    def take(self):
        for coin in self._coins:
            return abs(coin) > 0
        raise LookupError("empty")

    def verify(self, pin):
        assert len(pin.strip()) == 4, "four digits"

    def label(self, template):
        return template.format(coins=len(self._coins))
