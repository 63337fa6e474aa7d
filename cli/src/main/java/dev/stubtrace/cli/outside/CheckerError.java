package dev.stubtrace.cli.outside;

import java.nio.file.Path;

/**
 * An error that pyright or mypy reports.
 *
 * @param file relative to the folder that was checked
 */
public record CheckerError(Path file, int line, String rule, String message) {}
