# Parameters left at None take their types from an attribute and from a callee.
from typing import assert_type
import lib

invoice = lib.Invoice(1, "due", ("a", "b"))
assert_type(invoice.heading(12), str)
assert_type(invoice.copies(), int)
assert_type(invoice.copies(3), int)
invoice.heading("wide")  # E
invoice.copies("3")  # E
