package org.noiseless.cli.completion;

import java.util.List;
import org.noiseless.cli.completion.Completions.Flag;

/** Writes the completion script for bash. The one that picocli offers misses --flag=value. */
public final class BashCompletion {
  private static final String SCRIPT =
      """
      _noiseless() {
        local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD-1]} choices=
        # Bash splits --flag=value into three words.
        if [[ $word == = ]]; then
          word=
        elif [[ $before == = ]]; then
          before=${COMP_WORDS[COMP_CWORD-2]}
        fi
        if ((COMP_CWORD == 1)); then
          choices='%s'
        else
          case "${COMP_WORDS[1]} $before $word" in
      %s    esac
        fi
        # In a list, only the part after the last comma is completed.
        COMPREPLY=($(compgen -P "${word%%"${word##*,}"}" -W "$choices" -- "${word##*,}"))
        if [[ ${COMPREPLY[0]-} == *= ]]; then
          compopt -o nospace 2>/dev/null
        fi
        return 0
      }
      complete -o default -F _noiseless noiseless
      """;

  private BashCompletion() {}

  public static String script(List<Completions> commands) {
    StringBuilder cases = new StringBuilder();
    for (Completions completions : commands) {
      String command = completions.command();
      List<String> flags =
          completions.flags().stream()
              .map(flag -> flag.name() + (flag.needsValue() ? "=" : ""))
              .toList();
      cases.append(branch("'" + command + " '*' -'*", flags));
      cases.append(branch("'" + command + " " + command + " '*", completions.firstWords()));
      for (Flag flag : completions.flags()) {
        cases.append(branch("'" + command + " " + flag.name() + " '*", flag.choices()));
      }
    }
    List<String> names = commands.stream().map(Completions::command).toList();
    return SCRIPT.formatted(String.join(" ", names), cases);
  }

  private static String branch(String pattern, List<String> choices) {
    return choices.isEmpty()
        ? ""
        : "      " + pattern + ") choices='" + String.join(" ", choices) + "' ;;\n";
  }
}
