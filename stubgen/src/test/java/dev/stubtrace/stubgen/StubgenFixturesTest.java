package dev.stubtrace.stubgen;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.inferrer.Inference;
import dev.stubtrace.inferrer.inferred.InferredTypes;
import dev.stubtrace.inferrer.model.ModuleInterface;
import dev.stubtrace.inferrer.privacy.PrivateStrings;
import dev.stubtrace.inferrer.skeleton.Fallback;
import dev.stubtrace.inferrer.skeleton.Skeleton;
import dev.stubtrace.python.PythonVersion;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.stubgen.apply.Annotator;
import dev.stubtrace.stubgen.apply.ApplyStyle;
import dev.stubtrace.stubgen.apply.ChosenDefinitions;
import dev.stubtrace.stubgen.apply.Skip;
import dev.stubtrace.stubgen.stub.StubWriter;
import dev.stubtrace.stubgen.stub.Visibility;
import dev.stubtrace.stubgen.update.StubUpdate;
import dev.stubtrace.testkit.FixtureProject;
import dev.stubtrace.testkit.FixtureSuite;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Each fixture's titles, such as {@code lib.pyi for 3.8}, say which texts to write and compare. */
class StubgenFixturesTest {
  private static final Pattern TITLE =
      Pattern.compile(
          "(?<source>\\S+\\.py)(?<kind>i|i with docstrings|i updated| applied)(?: for (?<version>\\S+))?");
  private static final ChosenDefinitions ALL = new ChosenDefinitions(List.of(), false);

  @TestFactory
  List<DynamicTest> writesTheExpectedTexts(@TempDir Path scratch) throws IOException {
    return FixtureSuite.of("stubgen", scratch, project -> new Texts(project).check());
  }

  private static final class Texts {
    private final FixtureProject project;
    private final Map<String, ModuleInterface> modules = new LinkedHashMap<>();
    private final Function<PythonVersion, Annotator> annotators;

    Texts(FixtureProject project) {
      this.project = project;
      Inference inference =
          new Inference(
              project.program(),
              project.trace(),
              project.moduleNames(),
              project.clients(),
              new PrivateStrings(project.program(), Set.of()));
      InferredTypes inferredTypes = inference.inferredTypes();
      Skeleton skeleton = new Skeleton(project.program(), project.trace(), inferredTypes);
      for (ModuleScope module : project.modules()) {
        modules.put(project.titleOf(module), skeleton.of(module, Map.of()));
      }
      this.annotators =
          version ->
              new Annotator(
                  project.program(),
                  inferredTypes,
                  inference.forBodies(name -> Fallback.NONE),
                  project.trace(),
                  project.moduleNames().stream()
                      .collect(
                          Collectors.toMap(
                              name -> name, name -> new ApplyStyle(ALL, version, 88, true))),
                  List.of());
    }

    void check() {
      Map<String, String> actual = new LinkedHashMap<>();
      for (String title : project.fixture().titles()) {
        if (!project.fixture().files().containsKey(title)) {
          actual.put(title, title.equals("skipped") ? skipped() : text(title));
        }
      }
      project.fixture().expect(actual);
    }

    private String text(String title) {
      Matcher parts = TITLE.matcher(title);
      assertThat(parts.matches()).as("%s: '%s' is known", project.fixture().name(), title).isTrue();
      String source = parts.group("source");
      ModuleInterface module = requireNonNull(modules.get(source), source);
      String named = parts.group("version");
      PythonVersion version = named == null ? FixtureProject.VERSION : PythonVersion.parse(named);
      String kind = parts.group("kind");
      if (kind.endsWith("applied")) {
        return annotators.apply(version).annotate(module, Set.of()).source().text();
      }
      ModuleInterface visible = Visibility.of(modules.values()).trim(module);
      StubWriter writer = new StubWriter(project.program(), version, kind.endsWith("docstrings"));
      if (kind.endsWith("updated")) {
        SourceFile old = SourceFile.read(project.root().resolve("stubs/" + source + "i"));
        return StubUpdate.merge(old, visible, writer.write(visible), writer).text();
      }
      return writer.write(visible).text();
    }

    private String skipped() {
      StringBuilder lines = new StringBuilder();
      for (ModuleInterface module : modules.values()) {
        for (Skip skip :
            annotators.apply(FixtureProject.VERSION).annotate(module, Set.of()).skipped()) {
          lines.append(skip.qualname()).append(": ").append(skip.reason()).append('\n');
        }
      }
      return lines.toString();
    }
  }
}
