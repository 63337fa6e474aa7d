from lib import fits, line_width, scan

tokens = [scan(text) for text in ("a", "12", ",")]
print(line_width(tokens), [fits(token, 1) for token in tokens])
