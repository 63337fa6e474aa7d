def gaps(marks):
    return [marks[at + 1] - marks[at] for at in range(len(marks) - 1)]


def champion(first, *others):
    best = first
    for other in others:
        best = other if other > best else best
    return best


def is_crowded(group):
    return len(group) > 3
