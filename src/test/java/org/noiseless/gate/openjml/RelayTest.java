package org.noiseless.gate.openjml;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class RelayTest {
  private static final String SPEAK = "(set-option :print-success true)";

  private static final String QUERY =
      """
      (declare-fun T_a () REF)
      (declare-fun T_b () REF)
      (assert (distinct T_a T_b))
      (assert (forall ((e REF)) (or (not (javaSubType (javaTypeOf e) T_a)) (not (javaSubType (javaTypeOf e) T_b)))))
      (declare-fun |x_10___1| () Int)
      (declare-fun |y_20___2| () Real)
      (declare-fun |x_10___3| () Int)
      (declare-fun |y_20___4| () Real)
      (declare-fun |`terminationPosition_5___5| () Int)
      (define-fun BL_7_then_1__A1 () Bool (= |x_10___3| |x_10___1|))
      (define-fun BL_7_then_1__A2 () Bool (= |y_20___4| |y_20___2|))
      (define-fun BL_7_then_1__A3 () Bool (= |`terminationPosition_5___5| 31))
      (push 1)
      """;

  /** The same method further down its file, read by a JVM with other identity hashes. */
  private static final String MOVED =
      """
      (declare-fun T_b () REF)
      (declare-fun T_a () REF)
      (assert (forall ((e REF)) (or (not (javaSubType (javaTypeOf e) T_b)) (not (javaSubType (javaTypeOf e) T_a)))))
      (assert (distinct T_b T_a))
      (declare-fun |y_120___1| () Real)
      (declare-fun |x_110___2| () Int)
      (declare-fun |y_120___3| () Real)
      (declare-fun |x_110___4| () Int)
      (declare-fun |`terminationPosition_105___5| () Int)
      (define-fun BL_107_then_1__A1 () Bool (= |y_120___3| |y_120___1|))
      (define-fun BL_107_then_1__A2 () Bool (= |x_110___4| |x_110___2|))
      (define-fun BL_107_then_1__A3 () Bool (= |`terminationPosition_105___5| 131))
      (push 1)
      """;

  private static String passed(String query) {
    Relay relay = new Relay();
    return query.lines().map(relay::pass).collect(Collectors.joining("\n"));
  }

  @Test
  void aMovedMethodGivesTheSameText() {
    assertThat(passed(MOVED)).isEqualTo(passed(QUERY));
  }

  @Test
  void keepsEveryFactAndDeclaresEachNameBeforeItsUse() {
    assertThat(passed(QUERY))
        .endsWith(
            """
            (set-option :print-success false)
            (declare-fun T_a () REF)
            (declare-fun T_b () REF)
            (assert (distinct T_a T_b))
            (assert (forall ((e REF)) (or (not (javaSubType (javaTypeOf e) T_a)) \
            (not (javaSubType (javaTypeOf e) T_b)))))
            (declare-fun n_0 () Int)
            (declare-fun n_1 () Int)
            (define-fun n_2 () Bool (= n_0 n_1))
            (declare-fun n_3 () Real)
            (declare-fun n_4 () Real)
            (define-fun n_5 () Bool (= n_3 n_4))
            (declare-fun n_6 () Int)
            (define-fun n_7 () Bool (= n_6 1))
            (push 1)(set-option :print-success true)\
            """);
  }

  @Test
  void whatWasProvedBeforeLeavesNoTrace() {
    String first =
        """
        (declare-fun |a.B__heap___0-97| () Int)
        (define-fun BL_1__A1 () Bool (= |a.B__heap___0-97| 1))
        (define-fun BL_1__A2 () Bool (> |x_1___1| 0))
        (assert (= BL_1 (=> BL_1__A1 (=> BL_1__A2 (and BL_2 BL_3)))))
        (push 1)
        """;
    String later =
        """
        (declare-fun |a.B__heap___016| () Int)
        (declare-fun |spec.Trees_PARENTS| () Int)
        (define-fun BL_1__A1 () Bool (= |a.B__heap___016| 30))
        (define-fun BL_1__A2 () Bool (> |x_1___1| 0))
        (define-fun BL_1__A3 () Bool (= |spec.Trees_PARENTS| (- 1)))
        (assert (= BL_1 (=> BL_1__A1 (=> BL_1__A2 (=> BL_1__A3 (and BL_2 BL_3))))))
        (push 1)
        """;
    assertThat(passed(later).replace(SPEAK + "\n", ""))
        .isEqualTo(passed(first).replace(SPEAK + "\n", ""))
        .contains("(assert (= n_2 (=> n_0 (and n_3 n_4))))");
  }

  @Test
  void subtypingIsNotTransitiveWhereThereAreBigIntegers() {
    String chain =
        "(assert (forall ((t1 REF) (t2 REF) (t3 REF) ) (=> (and (javaSubType t1 t2)"
            + " (javaSubType t2 t3)) (javaSubType t1 t3))))";
    String type = "(declare-fun T_java_math_BigInteger () REF)";
    assertThat(IdleHypotheses.droppedFrom(List.of(type, chain))).containsExactly(type);
    assertThat(IdleHypotheses.droppedFrom(List.of(chain))).containsExactly(chain);
  }

  @Test
  void keepsTheValueOfAVariableAndOfAConstantThatIsUsed() {
    List<String> query =
        List.of(
            "(declare-fun |a.B_NONE| () Int)",
            "(define-fun BL_1__A1 () Bool (= |a.B_NONE| 7))",
            "(define-fun BL_1__A2 () Bool (= |a.B_x___1| 7))",
            "(define-fun BL_1__A3 () Bool (> |a.B_NONE| 0))",
            "(assert (= BL_1 (=> BL_1__A1 (=> BL_1__A2 (=> BL_1__A3 BL_2)))))");
    assertThat(IdleHypotheses.droppedFrom(query)).isEqualTo(query);
  }

  /** A hypothesis that moved above an assertion would help to prove it. */
  @Test
  void movesNoHypothesisPastAnAssertionOrIntoAnotherBlock() {
    List<String> query =
        List.of(
            "(define-fun BL_1__A1 () Bool (= |c| |z|))",
            "(define-fun BL_1__A2 () Bool (= |ASSERT| |y|))",
            "(define-fun BL_1__A3 () Bool (= |b| |x|))",
            "(define-fun BL_2__A1 () Bool (= |a| |w|))");
    assertThat(new NormalForm().of(query))
        .map(line -> line.substring(line.indexOf("(=")))
        .containsExactly("(= |c| |z|))", "(= |ASSERT| |y|))", "(= |b| |x|))", "(= |a| |w|))");
  }

  @Test
  void aNameIsTheSameQuotedOrNotAndDiffersFromEveryOther() {
    assertThat(new NormalForm().renamed("(f |a_1| a_1 n_0 n_x |a_1 2| 10 :k_1 \"a_1\" mod) ; |a_1"))
        .isEqualTo("(f n_0 n_0 n_1 n_2 n_3 10 :k_1 \"a_1\" mod) ; |a_1");
  }

  @Test
  void onlyTheSearchForAContradictionIsLimited() {
    Relay relay = new Relay();
    assertThat(relay.pass("(set-logic ALL)")).isEqualTo("(set-logic ALL)");
    assertThat(relay.pass("(declare-fun a_1 () Int)")).isEqualTo(SPEAK);
    assertThat(relay.pass("(push 1)")).contains("(declare-fun n_0 () Int)");
    assertThat(relay.pass("(check-sat)")).isEqualTo("(check-sat)");
    assertThat(relay.pass("(get-value (|a_1|))")).isEqualTo("(get-value (n_0))");
    assertThat(relay.pass("(assert (= |__JML_FeasCheck_| 0))")).doesNotContain("rlimit");
    assertThat(relay.pass("(assert (= |__JML_FeasCheck_| 1))")).contains(":rlimit 300000");
    assertThat(relay.pass("(check-sat)")).contains(":arith.nl false");
  }
}
