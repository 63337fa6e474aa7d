def send(message,  # type: str
         retries=(1),  # type: int  # noqa
         *rest
         ):  # type: ignore[misc, override]
    # Sends it.
    # type: (...) -> bool
    sent = []  # type: List[str]
    first = 1; second = 2  # type: int
    return True  # noqa  # type: ignore


def add(a, *b, **c):  # type: (int, *str, **bytes) -> None
    pass


def untyped():
    """Has a docstring."""
    # type: () -> int
