package org.noiseless.gate.why3;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.noiseless.gate.syntax.Method;
import org.noiseless.gate.syntax.Node;
import org.noiseless.gate.syntax.Node.Kind;

/**
 * Translates the expressions of contracts, invariants and assertions. A formula checks nothing: an
 * entry out of bounds, a division by zero or a call outside its precondition has an unknown value.
 * {@link Code} adds the checks and effects of statements.
 */
class Formulas {
  protected final Symbols symbols;
  protected final Method method;
  private final String result;
  private final boolean hasEarlierState;

  /** For a formula in a method, which may speak of the state at the method's entry. */
  Formulas(Symbols symbols, Method method) {
    this(symbols, method, "result", true);
  }

  Formulas(Symbols symbols, Method method, String result, boolean hasEarlierState) {
    this.symbols = symbols;
    this.method = method;
    this.result = result;
    this.hasEarlierState = hasEarlierState;
  }

  /** Returns a formula for each conjunct, each with its mark. */
  final Stream<String> claims(List<Node> clauses, String role) {
    return clauses.stream().flatMap(Node::conjuncts).map(claim -> claim(claim, role));
  }

  final String claim(Node claim, String role) {
    return "(" + mark(claim, role) + as(Type.BOOLEAN, claim) + ")";
  }

  /** Makes the formula after it one goal, and names it for the report of a failure. */
  final String mark(Node node, String role) {
    return place(node.line()) + "[@expl:%s] [@stop_split] ".formatted(role);
  }

  /** Tells Why3 the line of the Java file that what follows comes from. */
  final String place(int line) {
    return "[#\"%s\" %d 0 0] ".formatted(symbols.path(method), line);
  }

  Term term(Node node) {
    return switch (node.kind()) {
      case LITERAL -> Literals.of(node);
      case NAME ->
          node.variable()
              .map(v -> Term.of(v, node))
              .orElseGet(() -> symbols.constant(method, node));
      case RESULT -> new Term(result, Type.named(method.type(), node));
      case FIELD -> field(node, reference(node.child(0)));
      case INDEX -> {
        Term array = reference(node.child(0));
        Type element = array.type().element(node);
        yield new Term(Heap.entry(array, index(array, node.child(1)).text()), element);
      }
      case CALL -> call(node, node.children().stream().map(this::term).toList());
      case BUILT_IN -> builtIn(node, term(node.child(0)));
      case CAST -> cast(node, Type.named(node.text(), node));
      case UNARY -> unary(node);
      case BINARY -> binary(node);
      case CONDITIONAL -> conditional(node);
      case QUANTIFIER -> quantifier(node);
      default -> throw new Untranslatable(node, "'" + node.text() + "' inside this expression");
    };
  }

  /** Demands a condition where the expression is run. A formula is never run. */
  void check(Node node, String role, String condition) {}

  /** Translates an operand that is evaluated only under a condition. */
  Term onlyIf(String condition, Node operand) {
    return term(operand);
  }

  Term apply(Node node, Method callee, List<Term> arguments) {
    return symbols.function(node, callee, arguments);
  }

  final Term as(Type type, Node node) {
    return convert(term(node), type, node);
  }

  /** Widens a number freely, and narrows an integer only if it fits. */
  final Term convert(Term term, Type type, Node node) {
    Type from = term.type();
    if (type == Type.REAL && from.isNumber() && from != Type.REAL) {
      return term.text().matches("\\d+")
          ? new Term(term + ".0", type)
          : Term.of(type, "from_int %s", term);
    }
    if (type.isNumber() && from.isNumber() && from != Type.REAL) {
      if (from.compareTo(type) > 0) {
        check(node, "the value fits " + type, type.range(term.text()).orElseThrow());
      }
    } else if (from != type && !(from == Type.NULL && type.isReference())) {
      throw new Untranslatable(node, "a " + from + " as a " + type);
    }
    return new Term(term.text(), type);
  }

  /** Java wraps a value that does not fit, so a formula may only widen. */
  Term cast(Node node, Type type) {
    Term operand = term(node.child(0));
    if (operand.type().compareTo(type) > 0) {
      throw new Untranslatable(node, "a narrowing cast in a formula");
    }
    return convert(operand, type, node);
  }

  final Term reference(Node node) {
    Term term = term(node);
    term.type().nonNull(term.text()).ifPresent(fact -> check(node, "it is not null", fact));
    return term;
  }

  final Term index(Term array, Node node) {
    Term index = as(Type.UNBOUNDED, node);
    check(node, "the index is in bounds", "0 <= %s < length %s".formatted(index, array));
    return index;
  }

  private static Term field(Node node, Term object) {
    if (node.text().equals("length") && object.type().isArray()) {
      return Term.of(Type.INT, "length %s", object);
    }
    if (node.text().equals("value") && object.type() == Type.BIG_INTEGER) {
      return Term.of(Type.UNBOUNDED, "value %s", object);
    }
    throw new Untranslatable(node, "the field " + node.text());
  }

  Term call(Node node, List<Term> arguments) {
    Optional<Method> callee = symbols.callee(method, node, arguments);
    if (callee.isPresent()) {
      List<Term> parameters = Contract.parameters(callee.get());
      return apply(
          node,
          callee.get(),
          IntStream.range(0, arguments.size())
              .mapToObj(i -> convert(arguments.get(i), parameters.get(i).type(), node))
              .toList());
    }
    if (node.text().matches("Math\\.(min|max)")
        && arguments.size() == 2
        && arguments.stream().allMatch(argument -> argument.type().isNumber())) {
      Type type = arguments.get(0).type().wider(arguments.get(1).type());
      String order = node.text().endsWith("min") ? "<=" : ">=";
      return Term.of(
          type,
          "if %1$s %3$s %2$s then %1$s else %2$s",
          convert(arguments.get(0), type, node),
          convert(arguments.get(1), type, node),
          order);
    }
    throw new Untranslatable(node, "a call of " + node.text());
  }

  final Term old(Term term) {
    return hasEarlierState ? Term.of(term.type(), "old %s", term) : term;
  }

  private Term builtIn(Node node, Term operand) {
    if (node.text().equals("\\old")) {
      if (method.type().endsWith("[]") && node.all(Kind.RESULT).findAny().isPresent()) {
        throw new Untranslatable(node, "\\old of a result that may be new");
      }
      return old(operand);
    }
    if (node.text().equals("\\fresh") && hasEarlierState && operand.type().isArray()) {
      return Term.of(Type.BOOLEAN, "old next <= %s < next", operand);
    }
    if (node.text().equals("\\nonnullelements") && operand.type().element(node).isReference()) {
      String entries = "forall k. 0 <= k < length %s -> %s <> 0";
      return Term.of(
          Type.BOOLEAN, "%s <> 0 && (" + entries + ")", operand, operand, Heap.entry(operand, "k"));
    }
    throw new Untranslatable(node, node.text() + " here");
  }

  private Term unary(Node node) {
    if (node.text().equals("!")) {
      return Term.of(Type.BOOLEAN, "not %s", as(Type.BOOLEAN, node.child(0)));
    }
    if (node.text().equals("-") && node.child(0).kind() == Kind.LITERAL && !node.jml()) {
      return Literals.negated(node.child(0));
    }
    return arithmetic(node, node.text(), new Term("0", Type.INT), term(node.child(0)));
  }

  private Term binary(Node node) {
    String operator = node.text();
    if (operator.matches("&&|\\|\\||==>")) {
      Term left = as(Type.BOOLEAN, node.child(0));
      Term right = onlyIf((operator.equals("||") ? "not " : "") + left, node.child(1));
      return logic(node, left, operator.equals("==>") ? "->" : operator, right);
    }
    Term left = term(node.child(0));
    Term right = term(node.child(1));
    return switch (operator) {
      case "&", "|" -> logic(node, left, operator + operator, right);
      case "<==>" -> logic(node, left, "<->", right);
      case "==" -> equality(node, left, right);
      case "!=", "<=!=>" -> Term.of(Type.BOOLEAN, "not %s", equality(node, left, right));
      case "<", "<=", ">", ">=" -> new Term(infix(node, left, operator, right), Type.BOOLEAN);
      default -> arithmetic(node, operator, left, right);
    };
  }

  private Term logic(Node node, Term left, String connective, Term right) {
    Type type = Type.BOOLEAN;
    // Why3 reads "a || true" as a hint that a must be proved.
    String sign = connective.equals("||") ? "\\/" : connective;
    return Term.of(type, "%s %s %s", convert(left, type, node), sign, convert(right, type, node));
  }

  private Term equality(Node node, Term left, Term right) {
    Type type = left.type().wider(right.type());
    if (left.type() == Type.BIG_INTEGER && right.type() == Type.BIG_INTEGER) {
      throw new Untranslatable(node, "the identity of two BigIntegers");
    }
    String equals = type == Type.BOOLEAN ? "<->" : "=";
    return Term.of(
        Type.BOOLEAN, "%s %s %s", convert(left, type, node), equals, convert(right, type, node));
  }

  /** Java's arithmetic must not overflow. JML's is unbounded. */
  final Term arithmetic(Node node, String operator, Term left, Term right) {
    Type type = left.type().wider(right.type());
    String text = infix(node, left, operator, right);
    if (operator.matches("[/%]")) {
      String zero = right.type() == Type.REAL ? "0.0" : "0";
      check(node, "the divisor is not zero", right + " <> " + zero);
      if (type != Type.REAL) {
        text = "(%s %s %s)".formatted(operator.equals("/") ? "div" : "mod", left, right);
      }
    }
    Term exact = new Term(text, type.wider(Type.UNBOUNDED));
    return node.jml() ? exact : convert(exact, type, node);
  }

  private String infix(Node node, Term left, String operator, Term right) {
    Type type = left.type().wider(right.type());
    if (!type.isNumber() || type == Type.REAL && operator.equals("%")) {
      throw new Untranslatable(node, "'" + operator + "' on a " + type);
    }
    String dot = type == Type.REAL ? "." : "";
    return "(%s %s%s %s)"
        .formatted(convert(left, type, node), operator, dot, convert(right, type, node));
  }

  private Term conditional(Node node) {
    Term test = as(Type.BOOLEAN, node.child(0));
    Term yes = onlyIf(test.text(), node.child(1));
    Term no = onlyIf("not " + test, node.child(2));
    Type type = yes.type().wider(no.type());
    return Term.of(
        type, "if %s then %s else %s", test, convert(yes, type, node), convert(no, type, node));
  }

  private Term quantifier(Node node) {
    List<Term> bound =
        node.children().stream()
            .filter(child -> child.kind() == Kind.DECLARATION)
            .map(child -> Term.of(child.variable().orElseThrow(), child))
            .toList();
    if (node.text().equals("\\let") || !bound.get(0).type().isNumber()) {
      throw new Untranslatable(node, node.text() + " over a " + bound.get(0).type());
    }
    int size = node.children().size();
    String triggers =
        node.clauses("trigger").stream().map(t -> term(t).text()).collect(Collectors.joining(", "));
    Stream<String> ranges = bound.stream().flatMap(v -> v.type().range(v.text()).stream());
    boolean universal = node.text().equals("\\forall");
    return Term.of(
        Type.BOOLEAN,
        "%s %s %s. (%s) %s %s",
        universal ? "forall" : "exists",
        bound.stream().map(Term::binder).collect(Collectors.joining(", ")),
        triggers.isEmpty() ? "" : "[" + triggers + "]",
        Term.all(Stream.concat(Stream.of(as(Type.BOOLEAN, node.child(size - 2)).text()), ranges)),
        universal ? "->" : "&&",
        as(Type.BOOLEAN, node.child(size - 1)));
  }
}
