"""An adapter for `noiseless conform --preset=deflate`. Replace the functions with your own code."""

import json
import sys


def lengths(request):
    """Package-merge: the cheapest lengths of at most maxLength."""
    weights = [int(w) for w in request["weights"]]
    leaves = sorted((weight, [symbol]) for symbol, weight in enumerate(weights) if weight)
    if len(leaves) > 2 ** request["maxLength"]:
        return {"error": "the limit cannot be met"}
    row = []
    for _ in range(request["maxLength"]):
        packages = [(a[0] + b[0], a[1] + b[1]) for a, b in zip(row[::2], row[1::2])]
        row = sorted(leaves + packages, key=lambda item: item[0])
    depths = [0] * len(weights)
    for _, symbols in row[: max(2 * len(leaves) - 2, 1)]:
        for symbol in symbols:
            depths[symbol] += 1
    return {"lengths": depths}


def codewords(request):
    """Counts upward, in order of length and then of symbol."""
    words, code, previous = [""] * len(request["lengths"]), 0, 0
    for length, symbol in sorted((n, i) for i, n in enumerate(request["lengths"]) if n):
        code <<= length - previous
        if code >> length:
            return {"error": "the Kraft sum is above 1"}
        words[symbol], code, previous = format(code, f"0{length}b"), code + 1, length
    return {"codewords": words}


def limits(request):
    return {"limits": {"maxSymbols": 286, "maxRadix": 2, "minLengthLimit": 1, "maxLengthLimit": 15}}


TASKS = {"lengths": lengths, "codewords": codewords, "limits": limits}

for line in sys.stdin:
    request = json.loads(line)
    task = TASKS.get(request["task"])
    reply = task(request) if task else {"unsupported": True}
    print(json.dumps({"id": request["id"], **reply}), flush=True)
