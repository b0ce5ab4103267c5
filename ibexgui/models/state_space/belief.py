"""What the filter believes of a colony in one year, for each draw of the parameters."""

from typing import NamedTuple

import numpy as np

from ibexgui.arrays import Floats, Ints
from ibexgui.models.state_space.parameters import Values

X, C, K, G = range(4)
"""The rows of `Belief.mean`."""
_CERTAIN = 1e-12


class Belief(NamedTuple):
    """A normal distribution of the log true number x and of what drove the year just ended: the
    run of years c, the drift of ln K, k, and the turn for the worse g. Pairs are covariances."""

    x: Floats
    c: Floats
    xx: Floats
    xc: Floats
    cc: Floats
    log_likelihood: Floats
    k: Values = 0.0
    g: Values = 0.0
    xk: Values = 0.0
    xg: Values = 0.0
    ck: Values = 0.0
    cg: Values = 0.0
    kk: Values = 0.0
    kg: Values = 0.0
    gg: Values = 0.0

    @property
    def extinct(self) -> bool:
        """The last count was zero, which all draws believe."""
        return bool(self.x[0] == -np.inf)

    @property
    def mean(self) -> Floats:
        return np.array(np.broadcast_arrays(self.x, self.c, self.k, self.g))

    @property
    def covariance(self) -> Floats:
        rows = (
            (self.xx, self.xc, self.xk, self.xg),
            (self.xc, self.cc, self.ck, self.cg),
            (self.xk, self.ck, self.kk, self.kg),
            (self.xg, self.cg, self.kg, self.gg),
        )
        return np.array([np.broadcast_arrays(*row) for row in rows])

    def picked(self, draws: Ints) -> "Belief":
        return Belief._make(part[draws] if isinstance(part, np.ndarray) else part for part in self)

    def draw(self, rng: np.random.Generator) -> tuple[Floats, Floats]:
        """An x and a c for each draw."""
        state = self.draw_state(rng)
        return state[X], state[C]

    def draw_state(self, rng: np.random.Generator) -> Floats:
        """In the rows of `mean`."""
        return drawn(self.mean, self.covariance, rng)


def drawn(mean: Floats, covariance: Floats, rng: np.random.Generator) -> Floats:
    """From a normal distribution for each draw, (row, draw), of which some rows may be certain."""
    values, left = mean.copy(), covariance.copy()
    for row, luck in enumerate(rng.standard_normal(mean.shape)):
        variance = left[row, row]
        column = left[row] * (variance > _CERTAIN) / np.sqrt(np.maximum(variance, _CERTAIN))
        values += column * luck
        left -= column * column[:, np.newaxis]
    return values
