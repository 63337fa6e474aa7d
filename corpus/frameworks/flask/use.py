# A proxy counts as what it stands for, and a model has a base that can be named.
from typing import assert_type

import flask

import lib

assert_type(lib.token(flask.request), str | None)
assert_type(lib.application(), flask.Flask)
assert_type(lib.Note(text="a").text, str)
lib.token(3)  # E
lib.Note(text=3)  # E
lib.Note().body  # E
