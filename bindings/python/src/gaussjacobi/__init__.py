"""Gauss quadrature rules within 1 ulp, in O(n) time.

The roots_* functions take the arguments of those in scipy.special, and give their results: the
nodes, the weights and, with mu=True, the integral of the weight function. Rule
adds Radau, Lobatto and normal rules, intervals, other kinds of weight, and ranges of nodes.

The *_basis functions give Vandermonde, interpolation and differentiation matrices, and Transform
goes between coefficients and values. The eval_* functions are SciPy's ufuncs, for whole degrees and real x.

Nodes ascend. An argument out of its range raises ValueError, a weight too large for a float
OverflowError, and an n too large for memory MemoryError.
"""

from . import _library_gen
from ._bases import (
    hermite_basis,
    hermite_series,
    jacobi_basis,
    jacobi_series,
    lagrange_basis,
    laguerre_basis,
    laguerre_series,
)
from ._evaluate import (
    eval_chebyc,
    eval_chebys,
    eval_chebyt,
    eval_chebyu,
    eval_gegenbauer,
    eval_genlaguerre,
    eval_hermite,
    eval_hermitenorm,
    eval_jacobi,
    eval_laguerre,
    eval_legendre,
    eval_sh_chebyt,
    eval_sh_chebyu,
    eval_sh_jacobi,
    eval_sh_legendre,
)
from ._operators import lagrange_integrals, modal_matrix, recurrence_basis
from ._other import from_points, from_recurrence, generalized_lobatto, recurrence_from_points, simplex
from ._roots import (
    c_roots,
    cg_roots,
    h_roots,
    he_roots,
    j_roots,
    js_roots,
    l_roots,
    la_roots,
    p_roots,
    ps_roots,
    roots_chebyc,
    roots_chebys,
    roots_chebyt,
    roots_chebyu,
    roots_gegenbauer,
    roots_genlaguerre,
    roots_hermite,
    roots_hermitenorm,
    roots_jacobi,
    roots_laguerre,
    roots_legendre,
    roots_sh_chebyt,
    roots_sh_chebyu,
    roots_sh_jacobi,
    roots_sh_legendre,
    s_roots,
    t_roots,
    ts_roots,
    u_roots,
    us_roots,
)
from ._rule import Rule
from ._transform import Transform

__version__: str = _library_gen.VERSION

__all__ = [
    "Rule",
    "Transform",
    "c_roots",
    "cg_roots",
    "eval_chebyc",
    "eval_chebys",
    "eval_chebyt",
    "eval_chebyu",
    "eval_gegenbauer",
    "eval_genlaguerre",
    "eval_hermite",
    "eval_hermitenorm",
    "eval_jacobi",
    "eval_laguerre",
    "eval_legendre",
    "eval_sh_chebyt",
    "eval_sh_chebyu",
    "eval_sh_jacobi",
    "eval_sh_legendre",
    "from_points",
    "from_recurrence",
    "generalized_lobatto",
    "h_roots",
    "he_roots",
    "hermite_basis",
    "hermite_series",
    "j_roots",
    "jacobi_basis",
    "jacobi_series",
    "js_roots",
    "l_roots",
    "la_roots",
    "lagrange_basis",
    "lagrange_integrals",
    "laguerre_basis",
    "laguerre_series",
    "modal_matrix",
    "p_roots",
    "ps_roots",
    "recurrence_basis",
    "recurrence_from_points",
    "roots_chebyc",
    "roots_chebys",
    "roots_chebyt",
    "roots_chebyu",
    "roots_gegenbauer",
    "roots_genlaguerre",
    "roots_hermite",
    "roots_hermitenorm",
    "roots_jacobi",
    "roots_laguerre",
    "roots_legendre",
    "roots_sh_chebyt",
    "roots_sh_chebyu",
    "roots_sh_jacobi",
    "roots_sh_legendre",
    "s_roots",
    "simplex",
    "t_roots",
    "ts_roots",
    "u_roots",
    "us_roots",
]
