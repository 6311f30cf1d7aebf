package org.noiseless.cli.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.noiseless.exact.Basis;

/** What the results of one report rest on, by their names. */
final class Grounds {
  private final Map<String, Basis> byName = new LinkedHashMap<>();

  /** Notes a value if it is a result. Results that share a name rest on the weakest basis. */
  void add(String name, Value value) {
    value.basis().ifPresent(basis -> add(name, basis));
  }

  void add(String name, Basis basis) {
    byName.merge(name, basis, Basis::and);
  }

  Optional<Basis> weakest() {
    return byName.values().stream().reduce(Basis::and);
  }

  /** Writes the member {@code restsOn}, unless there is no result. */
  void write(JsonGenerator json) throws IOException {
    if (byName.isEmpty()) {
      return;
    }
    json.writeObjectFieldStart("restsOn");
    for (Map.Entry<String, Basis> result : byName.entrySet()) {
      json.writeStringField(result.getKey(), result.getValue().toString());
    }
    json.writeEndObject();
  }

  /** Returns the line for a person, which names the fewer results. Empty if there are none. */
  Optional<String> line() {
    Map<Boolean, List<String>> byTested =
        byName.keySet().stream()
            .collect(Collectors.partitioningBy(name -> byName.get(name) == Basis.TESTED));
    List<String> tested = byTested.getOrDefault(true, List.of());
    List<String> proved = byTested.getOrDefault(false, List.of());
    if (tested.isEmpty() || proved.isEmpty()) {
      return weakest().map(basis -> "Rests on " + basis + " code.");
    }
    return Optional.of(
        tested.size() <= proved.size()
            ? "Rests on proved code. Only tested: " + String.join("; ", tested) + "."
            : "Rests on tested code. Proved: " + String.join("; ", proved) + ".");
  }
}
