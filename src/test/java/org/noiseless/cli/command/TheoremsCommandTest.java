package org.noiseless.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.StringWriter;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.noiseless.book.Catalogue;
import org.noiseless.book.Ledger;
import org.noiseless.cli.Cli;
import org.noiseless.cli.report.Report;

class TheoremsCommandTest {
  private static final Ledger LEDGER =
      Ledger.parse(
          """
          tool openjml 1
          tool z3 2
          theorem proved kraft proofs.symbol.Kraft.theorem
          verifiers kraft openjml why3
          uses kraft spec.Sequences.put
          theorem checked aep proofs.typical.Aep.partialBinary
          """
              + Catalogue.theorems().stream()
                  .map(theorem -> "theorem checked " + theorem.id() + "\n")
                  .collect(Collectors.joining()));

  private static Report one(String id) {
    return TheoremsCommand.one(LEDGER, Catalogue.theorem(id));
  }

  private static String json(Report report) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator generator = new JsonFactory().createGenerator(text)) {
      report.write(generator, 0);
    }
    return text.toString().replace('"', '\'');
  }

  @Test
  void listsWhatTheLedgerSays() {
    assertThat(TheoremsCommand.all(LEDGER).text(0).replaceAll(" +", " "))
        .startsWith("1 of 51 proved, by openjml 1, z3 2.\n\nid status title\n")
        .contains(
            "\nkraft proved Kraft's inequality\n",
            "\naep checked, part proved Asymptotic equipartition\n",
            "\nisbn checked The ISBN-10 check\n");
  }

  @Test
  void showsOneTheorem() {
    assertThat(one("kraft").text(0).replaceAll(" +", " "))
        .isEqualTo(
            """
            Kraft's inequality. The lengths l of a prefix-free code in radix D satisfy Σ D^−l ≤ 1.

            status proved
            chapter Symbol codes
            in words proofs/symbol/Kraft.md
            in JML proofs.symbol.Kraft.theorem
            axioms spec.Sequences.put
            prover openjml 1, z3 2
            """);
    assertThat(one("aep").text(0)).containsPattern("axioms +none\n");
    assertThat(one("isbn").text(0)).endsWith("proofs/channels/Isbn.md\n");
  }

  @Test
  void keepsWholeAndPartialProofsApartInJson() throws IOException {
    assertThat(json(one("kraft")))
        .isEqualTo(
            "{'theorems':[{'id':'kraft','status':'proved','tier':'A','chapter':'Symbol codes',"
                + "'title':'Kraft's inequality','statement':'The lengths l of a prefix-free code in"
                + " radix D satisfy Σ D^−l ≤ 1.','provedBy':['proofs.symbol.Kraft.theorem'],"
                + "'provedInPart':[],'verifiers':['openjml','why3'],"
                + "'axioms':['spec.Sequences.put'],'restatedAxioms':[]}],'tools':['openjml 1','z3 2']}");
    assertThat(json(one("aep")))
        .contains(
            "'status':'checked'",
            "'provedBy':[],'provedInPart':['proofs.typical.Aep.partialBinary']");
  }

  @Test
  void saysWhereAPartOfTheStatementIsAnAxiom() {
    assertThat(Cli.run("theorems").out().lines().filter(line -> line.contains("is an axiom")))
        .singleElement()
        .asString()
        .matches("it-inequality +proved, but part is an axiom .*");
    JsonNode theorem = Cli.run("theorems", "it-inequality", "--json").json().at("/theorems/0");
    assertThat(theorem.get("status").asText()).isEqualTo("proved");
    assertThat(theorem.get("restatedAxioms")).hasToString("[\"spec.Logarithm.lnBelowTangent\"]");
  }

  @Test
  void takesEveryStatusFromThePackagedLedger() {
    Cli run = Cli.run("theorems", "--json");
    assertThat(run.exit()).isZero();
    JsonNode theorems = run.json().get("theorems");
    assertThat(theorems.findValuesAsText("status"))
        .hasSize(51)
        .isEqualTo(Ledger.packaged().rows().stream().map(row -> row.status().word()).toList());
    assertThat(Cli.run("theorems", "gibbs", "--json").json().findValuesAsText("id"))
        .containsExactly("gibbs");
  }

  @Test
  void takesAnyLetterCaseAndSuggestsANearId() {
    assertThat(Cli.run("theorems", "Chain_Rule", "--json").json().findValuesAsText("id"))
        .containsExactly("chain-rule");
    Cli.run("theorems", "macmillan")
        .assertRefused("no theorem 'macmillan'; did you mean mcmillan?");
    Cli.run("theorems", "tunstall")
        .assertRefused("no theorem 'tunstall'; did you mean tunstall-rate or tunstall-optimal?");
  }

  @Test
  void refusesAnUnknownId() {
    Cli.run("theorems", "fermat")
        .assertRefused("no theorem 'fermat'; 'noiseless theorems' lists them");
  }
}
