from lib import Replay, peek

replay = Replay("a")
print(peek(replay), replay.take(2), replay.span({"content-type": "text", "length": 3}))
