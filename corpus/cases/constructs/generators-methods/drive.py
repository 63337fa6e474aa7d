from lib import Folder

folder = Folder("/usr/share/")
print(list(folder), list(folder.depths()))
quiz = folder.quiz()
print(next(quiz), quiz.send("USR"))
try:
    quiz.send("share")
except StopIteration as end:
    print(end.value)
