package org.noiseless.gate.tools;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.noiseless.gate.syntax.Refusal;

/**
 * Finds the verifiers and the solvers, and runs them with no setting but those that the gate gives.
 */
public record Tools(Map<String, String> environment) {
  /** Ends a process that hangs. It is far above what any budget of steps allows. */
  public static final Duration LAST_RESORT = Duration.ofHours(1);

  /** OpenJML takes options from the environment, so only these variables reach it. */
  private static final Set<String> PASSED_ON = Set.of("PATH", "HOME", "JAVA_HOME", "TMPDIR");

  private static final Pattern VERSION = Pattern.compile("\\d+[.-]\\d\\S*");

  /** What a process printed, and how it ended. */
  public record Run(int exit, String output) {}

  /** Looks at the variable with the tool's name in capitals, or else on the PATH. */
  public Optional<Path> find(String tool) {
    String variable = tool.toUpperCase(Locale.ROOT);
    String setting = environment.getOrDefault(variable, "");
    if (setting.isEmpty()) {
      return Arrays.stream(environment.getOrDefault("PATH", "").split(File.pathSeparator))
          .filter(folder -> !folder.isEmpty())
          .map(folder -> Path.of(folder, tool).toAbsolutePath())
          .filter(Tools::isProgram)
          .findFirst();
    }
    Path path = Path.of(setting).toAbsolutePath();
    Path program = Files.isDirectory(path) ? path.resolve(tool) : path;
    if (!isProgram(program)) {
      throw new Refusal(
          variable + " is set, but " + program + " is not a program. " + advice(tool));
    }
    return Optional.of(program);
  }

  public Path require(String tool) {
    return find(tool).orElseThrow(() -> new Refusal(tool + " was not found. " + advice(tool)));
  }

  private static String advice(String tool) {
    String source =
        tool.equals("openjml")
            ? "The official release is at https://github.com/OpenJML/OpenJML/releases. "
            : "On Debian, run: apt-get install " + (tool.equals("why3") ? "why3 z3" : tool) + ". ";
    return source
        + "Put %s on the PATH, or set %s to the program or its folder."
            .formatted(tool, tool.toUpperCase(Locale.ROOT));
  }

  private static boolean isProgram(Path path) {
    return Files.isRegularFile(path) && Files.isExecutable(path);
  }

  /** OpenJML reads options, such as the arithmetic mode, from these files without a word. */
  public void refuseSettingsFiles() throws IOException {
    Path installation = require("openjml").toRealPath().getParent();
    List<Path> folders =
        List.of(
            installation,
            Path.of(System.getProperty("user.home")),
            Path.of(environment.getOrDefault("HOME", installation.toString())));
    for (Path folder : folders) {
      Path settings = folder.resolve("openjml.properties");
      if (Files.exists(settings)) {
        throw new Refusal(settings + " can change what the prover checks; move it away");
      }
    }
  }

  /** Returns a tool's name and version. */
  public String version(String tool) {
    List<String> command = List.of(require(tool).toString(), "--version");
    Run run = run(command, Path.of("."), Duration.ofMinutes(1));
    Matcher version = VERSION.matcher(run.output());
    if (run.exit() != 0 || !version.find()) {
      throw new Refusal(tool + " does not tell its version: " + run.output().strip());
    }
    return tool + " " + version.group();
  }

  /** Runs a command. One that outlasts the limit is ended, with all that it started. */
  public Run run(List<String> command, Path folder, Duration limit) {
    return run(command, folder, limit, Optional.empty());
  }

  /** Runs a command whose standard output goes to a file, in that file's folder. */
  public Run runInto(Path output, List<String> command) {
    return run(command, output.getParent(), LAST_RESORT, Optional.of(output));
  }

  private Run run(List<String> command, Path folder, Duration limit, Optional<Path> file) {
    try {
      Path log = Files.createTempFile("noiseless-gate", ".log");
      ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
      builder.environment().clear();
      builder.environment().putAll(environment);
      builder.environment().keySet().retainAll(PASSED_ON);
      builder.redirectErrorStream(file.isEmpty()).redirectError(log.toFile());
      Process process = builder.redirectOutput(file.orElse(log).toFile()).start();
      try {
        boolean ended = process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS);
        String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
        return new Run(ended ? process.exitValue() : -1, output);
      } finally {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
        Files.delete(log);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Refusal("interrupted");
    }
  }
}
