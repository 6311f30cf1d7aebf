package org.noiseless.gate;

import java.nio.file.Path;
import java.util.List;

/** The proof gate's command line. */
public final class Gate {
  private Gate() {}

  /** Checks the sources of the project in the working directory. */
  public static void main(String[] arguments) {
    List<String> refusals = SourceChecks.refusals(Project.read(Path.of("")));
    refusals.forEach(System.out::println);
    System.out.println(refusals.size() + " refusals");
    System.exit(refusals.isEmpty() ? 0 : 1);
  }
}
