package org.noiseless.spec;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Every table and marginal straight from the one law, by the digits of each outcome's number. */
final class ManyVariablesModel extends Model {
  ManyVariablesModel() {
    define("outcomeCount", "k", given -> product(given.entries("sizes", "k"), 0, given.size("k")));
    define("isLawOfMany", ManyVariablesModel::isLawOfMany);
    define("isTableOf", ManyVariablesModel::isTableOf);
    define("areTablesOf", ManyVariablesModel::areTablesOf);
    define("sumOfConditionalEntropies", "k", ManyVariablesModel::sumOfConditionalEntropies);
    define("sumOfEntropies", "k", ManyVariablesModel::sumOfEntropies);
    define("sumsOutZ", ManyVariablesModel::sumsOutZ);
  }

  @Override
  Values draw(Random random) {
    int k = random.nextInt(4);
    long[] sizes = draw(random, k, 1, 3);
    long[] w = draw(random, product(sizes, 0, k), 0, 2);
    long[] laws =
        IntStream.rangeClosed(0, k)
            .mapToLong(i -> SequencesModel.fenced(law(w, sizes, 0, i)))
            .toArray();
    // The last variable is X, and those before it are Y.
    int nx = k == 0 ? 1 : (int) sizes[k - 1];
    int ny = w.length / nx;
    int nz = random.nextInt(3);
    long[] fine = draw(random, ny * nz * nx, 0, 2);
    return new Values()
        .set("k", k)
        .sequence("sizes", sizes)
        .set("w", laws[k])
        .sequence("laws", laws)
        .set("total", LongStream.of(w).sum())
        .sequence("tables", IntStream.range(0, k).mapToLong(i -> table(w, sizes, i)).toArray())
        .sequence(
            "marginals",
            IntStream.range(0, k)
                .mapToLong(i -> SequencesModel.fenced(law(w, sizes, i, i + 1)))
                .toArray())
        .sequence("pairs", w)
        .set("t", table(w, nx))
        .set("nx", nx)
        .set("ny", ny)
        .sequence("xs", law(w, new long[] {ny, nx}, 1, 2))
        .sequence("ys", law(w, new long[] {ny, nx}, 0, 1))
        .set("nz", nz)
        .set("fine", table(fine, nx))
        .set("coarse", table(withoutZ(fine, nx, ny, nz), nx));
  }

  private static int product(long[] sizes, int from, int to) {
    return (int) Arrays.stream(sizes, from, to).reduce(1, (a, b) -> a * b);
  }

  /** The law of the variables numbered from one place up to, but not including, another. */
  private static long[] law(long[] w, long[] sizes, int from, int to) {
    long[] law = new long[product(sizes, from, to)];
    for (int outcome = 0; outcome < w.length; outcome++) {
      law[outcome / product(sizes, to, sizes.length) % law.length] += w[outcome];
    }
    return law;
  }

  private static long table(long[] w, long[] sizes, int i) {
    return table(law(w, sizes, 0, i + 1), (int) sizes[i]);
  }

  private static long table(long[] cells, int nx) {
    return SequencesModel.fenced(
        IntStream.range(0, cells.length / nx)
            .mapToLong(y -> SequencesModel.fenced(Arrays.copyOfRange(cells, y * nx, y * nx + nx)))
            .toArray());
  }

  private static long[] cells(long table, long nx, long ny) {
    return LongStream.of(SequencesModel.entries(table, ny))
        .flatMap(row -> LongStream.of(SequencesModel.entries(row, nx)))
        .toArray();
  }

  private static boolean starts(long sequence, long[] entries) {
    return Arrays.equals(SequencesModel.entries(sequence, entries.length), entries);
  }

  private static boolean arePositive(long... sizes) {
    return LongStream.of(sizes).min().orElse(0) >= 1;
  }

  private static boolean isLaw(long w, long[] sizes) {
    return arePositive(sizes)
        && EntropyModel.isSource(SequencesModel.entries(w, product(sizes, 0, sizes.length)));
  }

  private static boolean isLawOfMany(Values given) {
    return isLaw(given.integer("w"), given.entries("sizes", "k"));
  }

  private static boolean isTableOf(Values given) {
    long[] sizes = {given.integer("ny"), given.integer("nx")};
    if (!isLaw(given.integer("pairs"), sizes)) {
      return false;
    }
    long[] w = SequencesModel.entries(given.integer("pairs"), product(sizes, 0, 2));
    return LongStream.of(w).sum() == given.integer("total")
        && Arrays.equals(w, cells(given.integer("t"), sizes[1], sizes[0]))
        && starts(given.integer("ys"), law(w, sizes, 0, 1))
        && starts(given.integer("xs"), law(w, sizes, 1, 2));
  }

  private static boolean areTablesOf(Values given) {
    if (!isLawOfMany(given) || given.entry("laws", given.integer("k")) != given.integer("w")) {
      return false;
    }
    long[] sizes = given.entries("sizes", "k");
    long[] w = SequencesModel.entries(given.integer("w"), product(sizes, 0, sizes.length));
    return LongStream.of(w).sum() == given.integer("total")
        && IntStream.range(0, sizes.length)
            .allMatch(
                i ->
                    Arrays.equals(cellsOfTable(given, i), law(w, sizes, 0, i + 1))
                        && starts(given.entry("laws", i), law(w, sizes, 0, i))
                        && starts(given.entry("marginals", i), law(w, sizes, i, i + 1)));
  }

  private static long[] cellsOfTable(Values given, int i) {
    long[] sizes = given.entries("sizes", "k");
    return cells(given.entry("tables", i), sizes[i], product(sizes, 0, i));
  }

  /** Each cell's information against its own row. */
  private static BigDecimal sumOfConditionalEntropies(Values given) {
    long[] sizes = given.entries("sizes", "k");
    within(given.real("total").signum() > 0 && LongStream.of(sizes).allMatch(size -> size >= 1));
    BigDecimal sum = BigDecimal.ZERO;
    for (int i = 0; i < sizes.length; i++) {
      for (long name : SequencesModel.entries(given.entry("tables", i), product(sizes, 0, i))) {
        long[] row = SequencesModel.entries(name, sizes[i]);
        within(LongStream.of(row).allMatch(weight -> weight >= 0));
        if (EntropyModel.isSource(row)) {
          sum = sum.add(EntropyModel.information(row, row, Reals.of(LongStream.of(row).sum())));
        }
      }
    }
    return Reals.quotient(sum, given.real("total"));
  }

  /** The entropy of the law that makes the variables independent. */
  private static BigDecimal sumOfEntropies(Values given) {
    LongStream together = LongStream.of(1);
    for (int i = 0; i < given.size("k"); i++) {
      long[] own = SequencesModel.entries(given.entry("marginals", i), given.entry("sizes", i));
      within(EntropyModel.isSource(own));
      together = together.flatMap(weight -> LongStream.of(own).map(factor -> weight * factor));
    }
    return EntropyModel.entropy(together.toArray());
  }

  private static long[] withoutZ(long[] fine, int nx, int ny, int nz) {
    long[] coarse = new long[ny * nx];
    for (int cell = 0; cell < fine.length; cell++) {
      coarse[cell / nx / nz * nx + cell % nx] += fine[cell];
    }
    return coarse;
  }

  private static boolean sumsOutZ(Values given) {
    int nx = given.size("nx");
    int ny = given.size("ny");
    int nz = given.size("nz");
    within(nx >= 0 && ny >= 0);
    return nz >= 1
        && Arrays.equals(
            withoutZ(cells(given.integer("fine"), nx, (long) ny * nz), nx, ny, nz),
            cells(given.integer("coarse"), nx, ny));
  }
}
