"""Times SciPy's Gauss-Jacobi rule, for the arguments n, alpha and beta, and prints it."""

import sys
import time

from scipy.special import roots_jacobi


def main(n: int, alpha: float, beta: float) -> None:
    times: list[int] = []
    while sum(times) < 3e8:
        start = time.perf_counter_ns()
        nodes, weights = roots_jacobi(n, alpha, beta)
        times.append(time.perf_counter_ns() - start)
    print(min(times))
    for x, w in zip(nodes, weights):
        print(float(x), float(w))


main(int(sys.argv[1]), float(sys.argv[2]), float(sys.argv[3]))
