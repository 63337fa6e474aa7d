from lib import Room, Suite

print(Room(1, beds=2).sleeps(3), Suite(7, "royal", "spa bar").renamed("garden"))
