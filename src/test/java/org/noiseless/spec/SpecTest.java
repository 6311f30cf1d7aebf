package org.noiseless.spec;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.noiseless.gate.syntax.Method;
import org.noiseless.gate.syntax.Project;
import org.noiseless.gate.syntax.SourceFile;

/** Every definition and axiom in spec/, as it is written there, holds in an executable model. */
@Tag("slow")
class SpecTest {
  static final List<SourceFile> FILES =
      Project.read(Path.of("")).files().stream().filter(SourceFile::isSpec).toList();

  static final int DRAWS = 300;

  /** Each try goes through all of spec/, often enough to meet every case of every contract. */
  @Property(seed = "1", tries = 2, shrinking = ShrinkingMode.OFF)
  void everyContractHoldsInTheModel(@ForAll Random random) {
    SpecCheck check = new SpecCheck(FILES);
    long seed = random.nextLong();
    for (Method method : check.methods()) {
      // Draws of its own, so that a new definition leaves the others' as they were.
      Random own = new Random(seed + method.qualifiedName().hashCode());
      for (int draw = 0; draw < DRAWS; draw++) {
        check.check(method, own);
      }
    }
    assertThat(check.methods()).isNotEmpty();
    assertThat(check.unmet()).as("never met").isEmpty();
  }
}
