package org.noiseless.format.conform;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A process and all that it starts. Where there is {@code setsid}, they form a process group, which
 * also holds those whose parent has died and that no walk of the tree would find.
 */
final class ProcessTree {
  private static final int SECONDS_TO_DIE = 5;

  private final Process root;
  private final boolean grouped;
  private final Set<ProcessHandle> descendants = new HashSet<>();
  private boolean killed;

  private ProcessTree(Process root, boolean grouped) {
    this.root = root;
    this.grouped = grouped;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Nothing waits for the clean-up after a death.
  static ProcessTree start(List<String> command) throws IOException {
    boolean grouped = isProgram("setsid");
    List<String> line = new ArrayList<>(command);
    if (grouped) {
      if (!isProgram(command.get(0))) {
        throw new IOException("cannot run '" + command.get(0) + "': no such executable file");
      }
      line.add(0, "setsid");
    }
    ProcessTree tree = new ProcessTree(new ProcessBuilder(line).start(), grouped);
    // An orphan would hold the pipes open, and a death would look like a hang.
    tree.root.onExit().thenRun(tree::kill);
    return tree;
  }

  Process root() {
    return root;
  }

  /** Remembers the descendants, which cannot be listed once the root has exited. */
  synchronized void noteDescendants() {
    if (root.isAlive()) {
      root.descendants().forEach(descendants::add);
    }
  }

  synchronized void kill() {
    if (killed) {
      return;
    }
    killed = true;
    noteDescendants();
    // Through the handle, since Process would also close the streams that are still being read.
    root.toHandle().destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    try {
      if (grouped) {
        new ProcessBuilder("/bin/sh", "-c", "kill -s KILL -- -" + root.pid())
            .start()
            .waitFor(SECONDS_TO_DIE, TimeUnit.SECONDS);
      }
      root.waitFor(SECONDS_TO_DIE, TimeUnit.SECONDS);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static boolean isProgram(String name) {
    String path = Objects.requireNonNullElse(System.getenv("PATH"), "");
    Stream<File> places =
        name.contains("/")
            ? Stream.of(new File(name))
            : Stream.of(path.split(File.pathSeparator, -1))
                .map(folder -> new File(folder.isEmpty() ? "." : folder, name));
    return places.anyMatch(file -> file.isFile() && file.canExecute());
  }
}
