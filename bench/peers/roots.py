"""Times SciPy's Gauss rule, for the arguments family, n, alpha and beta, and prints it."""

import sys
import time
import warnings

from scipy.special import roots_genlaguerre, roots_hermite, roots_jacobi


def main(family: str, n: int, alpha: float, beta: float) -> None:
    warnings.simplefilter("ignore")
    roots, parameters = {
        "jacobi": (roots_jacobi, (alpha, beta)),
        "laguerre": (roots_genlaguerre, (alpha,)),
        "hermite": (roots_hermite, ()),
    }[family]
    times: list[int] = []
    while sum(times) < 2e8:
        start = time.perf_counter_ns()
        nodes, weights = roots(n, *parameters)
        times.append(time.perf_counter_ns() - start)
    print(min(times))
    for x, w in zip(nodes, weights):
        print(float(x), float(w))


main(sys.argv[1], int(sys.argv[2]), float(sys.argv[3]), float(sys.argv[4]))
