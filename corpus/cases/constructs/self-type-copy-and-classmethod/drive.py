from lib import Bold, Style

for style in (Style.parse("1"), Bold.parse("2")):
    print((style.scaled(2) + 1).base().size)
