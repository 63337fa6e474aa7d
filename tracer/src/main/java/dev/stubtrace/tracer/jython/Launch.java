package dev.stubtrace.tracer.jython;

import dev.stubtrace.tracer.TraceOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What the program's JVM is told on its command line. */
record Launch(TraceOptions options, List<String> program) {
  private static final String NO_MODULES = "-";

  static Launch fromArguments(List<String> arguments) {
    var options =
        new TraceOptions(
            Path.of(arguments.get(0)),
            Path.of(arguments.get(1)),
            split(arguments.get(2)),
            split(arguments.get(3)),
            Boolean.parseBoolean(arguments.get(4)));
    return new Launch(options, arguments.subList(5, arguments.size()));
  }

  List<String> toArguments() {
    List<String> arguments = new ArrayList<>();
    arguments.add(options.project().toAbsolutePath().toString());
    arguments.add(options.traces().toAbsolutePath().toString());
    arguments.add(join(options.include()));
    arguments.add(join(options.exclude()));
    arguments.add(Boolean.toString(options.exhaustive()));
    arguments.addAll(program);
    return arguments;
  }

  private static String join(List<String> modules) {
    return modules.isEmpty() ? NO_MODULES : String.join(",", modules);
  }

  private static List<String> split(String modules) {
    return modules.equals(NO_MODULES) ? List.of() : List.of(modules.split(","));
  }
}
