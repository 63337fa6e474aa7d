from . import text
from ._shapes import *
from .text import slug as make_slug

__all__ = ["Square", "text"]
__all__.append("make_slug")
