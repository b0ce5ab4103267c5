"""The sexes and ages that the life cycle keeps apart, and the rate that applies to each."""

import numpy as np

from ibexgui.arrays import Ints
from ibexgui.census.classes import Group
from ibexgui.paths import resource_table

SPECIES = resource_table("life_cycle.toml")

RATES = ("births", "young", "adults", "old")
"""The first axis of every array of rates: the paper's F, Sy, Sa and So."""
BIRTHS, YOUNG, ADULTS, OLD = range(len(RATES))

AGES: int = SPECIES["ages"]["oldest"] + 1
ADULT_AGE: int = SPECIES["ages"]["adult"]
BREEDING_AGE: int = SPECIES["ages"]["breeding"]
OLD_AGES: tuple[int, int] = (SPECIES["ages"]["old_female"], SPECIES["ages"]["old_male"])

FEMALE, MALE = range(2)
CELLS = tuple(Group(sex, age, age) for sex in "fm" for age in range(AGES))

SURVIVAL_RATE: Ints = np.array(
    [
        [YOUNG if age < ADULT_AGE else ADULTS if age < old else OLD for age in range(AGES - 1)]
        for old in OLD_AGES
    ]
)
"""By (sex, age): the rate that carries an animal to its next age. The last age has none."""
