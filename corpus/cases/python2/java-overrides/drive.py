import lib

lib.label("text")
lib.Stored("ab")
lib.Nobody().getName()
