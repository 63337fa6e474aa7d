from unittest import mock
import lib

print(lib.Gateway().charge(1))
checkout = lib.Checkout(mock.create_autospec(lib.Gateway, instance=True))
checkout.pay(100)
print(len(checkout.receipts))
with mock.patch("lib.Gateway"):
    lib.default_gateway()
