"""Snow depths measured against a colony's own winters."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ibexgui.arrays import Floats
from ibexgui.census.species import IBEX, Species

DEEP = 0.5
"""Standard deviations above the mean at which deep snow begins, as in Mignatti et al. 2012."""
MOST_UNUSUAL = 6.0
"""Standard deviations beyond which a winter gets no milder or harder."""
RENEWAL = 1.2
"""A new scale means filtering every year again, so it waits for this many times the winters."""


@dataclass(frozen=True)
class SnowScale:
    winters: int
    mean_m: float
    spread_m: float
    mean_excess: float

    def severity(self, snow_m: Floats | float, deep_share: Floats) -> Floats:
        """Zero on average, with a variance near one.

        `deep_share` runs from 0, where every centimetre counts, to 1, where only deep snow does.
        """
        depth = np.clip((snow_m - self.mean_m) / self.spread_m, -MOST_UNUSUAL, MOST_UNUSUAL)
        excess = 2 * (np.maximum(depth - DEEP, 0) - self.mean_excess)
        return depth + deep_share * (excess - depth)


def renewed(
    scale: SnowScale | None, depths_m: Sequence[float], species: Species = IBEX
) -> SnowScale | None:
    """The scale for the winters known so far, or None while they are too few or all alike."""
    fewest = species.priors["snow"]["fewest_winters"]
    if len(depths_m) < (RENEWAL * scale.winters if scale else fewest):
        return scale
    depths = np.array(depths_m)
    mean, spread = float(depths.mean()), float(depths.std(ddof=1))
    if spread < 0.001:
        return None
    excess = np.maximum((depths - mean) / spread - DEEP, 0)
    return SnowScale(len(depths), mean, spread, float(excess.mean()))
