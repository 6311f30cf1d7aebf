package org.noiseless;

import java.io.PrintStream;
import java.util.List;
import org.noiseless.audit.Audit;
import org.noiseless.code.Code;
import org.noiseless.source.Distribution;

/** The Java in the README, which {@link DocsTest} holds to this file and to its own comments. */
final class ReadmeExample {
  private ReadmeExample() {}

  static void run(PrintStream out) {
    List<String> weather = List.of("sun", "rain", "snow");
    Distribution<String> source = Distribution.ofCounts(weather, 6, 3, 1);
    Code<String> code = Code.huffman(source);
    out.println(code); // {sun=0, rain=10, snow=11}
    out.println(code.decode("110")); // [snow, sun]
    out.println(code.meanLength(source)); // 7/5
    out.println(source.entropy().bits().enclose(4)); // [1.2954, 1.2955]
    Audit<String> audit = Audit.ofLengths(weather, new int[] {2, 1, 2}, 2);
    out.println(audit.against(source).isOptimal()); // false
    out.println(audit.against(source).optimalCost()); // 14
  }
}
