package org.noiseless.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.noiseless.audit.conform.Conformance;
import org.noiseless.audit.conform.Task;
import org.noiseless.exact.Limits;
import org.noiseless.format.AtomicFile;
import org.noiseless.format.conform.ChildProcess;
import org.noiseless.format.conform.JunitXml;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Drives another program over the conformance protocol. */
@Command(
    description = "Check another implementation, and find the smallest input on which it fails.")
final class ConformCommand extends Subcommand {
  private static final int MAX_SECONDS = 86_400;

  @Option(
      names = "--tasks",
      split = ",",
      paramLabel = "TASK",
      description =
          "Any of lengths, codewords, shannon, decipherable, entropy, tunstall, elias (default: all).")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Seed of the random cases (default: 1).")
  private long seed = 1;

  @Option(
      names = "--cases",
      paramLabel = "N",
      description = "Random cases for each task (default: 200).")
  private int cases = 200;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Time for each reply, the program's start included (default: 10).")
  private int seconds = 10;

  @Option(names = "--junit", paramLabel = "FILE", description = "Also write a JUnit XML report.")
  private @Nullable Path junit;

  @Option(names = "--force", description = "Replace the JUnit report if it exists.")
  private boolean force;

  @Mixin private OutputOptions output;

  @Parameters(paramLabel = "COMMAND", description = "After --, the program and its arguments.")
  private List<String> command = new ArrayList<>();

  @Override
  int run(Console console) throws IOException {
    List<Task<?, ?>> tasks =
        names.isEmpty()
            ? Task.all()
            : names.stream().distinct().<Task<?, ?>>map(Task::named).toList();
    Conformance check = Conformance.standard().withSeed(seed).withRandomCases(cases);
    Duration timeOut = Duration.ofSeconds(Limits.checkRange("--timeout", seconds, 1, MAX_SECONDS));
    if (command.isEmpty()) {
      throw new IllegalArgumentException("no program given; try: conform -- python3 adapter.py");
    }
    if (junit != null && !force && Files.exists(junit)) {
      throw new FileAlreadyExistsException(junit.toString());
    }
    ConformReport report;
    try (ChildProcess child = new ChildProcess(command, timeOut)) {
      report = ConformReport.run(child, check, tasks);
    }
    if (junit != null) {
      byte[] xml = JunitXml.of(report.results()).getBytes(StandardCharsets.UTF_8);
      AtomicFile.write(junit, force, out -> out.write(xml));
    }
    output.print(console, report.report());
    return report.conforms() ? OK : FALSE;
  }
}
