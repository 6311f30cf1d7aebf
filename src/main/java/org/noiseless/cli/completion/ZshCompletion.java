package org.noiseless.cli.completion;

import java.util.List;
import org.noiseless.cli.completion.Completions.Flag;

/** Writes the completion script for zsh, which shows a description beside each choice. */
public final class ZshCompletion {
  private static final String SCRIPT =
      """
      _noiseless() {
        if ((CURRENT == 2)); then
          local -a names=(
      %s    )
          _describe command names
          return
        fi
        shift words
        ((CURRENT--))
        case $words[1] in
      %s  esac
      }
      ((${+functions[compdef]})) || { autoload -Uz compinit && compinit; }
      compdef _noiseless noiseless
      """;

  private ZshCompletion() {}

  public static String script(List<Completions> commands) {
    StringBuilder names = new StringBuilder();
    StringBuilder cases = new StringBuilder();
    for (Completions completions : commands) {
      String command = completions.command();
      names.append("      ").append(quoted(command + ":" + completions.summary())).append('\n');
      cases.append("    ").append(command).append(") _arguments -S \\\n");
      for (Flag flag : completions.flags()) {
        cases.append("      ").append(quoted(specification(flag))).append(" \\\n");
      }
      cases.append("      '1: :").append(action(completions.firstWords()));
      cases.append("' '*: :_files' ;;\n");
    }
    return SCRIPT.formatted(names, cases);
  }

  private static String specification(Flag flag) {
    String summary = "[" + flag.summary().replaceAll("[\\[\\]]", "\\\\$0") + "]";
    String value =
        flag.takesList() && !flag.choices().isEmpty()
            ? "_values -s , value " + String.join(" ", flag.choices())
            : action(flag.choices());
    return flag.needsValue()
        ? "*" + flag.name() + "=" + summary + ": :" + value
        : flag.name() + summary;
  }

  private static String action(List<String> choices) {
    return choices.isEmpty() ? "_files" : "(" + String.join(" ", choices) + ")";
  }

  private static String quoted(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }
}
