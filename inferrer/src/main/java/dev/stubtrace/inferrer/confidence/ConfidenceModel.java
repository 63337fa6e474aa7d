package dev.stubtrace.inferrer.confidence;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Two ensembles of boosted trees over the features of a candidate, and the statistics of its keys.
 *
 * <p>Each line of the weights starts with its kind. {@code features} names the first columns of a
 * row. {@code key KEY PACKAGES EXACT STRICT} gives three more for each key of the candidate, which
 * are -1 for one that is not listed. {@code exact} and {@code strict} are trees, whose answers add
 * up to log-odds.
 */
public final class ConfidenceModel {
  public static final ConfidenceModel TRAINED = new ConfidenceModel("weights.txt");

  private static final int STATISTICS_OF_KEY = 3;

  private final Map<String, Integer> columns = new HashMap<>();
  private final Map<String, double[]> statistics = new HashMap<>();
  private final List<Tree> exact = new ArrayList<>();
  private final List<Tree> strict = new ArrayList<>();

  private ConfidenceModel(String resource) {
    try (InputStream weights =
        Objects.requireNonNull(ConfidenceModel.class.getResourceAsStream(resource))) {
      new String(weights.readAllBytes(), UTF_8).lines().forEach(this::read);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  private void read(String line) {
    Iterator<String> words = Arrays.asList(line.split(" ", -1)).iterator();
    switch (words.next()) {
      case "features" -> words.forEachRemaining(name -> columns.put(name, columns.size()));
      case "key" -> {
        double[] numbers = new double[STATISTICS_OF_KEY];
        statistics.put(words.next(), numbers);
        Arrays.setAll(numbers, i -> Double.parseDouble(words.next()));
      }
      case "exact" -> exact.add(Tree.read(words));
      case "strict" -> strict.add(Tree.read(words));
      default -> {}
    }
  }

  public Estimate estimate(Features features) {
    double[] row = new double[columns.size() + STATISTICS_OF_KEY * features.keys().size()];
    Arrays.fill(row, -1);
    for (int i = 0; i < features.names().size(); i++) {
      // A feature that is newer than the weights has no column until they are learned again.
      Integer column = columns.get(features.names().get(i));
      if (column != null) {
        row[column] = features.values().get(i);
      }
    }
    for (int i = 0; i < features.keys().size(); i++) {
      double[] known = statistics.get(features.keys().get(i));
      if (known != null) {
        System.arraycopy(known, 0, row, columns.size() + STATISTICS_OF_KEY * i, STATISTICS_OF_KEY);
      }
    }
    return new Estimate(chance(exact, row), chance(strict, row));
  }

  private static double chance(List<Tree> trees, double[] row) {
    double logOdds = 0;
    for (Tree tree : trees) {
      logOdds += tree.answerFor(row);
    }
    return 1 / (1 + Math.exp(-logOdds));
  }
}
