from lib import Mixer

mixer = Mixer(0.5, 0.75, 0.25, master=0.5)
mixer.mute(0)
mixer.mute(1, 2)
print(mixer.gains, Mixer().gains, Mixer(*[0.5] * 9).gains)
print(Mixer.describe("live", drums=2, bass=1), Mixer.describe("demo", voice=0), Mixer.describe("x"))
