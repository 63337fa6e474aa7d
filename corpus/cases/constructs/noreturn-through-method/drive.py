from lib import Shell

shell = Shell()
print(shell.ratio("0.5"))
try:
    shell.ratio("half")
except SystemExit as end:
    print(end.code)
