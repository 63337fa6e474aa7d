import json


class Reply:
    def __init__(self, body):
        self._body = json.dumps(body.strip()).encode()

    def content(self, *, decode=True):
        return self._body.decode() if decode else self._body

    def find(self, needle, many=False):
        hits = [at for at, byte in enumerate(self._body) if byte == ord(needle)]
        if not many:
            return hits[0]
        return hits
