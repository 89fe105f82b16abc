"""Gauss quadrature rules within 1 ulp, in O(n) time.

The roots_* functions take the arguments of those in scipy.special, and give their results. Rule
adds Radau, Lobatto and normal rules, intervals, other kinds of weight, and ranges of nodes.

Nodes ascend. An argument out of its range raises ValueError, a weight too large for a float
OverflowError, and an n too large for memory MemoryError.
"""

from ._roots import (
    roots_chebyt,
    roots_chebyu,
    roots_gegenbauer,
    roots_genlaguerre,
    roots_hermite,
    roots_hermitenorm,
    roots_jacobi,
    roots_laguerre,
    roots_legendre,
    roots_sh_jacobi,
    roots_sh_legendre,
)
from ._rule import Rule

__all__ = [
    "Rule",
    "roots_chebyt",
    "roots_chebyu",
    "roots_gegenbauer",
    "roots_genlaguerre",
    "roots_hermite",
    "roots_hermitenorm",
    "roots_jacobi",
    "roots_laguerre",
    "roots_legendre",
    "roots_sh_jacobi",
    "roots_sh_legendre",
]
