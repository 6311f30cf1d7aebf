package org.noiseless.cli.io;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import org.noiseless.format.AtomicFile;

/** A file that a command will write, checked before the work starts so that none is wasted. */
public final class OutputFile {
  private final Path path;
  private final boolean replace;

  private OutputFile(Path path, boolean replace) {
    this.path = path;
    this.replace = replace;
  }

  /**
   * Refuses now what could not be written later.
   *
   * @param typed the name as the user gave it, since a {@link Path} drops a final slash
   */
  public static OutputFile check(String typed, boolean replace) throws IOException {
    if (typed.isEmpty()) {
      throw new IllegalArgumentException("the name of the output file is empty");
    }
    if (typed.endsWith("/") || typed.endsWith(File.separator)) {
      throw new IllegalArgumentException(typed + ": names a folder; add the name of a file");
    }
    Path path = Path.of(typed);
    AtomicFile.checkWritable(path, replace);
    return new OutputFile(path, replace);
  }

  /** Writes the file whole or not at all. */
  public void write(AtomicFile.Content content) throws IOException {
    AtomicFile.write(path, replace, content);
  }

  /** The same, for content that is as private as the file that it comes from. */
  public void writeFrom(Path origin, AtomicFile.Content content) throws IOException {
    AtomicFile.writeFrom(origin, path, replace, content);
  }
}
