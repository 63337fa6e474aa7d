_POLICIES = ("drop", "block", "grow")


class Buffer:
    def __init__(self, policy="block"):
        if policy not in _POLICIES:
            raise ValueError(policy)
        self._policy = policy


def pack(number, order):
    match order:
        case "big" | "network":
            return number.to_bytes(2, "big")
        case "little":
            return number.to_bytes(2, "little")
        case _:
            raise ValueError(order)
