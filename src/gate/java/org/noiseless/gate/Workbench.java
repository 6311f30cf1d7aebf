package org.noiseless.gate;

import java.io.IOException;
import java.io.UncheckedIOException;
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
                "--exec=" + solver(timeout),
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
    // A last resort, far above what a proof and its two feasibility checks can take.
    Duration limit = timeout.multipliedBy(6).plusSeconds(20).multipliedBy(methods.size());
    return new Transcript(tools.run(command, folder, limit.plusMinutes(2)), methods);
  }

  /** On nonlinear goals z3 can ignore its time-out for good, so the system ends it after three. */
  private synchronized Path solver(Duration timeout) {
    long seconds = 3 * timeout.toSeconds() + 1;
    Path script = folder.resolve("z3-" + seconds);
    String z3 = tools.require("z3").toString().replace("'", "'\\''");
    try {
      if (!Files.exists(script)) {
        Files.writeString(
            script, "#!/bin/sh\nulimit -t " + seconds + "\nexec '" + z3 + "' \"$@\"\n");
        script.toFile().setExecutable(true);
      }
      return script;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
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
