package dev.stubtrace.analysis;

import dev.stubtrace.python.module.ModuleFile;
import dev.stubtrace.python.module.ModuleFinder;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.tracer.model.Origin;
import dev.stubtrace.tracer.model.TracedFile;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** Finds the scripts and tests that use the analysed modules. */
final class ClientModules {
  private ClientModules() {}

  /** The scripts that ran come first, then the project's tests, then those inside its packages. */
  static List<ModuleFile> of(ProjectTraces evidence, Collection<ModuleFile> analysed) {
    ModuleFinder finder = evidence.sourceFinder();
    Stream<String> scripts =
        evidence.trace().files().stream()
            .filter(file -> file.origin() == Origin.SCRIPT)
            .map(TracedFile::module);
    Stream<String> ofProject = evidence.projectRoots().stream().flatMap(ClientModules::testsIn);
    Stream<String> inPackages =
        analysed.stream()
            .filter(file -> file.isPackage() && !file.name().contains("."))
            .flatMap(file -> finder.submodules(file.name()).stream())
            .map(ModuleFile::name)
            .filter(ModuleNames::isTest);
    return Stream.of(scripts, ofProject, inPackages)
        .flatMap(names -> names)
        .distinct()
        .flatMap(name -> finder.findOutsideTypeshed(name).stream())
        .filter(file -> file.form() == ModuleFile.Form.SOURCE)
        .toList();
  }

  /** A folder that cannot be listed has no tests that could have run. */
  private static Stream<String> testsIn(Path root) {
    File[] entries =
        root.toFile()
            .listFiles((folder, name) -> ModuleNames.isTest(name.replaceFirst("\\.py$", "")));
    return Stream.of(entries == null ? new File[0] : entries)
        .flatMap(ClientModules::filesIn)
        .flatMap(file -> ModuleNames.of(root.relativize(file.toPath())).stream())
        .sorted();
  }

  private static Stream<File> filesIn(File entry) {
    File[] inner = Files.isSymbolicLink(entry.toPath()) ? null : entry.listFiles();
    return inner == null
        ? Stream.of(entry).filter(file -> file.getName().endsWith(".py"))
        : Stream.of(inner).flatMap(ClientModules::filesIn);
  }
}
