from lib import command, numbers, overlong

print(numbers(""), numbers("1 2"), numbers("x"), overlong("a b"), command("ls"), command("ls", []))
