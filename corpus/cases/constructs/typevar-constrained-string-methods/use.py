# Text or bytes throughout: in methods, in a generator and through os.path.
from typing import assert_type
from lib import Censor, stem


def client(censor: Censor, text: str, data: bytes) -> None:
    assert_type(censor.mask(text, text, text), str)
    assert_type(censor.mask(data, data, data), bytes)
    assert_type(next(censor.paragraphs(data)), bytes)
    assert_type(stem(text), str)
    assert_type(stem(data), bytes)
    censor.mask(text, data, text)  # E
    censor.paragraphs(1)  # E
