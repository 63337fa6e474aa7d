package dev.stubtrace.python.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.python.PythonVersion;
import dev.stubtrace.python.binding.Names;
import dev.stubtrace.python.legacy.MemberName;
import dev.stubtrace.python.legacy.NameTable;
import dev.stubtrace.python.module.Typeshed;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.type.QualifiedName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RuntimeClassesTest {
  private static final RuntimeClasses CLASSES =
      new RuntimeClasses(Program.standardLibrary(new PythonVersion(3, 12)).names());

  @ParameterizedTest
  @CsvSource({
    "builtins, list, builtins.list",
    "builtins, dict_keys, _collections_abc.dict_keys",
    "builtins, odict_items, collections._odict_items",
    "builtins, list_iterator, typing.Iterator",
    "builtins, traceback, types.TracebackType",
    "builtins, function, types.FunctionType",
    "builtins, method-wrapper, types.MethodWrapperType",
    "builtins, mappingproxy, types.MappingProxyType",
    "builtins, async_generator, types.AsyncGeneratorType",
    "builtins, ellipsis, types.EllipsisType",
    "builtins, NotImplementedType, types.NotImplementedType",
    "_io, BytesIO, _io.BytesIO",
    "_csv, reader, _csv.Reader",
    "_thread, lock, _thread.LockType",
    "re, Pattern, re.Pattern",
    "re, PatternError, re.error",
    "pathlib._local, PosixPath, pathlib.PosixPath",
    "_pydecimal, Decimal, decimal.Decimal",
    "zlib, Compress, zlib._Compress",
    "builtins, unicode, builtins.str",
    "builtins, long, builtins.int",
    "builtins, file, typing.TextIO",
    "builtins, listiterator, typing.Iterator",
    "builtins, SRE_Pattern, re.Pattern",
    "Queue, Queue, queue.Queue",
    "StringIO, StringIO, _io.StringIO",
    "itertools, imap, builtins.map",
    "urllib2, HTTPError, urllib.error.HTTPError",
    "builtins, bytes, builtins.bytes",
    "shop, Cart, ''",
    "shop, cart_iterator, ''"
  })
  void namesAClassAsTypeshedDoes(String module, String qualname, String expected) {
    assertThat(CLASSES.inTypeshed(module, qualname).map(Object::toString).orElse(""))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"/dev/stubtrace/python/legacy/python2-members.txt", "runtime-classes.txt"})
  void everyNameThatATableLeadsToIsInTypeshed(String table) {
    Names names = Program.standardLibrary(new PythonVersion(3, 12)).names();
    assertThat(NameTable.read(RuntimeClasses.class, table).values())
        .allSatisfy(
            targets ->
                assertThat(targets.stream().map(MemberName::parse))
                    .anyMatch(
                        name ->
                            names
                                .symbol(new QualifiedName(name.module(), name.qualname()))
                                .isPresent()));
  }

  @Test
  void everyRenamedModuleIsInTypeshed() {
    assertThat(
            NameTable.read(RuntimeClasses.class, "/dev/stubtrace/python/legacy/python2-modules.txt")
                .values())
        .allSatisfy(
            targets -> assertThat(Typeshed.find(targets.get(0))).as(targets.get(0)).isPresent());
  }
}
