package org.noiseless.format.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.noiseless.testing.Refusal.assertRefuses;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.noiseless.source.MarkovSource;

class MatrixTest {
  private static Grid grid(String text) {
    return Grid.read(text.replace('~', '\n').getBytes(StandardCharsets.UTF_8), "m");
  }

  private static Matrix matrix(String text) {
    return Matrix.of(grid(text));
  }

  private static String shape(String text) {
    Matrix matrix = matrix(text);
    return matrix.rowLabels() + " " + matrix.columnLabels() + " " + matrix.rows();
  }

  private static String contexts(String text) {
    MarkovSource<String> source = TransitionTable.source(matrix(text));
    List<List<String>> contexts = source.stationary().symbols();
    return contexts + " " + source.next(contexts.get(0)).symbols();
  }

  private static String joint(String text) {
    JointTable table = JointTable.of(grid(text));
    return table.law().variables() + " " + table.law().outcomes() + table.warning().orElse("");
  }

  @Test
  void labelsAreOptionalOnEitherAxis() {
    String rows = " [[1, 2], [3, 4]]";
    assertThat(shape("1 2~3 4")).isEqualTo("[] []" + rows);
    assertThat(shape("[[1, 2], [3, 4]]")).isEqualTo("[] []" + rows);
    assertThat(shape("a,b~1,2~3,4")).isEqualTo("[] [a, b]" + rows);
    assertThat(shape("a,1,2~b,3,4")).isEqualTo("[a, b] []" + rows);
    assertThat(shape("c,d~a,1,2~b,3,4")).isEqualTo("[a, b] [c, d]" + rows);
    assertThat(shape("any,c,d~a,1,2~b,3,4")).isEqualTo("[a, b] [c, d]" + rows);
    for (String corner : List.of("", "From", "input", "X\\Y", "x / y")) {
      assertThat(shape(corner + ",0,1~0,1,2~1,3,4")).isEqualTo("[0, 1] [0, 1]" + rows);
    }
    assertThat(shape("in,0.5,1~out,1,0")).isEqualTo("[in, out] [] [[1/2, 1], [1, 0]]");
    assertThat(shape("in,1,2")).isEqualTo("[in] [] [[1, 2]]");
    assertThat(shape("1/2,1/2~0,1")).isEqualTo("[] [] [[1/2, 1/2], [0, 1]]");
  }

  @Test
  void refusesBadCellsAndLabels() {
    assertRefuses(() -> matrix("1,2~3,-4"), "m, row 2: the weight \"-4\" is negative");
    assertRefuses(() -> matrix("a,1,2~a,3,4"), "m: the row label \"a\" is repeated");
    assertRefuses(() -> matrix("from,a,a~a,3,4"), "m: the column label \"a\" is repeated");
    assertRefuses(() -> matrix("from,a,b~a,1,2~,3,4"), "m: a row has no label");
    assertRefuses(() -> matrix("a~b"), "m: the matrix has no numbers");
    assertRefuses(() -> matrix("in,0,1~0,1,1~1,0,0").checkRows(), "m, row 3: every weight is zero");
  }

  @Test
  void warnsOnlyOfProbabilitiesThatMissOne() {
    assertThat(matrix("1,1~0.5,1.5~0.25,0.75").checkRows()).isEmpty();
    assertThat(matrix("in,0,1~0,0,1~1,1,0.1").checkRows())
        .contains("m, row 3: the probabilities sum to 11/10, not 1; each row is normalised");
    assertThat(matrix("0.9,0.5~0.1,0.5").checkRows().orElseThrow())
        .endsWith("normalised (the columns sum to 1: is the matrix transposed?)");
  }

  @Test
  void rowsNameOrImplyTheirContexts() {
    assertThat(contexts("1 1~1 1")).isEqualTo("[[0], [1]] [0, 1]");
    assertThat(contexts("1 1")).isEqualTo("[[]] [0, 1]");
    assertThat(contexts("b,1,1~a,1,1")).isEqualTo("[[b], [a]] [b, a]");
    assertThat(contexts("from,a,b~b,1,1~a,1,1")).isEqualTo("[[b], [a]] [a, b]");
    assertThat(contexts("a,b~1,1~1,1~1,1~1,1"))
        .isEqualTo("[[a, a], [a, b], [b, a], [b, b]] [a, b]");
    assertThat(contexts("from,up,no~up no,1,0~no up,0,1")).isEqualTo("[[up, no], [no, up]] [up]");
    assertThat(contexts("from,0,1~00,1,0")).isEqualTo("[[0, 0]] [0]");
    assertRefuses(
        () -> contexts("1 1~1 1~1 1"),
        "a transition matrix with 2 columns needs 2 rows, or a power of that, not 3");
    assertRefuses(
        () -> contexts("1~1"),
        "a transition matrix with 1 columns needs 1 rows, or a power of that, not 2");
    assertRefuses(
        () -> contexts("a,1,1"), "the row label \"a\" is not made of the column labels [0, 1]");
    assertRefuses(() -> contexts("from,a,b~a a,1,0~aa,1,0"), "the context [a, a] has two rows");
  }

  @Test
  void aJointTableListsOutcomesOrIsTwoWay() {
    assertThat(joint("count,a,b~1,0,x~3,1,y")).isEqualTo("[a, b] [[0, x], [1, y]] weighted [1, 3]");
    assertThat(joint("weight,count~70,2")).isEqualTo("[weight] [[70]] weighted [2]");
    assertThat(joint("1,2")).isEqualTo("[X, Y] [[0, 0], [0, 1]] weighted [1, 2]");
    assertThat(joint(",p,q~a,1,2")).isEqualTo("[X, Y] [[a, p], [a, q]] weighted [1, 2]");
    assertThat(joint("sky \\ wind,low,high~sun,0.5,0.25"))
        .isEqualTo(
            "[sky, wind] [[sun, low], [sun, high]] weighted [1/2, 1/4]"
                + "m: the probabilities sum to 3/4, not 1; they are normalised");
    assertRefuses(() -> joint("x,y,p~a,b,1~a,b,2"), "m, row 3: the outcome [a, b] is repeated");
    assertRefuses(() -> joint("x,y,p~a,b,1~Total,,1"), "m, row 3: a variable has no value");
    assertRefuses(() -> joint("count~1~2"), "m: the table has weights and no variable");
    assertRefuses(
        () -> joint("x,p" + "~a,1".repeat(2_097_153)),
        "m, row 2097154: more than 2097152 outcomes");
    assertRefuses(() -> joint("0,0~0,0"), "m: every weight is zero");
    assertRefuses(
        () -> joint(",a,Total~b,1,1"),
        "m: remove the row and column of totals, or give --layout=matrix if they are values");
  }
}
