from lib import buffered


@buffered
def title(out, text, *, upper=False):
    return out.write(text.upper() if upper else text)


@buffered
def blank(out):
    return out.getvalue()


print(title("a"), title("b", upper=True), blank())
