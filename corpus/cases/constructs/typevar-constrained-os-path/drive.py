from lib import header, sibling

print(sibling("a/b", "c"), sibling(b"a/b", b"c"), header("A: b", ":"), header(b"A: b", b":"))
