package org.noiseless.format;

import static java.nio.file.attribute.PosixFilePermission.GROUP_READ;
import static java.nio.file.attribute.PosixFilePermission.GROUP_WRITE;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_READ;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_WRITE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Chooses the permissions of a new file, so that it lets in nobody whom other files keep out. */
final class Permissions {
  private static final List<Set<PosixFilePermission>> GROUP_AND_OTHERS =
      List.of(Set.of(GROUP_READ, OTHERS_READ), Set.of(GROUP_WRITE, OTHERS_WRITE));

  private Permissions() {}

  /**
   * Returns the attributes to create the file with: none where POSIX permissions do not apply.
   *
   * @param models those that are not regular files set no limit
   * @param sample a file just made in the same folder, which shows the default mode and group
   */
  static FileAttribute<?>[] noWiderThan(List<Path> models, Path sample) throws IOException {
    if (!isPosixFile(sample)) {
      return new FileAttribute<?>[0];
    }
    PosixFileAttributes fresh = Files.readAttributes(sample, PosixFileAttributes.class);
    Set<PosixFilePermission> allowed = new HashSet<>(fresh.permissions());
    for (Path model : models) {
      if (isPosixFile(model)) {
        PosixFileAttributes limit = Files.readAttributes(model, PosixFileAttributes.class);
        allowed.retainAll(granted(limit.permissions(), limit.group().equals(fresh.group())));
      }
    }
    return new FileAttribute<?>[] {PosixFilePermissions.asFileAttribute(allowed)};
  }

  /** Under another group people move between group and others, so both get what both had. */
  static Set<PosixFilePermission> granted(Set<PosixFilePermission> model, boolean sameGroup) {
    Set<PosixFilePermission> granted = new HashSet<>(model);
    for (Set<PosixFilePermission> pair : GROUP_AND_OTHERS) {
      if (!sameGroup && !model.containsAll(pair)) {
        granted.removeAll(pair);
      }
    }
    return granted;
  }

  private static boolean isPosixFile(Path path) {
    return Files.isRegularFile(path)
        && Files.getFileAttributeView(path, PosixFileAttributeView.class) != null;
  }
}
