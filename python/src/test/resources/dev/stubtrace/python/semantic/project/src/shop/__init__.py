import sys
from typing import TYPE_CHECKING

from . import cart
from ._impl import *

try:
    from speedups import Decimal
except ImportError:
    from decimal import Decimal

try:
    from fractions import Fraction
except ImportError:
    Fraction = None

WINDOWS = sys.platform == "no such platform"

if TYPE_CHECKING:
    from pathlib import Path
else:
    Path = None

if WINDOWS or sys.version_info < (3, 0):
    from queue import LifoQueue as Line
else:
    from queue import Queue as Line
