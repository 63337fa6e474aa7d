# A frame gives a frame, numpy's overloads add no array, and pandas' internal base is not named.
from types import MappingProxyType
from typing import assert_type

import pandas as pd
from pandas.core.generic import NDFrame

import lib


def use(frame: pd.DataFrame, series: "pd.Series[float]", base: NDFrame) -> None:
    assert_type(lib.centred(frame), pd.DataFrame)
    lib.centred(series).to_frame()
    lib.scaled(frame, top=1.5)
    lib.tidy({"a": 0.5}).to_frame()
    lib.rounded(series, 1).to_frame()
    lib.each(frame, lambda first: first.sum())
    lib.centred(base)  # E
    lib.tidy(MappingProxyType({"a": 0.5}))  # E
