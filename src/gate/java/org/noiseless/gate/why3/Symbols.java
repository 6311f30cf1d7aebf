package org.noiseless.gate.why3;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.noiseless.gate.syntax.Method;
import org.noiseless.gate.syntax.Node;
import org.noiseless.gate.syntax.Project;
import org.noiseless.gate.syntax.SourceFile;

/** Resolves the names in one method's translation, and lists the methods that it uses. */
final class Symbols {
  private final Project project;
  private final List<Method> procedures = new ArrayList<>();
  private final List<Method> functions = new ArrayList<>();

  Symbols(Project project) {
    this.project = project;
  }

  /** Returns the methods that statements call. The list grows as the translation goes on. */
  List<Method> procedures() {
    return procedures;
  }

  /** Returns the methods that formulas call. The list grows as the translation goes on. */
  List<Method> functions() {
    return functions;
  }

  String path(Method method) {
    return project.owner(method).path();
  }

  Term constant(Method user, Node name) {
    List<SourceFile> holders = project.holders(project.owner(user), name.text());
    List<Node> constants =
        holders.stream()
            .flatMap(file -> file.constants().stream())
            .filter(constant -> constant.text().equals(Project.lastPart(name.text())))
            .toList();
    return constants.size() == 1 ? Literals.ofConstant(constants.get(0)) : Literals.inLibrary(name);
  }

  /** Overloads are told apart by their arrays alone. Empty if the call leaves the project. */
  Optional<Method> callee(Method caller, Node call, List<Term> arguments) {
    List<Method> named = project.callees(caller, call);
    List<Method> fitting = named.stream().filter(m -> takes(m, arguments)).toList();
    if (!named.isEmpty() && fitting.size() != 1) {
      throw new Untranslatable(call, "a call that fits " + fitting.size() + " methods");
    }
    return fitting.stream().findFirst();
  }

  private static boolean takes(Method method, List<Term> arguments) {
    List<Term> parameters = Contract.parameters(method);
    return IntStream.range(0, arguments.size())
        .filter(i -> arguments.get(i).type().isArray())
        .allMatch(i -> arguments.get(i).type() == parameters.get(i).type());
  }

  String procedure(Method method) {
    use(procedures, method);
    return name(method) + "_call";
  }

  /** A method in a formula is a function of its arguments and of the entries that they reach. */
  Term function(Node call, Method method, List<Term> arguments) {
    Type type = Type.named(method.type(), call);
    if (!method.frame().isEmpty() || type.isReference() || type == Type.VOID) {
      throw new Untranslatable(call, "a formula that calls " + method.name());
    }
    use(functions, method);
    StringBuilder text = new StringBuilder(name(method));
    for (Term argument : arguments) {
      text.append(' ').append(argument);
      text.append(argument.type().isArray() ? " " + Heap.cells(argument) : "");
      text.append(argument.type() == Type.ROWS ? " " + Type.INTS.heap() : "");
    }
    return Term.of(type, "%s", text);
  }

  static String declaration(Method function) {
    StringBuilder domain = new StringBuilder(name(function));
    for (Term parameter : Contract.parameters(function)) {
      domain.append(' ').append(parameter.type().inWhyMl());
      domain.append(parameter.type().isArray() ? " (map int int)" : "");
      domain.append(parameter.type() == Type.ROWS ? " heap" : "");
    }
    Type type = Type.named(function.type(), function.contract());
    return type == Type.BOOLEAN
        ? "predicate " + domain + "\n"
        : "function " + domain + " : " + type.inWhyMl() + "\n";
  }

  /** No name tells where a method stands, so moving it leaves the solvers' input as it was. */
  static String name(Method method) {
    return Contract.parameters(method).stream()
        .filter(parameter -> parameter.type().isArray())
        .map(parameter -> "_" + parameter.type().heap())
        .collect(
            Collectors.joining(
                "", "m_" + Project.lastPart(method.owner()) + "_" + method.name(), ""));
  }

  static boolean holds(List<Method> methods, Method method) {
    return methods.stream().anyMatch(listed -> listed == method);
  }

  private static void use(List<Method> methods, Method method) {
    if (!holds(methods, method)) {
      methods.add(method);
    }
  }
}
