package org.noiseless.book;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Writes a folder whole or not at all, and replaces only a folder that it wrote. */
final class SiteFolder {
  /** Lists the files that were written, one to a line. */
  private static final String MANIFEST = ".noiseless-book";

  private SiteFolder() {}

  /** Fills a folder beside the target and then renames it. */
  static void write(Path folder, Map<String, byte[]> files) throws IOException {
    boolean replacing = Files.exists(folder, LinkOption.NOFOLLOW_LINKS);
    Path target = replacing ? replaceable(folder) : folder.toAbsolutePath();
    Path parent = target.resolveSibling("");
    if (!Files.isDirectory(parent)) {
      throw new NoSuchFileException(parent.toString());
    }
    Path work = Files.createTempDirectory(parent, ".noiseless-");
    Path fresh = work.resolve("new");
    Path old = work.resolve("old");
    try {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        Path path = fresh.resolve(file.getKey());
        Files.createDirectories(path.resolveSibling(""));
        Files.write(path, file.getValue());
      }
      Files.writeString(fresh.resolve(MANIFEST), String.join("\n", files.keySet()) + "\n");
      if (replacing) {
        Files.move(target, old);
      }
      Files.move(fresh, target);
    } finally {
      if (Files.exists(old) && !Files.exists(target)) {
        Files.move(old, target);
      }
      delete(work);
    }
  }

  private static Path replaceable(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new IllegalArgumentException(folder + ": not a folder");
    }
    Path target = folder.toRealPath();
    // A shell in there would be left in a deleted folder.
    if (Path.of("").toRealPath().startsWith(target)) {
      throw new IllegalArgumentException(folder + ": holds the current folder; name a new one");
    }
    Set<Path> written = written(target);
    try (Stream<Path> paths = Files.walk(target)) {
      List<Path> foreign = paths.filter(path -> !written.contains(path)).limit(1).toList();
      if (!foreign.isEmpty()) {
        throw new IllegalArgumentException(
            "%s: holds %s, which the book did not write; name a new or empty folder"
                .formatted(folder, target.relativize(foreign.get(0))));
      }
    }
    return target;
  }

  /** Returns the folder, and what its manifest says that an earlier run made in it. */
  private static Set<Path> written(Path target) throws IOException {
    Path manifest = target.resolve(MANIFEST);
    Set<Path> written = new HashSet<>(List.of(target));
    if (Files.isRegularFile(manifest)) {
      written.add(manifest);
      for (String name : Files.readAllLines(manifest, StandardCharsets.ISO_8859_1)) {
        for (Path part = Path.of(name); part != null; part = part.getParent()) {
          written.add(target.resolve(part));
        }
      }
    }
    return written;
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
