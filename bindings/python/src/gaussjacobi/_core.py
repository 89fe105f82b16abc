"""A rule as a tuple of numbers, which is what a pickle holds, and the library's functions on it."""

from . import _library_gen as library
from ._arrays import Array

# Pickles store these numbers.
JACOBI, GEGENBAUER, LAGUERRE, HERMITE, HERMITE_E, NORMAL, SHIFTED_JACOBI = range(7)

# The family, n, two parameters, the interval, the kind and the options.
Request = tuple[int, int, float, float, float, float, int, int]

WEIGHTS, LOG_WEIGHTS, BARYCENTRIC, ANGLES = range(4)
_READERS = {LOG_WEIGHTS: library.log_weights, BARYCENTRIC: library.barycentric, ANGLES: library.angles}


def build(request: Request) -> bytearray:
    family, n, p, q, a, b, kind, options = request
    rule = bytearray(library.RULE_BYTES)
    if family == JACOBI:
        library.rule_jacobi(rule, n, p, q, kind, a, b, options)
    elif family == GEGENBAUER:
        library.rule_gegenbauer(rule, n, p, options)
    elif family == LAGUERRE:
        library.rule_laguerre(rule, n, p, options)
    elif family == HERMITE:
        library.rule_hermite(rule, n, options)
    elif family == HERMITE_E:
        library.rule_hermite_e(rule, n, options)
    else:
        library.rule_normal(rule, n, p, q, options)
    return rule


def fill(rule: bytearray, quantity: int, start: int, values: Array, x: Array | None = None) -> None:
    """Sets the values, from node start on. With the weights it can also set the nodes."""
    if quantity == WEIGHTS:
        library.fill(rule, start, len(values), x, values)
    else:
        _READERS[quantity](rule, start, len(values), values)
