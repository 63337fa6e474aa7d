# Attributes written through a local alias of a node, not through self.
from typing import assert_type
from lib import Trie

trie = Trie()
assert_type(trie.children, dict[str, Trie])
assert_type(trie.word, str | None)
assert_type(trie.hits, int)
assert_type(trie.size, int)
assert_type(Trie.fold("a"), str)
trie.size = 1  # E
trie.children["a"] = "b"  # E
