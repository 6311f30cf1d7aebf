package org.noiseless.gate.faults;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.noiseless.gate.syntax.Refusal;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/**
 * One entry of PIT's report.
 *
 * @param method with the qualified name of its class
 * @param change in PIT's words
 */
public record Mutant(String method, int line, String change, Fate fate) {
  /** Only a mutant that a test ran counts as caught: one whose JVM failed has survived. */
  enum Fate {
    KILLED,
    RAN_AWAY,
    TIMED_OUT,
    SURVIVED
  }

  public static List<Mutant> read(Path report) throws IOException {
    try {
      NodeList entries =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(report.toFile())
              .getElementsByTagName("mutation");
      return IntStream.range(0, entries.getLength())
          .mapToObj(i -> of((Element) entries.item(i)))
          .toList();
    } catch (ParserConfigurationException | SAXException e) {
      throw new Refusal(report + ": not a report of PIT: " + e.getMessage());
    }
  }

  private static Mutant of(Element entry) {
    Fate fate =
        switch (entry.getAttribute("status")) {
          case "KILLED" ->
              text(entry, "killingTest").contains("[ran away]") ? Fate.RAN_AWAY : Fate.KILLED;
          case "MEMORY_ERROR" -> Fate.RAN_AWAY;
          case "TIMED_OUT" -> Fate.TIMED_OUT;
          default -> Fate.SURVIVED;
        };
    return new Mutant(
        text(entry, "mutatedClass") + "." + text(entry, "mutatedMethod"),
        Integer.parseInt(text(entry, "lineNumber")),
        text(entry, "description"),
        fate);
  }

  private static String text(Element entry, String tag) {
    return entry.getElementsByTagName(tag).item(0).getTextContent();
  }

  /** Returns the package under org.noiseless. A subpackage counts as its parent. */
  String layer() {
    return method.split("\\.")[2];
  }
}
