import io
from collections.abc import Callable
from typing import Concatenate
def buffered[**P, R](render: Callable[Concatenate[io.StringIO, P], R]) -> Callable[P, R]: ...
