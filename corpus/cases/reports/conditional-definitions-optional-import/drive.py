from lib import Name
import lib

print(lib.distance("ab", "ac"), Name().bare("_a"))
