"""The three criteria of Hirzel and Perrin (1998), and what a cull costs in animals."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from ibexgui.arrays import Floats
from ibexgui.census.classes import Group
from ibexgui.simulation.loop import Year

MALE_CLASSES = {
    "young_males": Group("m", 1, 2),
    "males_3_5": Group("m", 3, 5),
    "males_6_10": Group("m", 6, 10),
    "males_11_plus": Group("m", 11),
}
_SEXED = (Group("f", 1), *MALE_CLASSES.values())


def sexed_animals(now: Year) -> Floats:
    """Females past their first year, then each of the male classes, as (group, run)."""
    return np.array([now.of(group) for group in _SEXED], dtype=float)


def structure_of(sexed: Floats) -> Floats:
    """The share of females, then each male class's share of the males, along the first axis."""
    males = sexed[1:].sum(axis=0)
    females = sexed[:1] / np.maximum(sexed[0] + males, 1e-9)
    return np.concatenate([females, sexed[1:] / np.maximum(males, 1e-9)])


def pooled_structure(years: Iterable[Year]) -> Floats:
    """The structure of all the animals of these years and runs together."""
    return structure_of(np.sum([sexed_animals(now).sum(axis=1) for now in years], axis=0))


def structure_distance(now: Year, natural: Floats) -> Floats:
    """For each run: the gap in the share of females, plus the share of males at the wrong age."""
    gap = np.abs(structure_of(sexed_animals(now)) - natural[:, np.newaxis])
    return gap[0] + gap[1:].sum(axis=0) / 2


@dataclass(frozen=True, eq=False)
class Mark:
    """The little of a year that the criteria need, for each run."""

    number: Floats
    culled: Floats
    distance: Floats

    @classmethod
    def of(cls, now: Year, natural: Floats) -> "Mark":
        return cls(now.number, now.culled.astype(float), structure_distance(now, natural))


@dataclass(frozen=True)
class Criteria:
    """Means over runs and years. Less is better in the first three."""

    risk: float
    """Share of the runs that fall below the floor."""
    excess: float
    """Counted animals above the target."""
    structure: float
    """Distance from the natural structure."""
    taken: float
    """Real animals a year."""
    swing: float
    """Change in the animals taken from one year to the next."""
    miss: float
    """Counted animals from the target, above or below."""

    def beats(self, other: "Criteria") -> bool:
        """Better on one of the three criteria, and worse on none."""
        mine = (self.risk, self.excess, self.structure)
        theirs = (other.risk, other.excess, other.structure)
        return mine != theirs and all(a <= b for a, b in zip(mine, theirs, strict=True))


def criteria_of(marks: Sequence[Mark], target: float, floor: float) -> Criteria:
    """`marks` are the counts that follow each cull."""
    number = np.array([mark.number for mark in marks])
    culled = np.array([mark.culled for mark in marks])
    return Criteria(
        risk=float((number.min(axis=0) < floor).mean()),
        excess=float(np.maximum(number - target, 0).mean()),
        structure=float(np.mean([mark.distance for mark in marks])),
        taken=float(culled.mean()),
        swing=float(np.abs(np.diff(culled, axis=0)).mean()) if len(marks) > 1 else 0.0,
        miss=float(np.abs(number - target).mean()),
    )
