from java.awt.event import KeyAdapter
from java.security import Principal, PublicKey
from javax.swing import JTable


def label(thing):
    return "<%s>" % thing


class Typing(KeyAdapter):
    def keyTyped(self, event):
        label(event)


class Stored(PublicKey):
    def __init__(self, blob):
        self.blob = blob

    def getEncoded(self):
        return self.blob


class Nobody(Principal):
    def getName(self):
        return None


class Grid(JTable):
    def setDragEnabled(self, wanted):
        pass
