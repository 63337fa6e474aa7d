# Slices and + keep the kind of sequence through local variables, and kinds do not mix.
from typing import assert_type
from lib import Editor


def client(editor: Editor, text: str, data: bytes, numbers: list[int]) -> None:
    assert_type(editor.splice(text, 1, text), str)
    assert_type(editor.mirrored(data), bytes)
    longer: list[int] = editor.splice(numbers, 0, numbers)
    editor.splice(text, 1, data)  # E
    editor.mirrored({1})  # E
    wrong: str = editor.mirrored(numbers)  # E
