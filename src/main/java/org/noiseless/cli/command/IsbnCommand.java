package org.noiseless.cli.command;

import java.io.IOException;
import java.util.List;
import org.noiseless.cli.input.OutputOptions;
import org.noiseless.cli.io.Console;
import org.noiseless.cli.report.Report;
import org.noiseless.cli.report.Value;
import org.noiseless.code.Isbn;
import org.noiseless.exact.Backed;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Checks an ISBN-10, or completes one. */
@Command(description = "Check an ISBN-10, or find the check digit of its first nine digits.")
final class IsbnCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "ISBN",
      description = "Ten digits or nine; hyphens and spaces are ignored.")
  private List<String> groups;

  @Mixin private OutputOptions output;

  @Override
  public int run(Console console) throws IOException {
    String digits = Isbn.digits(String.join("", groups));
    String check = String.valueOf(Isbn.checkDigit(digits));
    boolean completing = digits.length() == 9;
    String isbn = completing ? digits + check : digits;
    Backed<Boolean> checked = Isbn.check(isbn);
    boolean valid = checked.value();
    String verdict =
        valid ? "valid" : "not valid: the first nine digits call for the check digit " + check;
    output.print(
        console,
        new Report()
            .say(completing ? isbn : verdict)
            .json("isbn", Value.of(isbn))
            .json("checkDigit", Value.of(check).restingOn(checked.basis()))
            .json("valid", Value.of(valid).restingOn(checked.basis())));
    return valid ? OK : FALSE;
  }
}
