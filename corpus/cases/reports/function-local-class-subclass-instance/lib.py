import json


class Codec:
    def encode(self, text):
        return text.encode()

    @staticmethod
    def repeating(times):
        class Repeating(Codec):
            def encode(self, text):
                return super().encode(text) * times

        codec = Repeating()
        return codec


def encoder(width):
    class Lenient(json.JSONEncoder):
        def default(self, o):
            return repr(o)

    return Lenient(indent=width * 2)


def size(codec, text):
    return len(codec.encode(text))
