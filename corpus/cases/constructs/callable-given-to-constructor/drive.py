from lib import Alarm


def show(event, wait):
    print(event, wait)


alarm = Alarm(lambda n: n * 1.5)
alarm.subscribe(show)
alarm.subscribe(lambda event, wait: print(len(event)))
print(alarm.ring(1), alarm.ring(2))
