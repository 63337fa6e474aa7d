package dev.stubtrace.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDateTime;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Turns a folder into a wheel beside it: a zip file whose {@code RECORD} lists its content. */
public final class WheelWriter {
  private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2020, 1, 1, 0, 0);

  private WheelWriter() {}

  /** Takes the folder, which it uses up, and the wheel's {@code NAME-VERSION}. */
  public static void main(String[] arguments) throws IOException, NoSuchAlgorithmException {
    Path folder = Path.of(arguments[0]);
    String name = arguments[1];
    List<Path> content;
    try (Stream<Path> walk = Files.walk(folder)) {
      content = walk.sorted(Comparator.reverseOrder()).toList();
    }
    Path draft = folder.resolveSibling(name + ".draft");
    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {
      zip.setLevel(Deflater.BEST_SPEED);
      StringBuilder record = new StringBuilder();
      for (Path file : content.stream().filter(Files::isRegularFile).toList()) {
        String path = folder.relativize(file).toString().replace(File.separatorChar, '/');
        byte[] bytes = Files.readAllBytes(file);
        add(zip, path, bytes);
        record.append("%s,sha256=%s,%s\n".formatted(path, digest(bytes), bytes.length));
      }
      String recordPath = name + ".dist-info/RECORD";
      add(zip, recordPath, (record + recordPath + ",,\n").getBytes(UTF_8));
    }
    Files.move(draft, folder.resolveSibling(name + "-py3-none-any.whl"), ATOMIC_MOVE);
    // Otherwise a source that is deleted would live on in the next wheel.
    for (Path entry : content) {
      Files.delete(entry);
    }
  }

  private static void add(ZipOutputStream zip, String path, byte[] bytes) throws IOException {
    ZipEntry entry = new ZipEntry(path);
    entry.setTimeLocal(FIXED_TIME);
    zip.putNextEntry(entry);
    zip.write(bytes);
  }

  private static String digest(byte[] bytes) throws NoSuchAlgorithmException {
    return Base64.getUrlEncoder()
        .withoutPadding()
        .encodeToString(MessageDigest.getInstance("SHA-256").digest(bytes));
  }
}
