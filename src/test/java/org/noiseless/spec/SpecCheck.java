package org.noiseless.spec;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.noiseless.gate.syntax.Method;
import org.noiseless.gate.syntax.Node;
import org.noiseless.gate.syntax.Node.Kind;
import org.noiseless.gate.syntax.SourceFile;
import org.noiseless.gate.syntax.Variable;

/** Evaluates the contracts of spec/ on the models, and remembers which cases it has yet to meet. */
final class SpecCheck {
  private final List<Method> methods = new ArrayList<>();
  private final Map<String, Model> models = new HashMap<>();
  private final Map<Node, Method> callees = new IdentityHashMap<>();
  private final Set<String> unmet = new TreeSet<>();

  SpecCheck(List<SourceFile> files) {
    for (SourceFile file : files) {
      models.put(file.name(), load(file));
      methods.addAll(file.methods());
    }
    for (Method method : methods) {
      if (!isAxiom(method) && model(method).meaning(method.name()).isEmpty()) {
        throw new AssertionError(method.qualifiedName() + " has no model");
      }
      claims(method).forEach(claim -> unmet.add(applies(method, claim)));
      if (!isAxiom(method) && method.type().equals("boolean")) {
        unmet.addAll(List.of(returns(method, true), returns(method, false)));
      }
    }
  }

  private static Model load(SourceFile file) {
    String name = "org.noiseless.spec." + file.simpleName() + "Model";
    try {
      return Class.forName(name).asSubclass(Model.class).getDeclaredConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(file.path() + " needs the model " + name, e);
    }
  }

  List<Method> methods() {
    return methods;
  }

  Model model(Method method) {
    return models.get(method.owner());
  }

  /** Returns the clauses whose guards never held, and the answers that a predicate never gave. */
  Set<String> unmet() {
    return unmet;
  }

  /** Checks one contract on arguments drawn from its model, mostly with one of them off. */
  void check(Method method, Random random) {
    Values scene = model(method).draw(random);
    List<Object> arguments = new ArrayList<>();
    method.parameters().forEach(parameter -> arguments.add(scene.get(parameter.name())));
    if (!arguments.isEmpty() && random.nextInt(3) > 0) {
      int index = random.nextInt(arguments.size());
      arguments.set(index, disturb(arguments.get(index), random));
    }
    Values values = bind(method, arguments);
    Interpreter interpreter = new Interpreter(this, method, values);
    try {
      Model.within(method.contract().clauses("requires").stream().allMatch(interpreter::holds));
      if (!isAxiom(method)) {
        values.set(Interpreter.RESULT, apply(method, arguments));
      }
      for (Node claim : claims(method)) {
        if (!interpreter.holds(claim)) {
          throw new AssertionError(
              "%s, line %d, is false in the model at %s"
                  .formatted(method.qualifiedName(), claim.line(), describe(arguments)));
        }
        if (!claim.text().equals("==>") || interpreter.holds(claim.child(0))) {
          unmet.remove(applies(method, claim));
        }
      }
    } catch (Model.Outside skipped) {
      return; // unmet() shows a contract that is always skipped.
    }
  }

  Object call(Method caller, Node call, List<Object> arguments) {
    return apply(callees.computeIfAbsent(call, node -> resolve(caller, node)), arguments);
  }

  private Method resolve(Method caller, Node call) {
    List<Method> named =
        methods.stream()
            .filter(m -> ("." + m.qualifiedName()).endsWith("." + call.text()))
            .toList();
    return named.stream()
        .filter(m -> m.owner().equals(caller.owner()))
        .findAny()
        .orElse(named.get(0));
  }

  private Object apply(Method function, List<Object> arguments) {
    Object result =
        model(function).meaning(function.name()).orElseThrow().apply(bind(function, arguments));
    if (result instanceof Boolean answer) {
      unmet.remove(returns(function, answer));
      return answer;
    }
    return as(function.type(), result);
  }

  private static Values bind(Method method, List<Object> arguments) {
    Values values = new Values();
    for (int i = 0; i < arguments.size(); i++) {
      Variable parameter = method.parameters().get(i);
      values.set(parameter.name(), as(parameter.type(), arguments.get(i)));
    }
    return values;
  }

  private static Object as(String type, Object value) {
    if (type.equals("\\real")) {
      return Reals.of(value);
    }
    return value instanceof Integer small ? (Object) small.longValue() : value;
  }

  private static Object disturb(Object value, Random random) {
    long step = List.of(-3, -1, 1).get(random.nextInt(3));
    if (value instanceof Long name && SequencesModel.isName(name)) {
      long index = random.nextInt(Math.max(1, SequencesModel.extent(name)));
      return SequencesModel.put(
          name, index, (Long) disturb(SequencesModel.at(name, index), random));
    }
    if (value instanceof BigDecimal real) {
      return real.add(BigDecimal.valueOf(step));
    }
    return value instanceof Long integer ? (Object) (integer + step) : value;
  }

  private static List<String> describe(List<Object> arguments) {
    return arguments.stream()
        .map(value -> value instanceof Long name ? SequencesModel.describe(name) : value.toString())
        .toList();
  }

  /** An axiom only states facts about other functions; its own result means nothing. */
  private static boolean isAxiom(Method method) {
    List<Node> claims = claims(method);
    return method.type().matches("boolean|void")
        && claims.stream().anyMatch(claim -> claim.kind() != Kind.LITERAL)
        && claims.stream().flatMap(Node::walk).noneMatch(node -> node.kind() == Kind.RESULT);
  }

  private static List<Node> claims(Method method) {
    return method.contract().clauses("ensures");
  }

  private static String applies(Method method, Node claim) {
    return method.owner() + ", line " + claim.line() + ", applies";
  }

  private static String returns(Method method, boolean answer) {
    return method.owner() + "." + method.name() + " is " + answer;
  }
}
