# An autospec mock is stored in an attribute, and a patched class is returned.
from typing import assert_type
import lib

checkout = lib.Checkout(lib.Gateway())
assert_type(checkout.gateway, lib.Gateway)
assert_type(checkout.pay(1), str)
assert_type(checkout.receipts, list[str])
assert_type(lib.default_gateway(), lib.Gateway)
lib.Checkout("gateway")  # E
