package org.noiseless.gate.tools;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.noiseless.gate.syntax.Project;
import org.noiseless.gate.syntax.SourceFile;

/** A program verifier. Its solver's budget is in steps, so a verdict does not depend on load. */
public interface Verifier {
  /** Returns the name of its program, which is also its name in the ledger. */
  String name();

  /** Returns the qualified names of the methods that it must discharge in a class. */
  List<String> obligations(SourceFile file);

  /** Groups those methods into the batches that one process takes. */
  List<List<String>> batches(List<String> methods);

  /** Returns how many batches to run at a time on each core. */
  int batchesPerCore();

  /** Gets ready to prove this project, with this seed for the solver. */
  Session open(Project project, int seed) throws IOException;

  /** Proves batches, from any number of threads. */
  interface Session extends Closeable {
    /** Returns a verdict for each of these methods of the class. */
    List<Verdict> prove(SourceFile file, List<String> methods);
  }

  /**
   * What became of a method.
   *
   * @param complaints why it is not proved: nothing if it is
   * @param obligation the first thing that the solver could not prove, if the solver was reached
   */
  record Verdict(String method, List<String> complaints, Optional<String> obligation) {
    /** Tells whether the method was discharged. */
    public boolean proved() {
      return complaints.isEmpty();
    }
  }
}
