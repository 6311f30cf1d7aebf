package org.noiseless.gate.openjml;

import java.io.IOException;
import java.util.List;
import org.noiseless.gate.syntax.Project;
import org.noiseless.gate.syntax.SourceFile;
import org.noiseless.gate.tools.Tools;
import org.noiseless.gate.tools.Verifier;

/** The first verifier. Each class is proved in a process of its own. */
public record OpenJml(Tools tools) implements Verifier {
  /** Its name in the ledger. */
  public static final String NAME = "openjml";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public List<String> obligations(SourceFile file) {
    return file.obligations();
  }

  @Override
  public List<List<String>> batches(List<String> methods) {
    return List.of(methods);
  }

  /** OpenJML sleeps for a second on every method, so one process a core would leave it idle. */
  @Override
  public int batchesPerCore() {
    return 3;
  }

  @Override
  public Session open(Project project, int seed) throws IOException {
    return new Workbench(tools, project, Workbench.PROOF_STEPS, seed);
  }
}
