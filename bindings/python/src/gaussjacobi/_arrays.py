"""Arguments, and the sizes of arrays."""

import contextlib
import math
import os
import sys
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[np.float64]

# Arrays of more values than this are checked against the memory.
LARGE = 1 << 22

_CONTAINER_LIMITS = ["/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes"]


def node_count(n: float) -> int:
    """Returns n as an int. As in SciPy, a float such as 1e3 will do."""
    count = int(n)
    if n < 1 or n != count:
        raise ValueError(f"n must be a positive integer, not {n!r}")
    return count if count < sys.maxsize else sys.maxsize  # which the library refuses


def real(value: float) -> float:
    """Returns a float, which unlike an array cannot change."""
    if type(value) is float:
        return value
    if isinstance(value, str | bytes) or np.iscomplexobj(value):
        raise TypeError(f"want a real number, not {value!r}")
    return float(value.item() if isinstance(value, np.ndarray) else value)


def whole(name: str, value: float, least: int = 0) -> int:
    """Returns an int, for a float too. One that is too large becomes one that the library refuses."""
    number = real(value)
    if not (number >= least and number.is_integer()):
        raise ValueError(f"{name} is {value!r}; want a whole number >= {least}")
    return min(int(number), sys.maxsize)


def choose(name: str, value: str, choices: Mapping[Any, int]) -> int:
    if value not in list(choices):
        raise ValueError(f"{name} is {value!r}; want one of {', '.join(choices)}")
    return choices[value]


def reals(name: str, values: ArrayLike) -> Array:
    """Returns an array as the library reads it, which is a copy only where it must be."""
    array = np.asanyarray(values)
    if array.dtype.kind not in "biufO":
        raise TypeError(f"{name} has the type {array.dtype}; want real numbers")
    if np.any(getattr(array, "mask", False)):
        raise ValueError(f"{name} has masked values; want none")
    if array.dtype == np.float64:
        return np.require(array, np.float64, ["C", "A", "E"])
    with np.errstate(all="ignore"):
        converted: Array = np.require(array, np.float64, ["C", "A", "E"])
        fits = (converted.astype(array.dtype) == array) | np.isnan(converted)
    if not np.all(fits):
        raise TypeError(
            f"{name} has {array.dtype} values that float64 cannot hold; "
            "shift or scale them so that it can, or round them with astype(float)"
        )
    return converted


def vector(name: str, values: ArrayLike) -> Array:
    array = reals(name, values)
    if array.ndim != 1:
        raise ValueError(f"{name} has the shape {array.shape}; want one axis")
    return array


def empty(*shape: int) -> Array:
    require_memory(math.prod(shape))
    return np.empty(shape)


def require_memory(values: int) -> None:
    """A system may grant more than it has, and then end the process as the arrays fill."""
    if values <= LARGE:
        return
    limit = sys.maxsize
    with contextlib.suppress(AttributeError, OSError, ValueError):
        limit = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    for path in _CONTAINER_LIMITS:
        with contextlib.suppress(OSError, ValueError):
            limit = min(limit, int(Path(path).read_text()))
    if 8 * values > limit:
        raise MemoryError(
            f"n is too large: the arrays need {8 * values / 2**30:.3g} GiB, and there are "
            f"{limit / 2**30:.3g}; Rule gives any range of the nodes"
        )
