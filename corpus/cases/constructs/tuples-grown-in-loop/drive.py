from lib import clock, describe, factors

print(factors(6), factors(15), clock(61), describe(("a", 1, 2)))
