"""Binomial draws for many small groups at once."""

import numpy as np

from ibexgui.arrays import Floats, Ints


def deaths(animals: Ints, mortality: Floats, chance: np.random.Generator) -> Ints:
    return chance.binomial(animals, mortality)
