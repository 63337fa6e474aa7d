def fold(step, start, items):
    state = start
    for item in items:
        state = step(state, item)
    return state


def first_where(items, accepts):
    return next((item for item in items if accepts(item)), None)


def compose(outer, inner):
    def composed(value):
        return outer(inner(value))
    return composed
