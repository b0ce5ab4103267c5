"""Sharing a quota among the classes."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ibexgui.census.classes import QUOTA_CLASSES
from ibexgui.frozen import FrozenMap
from ibexgui.simulation.planner.plan import FEMALE_CLASSES, Plan, females_among

_YOUTH = {"young_females": 1, "young_males": 1, "males_6_10": -1, "males_11_plus": -1}


@dataclass(frozen=True)
class Split:
    female_share: float = 0.5
    tilt: float = 1.0
    """Young animals are taken this many times more readily, and males over five less."""

    def shares(self, present: Mapping[str, float], *, kids: bool) -> FrozenMap[str, float]:
        """Each quota class's share of the cull, from the animals that are there."""
        weights = {
            name: animals * self.tilt ** _YOUTH.get(name, 0) if kids or name != "kids" else 0.0
            for name, animals in present.items()
        }
        females = females_among(weights)
        others = sum(weights.values()) - females
        return FrozenMap(
            (name, weight and self.female_share * weight / females)
            if name in FEMALE_CLASSES
            else (name, weight and (1 - self.female_share) * weight / others)
            for name, weight in weights.items()
        )


def animals_for(
    plan: Plan, year: int, count: float, min_female_share: float
) -> FrozenMap[str, int]:
    """What a manager reads off the plan: whole animals by quota class, for one count."""
    total = plan.total_for(year, np.array(float(count)))
    shares = {name: float(part) for name, part in plan.by_class(year, total).items()}
    return whole_animals(int(total), shares, min_female_share)


def whole_animals(
    total: int,
    weights: Mapping[str, float],
    min_female_share: float = 0.0,
    owed: Mapping[str, float] = FrozenMap(),
) -> FrozenMap[str, int]:
    """`total` animals by quota class, as near to `weights` as the least female share allows.

    `owed` is what earlier roundings left each class short, so a small class gets its turn.
    """
    animals = dict.fromkeys(QUOTA_CLASSES, 0)
    weight = sum(weights.values())
    if weight <= 0:
        return FrozenMap(animals)
    due = {n: total * w / weight + owed.get(n, 0) for n, w in weights.items() if w > 0}
    of_females = {name: share for name, share in due.items() if name in FEMALE_CLASSES}
    others = {name: share for name, share in due.items() if name not in FEMALE_CLASSES}
    least = math.ceil(min_female_share * total - 1e-9)
    females = min(max(round(sum(of_females.values())), least), total) if others else total
    females = females if of_females else 0
    return FrozenMap(animals | _rounded(females, of_females) | _rounded(total - females, others))


def _rounded(total: int, due: Mapping[str, float]) -> dict[str, int]:
    """Whole numbers, none negative, that add up to `total` and lie nearest to `due`."""
    weight = sum(max(share, 0) for share in due.values())
    scale = total / weight if weight else 0.0
    whole = {name: int(max(share, 0) * scale) for name, share in due.items()}
    for _ in range(total - sum(whole.values())):
        whole[max(due, key=lambda name: due[name] * (scale or 1) - whole[name])] += 1
    return whole
