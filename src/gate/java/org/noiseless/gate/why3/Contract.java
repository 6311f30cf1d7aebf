package org.noiseless.gate.why3;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.noiseless.gate.syntax.Method;
import org.noiseless.gate.syntax.Node;

/** A method's contract: as a goal for its body, as a promise to callers, and as an axiom. */
record Contract(Symbols symbols, Method method) {
  static List<Term> parameters(Method method) {
    return method.parameters().stream().map(p -> Term.of(p, method.contract())).toList();
  }

  /** Returns the place among the parameters of an array that the frame names. */
  static int place(Method method, Node array) {
    int place = method.parameters().indexOf(array.variable().orElseThrow());
    if (place < 0) {
      throw new Untranslatable(array, "a frame that names no parameter");
    }
    return place;
  }

  /** Tells whether a caller can come to see an array that the method made. */
  static boolean mayAllocate(Method method) {
    return method.type().endsWith("[]") || !method.frame().isEmpty();
  }

  /** The method with its body. It may change an array that it made, and what is assignable. */
  String goal(Node body) {
    Code code = new Code(symbols, method);
    String steps = new Statements(code).body(body);
    List<Type> written = code.writes().stream().map(Code.Write::type).distinct().toList();
    Stream<String> guarantees =
        parameters(method).stream().flatMap(p -> p.type().guarantee(p.text()).stream());
    Formulas formulas = new Formulas(symbols, method);
    int line = method.frame().stream().map(Node::line).findFirst().orElse(method.line());
    String mark = formulas.place(line) + "[@expl:it writes only what is assignable] [@stop_split] ";
    Stream<String> frames =
        written.stream().map(type -> "(" + mark + frame(type, Stream.of("r < old next")) + ")");
    return "let ghost proof %s\nrequires { %s }\nrequires { %s }\nensures { %s }\n=\n%s\n"
        .formatted(
            header(),
            Term.all(Stream.concat(Stream.of("0 < next"), guarantees)),
            precondition(),
            Term.all(Stream.concat(frames, Stream.of(postcondition(formulas, "result")))),
            steps);
  }

  /**
   * What a statement that calls the method must prove, and may then assume. If formulas call the
   * method too, the statement gets the value that they speak of.
   */
  String promise() {
    List<Type> written =
        method.frame().stream()
            .map(array -> parameters(method).get(place(method, array)).type())
            .distinct()
            .toList();
    List<String> facts = new ArrayList<>();
    written.forEach(type -> facts.add(frame(type, Stream.of())));
    if (mayAllocate(method)) {
      facts.add("old next <= next");
    }
    type().guarantee("result").ifPresent(facts::add);
    facts.add(postcondition(new Formulas(symbols, method), "result"));
    String link =
        Symbols.holds(symbols.functions(), method)
            ? "ensures { result %s %s }\n"
                .formatted(type() == Type.BOOLEAN ? "<->" : "=", application())
            : "";
    return "val ghost %s %s\nrequires { %s }\n%s\n%sensures { %s }\n"
        .formatted(
            symbols.procedure(method),
            header(),
            precondition(),
            writes(written, mayAllocate(method)),
            link,
            Term.all(facts.stream()));
  }

  /** What is known of the method where a formula calls it: its contract, on any heap. */
  String axiom() {
    Term application = application();
    List<Term> parameters = parameters(method);
    Set<String> binders = new LinkedHashSet<>();
    for (Term parameter : parameters) {
      binders.add(parameter.binder());
      if (parameter.type().isArray()) {
        binders.add(parameter.type().heap() + ": heap");
      }
      if (parameter.type() == Type.ROWS) {
        binders.add(Type.INTS.heap() + ": heap");
      }
    }
    Formulas formulas = new Formulas(symbols, method, application.text(), false);
    Stream<String> ranges = parameters.stream().flatMap(p -> p.type().range(p.text()).stream());
    return "axiom %s_contract: %s\n(%s) ->\n%s\n"
        .formatted(
            Symbols.name(method),
            binders.isEmpty()
                ? ""
                : "forall %s [%s].".formatted(String.join(", ", binders), application),
            Term.all(Stream.concat(ranges, Stream.of(precondition()))),
            Term.all(
                Stream.concat(
                    type().range(application.text()).stream(),
                    Stream.of(postcondition(formulas, application.text())))));
  }

  private Term application() {
    return symbols.function(method.contract(), method, parameters(method));
  }

  private String precondition() {
    Formulas formulas = new Formulas(symbols, method, "no_result", false);
    // A failure is reported at the call, so the role says where the clause is.
    String role = "precondition of " + method.name() + " at " + symbols.path(method) + ":";
    Stream<String> required =
        clauses("requires").stream()
            .flatMap(Node::conjuncts)
            .map(claim -> formulas.claim(claim, role + claim.line()));
    Stream<String> nonNull =
        parameters(method).stream()
            .flatMap(p -> p.type().nonNull(p.text()).stream())
            .map(fact -> "([@expl:no argument of " + method.name() + " is null] " + fact + ")");
    return withOldClauses(formulas, Stream.concat(nonNull, required));
  }

  private String postcondition(Formulas formulas, String result) {
    String mark = formulas.mark(method.contract(), "the result is not null");
    Stream<String> nonNull = type().nonNull(result).stream().map(fact -> "(" + mark + fact + ")");
    return withOldClauses(
        formulas, Stream.concat(nonNull, formulas.claims(clauses("ensures"), "postcondition")));
  }

  private String withOldClauses(Formulas formulas, Stream<String> claims) {
    StringBuilder text = new StringBuilder("(");
    for (Node declaration : clauses("old")) {
      Term name = Term.of(declaration.variable().orElseThrow(), declaration);
      Term value = formulas.old(formulas.cast(declaration, name.type()));
      text.append("let ").append(name).append(" = ").append(value).append(" in ");
    }
    return text.append(Term.all(claims)).append(')').toString();
  }

  /** Says that the arrays of a type are as they were, but for what is assignable. */
  private String frame(Type type, Stream<String> conditions) {
    Formulas formulas = new Formulas(symbols, method);
    List<Node> slices =
        clauses("assignable").stream()
            .filter(slice -> formulas.term(slice.child(0)).type() == type)
            .toList();
    String earlier = "(old " + type.heap() + ")";
    Stream<String> others = slices.stream().map(s -> "r <> " + formulas.term(s.child(0)));
    String untouched = Heap.unchanged(type, earlier, Stream.concat(conditions, others));
    if (slices.stream().allMatch(slice -> slice.children().size() == 1)) {
      return untouched;
    }
    Node slice = slices.get(0);
    if (slices.size() > 1) {
      throw new Untranslatable(slice, "a frame with part of an array and another of its type");
    }
    Term array = formulas.term(slice.child(0));
    return "(%s && forall i. not (%s <= i <= %s) -> %s[i] = (cells %s %s)[i])"
        .formatted(
            untouched,
            formulas.old(formulas.as(Type.UNBOUNDED, slice.child(1))),
            formulas.old(formulas.as(Type.UNBOUNDED, slice.child(slice.children().size() - 1))),
            Heap.cells(array),
            earlier,
            array);
  }

  private String header() {
    String binders =
        parameters(method).stream()
            .map(p -> "(" + p.binder() + ")")
            .collect(Collectors.joining(" "));
    return (binders.isEmpty() ? "()" : binders) + " : " + type().inWhyMl();
  }

  private static String writes(List<Type> heaps, boolean allocates) {
    return Stream.concat(heaps.stream().map(Type::heap), Stream.of("next").filter(n -> allocates))
        .collect(Collectors.joining(", ", "writes { ", " }"));
  }

  private Type type() {
    return Type.named(method.type(), method.contract());
  }

  private List<Node> clauses(String keyword) {
    return method.contract().clauses(keyword);
  }
}
