"""SciPy's interface. With mu=True, each function also returns the sum of the weights."""

from typing import Literal, overload

import numpy as np

from . import _core
from ._arrays import LARGE, Array, node_count, require_memory
from ._rule import GEGENBAUER, HERMITE, HERMITE_E, JACOBI, LAGUERRE, WEIGHTS

_Pair = tuple[Array, Array]
_Triple = tuple[Array, Array, float]


def _roots(
    family: int, n: int, mu: bool, p: float = 0.0, q: float = 0.0, lower: float = -1.0
) -> _Pair | _Triple:
    n = node_count(n)
    rule = _core.build(family, n, p, q, lower)
    if n > LARGE:
        require_memory(2 * n)
    x, w = np.empty(n), np.empty(n)
    _core.fill(rule, WEIGHTS, 0, w, x)
    if not mu:
        return x, w
    only_weight = _roots(family, 1, False, p, q, lower)[1][0]
    return x, w, only_weight


@overload
def roots_jacobi(n: int, alpha: float, beta: float, mu: Literal[False] = False) -> _Pair: ...
@overload
def roots_jacobi(n: int, alpha: float, beta: float, mu: Literal[True]) -> _Triple: ...
@overload
def roots_jacobi(n: int, alpha: float, beta: float, mu: bool) -> _Pair | _Triple: ...
def roots_jacobi(n: int, alpha: float, beta: float, mu: bool = False) -> _Pair | _Triple:
    """The rule for (1-x)**alpha * (1+x)**beta on [-1, 1], with alpha, beta > -1."""
    return _roots(JACOBI, n, mu, alpha, beta)


@overload
def roots_sh_jacobi(n: int, p1: float, q1: float, mu: Literal[False] = False) -> _Pair: ...
@overload
def roots_sh_jacobi(n: int, p1: float, q1: float, mu: Literal[True]) -> _Triple: ...
@overload
def roots_sh_jacobi(n: int, p1: float, q1: float, mu: bool) -> _Pair | _Triple: ...
def roots_sh_jacobi(n: int, p1: float, q1: float, mu: bool = False) -> _Pair | _Triple:
    """The rule for (1-x)**(p1-q1) * x**(q1-1) on [0, 1], with p1 - q1 > -1 and q1 > 0."""
    alpha, beta = float(p1) - float(q1), float(q1) - 1
    if not (-1 < alpha <= 1e10 and -1 < beta <= 1e10):
        raise ValueError(f"p1 is {p1} and q1 is {q1}; want p1 - q1 and q1 - 1 above -1, and at most 1e10")
    return _roots(JACOBI, n, mu, alpha, beta, lower=0.0)


@overload
def roots_legendre(n: int, mu: Literal[False] = False) -> _Pair: ...
@overload
def roots_legendre(n: int, mu: Literal[True]) -> _Triple: ...
@overload
def roots_legendre(n: int, mu: bool) -> _Pair | _Triple: ...
def roots_legendre(n: int, mu: bool = False) -> _Pair | _Triple:
    """The rule for 1 on [-1, 1]."""
    return _roots(JACOBI, n, mu)


@overload
def roots_sh_legendre(n: int, mu: Literal[False] = False) -> _Pair: ...
@overload
def roots_sh_legendre(n: int, mu: Literal[True]) -> _Triple: ...
@overload
def roots_sh_legendre(n: int, mu: bool) -> _Pair | _Triple: ...
def roots_sh_legendre(n: int, mu: bool = False) -> _Pair | _Triple:
    """The rule for 1 on [0, 1]."""
    return _roots(JACOBI, n, mu, lower=0.0)


@overload
def roots_gegenbauer(n: int, alpha: float, mu: Literal[False] = False) -> _Pair: ...
@overload
def roots_gegenbauer(n: int, alpha: float, mu: Literal[True]) -> _Triple: ...
@overload
def roots_gegenbauer(n: int, alpha: float, mu: bool) -> _Pair | _Triple: ...
def roots_gegenbauer(n: int, alpha: float, mu: bool = False) -> _Pair | _Triple:
    """The rule for (1-x**2)**(alpha - 1/2) on [-1, 1], with alpha > -1/2."""
    if not -0.5 < alpha <= 1e10:
        raise ValueError(f"alpha is {alpha}; want -0.5 < alpha <= 1e10")
    return _roots(GEGENBAUER, n, mu, alpha)


@overload
def roots_chebyt(n: int, mu: Literal[False] = False) -> _Pair: ...
@overload
def roots_chebyt(n: int, mu: Literal[True]) -> _Triple: ...
@overload
def roots_chebyt(n: int, mu: bool) -> _Pair | _Triple: ...
def roots_chebyt(n: int, mu: bool = False) -> _Pair | _Triple:
    """The rule for 1/sqrt(1 - x**2) on [-1, 1]."""
    return _roots(JACOBI, n, mu, -0.5, -0.5)


@overload
def roots_chebyu(n: int, mu: Literal[False] = False) -> _Pair: ...
@overload
def roots_chebyu(n: int, mu: Literal[True]) -> _Triple: ...
@overload
def roots_chebyu(n: int, mu: bool) -> _Pair | _Triple: ...
def roots_chebyu(n: int, mu: bool = False) -> _Pair | _Triple:
    """The rule for sqrt(1 - x**2) on [-1, 1]."""
    return _roots(JACOBI, n, mu, 0.5, 0.5)


@overload
def roots_laguerre(n: int, mu: Literal[False] = False) -> _Pair: ...
@overload
def roots_laguerre(n: int, mu: Literal[True]) -> _Triple: ...
@overload
def roots_laguerre(n: int, mu: bool) -> _Pair | _Triple: ...
def roots_laguerre(n: int, mu: bool = False) -> _Pair | _Triple:
    """The rule for exp(-x) on [0, inf)."""
    return _roots(LAGUERRE, n, mu)


@overload
def roots_genlaguerre(n: int, alpha: float, mu: Literal[False] = False) -> _Pair: ...
@overload
def roots_genlaguerre(n: int, alpha: float, mu: Literal[True]) -> _Triple: ...
@overload
def roots_genlaguerre(n: int, alpha: float, mu: bool) -> _Pair | _Triple: ...
def roots_genlaguerre(n: int, alpha: float, mu: bool = False) -> _Pair | _Triple:
    """The rule for x**alpha * exp(-x) on [0, inf), with alpha > -1."""
    return _roots(LAGUERRE, n, mu, alpha)


@overload
def roots_hermite(n: int, mu: Literal[False] = False) -> _Pair: ...
@overload
def roots_hermite(n: int, mu: Literal[True]) -> _Triple: ...
@overload
def roots_hermite(n: int, mu: bool) -> _Pair | _Triple: ...
def roots_hermite(n: int, mu: bool = False) -> _Pair | _Triple:
    """The rule for exp(-x**2) on the whole line."""
    return _roots(HERMITE, n, mu)


@overload
def roots_hermitenorm(n: int, mu: Literal[False] = False) -> _Pair: ...
@overload
def roots_hermitenorm(n: int, mu: Literal[True]) -> _Triple: ...
@overload
def roots_hermitenorm(n: int, mu: bool) -> _Pair | _Triple: ...
def roots_hermitenorm(n: int, mu: bool = False) -> _Pair | _Triple:
    """The rule for exp(-x**2/2) on the whole line."""
    return _roots(HERMITE_E, n, mu)
