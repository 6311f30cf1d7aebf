package org.noiseless.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;

/** An actual list, whose entries are moved to the front. */
final class RecencyModel extends Model {
  RecencyModel() {
    define("place", "t", RecencyModel::place);
    define(
        "occurrences",
        "t",
        given -> given.stream("m", "t").filter(block -> block == given.integer("x")).count());
  }

  @Override
  Values draw(Random random) {
    return new Values()
        .sequence("m", draw(random, 6, 0, 3))
        .set("t", random.nextInt(-1, 6))
        .set("x", random.nextInt(5));
  }

  private static long place(Values given) {
    within(given.integer("x") >= 0 && given.stream("m", "t").allMatch(block -> block >= 0));
    List<Long> list = new ArrayList<>(LongStream.range(0, 8).boxed().toList());
    for (Long block : given.entries("m", "t")) {
      list.remove(block);
      list.add(0, block);
    }
    return list.indexOf(given.integer("x")) + 1;
  }
}
