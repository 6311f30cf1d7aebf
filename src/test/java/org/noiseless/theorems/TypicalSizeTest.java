package org.noiseless.theorems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.noiseless.exact.Information;
import org.noiseless.source.TypicalSet;
import org.noiseless.testing.ListedBlocks;

class TypicalSizeTest {
  @Provide
  Arbitrary<ListedBlocks> sources() {
    return ListedBlocks.any();
  }

  @Property(seed = "1", tries = 60)
  @Label("typical-size")
  void typicalSize(@ForAll("sources") ListedBlocks listed) {
    TypicalSet<Integer> set = listed.set();
    List<List<Integer>> typical = listed.typical();
    assertThat(listed.all().stream().filter(set::contains).toList()).isEqualTo(typical);
    assertThat(set.size()).isEqualTo(typical.size());
    assertThat(set.sizeExponent().toDouble())
        .isCloseTo(listed.n() * (listed.entropy() + listed.epsilon().toDouble()), within(1e-9));
    assertThat(Information.log(set.size().max(BigInteger.ONE)).inBase(listed.base()))
        .isLessThanOrEqualTo(set.sizeExponent());
  }
}
