from lib import Click, Key, later, timeline

for kind in (Click, Key):
    print(len(timeline([kind(2), kind(1)])), later(kind(1), kind(2)).time)
