package org.noiseless.cli.input;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.noiseless.cli.report.Report;
import org.noiseless.cli.report.Value;
import org.noiseless.cli.text.Refusals;
import org.noiseless.code.Code;
import org.noiseless.code.Codebook;
import org.noiseless.code.Dictionary;
import org.noiseless.format.table.DictionaryTable;

/** A symbol code or a parsing code, as the commands that turn messages use it. */
public record MessageCode(
    List<String> symbols,
    BiFunction<List<String>, Inputs, Report> encoder,
    Function<String, List<String>> decoder) {

  static MessageCode of(CodeTable table) {
    Code<String> code = table.code();
    return new MessageCode(
        table.symbols(),
        (message, inputs) -> {
          String digits = code.encode(message);
          if (code.ambiguity().isPresent()) {
            inputs.note("this code is not uniquely decipherable; audit shows why");
          }
          return report(digits, message.stream().mapToLong(code::length).sum());
        },
        code::decode);
  }

  static MessageCode of(DictionaryTable table, int radix) {
    Dictionary<String> dictionary =
        Refusals.at(table.name(), () -> Dictionary.of(table.symbols(), table.words()));
    Codebook codewords = table.codewords(radix).orElseGet(() -> dictionary.codebook(radix));
    if (codewords.prefixClash().isPresent()) {
      throw new IllegalArgumentException(
          table.name() + ": two words share a codeword; the dictionary command shows which");
    }
    return new MessageCode(
        dictionary.symbols(),
        (message, inputs) -> {
          Dictionary.Parse parse = dictionary.parse(message);
          long length = (long) parse.numbers().size() * codewords.length(0);
          return report(dictionary.encode(message, codewords), length)
              .json(
                  "words",
                  Value.list(parse.numbers(), n -> Value.symbol(table.text(dictionary.word(n)))))
              .json("surplus", Value.of(parse.surplus()));
        },
        digits -> dictionary.decode(digits, codewords));
  }

  private static Report report(String digits, long length) {
    return new Report()
        .say(digits)
        .json("digits", Value.of(digits))
        .json("length", Value.of(length));
  }
}
