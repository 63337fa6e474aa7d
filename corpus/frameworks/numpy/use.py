# An array has the dtype that the run showed.
from typing import assert_type

import numpy as np
from numpy.typing import NDArray

import lib

assert_type(lib.double(np.ones(3)), NDArray[np.float64])
assert_type(lib.mean(np.ones(3)), np.float64)
assert_type(lib.positive(np.ones(3)), NDArray[np.bool_])
lib.double(np.ones(3, dtype=np.str_))  # E
lib.double("one")  # E
