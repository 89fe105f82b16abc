import numpy as np
from numpy.typing import NDArray

def build(
    family: int,
    n: int,
    p: float = 0,
    q: float = 0,
    a: float = -1,
    b: float = 1,
    kind: int = 0,
    options: int = 0,
    /,
) -> object: ...
def fill(
    rule: object, quantity: int, start: int, values: NDArray[np.float64], x: NDArray[np.float64] = ..., /
) -> None: ...
