package org.noiseless.spec;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** Blocks as lists, and their codewords as strings. */
final class BlockExtensionsModel extends Model {
  BlockExtensionsModel() {
    define("areDifferentBlocks", BlockExtensionsModel::areDifferent);
    define(
        "encodesBlocks",
        given ->
            encodings(given)
                .equals(
                    LongStream.range(0, given.integer("size"))
                        .mapToObj(k -> word(given, "blockL", "blockV", k))
                        .toList()));
  }

  @Override
  Values draw(Random random) {
    Values values =
        new Values()
            .set("radix", random.nextInt(2, 4))
            .set("n", 3)
            .set("r", random.nextInt(1, 3))
            .set("size", random.nextInt(4))
            .sequence("l", draw(random, 3, 1, 2))
            .sequence("v", draw(random, 3, 0, 1))
            .sequence(
                "blocks",
                LongStream.range(0, 3)
                    .map(k -> SequencesModel.fenced(draw(random, 2, 0, 2)))
                    .toArray());
    List<String> words = encodings(values);
    int radix = values.size("radix");
    return values
        .sequence("blockL", words.stream().mapToLong(String::length).toArray())
        .sequence("blockV", words.stream().mapToLong(w -> Long.parseLong(w, radix)).toArray());
  }

  private static List<List<Long>> blocks(Values given) {
    within(given.integer("r") >= 0);
    return given.stream("blocks", "size")
        .mapToObj(name -> SequencesModel.entries(name, given.integer("r")))
        .map(block -> LongStream.of(block).boxed().toList())
        .toList();
  }

  private static boolean areDifferent(Values given) {
    List<List<Long>> blocks = blocks(given);
    List<Long> alphabet = LongStream.range(0, given.integer("n")).boxed().toList();
    return blocks.stream().distinct().filter(alphabet::containsAll).count() == blocks.size();
  }

  private static List<String> encodings(Values given) {
    return blocks(given).stream()
        .map(b -> b.stream().map(k -> word(given, "l", "v", k)).collect(Collectors.joining()))
        .toList();
  }

  private static String word(Values given, String lengths, String values, long k) {
    return CodesModel.word(given.size("radix"), given.entry(lengths, k), given.entry(values, k));
  }
}
