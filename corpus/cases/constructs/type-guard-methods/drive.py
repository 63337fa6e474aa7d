from lib import Comma, Grammar, Number

grammar = Grammar()
for token in (Number(), Comma()):
    print(grammar.is_operand(token), grammar.is_skippable(token))
for data in (b"a", "a", bytearray(1), 3):
    print(Grammar.is_binary(data))
