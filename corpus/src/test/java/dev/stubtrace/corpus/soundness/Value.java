package dev.stubtrace.corpus.soundness;

import java.util.List;
import java.util.stream.Stream;

/** An argument: a Python expression that makes it anew, and a name for its type. */
record Value(String type, String source) {
  /**
   * What a driver may pass. The types of items are spelled out where pyright would otherwise take
   * them to be whatever is asked for. There is no deque: typeshed calls it a sequence, yet it has
   * no slices.
   */
  static final List<Value> TYPICAL =
      List.of(
          new Value("None", "None"),
          new Value("bool", "True"),
          new Value("int", "3"),
          new Value("float", "2.5"),
          new Value("complex", "1j"),
          new Value("Decimal", "decimal.Decimal(2)"),
          new Value("Fraction", "fractions.Fraction(1, 2)"),
          new Value("str", "'abc'"),
          new Value("str", "'123'"),
          new Value("bytes", "b'123'"),
          new Value("bytearray", "bytearray(b'123')"),
          new Value("memoryview", "memoryview(bytearray(b'123')).cast('B')"),
          new Value("array", "array.array('b', [1, 2, 3])"),
          new Value("PickleBuffer", "pickle.PickleBuffer(b'123')"),
          new Value("Path", "pathlib.Path('a.txt')"),
          new Value("StringIO", "io.StringIO('1\\n2\\n3')"),
          new Value("BytesIO", "io.BytesIO(b'1\\n2\\n3')"),
          new Value("list[int]", "[1, 2, 3]"),
          new Value("list[float]", "[1.5, 2.5, 3.5]"),
          new Value("list[str]", "['1', '2', '3']"),
          new Value("list[None]", "[None, None, None]"),
          new Value("list[list[int]]", "[[1, 2], [3, 4], [5, 6]]"),
          new Value("list[Poster]", "[Poster(), Poster(), Poster()]"),
          new Value("list[Printer]", "[Printer(), Printer(), Printer()]"),
          new Value("tuple[int]", "(1, 2, 3)"),
          new Value("tuple[str]", "('1', '2', '3')"),
          new Value("range", "range(1, 4)"),
          new Value("set[int]", "{1, 2, 3}"),
          new Value("frozenset[str]", "frozenset[str](['1', '2', '3'])"),
          new Value("Iterator[int]", "[1, 2, 3].__iter__()"),
          new Value("Generator[str]", "(digit for digit in '123')"),
          new Value("dict[str, int]", "{'a': 1, 'b': 2}"),
          new Value("dict[str, str]", "{'a': '1', 'b': '2'}"),
          new Value("dict[int, int]", "{0: 1, 1: 2}"),
          new Value("mappingproxy", "types.MappingProxyType[str, int]({'a': 1, 'b': 2})"),
          new Value("() -> int", "(lambda: 1)"),
          new Value("(int) -> int", "(lambda number: number + 1)"),
          new Value("(object) -> None", "(lambda ignored: None)"),
          new Value("(int, int) -> int", "(lambda number, scale=1: number * scale)"),
          new Value("Printer", "Printer()"),
          new Value("ColourPrinter", "ColourPrinter()"),
          new Value("WidePrinter", "WidePrinter()"),
          new Value("Poster", "Poster()"),
          new Value("Siren", "Siren()"));

  static final Value OBJECT = new Value("object", "object()");

  /** An empty or mixed collection can get through a body by luck, so no driver passes one. */
  static final List<Value> ALL =
      Stream.concat(
              TYPICAL.stream(),
              Stream.of(
                  OBJECT,
                  new Value("list[int | str]", "[1, 'a']"),
                  new Value("empty tuple", "()"),
                  new Value("empty set", "set()"),
                  new Value("empty dict", "{}"),
                  new Value("empty iterator", "iter(())")))
          .toList();

  static Value ofType(String type) {
    return TYPICAL.stream().filter(value -> value.type.equals(type)).findFirst().orElseThrow();
  }
}
