"""An adapter for `noiseless conform`. Replace the functions with calls to your own code."""

import heapq
import json
import math
import sys


def lengths(request):
    """Huffman's construction in any radix."""
    weights, radix = [int(w) for w in request["weights"]], request["radix"]
    heap = [(weight, [symbol]) for symbol, weight in enumerate(weights)]
    heap += [(0, [])] * ((1 - len(heap)) % (radix - 1))
    heapq.heapify(heap)
    depths = [0] * len(weights)
    while len(heap) > 1:
        merged = [heapq.heappop(heap) for _ in range(radix)]
        symbols = [symbol for _, below in merged for symbol in below]
        for symbol in symbols:
            depths[symbol] += 1
        heapq.heappush(heap, (sum(weight for weight, _ in merged), symbols))
    return {"lengths": [max(depth, 1) for depth in depths]}


def entropy(request):
    weights = [int(w) for w in request["weights"]]
    total = sum(weights)
    shares = [weight / total for weight in weights if weight]
    return {"entropy": -sum(p * math.log(p, request["radix"]) for p in shares)}


def limits(request):
    return {"limits": {"maxLengthLimit": 0}}


TASKS = {"lengths": lengths, "entropy": entropy, "limits": limits}

for line in sys.stdin:
    request = json.loads(line)
    task = TASKS.get(request["task"])
    reply = task(request) if task else {"unsupported": True}
    print(json.dumps({"id": request["id"], **reply}), flush=True)
