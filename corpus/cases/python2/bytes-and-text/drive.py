import lib

lib.read_name("a")
lib.as_text("a")
lib.as_text(u"a")
lib.letter(u"a")
lib.crc("a")
lib.signature("lib.py")
lib.shout("a")
