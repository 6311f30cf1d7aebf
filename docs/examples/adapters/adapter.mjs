// An adapter for `noiseless conform`. Replace the functions with calls to your own code.
import { createInterface } from "node:readline";

const tasks = {
  // Canonical codewords: count upward, in order of length.
  codewords({ lengths, radix }) {
    const codewords = lengths.map(() => "");
    let next = 0n;
    for (let length = 1; length <= Math.max(...lengths); length++) {
      next *= BigInt(radix);
      lengths.forEach((wanted, symbol) => {
        if (wanted === length) codewords[symbol] = (next++).toString(radix).padStart(length, "0");
      });
      if (next > BigInt(radix) ** BigInt(length)) return { error: "the Kraft sum is above 1" };
    }
    return { codewords };
  },

  shannon({ weights, radix }) {
    const total = weights.reduce((sum, weight) => sum + BigInt(weight), 0n);
    const length = (weight) => (weight >= total ? 0 : 1 + length(weight * BigInt(radix)));
    return { lengths: weights.map((weight) => length(BigInt(weight))) };
  },
};

for await (const line of createInterface({ input: process.stdin })) {
  const request = JSON.parse(line);
  const reply = tasks[request.task]?.(request) ?? { unsupported: true };
  console.log(JSON.stringify({ id: request.id, ...reply }));
}
