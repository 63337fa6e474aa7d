# One decorator keeps the signature, of a method too; the other adds None to the result.
from typing import assert_type
from lib import Turnstile, exclusive, or_none


@exclusive
def save(data: bytes, *, sync: bool = False) -> list[int]: ...


@or_none
def fetch(key: str) -> bytes: ...


assert_type(save(b"", sync=True), list[int])
assert_type(fetch("a"), bytes | None)
assert_type(Turnstile().admit(2), int)
save("text")  # E
fetch()  # E
Turnstile().admit("2")  # E
