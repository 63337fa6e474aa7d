# The branch on the argument's type sets a local that is returned once.
from datetime import date
from typing import assert_type
from lib import Calendar

assert_type(Calendar.convert("2020-01-01"), date)
assert_type(Calendar.convert(date.today()), str)
Calendar.convert(1)  # E
