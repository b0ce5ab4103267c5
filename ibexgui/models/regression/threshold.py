"""Where hard winters begin: by rule, or by trying every cut."""

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ibexgui import progress
from ibexgui.arrays import Floats
from ibexgui.models.regression.candidates import Form, candidates_of
from ibexgui.models.regression.fitting import Threshold, fit_all
from ibexgui.models.regression.rates import Observations

FEWEST_WINTERS = 3
SMALLEST_SHARE = 0.1
"""A scan leaves at least this much on either side, lest it single out one odd year."""


@dataclass(frozen=True, eq=False)
class Scan:
    cm: Floats
    aicc: Floats
    """Of the best threshold candidate at each cut, with the threshold as a parameter."""

    @property
    def best(self) -> Threshold | None:
        return Threshold(float(self.cm[self.aicc.argmin()]), True) if len(self.cm) else None


def by_rule(snow_m: Floats) -> Threshold:
    """The mean plus half a sample standard deviation."""
    spread = snow_m.std(ddof=1) if len(snow_m) > 1 else 0.0
    return Threshold(round(100 * float(snow_m.mean() + spread / 2), 6))


def scan(seen: Observations) -> Scan:
    cuts = _cuts(100 * seen.snow_m) if seen.with_snow else []
    lowest = {}
    for index, cm in enumerate(cuts):
        progress.report(index / len(cuts))
        fits = fit_all(seen, candidates_of(seen.rate, Form.THRESHOLD), Threshold(cm, True))
        if scores := [fit.aicc for fit in fits if not fit.unfit]:
            lowest[cm] = min(scores)
    return Scan(np.array(list(lowest)), np.array(list(lowest.values())))


def _cuts(snow_cm: Floats) -> list[float]:
    """One threshold between each two depths, in whole centimetres where one fits."""
    spared = max(FEWEST_WINTERS, math.ceil(SMALLEST_SHARE * len(snow_cm)))
    depths = np.sort(snow_cm.round(6))[spared - 1 : len(snow_cm) - spared + 1].tolist()
    middles = ((low, (low + high) / 2, high) for low, high in pairwise(depths) if low < high)
    return [float(round(cm)) if low < round(cm) < high else cm for low, cm, high in middles]
