from lib import by_folder, steps

print(len(by_folder([])), len(by_folder(["a/b.py", "a/c.txt", "d.py"])))
print(steps([[1], [1, 4, 9], []]), steps([]))
