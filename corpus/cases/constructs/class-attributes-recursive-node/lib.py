class Trie:
    def __init__(self):
        self.children, self.hits = {}, 0
        self.word = None

    def insert(self, word):
        node = self
        for letter in self.fold(word):
            if letter not in node.children:
                node.children[letter] = Trie()
            node = node.children[letter]
        node.word = word
        node.hits += 1

    @property
    def size(self):
        return 1 + sum(child.size for child in self.children.values())

    @staticmethod
    def fold(word):
        return word.casefold()
