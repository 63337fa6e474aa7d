from lib import core

print(core.origin())
