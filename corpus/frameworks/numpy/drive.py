import numpy as np
import pandas as pd

import lib

lib.mean(np.ones(3))
lib.double(np.ones(3))
lib.excess(np.ones(3), 0.1)
lib.excess(pd.Series([1.0]), 0.1)
print(lib.ranks(np.ones(3)), lib.positive(np.ones(3)), lib.column(pd.DataFrame({"a": [1]}), "a"))
