import lib

room = lib.Stockroom()
for item in ("Nail", "screw"):
    for action in (room.label, lambda name: list(room.countdown(name))):
        try:
            print(action(item))
        except LookupError:
            print("no", item)
