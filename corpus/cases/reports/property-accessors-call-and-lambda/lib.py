class Lamp:
    def __init__(self):
        self._level = 0.0
        self._room = None

    def _get_level(self):
        return self._level

    def _set_level(self, level):
        self._level = min(level, 1.0)
    level = property(_get_level, _set_level)
    lit = property(lambda self: self._level > 0)

    @property
    def room(self):
        return self._room

    @room.setter
    def room(self, name):
        self._room = name.title()
