class Gateway:
    def charge(self, cents):
        return "receipt-%d" % cents


class Checkout:
    def __init__(self, gateway):
        self.gateway = gateway
        self.receipts = []

    def pay(self, cents):
        receipt = self.gateway.charge(cents + 30)
        self.receipts.append(receipt)
        return receipt


def default_gateway():
    return Gateway()
