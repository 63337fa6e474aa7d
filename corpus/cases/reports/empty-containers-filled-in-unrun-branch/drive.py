import lib

linter = lib.Linter(set())
print(linter.long_lines("short"), linter.long_lines(""))
print(linter.words_by_line(""), linter.words_by_line("\n"), linter.words_by_line("\na b"))
