package org.noiseless.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs the jar in a new JVM with 1 GB of heap, and measures it from outside. */
record Launcher(Path jar, Path folder) {
  private static final int POLL_MILLISECONDS = 50;

  /** Wall time, and peak resident memory where Linux's /proc tells it. */
  record Use(double seconds, long mebibytes) {}

  /** Returns the run of median time. */
  Use median(String command, int runs) throws IOException, InterruptedException {
    List<Use> uses = new ArrayList<>();
    while (uses.size() < runs) {
      uses.add(run(command));
    }
    uses.sort(Comparator.comparing(Use::seconds));
    return uses.get(runs / 2);
  }

  /** Runs a command in which {@code <file} and {@code >file} redirect, as in a shell. */
  Use run(String command) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder builder =
        new ProcessBuilder(java, "-Xmx1g", "-jar", jar.toString())
            .directory(folder.toFile())
            .redirectOutput(folder.resolve("output").toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    for (String word : command.split(" ")) {
      switch (word.charAt(0)) {
        case '<' -> builder.redirectInput(folder.resolve(word.substring(1)).toFile());
        case '>' -> builder.redirectOutput(folder.resolve(word.substring(1)).toFile());
        default -> builder.command().add(word);
      }
    }
    long start = System.nanoTime();
    Process process = builder.start();
    long peak = 0;
    while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, peakKibibytes(process));
    }
    if (process.exitValue() != 0) {
      throw new IllegalStateException(command + " ended with exit " + process.exitValue());
    }
    return new Use((System.nanoTime() - start) / 1e9, peak / 1024);
  }

  private static long peakKibibytes(Process process) {
    try (Stream<String> lines = Files.lines(Path.of("/proc", process.pid() + "", "status"))) {
      return lines
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException | UncheckedIOException goneOrNotLinux) {
      return 0;
    }
  }
}
