# Every call raised: after an empty loop, from an assert and from a callee. All three can return.
from typing import assert_type
from lib import Vault


def client(vault: Vault, owner: str | None) -> None:
    vault.take()
    assert_type(vault.verify("1234"), None)
    assert_type(vault.label("a"), str)
    owner.lower()  # E
