"""Correctly rounded rules, in any of NumPy's formats from float32 on."""

import math
import numbers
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
    number = real(value)
    if type(value) is float or not math.isfinite(number):
        return number
    if isinstance(value, np.ndarray):
        value = value.flat[0]
    if isinstance(value, numbers.Rational):  # as NumPy's integers are
        ratio = Fraction(int(value.numerator), int(value.denominator))
    elif hasattr(value, "as_integer_ratio"):
        ratio = Fraction(*map(int, value.as_integer_ratio()))
    else:  # the arithmetic of mpmath's or SymPy's number yields its further digits
        second = float(value - number)
        ratio = sum(map(Fraction, (number, second, float(value - number - second))), Fraction())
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


def _require_digits(limit: Any, digits: int) -> None:
    """No part of a number lies below 2**-1074."""
    least, value = 2.0 ** (digits + 20 - 1074), exact(limit)
    if isinstance(value, Fraction) and abs(value) < least:
        raise ValueError(
            f"a limit, the mean or sd is too near to 0 to keep its digits; "
            f"want a float, or one above {least:.0e}"
        )


def nodes_and_weights(request: _core.Request, dtype: DTypeLike | None) -> tuple[NDArray[Any], NDArray[Any]]:
    family, n, p, q, a, b, kind, options = request
    element = np.dtype(dtype)
    if element.type not in (np.float32, np.float64, np.longdouble) or not element.isnative:
        raise TypeError(f"dtype is {element}; want float32, float64 or longdouble")
    if family == _core.NORMAL:
        a, b = p, q
    for limit in (a, b):
        _require_digits(limit, np.finfo(element).nmant)
    parts = np.array([_parts(value) for value in (p, q, a, b)], np.float64)
    arguments = (_FAMILIES[family], n, kind, options, parts.size, parts)
    if n > 1 << 16:
        library.python_rounded(*arguments, None, None)  # which only checks them
    x, w = np.empty(n, element), np.empty(n, element)
    library.python_rounded(*arguments, x, w)
    return x, w
