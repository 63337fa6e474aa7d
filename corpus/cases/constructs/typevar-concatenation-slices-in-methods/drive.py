from lib import Editor

editor = Editor()
print(editor.splice("abcd", 2, "--"), editor.splice(b"ab", 1, b"!"), editor.splice([1, 2], 1, [9]))
print(editor.mirrored("ab"), editor.mirrored(b"xy"), editor.mirrored([1, 2, 3]))
