from . import text as text
from ._shapes import *
from .text import slug as make_slug
__all__ = ["Square", "text", "make_slug"]
