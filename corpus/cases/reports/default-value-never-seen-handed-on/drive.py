from lib import dump, preview, teaser, timeout

print(preview("a"), teaser("abcdefg"), dump("a b"), timeout(2.5))
