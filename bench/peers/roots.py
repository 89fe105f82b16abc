"""Times a Python module's Gauss rule and prints it, for the arguments module, family, n, alpha and beta."""

import importlib
import sys
import time
import warnings


def main(module: str, family: str, n: int, alpha: float, beta: float) -> None:
    warnings.simplefilter("ignore")
    name, parameters = {
        "jacobi": ("roots_jacobi", (alpha, beta)),
        "laguerre": ("roots_genlaguerre", (alpha,)),
        "hermite": ("roots_hermite", ()),
    }[family]
    roots = getattr(importlib.import_module(module), name)
    least = end = time.perf_counter_ns() + 2e8
    while (start := time.perf_counter_ns()) < end:
        nodes, weights = roots(n, *parameters)
        least = min(least, time.perf_counter_ns() - start)
    print(least)
    for x, w in zip(nodes[:1000], weights[:1000], strict=True):
        print(float(x), float(w))


main(sys.argv[1], sys.argv[2], int(sys.argv[3]), float(sys.argv[4]), float(sys.argv[5]))
