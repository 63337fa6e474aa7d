from lib import Trie

trie = Trie()
for word in ("To", "tea", "to"):
    trie.insert(word)
print(trie.size)
