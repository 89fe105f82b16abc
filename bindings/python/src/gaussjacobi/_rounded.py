"""Correctly rounded rules, in any of NumPy's formats from float32 on."""

from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import DTypeLike, NDArray

from . import _core
from . import _library_gen as library
from ._arrays import real

# The library's numbers for the families.
_FAMILIES = {
    _core.JACOBI: 0,
    _core.GEGENBAUER: 1,
    _core.SHIFTED_JACOBI: 2,
    _core.LAGUERRE: 3,
    _core.HERMITE: 4,
    _core.HERMITE_E: 5,
    _core.NORMAL: 7,
}


def is_wanted(dtype: DTypeLike | None, nearest: bool) -> bool:
    """Reports whether the arguments ask for more than a float64 rule within 1 ulp."""
    return nearest or (dtype is not None and np.dtype(dtype) != np.float64)


def exact(value: Any) -> Any:
    """Returns a float if that holds the value, and else a Fraction."""
    if type(value) is float:
        return value
    number = real(value)
    if isinstance(value, np.ndarray):
        value = value.flat[0]
    if not np.isfinite(number) or not hasattr(value, "as_integer_ratio"):
        return number
    ratio = Fraction(*value.as_integer_ratio())
    return number if ratio == number else ratio


def _parts(value: Any) -> list[float]:
    """Returns three floats that sum to it."""
    rest = exact(value)
    if isinstance(rest, float):
        return [rest, 0, 0]
    parts = []
    for _ in range(3):
        parts.append(float(rest))
        rest -= Fraction(parts[-1])
    return parts


def nodes_and_weights(request: _core.Request, dtype: DTypeLike | None) -> tuple[NDArray[Any], NDArray[Any]]:
    family, n, p, q, a, b, kind, options = request
    element = np.dtype(dtype)
    if element.type not in (np.float32, np.float64, np.longdouble) or not element.isnative:
        raise TypeError(f"dtype is {element}; want float32, float64 or longdouble")
    if family == _core.NORMAL:
        a, b = p, q
    numbers = np.array([_parts(value) for value in (p, q, a, b)], np.float64)
    arguments = (_FAMILIES[family], n, kind, options, numbers.size, numbers)
    if n > 1 << 16:
        library.python_rounded(*arguments, None, None)  # which only checks them
    x, w = np.empty(n, element), np.empty(n, element)
    library.python_rounded(*arguments, x, w)
    return x, w
