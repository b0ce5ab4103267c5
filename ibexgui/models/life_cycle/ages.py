"""The four rates of the life cycle, and the one that applies to each sex and age."""

from functools import cache

import numpy as np

from ibexgui.arrays import Ints
from ibexgui.census.species import Ages

RATES = ("births", "young", "adults", "old")
"""The first axis of every array of rates: the paper's F, Sy, Sa and So."""
BIRTHS, YOUNG, ADULTS, OLD = range(len(RATES))

FEMALE, MALE = range(2)


@cache
def survival_rate(ages: Ages) -> Ints:
    """By (sex, age): the rate that carries an animal to its next age. The last age has none."""
    age, old = np.arange(ages.oldest), np.array([[ages.old_female], [ages.old_male]])
    return np.where(age < ages.adult, YOUNG, np.where(age < old, ADULTS, OLD))
