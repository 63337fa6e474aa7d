class Glossary:
    def __init__(self, term, meaning):
        self._forward = {term: meaning}
        self._backward = {meaning: term}

    def __setitem__(self, term, meaning):
        self._forward[term] = meaning
        self._backward[meaning] = term

    def __getitem__(self, term):
        return self._forward[term]

    def term_for(self, meaning):
        return self._backward.get(meaning)

    def meanings(self):
        return [self._forward[term] for term in self._forward]
