package org.noiseless.gate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A temporary copy of exactly the texts that were checked and hashed. OpenJML runs there, so it
 * finds no unverified class, no .jml file, no settings file, and no edit made meanwhile.
 */
final class Workbench implements AutoCloseable {
  private final Tools tools;
  private final Path folder;

  Workbench(Tools tools, Project project) throws IOException {
    tools.refuseSettingsFiles();
    tools.require("z3");
    this.tools = tools;
    folder = Files.createTempDirectory("noiseless-gate");
    for (SourceFile file : project.files()) {
      Path copy = folder.resolve(file.path());
      Files.createDirectories(copy.getParent());
      Files.writeString(copy, file.text());
    }
  }

  Path folder() {
    return folder;
  }

  /** Runs OpenJML on some methods of one class. The time-out reaches z3 as milliseconds. */
  Transcript prove(SourceFile file, List<String> methods, Duration timeout, String... options) {
    List<String> command =
        new ArrayList<>(
            List.of(
                tools.require("openjml").toString(),
                "--esc",
                "--exec=" + tools.require("z3"),
                "--timeout=" + timeout.toMillis(),
                "--code-math=safe",
                "--spec-math=bigint",
                "--check-feasibility=precondition,exit",
                "--esc-max-warnings=1",
                "--progress",
                "--no-show-skipped",
                "--no-show-summary",
                "--method=" + String.join(",", methods)));
    command.addAll(List.of(options));
    command.addAll(List.of("-encoding", "UTF-8", "-sourcepath", ".:src/main/java", file.path()));
    // A proof and two feasibility checks may each take the whole time-out.
    Duration limit = timeout.multipliedBy(3).plusSeconds(10).multipliedBy(methods.size());
    return new Transcript(tools.run(command, folder, limit.plusMinutes(2)), methods);
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
