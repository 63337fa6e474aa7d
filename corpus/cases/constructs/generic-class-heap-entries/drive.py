from lib import Agenda

for tasks in (["a", "b", "c"], [1.5, 2.5, 0.5], [b"x", b"y", b"z"]):
    agenda = Agenda()
    for when, task in enumerate(tasks):
        agenda.schedule(when, task)
    print(agenda.take(), agenda.due(5))
