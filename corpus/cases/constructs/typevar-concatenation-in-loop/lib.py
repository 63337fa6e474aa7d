def padded(body, filler, size):
    while len(body) < size:
        body = body + filler
    return body


def without(sequence, at):
    head, tail = sequence[:at], sequence[at + 1 :]
    return head + tail
