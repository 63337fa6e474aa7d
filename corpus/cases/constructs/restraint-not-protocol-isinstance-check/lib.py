class Text:
    def __init__(self, body):
        self.body = body


class Code:
    def __init__(self, body):
        self.body = body


def render(blocks):
    out = []
    for block in blocks:
        if not isinstance(block, (Text, Code)):
            raise TypeError("not a block")
        out.append(block.body.strip())
    return "\n".join(out)
