# Local classes fall back to a base from the library or the standard library.
import json
from typing import assert_type
from lib import Codec, encoder, size

codec: Codec = Codec.repeating(3)
lenient: json.JSONEncoder = encoder(2)
assert_type(size(Codec(), "a"), int)
size(1, "a")  # E
encoder(1).missing  # E
