"""SciPy's roots_* functions."""

from collections.abc import Callable
from typing import Any, Literal, Protocol, TypeVar, cast, overload

import numpy as np
from numpy.typing import DTypeLike, NDArray

from . import _core, _rounded
from . import _library_gen as library
from ._arrays import LARGE, Array, node_count, real, require_memory
from ._core import GEGENBAUER, HERMITE, HERMITE_E, JACOBI, LAGUERRE, SHIFTED_JACOBI

_Pair = tuple[NDArray[Any], NDArray[Any]]
_Triple = tuple[NDArray[Any], NDArray[Any], Any]
_Type = DTypeLike | None

# A writer takes n, some parameters, x and w.
_Writer = Callable[..., None]

_ADVICE = "; Rule gives weights that sum to 1 with normalized=True, and log_weights their logarithms"


def _by_rule(family: int) -> _Writer:
    def write(n: int, parameter: float, x: Array | None, w: Array | None) -> None:
        rule = _core.build((family, n, parameter, 0, -1, 1, 0, 0))
        library.fill(rule, 0, n, x, w)

    return write


_WRITERS: dict[int, _Writer] = {
    JACOBI: library.jacobi,
    SHIFTED_JACOBI: library.shifted_jacobi,
    GEGENBAUER: _by_rule(GEGENBAUER),
    LAGUERRE: library.laguerre,
    HERMITE: library.hermite,
    HERMITE_E: _by_rule(HERMITE_E),
}


def _roots(family: int, n: int, mu: bool, dtype: _Type, nearest: bool, *parameters: float) -> _Pair | _Triple:
    n, write = node_count(n), _WRITERS[family]
    try:
        if (nearest or dtype is not None) and _rounded.is_wanted(dtype, nearest):
            p, q, *_ = *parameters, 0, 0
            lower = 0 if family == SHIFTED_JACOBI else -1
            x, w = _rounded.nodes_and_weights((family, n, p, q, lower, 1, library.GAUSS, 0), dtype)
        else:
            floats = [real(parameter) for parameter in parameters]
            if n > LARGE:
                write(n, *floats, None, None)  # which only checks them
                require_memory(2 * n)
            x, w = np.empty(n), np.empty(n)
            write(n, *floats, x, w)
    except OverflowError as error:
        raise OverflowError(str(error).partition(";")[0] + _ADVICE) from None
    if not mu:
        return x, w
    try:
        only_weight = _roots(family, 1, False, dtype, nearest, *parameters)[1][0]
    except OverflowError:
        raise OverflowError("mu, the sum of the weights, overflows its format; leave out mu=True") from None
    return x, w, only_weight


def _doubled(result: _Pair | _Triple) -> _Pair | _Triple:
    return cast(_Pair | _Triple, tuple(part + part for part in result))


_Function = TypeVar("_Function", bound=Callable[..., _Pair | _Triple])


def _explain_mu(function: _Function) -> _Function:
    function.__doc__ = (
        f"{function.__doc__}\n\n    Returns the n nodes x and their weights w. "
        "With mu=True it also returns mu, the integral of the weight function."
        "\n    With the dtype float32 or longdouble, or with nearest=True, they are correctly rounded,"
        "\n    for the parameters in full: a Fraction or a longdouble keeps its digits."
    )
    return function


class _WithoutParameters(Protocol):
    @overload
    def __call__(
        self, n: int, mu: Literal[False] = False, *, dtype: _Type = None, nearest: bool = False
    ) -> _Pair: ...
    @overload
    def __call__(
        self, n: int, mu: Literal[True], *, dtype: _Type = None, nearest: bool = False
    ) -> _Triple: ...
    @overload
    def __call__(
        self, n: int, mu: bool, *, dtype: _Type = None, nearest: bool = False
    ) -> _Pair | _Triple: ...


def _without_parameters(function: Callable[..., _Pair | _Triple]) -> _WithoutParameters:
    """Tells type checkers how mu decides the result."""
    return cast(_WithoutParameters, _explain_mu(function))


@overload
def roots_jacobi(
    n: int,
    alpha: float,
    beta: float,
    mu: Literal[False] = False,
    *,
    dtype: _Type = None,
    nearest: bool = False,
) -> _Pair: ...
@overload
def roots_jacobi(
    n: int, alpha: float, beta: float, mu: Literal[True], *, dtype: _Type = None, nearest: bool = False
) -> _Triple: ...
@overload
def roots_jacobi(
    n: int, alpha: float, beta: float, mu: bool, *, dtype: _Type = None, nearest: bool = False
) -> _Pair | _Triple: ...
@_explain_mu
def roots_jacobi(
    n: int, alpha: float, beta: float, mu: bool = False, *, dtype: _Type = None, nearest: bool = False
) -> _Pair | _Triple:
    """The rule for (1-x)**alpha * (1+x)**beta on [-1, 1], with alpha, beta > -1."""
    return _roots(JACOBI, n, mu, dtype, nearest, alpha, beta)


@overload
def roots_sh_jacobi(
    n: int, p1: float, q1: float, mu: Literal[False] = False, *, dtype: _Type = None, nearest: bool = False
) -> _Pair: ...
@overload
def roots_sh_jacobi(
    n: int, p1: float, q1: float, mu: Literal[True], *, dtype: _Type = None, nearest: bool = False
) -> _Triple: ...
@overload
def roots_sh_jacobi(
    n: int, p1: float, q1: float, mu: bool, *, dtype: _Type = None, nearest: bool = False
) -> _Pair | _Triple: ...
@_explain_mu
def roots_sh_jacobi(
    n: int, p1: float, q1: float, mu: bool = False, *, dtype: _Type = None, nearest: bool = False
) -> _Pair | _Triple:
    """The rule for (1-x)**(p1-q1) * x**(q1-1) on [0, 1], with p1 - q1 > -1 and q1 > 0."""
    p, q = (
        _rounded.exact(value) if _rounded.is_wanted(dtype, nearest) else real(value) for value in (p1, q1)
    )
    if not (-1 < p - q <= 1e10 and -1 < q - 1 <= 1e10):
        raise ValueError(f"p1 is {p1} and q1 is {q1}; want p1 - q1 and q1 - 1 above -1, and at most 1e10")
    return _roots(SHIFTED_JACOBI, n, mu, dtype, nearest, p1, q1)


@overload
def roots_gegenbauer(
    n: int, alpha: float, mu: Literal[False] = False, *, dtype: _Type = None, nearest: bool = False
) -> _Pair: ...
@overload
def roots_gegenbauer(
    n: int, alpha: float, mu: Literal[True], *, dtype: _Type = None, nearest: bool = False
) -> _Triple: ...
@overload
def roots_gegenbauer(
    n: int, alpha: float, mu: bool, *, dtype: _Type = None, nearest: bool = False
) -> _Pair | _Triple: ...
@_explain_mu
def roots_gegenbauer(
    n: int, alpha: float, mu: bool = False, *, dtype: _Type = None, nearest: bool = False
) -> _Pair | _Triple:
    """The rule for (1-x**2)**(alpha - 1/2) on [-1, 1], with alpha > -1/2."""
    if not -0.5 < _rounded.exact(alpha) <= 1e10:
        raise ValueError(f"alpha is {alpha}; want -0.5 < alpha <= 1e10")
    return _roots(GEGENBAUER, n, mu, dtype, nearest, alpha)


@overload
def roots_genlaguerre(
    n: int, alpha: float, mu: Literal[False] = False, *, dtype: _Type = None, nearest: bool = False
) -> _Pair: ...
@overload
def roots_genlaguerre(
    n: int, alpha: float, mu: Literal[True], *, dtype: _Type = None, nearest: bool = False
) -> _Triple: ...
@overload
def roots_genlaguerre(
    n: int, alpha: float, mu: bool, *, dtype: _Type = None, nearest: bool = False
) -> _Pair | _Triple: ...
@_explain_mu
def roots_genlaguerre(
    n: int, alpha: float, mu: bool = False, *, dtype: _Type = None, nearest: bool = False
) -> _Pair | _Triple:
    """The rule for x**alpha * exp(-x) on [0, inf), with alpha > -1."""
    return _roots(LAGUERRE, n, mu, dtype, nearest, alpha)


@_without_parameters
def roots_legendre(
    n: int, mu: bool = False, *, dtype: _Type = None, nearest: bool = False
) -> _Pair | _Triple:
    """The rule for 1 on [-1, 1]."""
    return _roots(JACOBI, n, mu, dtype, nearest, 0, 0)


@_without_parameters
def roots_sh_legendre(
    n: int, mu: bool = False, *, dtype: _Type = None, nearest: bool = False
) -> _Pair | _Triple:
    """The rule for 1 on [0, 1]."""
    return _roots(SHIFTED_JACOBI, n, mu, dtype, nearest, 1, 1)


@_without_parameters
def roots_chebyt(n: int, mu: bool = False, *, dtype: _Type = None, nearest: bool = False) -> _Pair | _Triple:
    """The rule for 1/sqrt(1 - x**2) on [-1, 1]."""
    return _roots(JACOBI, n, mu, dtype, nearest, -0.5, -0.5)


@_without_parameters
def roots_chebyu(n: int, mu: bool = False, *, dtype: _Type = None, nearest: bool = False) -> _Pair | _Triple:
    """The rule for sqrt(1 - x**2) on [-1, 1]."""
    return _roots(JACOBI, n, mu, dtype, nearest, 0.5, 0.5)


@_without_parameters
def roots_chebyc(n: int, mu: bool = False, *, dtype: _Type = None, nearest: bool = False) -> _Pair | _Triple:
    """The rule for 1/sqrt(1 - (x/2)**2) on [-2, 2]."""
    return _doubled(roots_chebyt(n, mu, dtype=dtype, nearest=nearest))


@_without_parameters
def roots_chebys(n: int, mu: bool = False, *, dtype: _Type = None, nearest: bool = False) -> _Pair | _Triple:
    """The rule for sqrt(1 - (x/2)**2) on [-2, 2]."""
    return _doubled(roots_chebyu(n, mu, dtype=dtype, nearest=nearest))


@_without_parameters
def roots_sh_chebyt(
    n: int, mu: bool = False, *, dtype: _Type = None, nearest: bool = False
) -> _Pair | _Triple:
    """The rule for 1/sqrt(x - x**2) on [0, 1]."""
    return _roots(SHIFTED_JACOBI, n, mu, dtype, nearest, 0, 0.5)


@_without_parameters
def roots_sh_chebyu(
    n: int, mu: bool = False, *, dtype: _Type = None, nearest: bool = False
) -> _Pair | _Triple:
    """The rule for sqrt(x - x**2) on [0, 1]."""
    return _roots(SHIFTED_JACOBI, n, mu, dtype, nearest, 2, 1.5)


@_without_parameters
def roots_laguerre(
    n: int, mu: bool = False, *, dtype: _Type = None, nearest: bool = False
) -> _Pair | _Triple:
    """The rule for exp(-x) on [0, inf)."""
    return _roots(LAGUERRE, n, mu, dtype, nearest, 0)


@_without_parameters
def roots_hermite(n: int, mu: bool = False, *, dtype: _Type = None, nearest: bool = False) -> _Pair | _Triple:
    """The rule for exp(-x**2) on the whole line."""
    return _roots(HERMITE, n, mu, dtype, nearest)


@_without_parameters
def roots_hermitenorm(
    n: int, mu: bool = False, *, dtype: _Type = None, nearest: bool = False
) -> _Pair | _Triple:
    """The rule for exp(-x**2/2) on the whole line."""
    return _roots(HERMITE_E, n, mu, dtype, nearest, 0)


# SciPy's older names.
c_roots = roots_chebyc
cg_roots = roots_gegenbauer
h_roots = roots_hermite
he_roots = roots_hermitenorm
j_roots = roots_jacobi
js_roots = roots_sh_jacobi
l_roots = roots_laguerre
la_roots = roots_genlaguerre
p_roots = roots_legendre
ps_roots = roots_sh_legendre
s_roots = roots_chebys
t_roots = roots_chebyt
ts_roots = roots_sh_chebyt
u_roots = roots_chebyu
us_roots = roots_sh_chebyu
