def error_named(code):
    class CodedError(ValueError):
        pass
    CodedError.__name__ = "Error%d" % code
    return CodedError


class Library:
    def countdown(self, start):
        class Countdown:
            left = start + 1

            def __iter__(self):
                return self

            def __next__(self):
                self.left -= 1
                if not self.left:
                    raise StopIteration
                return self.left
        return Countdown()

    def describe(self, error):
        return error.args[0].upper()
