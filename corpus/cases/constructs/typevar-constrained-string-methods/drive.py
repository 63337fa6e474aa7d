from lib import Censor, stem

censor = Censor()
print(censor.mask("pin 123 ", "123", "*"), censor.mask(b"key abc", b"abc", b"#"))
print(list(censor.paragraphs("a\n\nb")), list(censor.paragraphs(b"c\nd")))
print(stem("/tmp/a.txt"), stem(b"/tmp/b.bin"))
