package org.noiseless.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/** Times the runnable jar from a cold start, in 1 GB of heap, at one size and at ten times that. */
final class WholeCommands {
  private static final int ROWS = 100_000;
  private static final int BYTES_PER_ROW = 20;
  private static final List<String> SMALL =
      List.of(
          "entropy --weights=4,2,1",
          "code huffman --weights=4,2,1 --json",
          "audit small.csv --require=optimal",
          "theorems");

  /** The number sign stands for the size. */
  private static final List<String> GROWING =
      List.of(
          "entropy weights#.csv",
          "code huffman weights#.csv --csv",
          "code huffman weights#.csv --max-length=22 --csv",
          "code shannon weights#.csv --csv",
          "code fano weights#.csv --csv",
          "code sfe weights#.csv --csv",
          "audit code#.csv --require=optimal",
          "audit text#.gz",
          "joint joint#.csv",
          "markov --bytes=text# --order=2",
          "compress --method=huffman text# -o huffman# --force",
          "decompress huffman# -o back --force",
          "compress --method=tunstall text# -o tunstall# --force",
          "decompress tunstall# -o back --force",
          "compress --method=elias-willems text# -o recency# --force",
          "decompress recency# -o back --force");

  private final Path jar;
  private final Path folder;

  /** Wall time, and peak resident memory where Linux's /proc tells it. */
  private record Use(double seconds, long mebibytes) {}

  WholeCommands(Path target) throws IOException {
    jar = target.resolve("noiseless.jar").toAbsolutePath();
    folder = Files.createDirectories(target.resolve("bench"));
  }

  void measure() throws IOException, InterruptedException {
    Files.writeString(
        folder.resolve("small.csv"), "symbol,count,codeword\na,2,0\nb,1,10\nc,1,11\n");
    System.out.println("\nCold start, median of 9:");
    for (String command : SMALL) {
      System.out.printf(Locale.ROOT, "  %5.2f s  %s%n", median(command, 9).seconds, command);
    }
    prepare(1);
    prepare(10);
    System.out.println("\nAt one size and at ten times that, one run each:");
    for (String command : GROWING) {
      Use small = run(command.replace("#", "1"), "output");
      Use large = run(command.replace("#", "10"), "output");
      System.out.printf(
          Locale.ROOT,
          "  %5.2f s %5.2f s  %4d MiB %4d MiB  %s%n",
          small.seconds,
          large.seconds,
          small.mebibytes,
          large.mebibytes,
          command);
    }
  }

  private void prepare(int size) throws IOException, InterruptedException {
    Files.writeString(folder.resolve("weights" + size + ".csv"), Inputs.weights(ROWS * size));
    Files.writeString(folder.resolve("joint" + size + ".csv"), Inputs.joint(ROWS * size));
    byte[] text = Inputs.text(ROWS * BYTES_PER_ROW * size);
    Files.write(folder.resolve("text" + size), text);
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(folder.resolve("text" + size + ".gz")))) {
      out.write(text);
    }
    run("code huffman weights" + size + ".csv --csv", "code" + size + ".csv");
  }

  private Use median(String command, int runs) throws IOException, InterruptedException {
    List<Use> uses = new ArrayList<>();
    while (uses.size() < runs) {
      uses.add(run(command, "output"));
    }
    uses.sort(Comparator.comparing(Use::seconds));
    return uses.get(runs / 2);
  }

  private Use run(String command, String output) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> words = new ArrayList<>(List.of(java, "-Xmx1g", "-jar", jar.toString()));
    words.addAll(List.of(command.split(" ")));
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(words)
            .directory(folder.toFile())
            .redirectOutput(folder.resolve(output).toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    long peak = 0;
    while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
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
