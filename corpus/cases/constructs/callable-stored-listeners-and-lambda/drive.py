from lib import Doorbell, chime


def announce(door, when):
    print(door, when)


bell = Doorbell(lambda: 12.25)
bell.subscribe(announce)
bell.subscribe(lambda door, when: print(len(door)))
print(bell.press("Front"), bell.press("Back"))
print(chime("ding")(2), chime("dong")(1))
