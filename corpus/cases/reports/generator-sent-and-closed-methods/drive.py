import lib

pipeline = lib.Pipeline()
sink = pipeline.sink()
next(sink)
sink.send(b"one")
sink.close()
attempts = pipeline.attempts(1)
print(next(attempts), attempts.throw(TimeoutError()), pipeline.lines)
