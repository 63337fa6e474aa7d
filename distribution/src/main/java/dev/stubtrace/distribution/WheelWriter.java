package dev.stubtrace.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** Turns a folder into a wheel beside it: a zip file whose {@code RECORD} lists its content. */
final class WheelWriter {
  static final String ANY_PLATFORM = "any";

  /** A zip file holds local time, so this reads the same in every zone. */
  private static final long FIXED_TIME =
      LocalDate.of(2020, 1, 1).atStartOfDay(ZoneId.systemDefault()).toInstant().toEpochMilli();

  private final ZipArchiveOutputStream zip;
  private final StringBuilder record = new StringBuilder();

  private WheelWriter(ZipArchiveOutputStream zip) {
    this.zip = zip;
  }

  /** {@code name} is the wheel's {@code NAME-VERSION}. */
  static void write(Path folder, String name, String platform) throws IOException {
    List<Path> files;
    try (Stream<Path> walk = Files.walk(folder)) {
      files = walk.filter(Files::isRegularFile).sorted().toList();
    }
    Path draft = folder.resolveSibling(name + ".draft");
    try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(draft)) {
      WheelWriter wheel = new WheelWriter(zip);
      for (Path file : files) {
        String path = folder.relativize(file).toString().replace(File.separatorChar, '/');
        wheel.add(path, Files.readAllBytes(file), Files.isExecutable(file));
      }
      wheel.addMetadata(name + ".dist-info/", platform);
    }
    Files.move(draft, folder.resolveSibling(name + "-py3-none-" + platform + ".whl"), ATOMIC_MOVE);
  }

  private void addMetadata(String folder, String platform) throws IOException {
    String description =
        "Wheel-Version: 1.0\nGenerator: stubtrace\nRoot-Is-Purelib: %s\nTag: py3-none-%s\n"
            .formatted(platform.equals(ANY_PLATFORM), platform);
    add(folder + "WHEEL", description.getBytes(UTF_8), false);
    add(folder + "RECORD", (record + folder + "RECORD,,\n").getBytes(UTF_8), false);
  }

  private void add(String path, byte[] bytes, boolean isExecutable) throws IOException {
    ZipArchiveEntry entry = new ZipArchiveEntry(path);
    entry.setTime(FIXED_TIME);
    entry.setUnixMode(
        UnixStat.FILE_FLAG
            | (isExecutable ? UnixStat.DEFAULT_DIR_PERM : UnixStat.DEFAULT_FILE_PERM));
    entry.setMethod(path.endsWith(".jar") ? ZipArchiveEntry.STORED : ZipArchiveEntry.DEFLATED);
    zip.putArchiveEntry(entry);
    zip.write(bytes);
    zip.closeArchiveEntry();
    record.append("%s,sha256=%s,%s\n".formatted(path, digest(bytes), bytes.length));
  }

  private static String digest(byte[] bytes) {
    try {
      return Base64.getUrlEncoder()
          .withoutPadding()
          .encodeToString(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException impossible) {
      throw new AssertionError("every Java has SHA-256", impossible);
    }
  }
}
