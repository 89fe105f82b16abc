"""SciPy's eval_* functions, for whole degrees n >= 0 and real, finite x. All arguments broadcast."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _library_gen as library
from ._arrays import Array, empty, reals, whole

# The order and the scaling of a polynomial itself.
_ITSELF = (0, library.STANDARD)


def _evaluate(
    write: Callable[..., None],
    x: ArrayLike,
    out: Array | None,
    choices: tuple[int, ...],
    **parameters: ArrayLike,
) -> Any:
    """Calls write once for each set of parameters, of which n is the first."""
    points = reals("x", x)
    arrays = np.broadcast_arrays(*(reals(name, value) for name, value in parameters.items()))
    values = empty(*np.broadcast_shapes(points.shape, arrays[0].shape))
    values[...] = points
    # The axes along which a parameter varies come first, so that each set has a row of points.
    sizes = (1,) * (values.ndim - arrays[0].ndim) + arrays[0].shape
    varying = [axis for axis, size in enumerate(sizes) if size != 1]
    rows = np.moveaxis(values, varying, range(len(varying)))
    sets = zip(*(array.flat for array in arrays), strict=True)
    for index, (n, *others) in zip(np.ndindex(*rows.shape[: len(varying)]), sets, strict=True):
        row = np.ascontiguousarray(rows[index])
        write(whole("n", float(n)), *others, *choices, row.size, row, row)
        rows[index] = row.reshape(rows.shape[len(varying) :])
    if out is None:
        return values[()]
    np.copyto(out, values)
    return out


def eval_jacobi(
    n: ArrayLike, alpha: ArrayLike, beta: ArrayLike, x: ArrayLike, out: Array | None = None
) -> Any:
    """Returns Jacobi's P_n, for alpha, beta > -1."""
    return _evaluate(library.jacobi_polynomial, x, out, _ITSELF, n=n, alpha=alpha, beta=beta)


def eval_legendre(n: ArrayLike, x: ArrayLike, out: Array | None = None) -> Any:
    """Returns Legendre's P_n."""
    return eval_jacobi(n, 0, 0, x, out)


def eval_gegenbauer(n: ArrayLike, alpha: ArrayLike, x: ArrayLike, out: Array | None = None) -> Any:
    """Returns Gegenbauer's C_n, whose lambda is alpha > -1/2."""
    return _evaluate(library.gegenbauer_polynomial, x, out, (), n=n, alpha=alpha)


def eval_chebyt(n: ArrayLike, x: ArrayLike, out: Array | None = None) -> Any:
    """Returns Chebyshev's T_n."""
    return _evaluate(library.chebyshev_polynomial, x, out, (), n=n)


def eval_chebyu(n: ArrayLike, x: ArrayLike, out: Array | None = None) -> Any:
    """Returns Chebyshev's U_n."""
    return eval_gegenbauer(n, 1, x, out)


def eval_genlaguerre(n: ArrayLike, alpha: ArrayLike, x: ArrayLike, out: Array | None = None) -> Any:
    """Returns the generalized Laguerre polynomial L_n, for alpha > -1."""
    return _evaluate(library.laguerre_polynomial, x, out, _ITSELF, n=n, alpha=alpha)


def eval_laguerre(n: ArrayLike, x: ArrayLike, out: Array | None = None) -> Any:
    """Returns Laguerre's L_n."""
    return eval_genlaguerre(n, 0, x, out)


def eval_hermite(n: ArrayLike, x: ArrayLike, out: Array | None = None) -> Any:
    """Returns the physicists' H_n."""
    return _evaluate(library.hermite_polynomial, x, out, _ITSELF, n=n)


def eval_hermitenorm(n: ArrayLike, x: ArrayLike, out: Array | None = None) -> Any:
    """Returns the probabilists' He_n."""
    return _evaluate(library.hermite_e_polynomial, x, out, (), n=n)
