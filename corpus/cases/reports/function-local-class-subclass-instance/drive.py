from lib import Codec, encoder, size

print(size(Codec.repeating(2), "a"), encoder(1).encode([1j]))
