"""Taking whole animals out of a herd, and putting them in."""

from collections.abc import Sequence

import numpy as np

from ibexgui.arrays import Ints
from ibexgui.census.classes import Group

RELEASED_AGES = 4
"""Released animals are spread over this many of their group's youngest ages."""


def share_out(amount: Ints, weights: Ints, chance: np.random.Generator) -> Ints:
    """Split each run's amount over (cell, run) weights: whole, exact in sum, and without bias.

    While the amount is at most the weights' sum, no cell gets more than its weight.
    """
    if len(weights) == 1:
        return amount[np.newaxis]
    running = weights.copy()
    for row in range(1, len(running)):  # Several times faster than `cumsum` down the rows.
        running[row] += running[row - 1]
    whole = np.maximum(running[-1], 1)
    offset = (chance.random(len(amount)) * whole).astype(np.int64)
    running *= amount
    running += offset
    running //= whole
    running[1:] -= running[:-1].copy()
    return running


def take(animals: Ints, members: list[int], wanted: Ints, chance: np.random.Generator) -> Ints:
    """Remove up to `wanted` from these cells of each run, and return how many there were."""
    present = animals[members]
    taken: Ints = np.minimum(wanted, present.sum(axis=0))
    animals[members] -= share_out(taken, present, chance)
    return taken


def release(
    animals: Ints, cells: Sequence[Group], group: Group, amount: Ints, chance: np.random.Generator
) -> None:
    members = [
        index
        for index in group.members(cells)
        if cells[index].youngest < group.youngest + RELEASED_AGES
    ]
    animals[members] += share_out(amount, np.ones_like(animals[members]), chance)
