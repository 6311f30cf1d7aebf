package org.noiseless.pit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitest.mutationtest.commandline.OptionsParser;
import org.pitest.mutationtest.commandline.ParseResult;
import org.pitest.mutationtest.commandline.PluginFilter;
import org.pitest.mutationtest.config.PluginServices;
import org.pitest.mutationtest.config.ReportOptions;
import org.pitest.mutationtest.tooling.EntryPoint;

/** Runs PIT. Mutated code writes files, so the tests run in a temporary copy of what they read. */
public final class Mutate {
  private static final List<String> READ_BY_TESTS =
      List.of("pom.xml", "README.md", "bin", "docs", "proofs", "spec", "src/main", "src/test");

  /** These test the proofs, the ledger and the manual, and not the code in src/main. */
  private static final List<String> OTHER_TESTS =
      List.of(
          "org.noiseless.gate.",
          "org.noiseless.spec.",
          "org.noiseless.book.EveryTheoremTest",
          "org.noiseless.DocsTest");

  private Mutate() {}

  /**
   * Takes the folders of main and test classes, "only=" and the packages or classes to mutate with
   * commas between them, and then options for PIT.
   */
  public static void main(String[] arguments) throws Exception {
    Path main = Path.of(arguments[0]).toAbsolutePath();
    Path tests = Path.of(arguments[1]).toAbsolutePath();
    Path scratch = Files.createTempDirectory("noiseless-pit");
    try {
      copyInputs(scratch);
      List<String> line = new ArrayList<>(options(main, arguments[2].replace("only=", "")));
      line.addAll(List.of(arguments).subList(3, arguments.length));
      PluginServices plugins = PluginServices.makeForContextLoader();
      ParseResult parsed =
          new OptionsParser(new PluginFilter(plugins)).parse(line.toArray(String[]::new));
      if (!parsed.isOk()) {
        throw new IllegalArgumentException(parsed.getErrorMessage().orElseThrow());
      }
      ReportOptions options = parsed.getOptions();
      options.addChildJVMArgs(
          List.of(
              "-ea",
              "-Xmx512m",
              "-XX:+UseSerialGC",
              "-XX:TieredStopAtLevel=1",
              "-XX:-UsePerfData",
              "-XX:+UnlockDiagnosticVMOptions",
              "-XX:-BytecodeVerificationRemote",
              "-Djava.util.logging.config.file=src/test/resources/logging.properties",
              "-Djava.io.tmpdir=" + Files.createDirectory(scratch.resolve("tmp")),
              "-D" + Statics.PROPERTY + "=" + String.join(",", withStatics(main, tests))));
      var error = new EntryPoint().execute(scratch.toFile(), options, plugins, Map.of()).getError();
      if (error.isPresent()) {
        throw error.get();
      }
    } finally {
      for (Path path : walk(scratch).stream().sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }

  private static List<String> options(Path main, String only) {
    return List.of(
        "--mutators=STRONGER",
        "--mutableCodePaths=" + main,
        "--targetClasses=" + patterns(Stream.of(only.split(",")).map("org.noiseless."::concat)),
        "--targetTests=org.noiseless.*Test",
        "--excludedTestClasses=" + patterns(OTHER_TESTS.stream()),
        "--timeoutConst=15000",
        "--timeoutFactor=3",
        "--sourceDirs=src/main/java",
        "--outputFormats=XML,HTML",
        "--inputEncoding=UTF-8",
        "--outputEncoding=UTF-8",
        "--verbosity=NO_SPINNER");
  }

  private static String patterns(Stream<String> prefixes) {
    return prefixes.map(prefix -> prefix + "*").collect(Collectors.joining(","));
  }

  private static void copyInputs(Path scratch) throws IOException {
    for (String input : READ_BY_TESTS) {
      for (Path path : walk(Path.of(input))) {
        Files.createDirectories(scratch.resolve(path).getParent());
        Files.copy(path, scratch.resolve(path));
      }
    }
  }

  /** Lists the classes with a static initialiser, but for tests, which see to their own. */
  private static List<String> withStatics(Path... folders) throws IOException {
    List<String> names = new ArrayList<>();
    for (Path folder : folders) {
      for (Path path : walk(folder)) {
        String file = folder.relativize(path).toString().replace(File.separator, ".");
        if (file.endsWith(".class")
            && !file.contains("Test")
            && OTHER_TESTS.stream().noneMatch(file::startsWith)
            && Files.readString(path, ISO_8859_1).contains("<clinit>")) {
          names.add(file.substring(0, file.lastIndexOf('.')));
        }
      }
    }
    return names;
  }

  private static List<Path> walk(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.sorted().toList();
    }
  }
}
