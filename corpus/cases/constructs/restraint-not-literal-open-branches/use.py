# The bodies compare with constants, but accept the rest; one rejects just the constants.
from typing import assert_type
from lib import Router


def client(router: Router, word: str, status: int) -> None:
    code: int = router.handle(word)
    assert_type(router.register(word), str)
    text: str = router.reason(status)
    router.register(status)  # E
