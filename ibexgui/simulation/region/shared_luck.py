"""Random numbers that neighbours partly share."""

from collections import Counter
from typing import Any

import numpy as np

from ibexgui.arrays import Floats


class SharedLuck(np.random.Generator):
    """Draws that are correlated, run by run, with the like draws of every other of the same key.

    Like draws are those of the same year, kind and shape, in their order. So colonies stay in step
    even where one of them draws something that the others do not.
    """

    def __init__(self, own: np.random.Generator, together: Floats | float, *key: int) -> None:
        super().__init__(own.bit_generator)
        self._own, self._together, self._key = own, together, key
        self.begin(0)

    def begin(self, year: int) -> None:
        self._year, self._drawn = year, Counter[tuple[int, ...]]()

    def standard_normal(self, size: Any = None, *_: Any, **__: Any) -> Any:
        return self._mixed(0, size)

    def random(self, size: Any = None, *_: Any, **__: Any) -> Any:
        from scipy.special import ndtr

        return np.minimum(ndtr(self._mixed(1, size)), 1 - 1e-12)

    def _mixed(self, kind: int, size: int | tuple[int, ...]) -> Floats:
        like = (kind, *np.atleast_1d(size).tolist())
        self._drawn[like] += 1
        common = np.random.default_rng([*self._key, self._year, self._drawn[like], *like])
        shared, own = common.standard_normal(size), self._own.standard_normal(size)
        return np.sqrt(self._together) * shared + np.sqrt(1 - self._together) * own
