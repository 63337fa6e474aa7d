"""Prints CPython's tree of each file named on standard input, in the form of TreeDump.java.

Runs on 2.7, whose trees it brings into today's shapes, and on 3.13 and later.
"""

import ast
import struct
import sys
import warnings

PY2 = sys.version_info[0] == 2
RENAMED = {"List": "ListDisplay", "Set": "SetDisplay", "Expr": "ExprStmt", "keyword": "Keyword",
           "alias": "Alias", "withitem": "WithItem", "match_case": "MatchCase",
           "comprehension": "Comprehension", "Interpolation": "FormattedValue",
           "TryStar": "Try", "TryExcept": "Try", "TryFinally": "Try"}
TAGS = (ast.expr_context, ast.boolop, ast.operator, ast.unaryop, ast.cmpop)


class Raw(object):
    def __init__(self, text):
        self.text = text


def record(name, span, *fields):
    return Raw("(" + " ".join([name] + span + [dump(field) for field in fields]) + ")")


def span_of(node):
    if PY2 or not hasattr(node, "lineno"):
        return []
    return ["%d:%d-%d:%d" % (node.lineno, node.col_offset, node.end_lineno, node.end_col_offset)]


def get(node, field, missing=None):
    return getattr(node, field, missing)


def escaped(text):
    # A str of Python 2 mixes bytes and text, so there only ASCII is compared.
    if PY2:
        codes = [ord(c) for c in text if ord(c) < 128]
    elif isinstance(text, bytes):
        codes = text
    else:
        codes = memoryview(text.encode("utf-16", "surrogatepass")).cast("H")[1:]
    return '"' + "".join(chr(c) if 32 < c < 127 else "\\%x;" % c for c in codes) + '"'


def bits(number):
    return "%x" % struct.unpack(">Q", struct.pack(">d", abs(number)))


def literal(value):
    if value is None or value is Ellipsis:
        return Raw("none" if value is None else "ellipsis")
    if isinstance(value, bool):
        return record("Bool", [], value)
    if isinstance(value, float):
        return record("Real", [], Raw(bits(value)))
    if isinstance(value, complex):
        return record("Imaginary", [], Raw(bits(value.imag)))
    if isinstance(value, (bytes, type(u""))):
        return record("Bytes" if isinstance(value, bytes) else "Str", [], value)
    return record("Int", [], Raw("%x" % abs(value)))


def parameter(node, kind, default=None, position=0):
    if not PY2:
        return record("ParameterNode", [], node.arg, Raw(kind), node.annotation, default, None)
    is_tuple = isinstance(node, ast.Tuple)
    name = ".%d" % position if is_tuple else get(node, "id", node)
    return record("ParameterNode", [], name, Raw(kind), None, default, node if is_tuple else None)


def parameters(args):
    only = get(args, "posonlyargs", [])
    positional = only + args.args
    defaults = [None] * (len(positional) - len(args.defaults)) + args.defaults
    found = [parameter(node, "positionalonly" if i < len(only) else "positionalorkeyword",
                       defaults[i], i) for i, node in enumerate(positional)]
    found += [parameter(args.vararg, "varpositional")] if args.vararg else []
    found += [parameter(node, "keywordonly", default) for node, default
              in zip(get(args, "kwonlyargs", []), get(args, "kw_defaults", []))]
    return found + ([parameter(args.kwarg, "varkeyword")] if args.kwarg else [])


def handler_target(node):
    if PY2 or node.name is None:
        return node.name
    return record("Name", [], node.name, Raw("store"))


def call(node):
    star = [record("Starred", [], node.starargs, Raw("load"))] if get(node, "starargs") else []
    stars = [record("Keyword", [], None, node.kwargs)] if get(node, "kwargs") else []
    return node.func, node.args + star, node.keywords + stars


def with_items(node):
    return [record("WithItem", [], node.context_expr, node.optional_vars)] if PY2 else node.items


def fields_of(node, name, is_async):
    own = lambda *names: [get(node, field) for field in names]
    type_params = get(node, "type_params", [])
    special = {
        "FunctionDef": lambda: (node.decorator_list, is_async, node.name, type_params,
                                parameters(node.args), get(node, "returns"), node.body),
        "ClassDef": lambda: (node.decorator_list, node.name, type_params, node.bases,
                             get(node, "keywords", []), node.body),
        "Lambda": lambda: (parameters(node.args), node.body),
        "Assign": lambda: own("targets", "value"),
        "AnnAssign": lambda: own("target", "annotation", "value"),
        "For": lambda: [is_async] + own("target", "iter", "body", "orelse"),
        "With": lambda: (is_async, with_items(node), node.body),
        "Raise": lambda: ((node.type, None, [n for n in own("inst", "tback") if n]) if PY2
                          else (node.exc, node.cause, [])),
        "Try": lambda: [get(node, field, []) for field in ("body", "handlers", "orelse",
                        "finalbody")] + [type(node).__name__ == "TryStar"],
        "ExceptHandler": lambda: (node.type, handler_target(node), node.body),
        "ImportFrom": lambda: (node.module, node.names, Raw(str(node.level))),
        "Call": lambda: call(node),
        "Dict": lambda: [[record("DictEntry", [], key, value)
                          for key, value in zip(node.keys, node.values)]],
        "Comprehension": lambda: [bool(get(node, "is_async"))] + own("target", "iter", "ifs"),
        "FormattedValue": lambda: (node.value, chr(node.conversion) if node.conversion > 0
                                   else None, node.format_spec),
        "Constant": lambda: [literal(node.value)],
        "MatchSingleton": lambda: [literal(node.value)],
    }
    return special[name]() if name in special else own(*node._fields)


def is_signed_number(node):
    if isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.USub):
        return is_signed_number(node.operand)
    return isinstance(node, ast.Num)


def modernized(node, name):
    """What stands today for a node of 2.7 that has no direct heir, or None."""
    constants = {"None": None, "True": True, "False": False}
    if name == "Name" and node.id in constants and isinstance(node.ctx, ast.Load):
        return record("Constant", [], literal(constants[node.id]))
    if name in ("Num", "Str", "Ellipsis"):
        return record("Constant", [], literal(get(node, "n", get(node, "s", Ellipsis))))
    if name == "UnaryOp" and is_signed_number(node):
        return node.operand
    if name == "Slice" and get(node.step, "id") == "None":
        return record("Slice", [], node.lower, node.upper, None)
    if name == "ExtSlice":
        return record("Tuple", [], node.dims, Raw("load"))
    return node.value if name == "Index" else None


def convert(node, has_span=True):
    name = type(node).__name__
    replacement = modernized(node, name) if PY2 else None
    if replacement is not None:
        return replacement
    span = span_of(node) if has_span else []
    if name in ("TypeVar", "TypeVarTuple", "ParamSpec"):
        return record("TypeParam", span, node.name, Raw(name.lower()), get(node, "bound"),
                      node.default_value)
    if name in ("JoinedStr", "TemplateStr"):
        return record(name, span, [convert(part, not isinstance(part, ast.Constant))
                                   for part in node.values])
    is_async = name.startswith("Async")
    name = RENAMED.get(name, name.replace("Async", ""))
    fields = list(fields_of(node, name, is_async))
    if name == "FormattedValue" and fields[2] is not None:
        # 3.13.0 sometimes leaves a spec without fields unwrapped.
        parts = get(fields[2], "values", [fields[2]])
        fields[2] = convert(ast.JoinedStr(parts), False)
    return record(name, span, *fields)


def dump(value):
    if isinstance(value, Raw):
        return value.text
    if isinstance(value, list):
        return "[" + " ".join([dump(item) for item in value]) + "]"
    if isinstance(value, TAGS):
        return type(value).__name__.lower()
    if isinstance(value, ast.AST):
        return dump(convert(value))
    if value is None or isinstance(value, bool):
        return {None: "null", True: "true", False: "false"}[value]
    return escaped(value)


def main():
    warnings.simplefilter("ignore")
    sys.setrecursionlimit(20000)
    for path in sys.stdin.read().splitlines():
        with open(path, "rb") as source:
            content = source.read()
        try:
            tree = ast.parse(content)
        except (SyntaxError, ValueError, TypeError, MemoryError):
            print("invalid")
        else:
            print(dump(tree.body))


main()
