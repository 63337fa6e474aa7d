def factors(number):
    found, divisor = (), 2
    while number > 1:
        if number % divisor:
            divisor += 1
        else:
            found += (divisor,)
            number //= divisor
    return found


def clock(seconds):
    return divmod(seconds, 60)


def describe(span):
    label, start, end = span
    return label.title() + str(end - start)
