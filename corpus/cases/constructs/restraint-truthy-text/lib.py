def scale(text, unit="0"):
    if unit not in ("0", "k"):
        raise ValueError("unknown unit")
    if not unit:
        raise AssertionError("no unit is empty")
    return len(text.strip())
