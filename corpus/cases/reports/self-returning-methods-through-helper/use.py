# Self through a private helper, an in-place operator and __class__.
from typing import assert_type
from lib import Command


class Tar(Command): ...


tar = Tar().flag("a")
tar += "b"
assert_type(tar, Tar)
assert_type(tar.fork(), Tar)
Command().flag("a").line()  # E
