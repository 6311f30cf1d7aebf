package org.noiseless.released;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import javax.imageio.ImageIO;
import org.noiseless.cli.Cli;
import org.noiseless.released.Listing.Promise;

/** A build of the command line, seen only from outside, and what it promises scripts. */
@FunctionalInterface
interface CommandLine {
  Pattern COMMAND = Pattern.compile("(?m)^  ([a-z]+) +[A-Z]");
  Pattern FLAG_LINE = Pattern.compile("(?m)^ {2,6}(-[-\\w]+(?:, -[-\\w]+)*)(\\[?=)?");

  Cli run(String... args) throws Exception;

  static CommandLine of(Path jar) {
    return args -> {
      List<String> line = new ArrayList<>();
      line.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
      line.addAll(List.of("-XX:TieredStopAtLevel=1", "-jar", jar.toString()));
      line.addAll(List.of(args));
      Process process = new ProcessBuilder(line).start();
      process.getOutputStream().close();
      String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
      return new Cli(process.waitFor(), out, err);
    };
  }

  /** Returns the flags in the help of each command. A flag that takes a value ends in "=". */
  default Set<Promise> flags() throws Exception {
    Set<Promise> promises = new HashSet<>();
    for (MatchResult command : COMMAND.matcher(run("--help").out()).results().toList()) {
      String help = run(command.group(1), "--help").out();
      for (MatchResult line : FLAG_LINE.matcher(help).results().toList()) {
        for (String flag : line.group(1).split(", ")) {
          promises.add(new Promise(command.group(1), flag + (line.group(2) == null ? "" : "=")));
        }
      }
    }
    return promises;
  }

  /**
   * Makes the runs in order, and returns the exit code of each and the keys of its JSON.
   *
   * @param folder an empty folder, which gets the inputs and for which "@" stands in a run
   */
  default Set<Promise> results(List<String> runs, Path folder) throws Exception {
    writeInputs(folder);
    Set<Promise> promises = new HashSet<>();
    for (String line : runs) {
      Cli run =
          run(
              Stream.of(line.split(" "))
                  .map(w -> w.replace("@", folder + "/"))
                  .toArray(String[]::new));
      promises.add(new Promise(line, "exits with " + run.exit()));
      if (line.contains("--json") && run.exit() < 2) {
        keys("", run.json()).forEach(key -> promises.add(new Promise(line, key)));
      }
    }
    return promises;
  }

  /** Returns the path to each value in a document, with the value's type. */
  private static Stream<String> keys(String path, JsonNode node) {
    Stream<String> inner =
        node.isArray()
            ? node.valueStream().flatMap(item -> keys(path + "[]", item))
            : node.propertyStream().flatMap(key -> keys(path + "." + key.getKey(), key.getValue()));
    String type =
        node.isIntegralNumber() ? "integer" : node.getNodeType().name().toLowerCase(Locale.ROOT);
    return Stream.concat(Stream.of((path.isEmpty() ? "." : path) + " " + type), inner);
  }

  private static void writeInputs(Path folder) throws IOException {
    try (Stream<Path> inputs = Files.list(Listing.FOLDER.resolve("inputs"))) {
      for (Path input : inputs.toList()) {
        Files.copy(input, folder.resolve(input.getFileName()));
      }
    }
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("n.gz")))) {
      for (int n = 0; n < 2000; n++) {
        out.write((n * n + " ").getBytes(StandardCharsets.UTF_8));
      }
    }
    BufferedImage black = new BufferedImage(8, 8, BufferedImage.TYPE_BYTE_GRAY);
    ImageIO.write(black, "jpeg", folder.resolve("black.jpg").toFile());
  }
}
