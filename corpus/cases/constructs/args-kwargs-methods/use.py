# Star parameters of methods have the type of one item, and the markers stay.
from typing import assert_type
from lib import Mixer

mixer = Mixer(0.1, 0.2, 0.3, 0.4, master=2.0)
mixer.mute(0, 1, 2, 3)
assert_type(Mixer.describe("a", piano=4, harp=5), str)
Mixer([0.1])  # E
mixer.mute(0, "1")  # E
mixer.mute(first=0)  # E
Mixer.describe("a", piano="left")  # E
