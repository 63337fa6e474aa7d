# A decorated function is the command that click made of it.
from typing import assert_type

import click

import lib

assert_type(lib.main, click.Command)
assert_type(lib.tools, click.Group)
lib.tools.add_command(lib.main)
lib.greet.add_command(lib.main)  # E
