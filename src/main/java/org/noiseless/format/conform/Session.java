package org.noiseless.format.conform;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import org.noiseless.audit.conform.Conformance;
import org.noiseless.audit.conform.Implementation;
import org.noiseless.audit.conform.Limit;
import org.noiseless.audit.conform.NoAnswerException;
import org.noiseless.audit.conform.Outcome;
import org.noiseless.audit.conform.Request;
import org.noiseless.audit.conform.Task;

/**
 * One conversation with a peer: numbers the requests, starts afresh after a breakdown, and gives up
 * on a peer that keeps breaking down.
 */
public final class Session {
  private static final int MAX_TIME_OUTS = 3;
  private static final int MAX_BREAKDOWNS_PER_TASK = 20;

  /** Above this size a right program may just be slow, unless it has declared the size. */
  private static final int PROMPT_SIZE = 300;

  private final Peer peer;
  private BigInteger promptSize = BigInteger.valueOf(PROMPT_SIZE);
  private long nextId;
  private int timeOuts;
  private boolean hasReplied;
  private boolean hopeless;

  /** Starts a conversation. */
  public Session(Peer peer) {
    this.peer = peer;
  }

  /**
   * Asks the peer for its limits and adds them to a check. A peer that does not know the question,
   * or breaks down on it, has none.
   *
   * @throws IllegalArgumentException if it declares something that is no limit
   */
  public Conformance withDeclaredLimits(Conformance check) {
    long id = nextId++;
    try {
      Conformance limited = Protocol.withLimits(check, exchange(id, Protocol.limitsRequest(id)));
      promptSize = limited.limits().getOrDefault(Limit.MAX_SYMBOLS, promptSize).max(promptSize);
      return limited;
    } catch (NoAnswerException e) {
      return check;
    }
  }

  /** Returns the peer as an implementation of one task. */
  public <Q extends Request, A> Implementation<Q, A> implementation(Task<Q, A> task) {
    return new Implementation<>() {
      private int breakdowns;
      private int tooSlowFrom = Integer.MAX_VALUE;

      @Override
      public A answer(Q request) {
        if (hopeless || breakdowns == MAX_BREAKDOWNS_PER_TASK) {
          throw new NoAnswerException(Outcome.NOT_RUN, "the program broke down too often");
        }
        if (request.size() >= tooSlowFrom) {
          throw tooSlow(tooSlowFrom);
        }
        long id = nextId++;
        JsonNode reply;
        try {
          reply = exchange(id, Protocol.request(id, task, request));
        } catch (NoAnswerException e) {
          if (e.outcome() == Outcome.TIMED_OUT
              && hasReplied
              && promptSize.compareTo(BigInteger.valueOf(request.size())) < 0) {
            tooSlowFrom = request.size();
            throw tooSlow(tooSlowFrom);
          }
          breakdowns++;
          timeOuts += e.outcome() == Outcome.TIMED_OUT ? 1 : 0;
          hopeless = !hasReplied || timeOuts == MAX_TIME_OUTS;
          throw e;
        }
        return Protocol.answer(task, reply);
      }
    };
  }

  /** A slow program cannot be told from one that hangs, so it is neither blamed nor passed. */
  private static NoAnswerException tooSlow(int size) {
    return new NoAnswerException(
        Outcome.NOT_RUN,
        "no reply came in time at size "
            + size
            + ", so sizes from there on are unchecked; give a longer --timeout, or declare limits");
  }

  private JsonNode exchange(long id, String request) {
    try {
      JsonNode reply = Protocol.reply(peer.exchange(request), id);
      hasReplied = true;
      return reply;
    } catch (NoAnswerException e) {
      peer.reset();
      throw e;
    }
  }
}
