package dev.stubtrace.inferrer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.inferrer.inferred.InferredTypes;
import dev.stubtrace.inferrer.inferred.Reason;
import dev.stubtrace.inferrer.model.ModuleInterface;
import dev.stubtrace.inferrer.privacy.PrivateStrings;
import dev.stubtrace.inferrer.runtime.RuntimeView;
import dev.stubtrace.inferrer.skeleton.Skeleton;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.testkit.Fixture;
import dev.stubtrace.testkit.FixtureProject;
import dev.stubtrace.testkit.FixtureSuite;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Each fixture's sources and run give the interfaces that it expects, for the reasons it lists. */
class FixturesTest {
  @TestFactory
  List<DynamicTest> infersTheExpectedTypes(@TempDir Path scratch) throws IOException {
    return FixtureSuite.of("inferrer", scratch, FixturesTest::check);
  }

  private static void check(FixtureProject project) {
    Fixture fixture = project.fixture();
    InferredTypes inferredTypes =
        new Inference(
                project.program(),
                project.trace(),
                project.moduleNames(),
                project.clients(),
                new PrivateStrings(project.program(), Set.of()))
            .inferredTypes();
    Skeleton skeleton = new Skeleton(project.program(), project.trace(), inferredTypes);
    RuntimeView view = new RuntimeView(project.program(), project.trace(), inferredTypes);
    Map<String, String> stubs = new LinkedHashMap<>();
    List<ModuleInterface> modules = new ArrayList<>();
    for (ModuleScope scope : project.modules()) {
      ModuleInterface module = view.of(skeleton.of(scope, Map.of()), Map.of());
      modules.add(module);
      stubs.put(project.titleOf(scope) + "i", InterfacePrinter.print(module));
    }
    // A fixture may expect some of its modules only. A new one, which expects none, gets all.
    if (fixture.titles().stream().anyMatch(stubs::containsKey)) {
      stubs.keySet().retainAll(fixture.titles());
    }
    if (fixture.section("contradictions").isPresent()) {
      stubs.put("contradictions", contradictions(project, inferredTypes));
    }
    fixture.expect(stubs);
    for (String line : fixture.section("reasons").orElse("").lines().toList()) {
      String[] words = line.split(" +", -1);
      assertThat(words).as("%s: a qualified name and a rule", fixture.name()).hasSize(2);
      assertThat(reasonsOf(words[0], modules, inferredTypes))
          .extracting(Reason::rule)
          .as("%s: the reasons of %s", fixture.name(), words[0])
          .contains(words[1]);
    }
  }

  private static String contradictions(FixtureProject project, InferredTypes inferredTypes) {
    return project.moduleNames().stream()
        .flatMap(module -> inferredTypes.docstringConflicts(module).stream())
        .map(conflict -> conflict.line() + ": " + conflict.message() + "\n")
        .collect(Collectors.joining());
  }

  private static List<Reason> reasonsOf(
      String qualname, List<ModuleInterface> modules, InferredTypes inferredTypes) {
    List<Reason> reasons = new ArrayList<>();
    for (ModuleInterface module : modules) {
      QualifiedName name = new QualifiedName(module.name(), qualname);
      module.find(name).stream()
          .flatMap(definition -> definition.annotations().stream())
          .forEach(annotation -> reasons.addAll(annotation.inferred().reasons()));
      inferredTypes.generics(name).ifPresent(generic -> reasons.addAll(generic.reasons()));
    }
    return reasons;
  }
}
