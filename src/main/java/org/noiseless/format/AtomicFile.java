package org.noiseless.format;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file whole or not at all. */
public final class AtomicFile {
  private AtomicFile() {}

  /** Produces the bytes of a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes the bytes; the caller closes the stream. */
    void writeTo(OutputStream out) throws IOException;
  }

  /**
   * Writes beside the target and then renames, so a failure leaves the target as it was. The new
   * file's permissions are no wider than those of the file that it replaces.
   *
   * @throws FileAlreadyExistsException if the target exists and {@code replace} is false
   */
  public static void write(Path target, boolean replace, Content content) throws IOException {
    write(target, replace, List.of(target), content);
  }

  /** As {@link #write}, with permissions no wider than those of the content's origin either. */
  public static void writeFrom(Path origin, Path target, boolean replace, Content content)
      throws IOException {
    write(target, replace, List.of(target, origin), content);
  }

  /**
   * Throws what {@link #write} would throw before it asked for any content, and changes nothing.
   */
  public static void checkWritable(Path target, boolean replace) throws IOException {
    checkTarget(target, replace);
    Files.delete(createBeside(target));
  }

  private static void write(Path target, boolean replace, List<Path> models, Content content)
      throws IOException {
    checkTarget(target, replace);
    Path partial = createBeside(target);
    try {
      FileAttribute<?>[] permissions = Permissions.noWiderThan(models, partial);
      // Made anew, as whoever opened the empty file could go on reading after a change of mode.
      Files.delete(partial);
      try (OutputStream out =
          new BufferedOutputStream(
              Channels.newOutputStream(
                  Files.newByteChannel(
                      partial,
                      Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE),
                      permissions)))) {
        content.writeTo(out);
      }
      if (replace) {
        Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
      } else {
        Files.move(partial, target);
      }
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  private static void checkTarget(Path target, boolean replace) throws IOException {
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      throw new FileSystemException(target.toString(), null, "not a regular file");
    }
    if (!Files.isDirectory(folderOf(target))) {
      throw new NoSuchFileException(folderOf(target).toString());
    }
    if (exists(target) && !replace) {
      throw new FileAlreadyExistsException(target.toString());
    }
  }

  /** Unlike {@link Files#exists}, this throws for a name that no file can have. */
  private static boolean exists(Path target) throws IOException {
    try {
      Files.readAttributes(target, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      return true;
    } catch (NoSuchFileException absent) {
      return false;
    }
  }

  /** A failure names the target, since the temporary name would mean nothing to the caller. */
  private static Path createBeside(Path target) throws IOException {
    Path partial =
        folderOf(target).resolve(".noiseless-" + ThreadLocalRandom.current().nextLong(1L << 62));
    // Covers an interrupt from the keyboard, which skips a finally block.
    partial.toFile().deleteOnExit();
    try {
      return Files.createFile(partial);
    } catch (FileSystemException failure) {
      FileSystemException named =
          failure instanceof AccessDeniedException
              ? new AccessDeniedException(target.toString())
              : new FileSystemException(target.toString(), null, "its folder cannot be written");
      named.initCause(failure);
      throw named;
    }
  }

  private static Path folderOf(Path target) {
    return target.toAbsolutePath().resolveSibling("");
  }
}
