from lib import Git

git = Git().flag("bare").flag("")
git += "init"
print(git.fork().line())
