from lib import backoff, window

view = window(2)
print(next(view), view.send(b"a"), view.send(b"b"))
view.close()
delays = backoff(0.5)
print(next(delays), getattr(delays, "throw")(TimeoutError()), next(delays))
del delays
