import sys


class Parser:
    def fail(self, message):
        error = SyntaxError(message.strip())
        raise error

    def number(self, text):
        try:
            return float(text)
        except ValueError:
            self.fail("bad number")


def abort(status):
    print("stopping")
    sys.exit(status + 1)
