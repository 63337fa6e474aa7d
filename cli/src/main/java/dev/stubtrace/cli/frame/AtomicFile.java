package dev.stubtrace.cli.frame;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Writes a file so that, whatever happens, it has either all of its old content or all of its new.
 * Folders are made as needed, the owner and the permissions are kept, and a symbolic link is
 * written through. Only a file with hard links, or one whose owner a new file cannot have, is
 * written in place.
 */
public final class AtomicFile {
  private AtomicFile() {}

  public static void write(Path file, String text) throws IOException {
    write(file, text.getBytes(UTF_8));
  }

  public static void write(Path file, byte[] content) throws IOException {
    boolean exists = Files.exists(file);
    Path target = exists ? file.toRealPath() : file.toAbsolutePath();
    Path folder = requireNonNull(target.getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = folder.resolve(".stubtrace-" + unique + ".tmp");
    try {
      Files.write(draft, content, CREATE_NEW);
      if (!exists || takesThePlaceOf(target, draft)) {
        Files.move(draft, target, ATOMIC_MOVE);
      } else {
        Files.write(target, content);
        Files.delete(draft);
      }
    } catch (IOException fault) {
      Files.deleteIfExists(draft);
      throw blame(file, fault);
    }
  }

  /** Even to a user who could write it all the same. */
  public static boolean isReadOnly(Path file) throws IOException {
    PosixFileAttributeView posix = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    return !Files.isWritable(file)
        || (posix != null
            && posix.readAttributes().permissions().stream()
                .noneMatch(permission -> permission.name().endsWith("_WRITE")));
  }

  /**
   * Gives a draft the attributes of a file, and returns whether it can replace it with nothing
   * lost.
   */
  private static boolean takesThePlaceOf(Path target, Path draft) throws IOException {
    PosixFileAttributeView posix = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    if (posix == null) {
      return true;
    }
    PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
    try {
      posix.setOwner(old.owner());
      posix.setGroup(old.group());
    } catch (FileSystemException notPermitted) {
      return false;
    }
    posix.setPermissions(old.permissions());
    return Files.getAttribute(target, "unix:nlink").equals(1);
  }

  /** The same fault, naming the file that the user knows and not the draft. */
  private static IOException blame(Path file, IOException fault) {
    if (fault instanceof AccessDeniedException) {
      return new AccessDeniedException(file.toString());
    }
    String reason =
        fault instanceof FileSystemException named ? named.getReason() : fault.getMessage();
    return new FileSystemException(file.toString(), null, reason);
  }
}
