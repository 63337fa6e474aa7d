from lib import Melody

melody = Melody([60, 62], "scale")
print(melody.transposed(2) is None, melody.beat(1, 1))
