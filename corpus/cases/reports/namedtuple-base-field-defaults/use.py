# A private namedtuple as the base of a public class.
from typing import assert_type
from lib import Release

release = Release.parse("1.0")
major, minor, tag = release
assert_type(minor, int)
assert_type(release.tag, str)
assert_type(Release(1, 2).stable, bool)
Release(1)  # E
Release("1", 2)  # E
release.major = 2  # E
