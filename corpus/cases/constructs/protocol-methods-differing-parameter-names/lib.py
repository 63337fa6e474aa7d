class MemoryStore:
    def __init__(self):
        self._blobs = {}

    def save(self, name, blob):
        self._blobs[name.lower()] = bytes(blob)

    def has(self, name):
        return name.lower() in self._blobs

    def wipe(self):
        self._blobs.clear()


class NullStore:
    def save(self, key, data):
        print("dropped", key.lower(), len(data))

    def has(self, key):
        return key.isupper()

    def wipe(self):
        pass


class Backup:
    def __init__(self, store):
        self._store = store

    def keep(self, name, text):
        if self._store.has(name):
            return False
        self._store.save(name, text.encode())
        return True
