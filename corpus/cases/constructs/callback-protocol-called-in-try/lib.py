class Uploader:
    def send(self, data, hook):
        rest, blocks = data, 0
        while rest:
            block, rest = rest[:4], rest[4:]
            try:
                hook(block, remaining=len(rest), last=not rest)
            except InterruptedError:
                break
            blocks += 1
        return blocks
