package dev.stubtrace.python.syntax;

import dev.stubtrace.python.source.SourceFile;
import java.lang.reflect.RecordComponent;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Writes a tree as one line, in the form that {@code dump_ast.py} gives to CPython's. */
final class TreeDump {
  /** Fields that CPython's nodes lack. */
  private static final Set<String> OUR_OWN =
      Set.of("span", "nameSpan", "parentheses", "colon", "isUnicode");

  private static final Set<Class<?>> WITHOUT_SPAN =
      Set.of(
          Comprehension.class,
          DictEntry.class,
          WithItem.class,
          MatchCase.class,
          ParameterNode.class);

  private static final ClassValue<List<RecordComponent>> FIELDS =
      new ClassValue<>() {
        @Override
        protected List<RecordComponent> computeValue(Class<?> type) {
          return Arrays.stream(type.getRecordComponents())
              .filter(field -> !OUR_OWN.contains(field.getName()))
              .toList();
        }
      };

  private final SourceFile source;
  private final boolean isPython2;
  private final StringBuilder out = new StringBuilder();

  private TreeDump(SourceFile source, boolean isPython2) {
    this.source = source;
    this.isPython2 = isPython2;
  }

  /** With spans for Python 3; Python 2 records none worth comparing. */
  static String of(ParsedFile file) {
    boolean isPython2 = file.dialect() == Dialect.PYTHON_2;
    TreeDump dump = new TreeDump(isPython2 ? null : file.source(), isPython2);
    dump.write(file.body(), null);
    return dump.out.toString();
  }

  static String withoutSpans(Node node) {
    TreeDump dump = new TreeDump(null, false);
    dump.write(node, null);
    return dump.out.toString();
  }

  private void write(Object given, Object parent) {
    Object value = isPython2 ? asPython2HasIt(given) : given;
    if (value instanceof List<?> items) {
      out.append('[');
      for (int i = 0; i < items.size(); i++) {
        out.append(i == 0 ? "" : " ");
        write(items.get(i), parent);
      }
      out.append(']');
    } else if (value instanceof Record record) {
      writeRecord(record, parent);
    } else if (value instanceof Enum<?> tag) {
      out.append(tag.name().replace("_", "").toLowerCase(Locale.ROOT));
    } else if (value instanceof String || value instanceof Character) {
      out.append('"');
      value
          .toString()
          .chars()
          .filter(c -> c < 128 || !isPython2)
          .forEach(
              c ->
                  out.append(
                      c > 32 && c < 127
                          ? Character.toString(c)
                          : "\\" + Integer.toHexString(c) + ";"));
      out.append('"');
    } else if (value instanceof Double number) {
      out.append(Long.toHexString(Double.doubleToLongBits(number)));
    } else {
      out.append(value instanceof BigInteger number ? number.toString(16) : value);
    }
  }

  private void writeRecord(Record record, Object parent) {
    out.append('(').append(record.getClass().getSimpleName());
    if (source != null && record instanceof Node node && hasComparableSpan(node, parent)) {
      out.append(' ')
          .append(place(node.span().start()))
          .append('-')
          .append(place(node.span().end()));
    }
    for (RecordComponent field : FIELDS.get(record.getClass())) {
      out.append(' ');
      try {
        write(field.getAccessor().invoke(record), record);
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(e);
      }
    }
    out.append(')');
  }

  /** The places of an f-string's text and of a format spec change from one CPython to the next. */
  private static boolean hasComparableSpan(Node node, Object parent) {
    boolean isText =
        node instanceof Expr.Constant
            && (parent instanceof Expr.JoinedStr || parent instanceof Expr.TemplateStr);
    boolean isSpec = parent instanceof Expr.FormattedValue field && node.equals(field.formatSpec());
    boolean isCaught = parent instanceof ExceptHandler handler && node.equals(handler.target());
    return !isText && !isSpec && !isCaught && !WITHOUT_SPAN.contains(node.getClass());
  }

  private String place(int offset) {
    int line = source.line(offset);
    return line
        + ":"
        + source
            .text()
            .substring(source.lineStart(line), offset)
            .getBytes(StandardCharsets.UTF_8)
            .length;
  }

  /** Python 2.7 nests what we keep flat, folds signs into numbers, and has one kind of bytes. */
  private static Object asPython2HasIt(Object value) {
    if (value instanceof Stmt.With with && with.items().size() > 1) {
      Stmt inner =
          new Stmt.With(
              with.span(), false, with.items().subList(1, with.items().size()), with.body());
      return new Stmt.With(with.span(), false, with.items().subList(0, 1), List.of(inner));
    } else if (value instanceof Stmt.Try all
        && !all.handlers().isEmpty()
        && !all.finalbody().isEmpty()) {
      Stmt inner =
          new Stmt.Try(all.span(), all.body(), all.handlers(), all.orelse(), List.of(), false);
      return new Stmt.Try(all.span(), List.of(inner), List.of(), List.of(), all.finalbody(), false);
    } else if (value instanceof Expr.UnaryOp unary
        && unary.op() == UnaryOperator.USUB
        && isNumber(asPython2HasIt(unary.operand()))) {
      return asPython2HasIt(unary.operand());
    } else if (value instanceof Expr.Slice slice
        && slice.step() instanceof Expr.Constant step
        && step.value() == Literal.Singleton.NONE) {
      return new Expr.Slice(slice.span(), slice.lower(), slice.upper(), null);
    }
    return value instanceof Literal.Str text && !text.isUnicode()
        ? new Literal.Bytes(text.value())
        : value;
  }

  private static boolean isNumber(Object node) {
    return node instanceof Expr.Constant constant
        && (constant.value() instanceof Literal.Int
            || constant.value() instanceof Literal.Real
            || constant.value() instanceof Literal.Imaginary);
  }
}
