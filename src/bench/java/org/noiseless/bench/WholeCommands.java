package org.noiseless.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.noiseless.bench.Launcher.Use;

/** Times the runnable jar on small input, and then at one size and at ten times that. */
final class WholeCommands {
  private static final int COLD_RUNS = 9;
  private static final int GROWTH_RUNS = 3;
  private static final String ADAPTER = "../../../docs/examples/adapters/Adapter.java";
  private static final List<String> SMALL =
      List.of(
          "entropy --weights=4,2,1",
          "code huffman --weights=4,2,1 --json",
          "audit small.csv --require=optimal",
          "encode small.csv abc",
          "theorems");

  /** Words such as {@code 5|6} choose by size. A command may read what an earlier one wrote. */
  private static final List<String> GROWING =
      List.of(
          "audit huffman.csv --require=optimal",
          "audit shannon.csv",
          "audit suffix.csv",
          "entropy weights.csv",
          "entropy weights.csv --against=huffman.csv",
          "code huffman weights.csv",
          "code huffman weights.csv --json >huffman.json",
          "audit huffman.json --require=optimal --json",
          "code huffman weights.csv --csv",
          "code huffman weights.csv --max-length=22 --csv",
          "code shannon weights.csv --csv",
          "code fano weights.csv --csv",
          "code sfe weights.csv --csv",
          "code canonical huffman.csv --csv",
          "code huffman --weights=1,2,3,4,5,6,7,8,9,10 --block 5|6 --csv",
          "code tunstall --weights=7,3,2 --bits 17|20 --csv",
          "dictionary words.csv",
          "joint joint.csv",
          "encode letter-code.csv <message >digits",
          "decode letter-code.csv <digits",
          "encode letter-words.csv <message >numbers",
          "decode letter-words.csv <numbers",
          "recency --symbols=abcdefghijklmnopqrstuvwxyz_ --block=2 <message",
          "integer delta <integer >codeword",
          "integer delta --decode <codeword",
          "channel --symmetric=0.11 --simulate 1000000|10000000",
          "markov --bytes=text --order=2",
          "audit text.gz",
          "audit text.zip",
          "audit image.png",
          "audit image.jpeg",
          "compress --method=huffman text -o huffman --force",
          "decompress huffman -o back --force",
          "compress --method=tunstall text -o tunstall --force",
          "decompress tunstall -o back --force",
          "compress --method=elias-willems text -o recency --force",
          "decompress recency -o back --force",
          "conform --tasks=elias --cases 2000|20000 -- java -cp ../../noiseless.jar " + ADAPTER,
          "markov matrix.csv",
          "channel matrix.csv",
          "typical --weights=0.123,0.877 --epsilon=0.01 --block 1000|10000");

  /** Small input that takes much exact arithmetic. */
  private static final List<String> HARD =
      List.of(
          "markov matrix-256.csv",
          "channel matrix-8.csv --digits=1000",
          "typical --weights=0.4,0.3,0.2,0.1 --block=100 --epsilon=0.1");

  private final Launcher small;
  private final Launcher large;

  WholeCommands(Path target) {
    Path jar = target.resolve("noiseless.jar").toAbsolutePath();
    small = new Launcher(jar, target.resolve("bench/1"));
    large = new Launcher(jar, target.resolve("bench/10"));
  }

  void measure() throws IOException, InterruptedException {
    Workload.write(small, 1);
    Workload.write(large, 10);
    for (int side : new int[] {8, 256}) {
      Files.writeString(
          small.folder().resolve("matrix-" + side + ".csv"), Inputs.matrix(side * side));
    }
    time("Cold start", SMALL, COLD_RUNS);
    time("Hard small input", HARD, 1);
    System.out.println("\nAt one size and at ten times that, median of " + GROWTH_RUNS + ":");
    for (String command : GROWING) {
      Use once = small.median(command.replaceAll("\\|\\d+", ""), GROWTH_RUNS);
      Use tenfold = large.median(command.replaceAll("\\d+\\|", ""), GROWTH_RUNS);
      System.out.printf(
          Locale.ROOT,
          "  %5.2f s %5.2f s  %4d MiB %4d MiB  %s%n",
          once.seconds(),
          tenfold.seconds(),
          once.mebibytes(),
          tenfold.mebibytes(),
          command);
    }
  }

  private void time(String title, List<String> commands, int runs)
      throws IOException, InterruptedException {
    System.out.println("\n" + title + ", median of " + runs + ":");
    for (String command : commands) {
      double seconds = small.median(command, runs).seconds();
      System.out.printf(Locale.ROOT, "  %5.2f s  %s%n", seconds, command);
    }
  }
}
