# The closed sets come from the source, including values never passed.
from typing import assert_type
from lib import Buffer, pack

Buffer("grow")
assert_type(pack(1, "network"), bytes)
Buffer("spill")  # E
pack(1, "native")  # E
