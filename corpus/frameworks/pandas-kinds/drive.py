import pandas as pd

import lib

series = pd.Series([1.0, 2.0])
frame = series.to_frame()
for table in series, frame:
    print(lib.centred(table).shape, lib.each(table, lambda first: first.sum()))
print(lib.scaled(frame).shape, len(lib.tidy(series)), len(lib.tidy({"a": 0.5})))
print(len(lib.rounded(series, 2)), len(lib.rounded(series, 0)))
