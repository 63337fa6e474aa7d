# A template method caches what each subclass loads, with no ABC in sight.
from typing import assert_type
from lib import Hostname, LoadAverage

assert_type(Hostname().get(), str)
assert_type(LoadAverage().get(), float)
assert_type(LoadAverage().with_label("a"), tuple[str, float])
LoadAverage().get().upper()  # E
