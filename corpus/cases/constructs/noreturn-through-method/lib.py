import sys


class Shell:
    def quit(self, status):
        print("bye")
        sys.exit(status + 0)

    def abort(self, reason):
        if reason.endswith("!"):
            raise RuntimeError(reason)
        else:
            self.quit(len(reason))

    def ratio(self, text):
        try:
            return float(text.strip())
        except ValueError:
            self.abort("not a number")
