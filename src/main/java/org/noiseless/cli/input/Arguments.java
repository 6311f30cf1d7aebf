package org.noiseless.cli.input;

import java.io.File;
import java.util.List;
import java.util.Optional;
import org.noiseless.cli.io.Console;

/** The words that stand where a table is expected: a file, numbers typed in place, or neither. */
public record Arguments(Optional<String> file, Optional<TypedList> numbers) {
  public static final String PLACE = "the arguments";
  private static final String NUMBER = "[-+]?\\.?\\d[\\d./%eE+ -]*+";

  /**
   * Tells which the words are. A file that exists is a file, whatever its name.
   *
   * @param advice what else to type, for words that are neither
   */
  public static Arguments of(List<String> words, String advice) {
    if (words.isEmpty()) {
      return new Arguments(Optional.empty(), Optional.empty());
    }
    String text = String.join(" ", words);
    boolean oneWord = words.size() == 1;
    if (oneWord && (text.equals(Console.STANDARD_INPUT) || new File(text).exists())) {
      return new Arguments(Optional.of(text), Optional.empty());
    }
    List<String> values = TypedList.valuesIn(text);
    boolean numeric = values.stream().allMatch(value -> value.matches(NUMBER));
    if (numeric && values.size() > 1) {
      return new Arguments(Optional.empty(), Optional.of(TypedList.parse(PLACE, text)));
    }
    if (!oneWord) {
      throw new IllegalArgumentException("'" + text + "' is not one file; " + advice);
    }
    // Opening what is plainly a path gives the true cause, which may be a permission.
    if (!numeric && (text.contains(File.separator) || text.matches("(?s).*\\.\\w+"))) {
      return new Arguments(Optional.of(text), Optional.empty());
    }
    throw new IllegalArgumentException(text + ": no such file; " + advice);
  }
}
