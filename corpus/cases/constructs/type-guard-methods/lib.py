class Token:
    pass


class Number(Token):
    value = 1


class Comma(Token):
    pass


class Grammar:
    def is_operand(self, token):
        if not isinstance(token, Number):
            return False
        return token.value >= 0

    @staticmethod
    def is_binary(data):
        return isinstance(data, (bytes, bytearray))

    def is_skippable(self, token):
        return not isinstance(token, Number)
