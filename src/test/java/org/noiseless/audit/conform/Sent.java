package org.noiseless.audit.conform;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;

/** The requests that a check sends. */
final class Sent {
  private Sent() {}

  static <Q extends Request> List<Q> by(Conformance check, Task<Q, ?> task) {
    List<Q> requests = new ArrayList<>();
    check.check(
        task,
        request -> {
          requests.add(request);
          throw NoAnswerException.unsupported();
        });
    return requests;
  }

  static long checksum(List<? extends Request> requests) {
    CRC32 crc = new CRC32();
    crc.update(requests.toString().getBytes(StandardCharsets.UTF_8));
    return crc.getValue();
  }
}
