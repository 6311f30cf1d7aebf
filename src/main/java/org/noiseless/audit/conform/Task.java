package org.noiseless.audit.conform;

import java.util.List;
import java.util.function.Function;

/**
 * One job that an implementation can be checked on.
 *
 * @param <Q> the request
 * @param <A> the answer
 */
public final class Task<Q extends Request, A> {
  /**
   * The lengths of any cheapest code. A weight of zero may have a codeword or length 0, and so may
   * a lone symbol.
   */
  public static final Task<Request.Lengths, int[]> LENGTHS =
      new Task<>("lengths", int[].class, new LengthsRules());

  /** Any prefix-free codewords of the given lengths; empty or null for an unused symbol. */
  public static final Task<Request.Codewords, String[]> CODEWORDS =
      new Task<>("codewords", String[].class, new CodewordsRules());

  /** Shannon's lengths. A lone symbol may have 0 or 1. */
  public static final Task<Request.Shannon, int[]> SHANNON =
      new Task<>("shannon", int[].class, new ShannonRules());

  /** Whether a code is uniquely decipherable, with any true witness or none. */
  public static final Task<Request.Decipherable, Decipherability> DECIPHERABLE =
      new Task<>("decipherable", Decipherability.class, new DecipherableRules());

  /** The entropy, as any number that prints as a decimal. */
  public static final Task<Request.Entropy, Number> ENTROPY =
      new Task<>("entropy", Number.class, new EntropyRules());

  /** The words of any Tunstall dictionary, in any order, each as symbol numbers. */
  public static final Task<Request.Tunstall, int[][]> TUNSTALL =
      new Task<>("tunstall", int[][].class, new TunstallRules());

  /** An Elias codeword, in the characters 0 and 1. */
  public static final Task<Request.Elias, String> ELIAS =
      new Task<>("elias", String.class, new EliasRules());

  private final String name;
  private final Class<A> answerType;
  private final Rules<Q, A> rules;

  private Task(String name, Class<A> answerType, Rules<Q, A> rules) {
    this.name = name;
    this.answerType = answerType;
    this.rules = rules;
  }

  /** Returns every task. */
  public static List<Task<?, ?>> all() {
    return List.of(LENGTHS, CODEWORDS, SHANNON, DECIPHERABLE, ENTROPY, TUNSTALL, ELIAS);
  }

  /**
   * Returns the task with this name in the protocol.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static Task<?, ?> named(String name) {
    for (Task<?, ?> task : all()) {
      if (task.name.equals(name)) {
        return task;
      }
    }
    throw new IllegalArgumentException("no task '" + name + "'; the tasks are " + all());
  }

  /** Returns the class of an answer. */
  public Class<A> answerType() {
    return answerType;
  }

  /**
   * Puts one request to an implementation and judges what comes back.
   *
   * @throws IllegalArgumentException if the request breaks the rules of its type
   */
  public Judgement judge(Q request, Implementation<? super Q, ? extends A> implementation) {
    if (!rules.fits(request, Bounds.NONE)) {
      throw new IllegalArgumentException("not a request of the task " + name + ": " + request);
    }
    return judge(request, implementation, answer -> rules.judge(request, answer));
  }

  Judgement judge(
      Q request,
      Implementation<? super Q, ? extends A> implementation,
      Function<A, Judgement> judge) {
    A answer;
    try {
      answer = implementation.answer(request);
    } catch (NoAnswerException e) {
      return withoutAnswer(request, e.outcome(), String.valueOf(e.getMessage()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    } catch (NullPointerException
        | IndexOutOfBoundsException
        | NegativeArraySizeException
        | ArithmeticException
        | ClassCastException
        | AssertionError
        | VirtualMachineError e) {
      return withoutAnswer(request, Outcome.CRASHED, "threw " + Judgement.brief(e));
    } catch (Exception e) {
      return withoutAnswer(request, Outcome.REFUSED, "threw " + Judgement.brief(e));
    }
    return answer == null
        ? Judgement.of(Outcome.MALFORMED, "the answer is null")
        : judge.apply(answer);
  }

  /** Returns the name used in the protocol, such as {@code lengths}. */
  @Override
  public String toString() {
    return name;
  }

  Rules<Q, A> rules() {
    return rules;
  }

  private Judgement withoutAnswer(Q request, Outcome outcome, String detail) {
    if (outcome != Outcome.REFUSED) {
      return Judgement.of(outcome, detail);
    }
    return rules.mayRefuse(request)
        ? Judgement.PASSED
        : Judgement.of(outcome, "the request has an answer, but the implementation " + detail);
  }
}
