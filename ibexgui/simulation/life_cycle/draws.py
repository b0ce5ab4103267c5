"""Binomial deaths for many small groups at once.

NumPy prepares each draw anew when the group's size changes, which costs more than the draw.
Here all groups walk up their distributions together, by inversion, in vector instructions.
Single precision puts each probability within about a millionth of the exact one.
"""

import numpy as np
from numpy.typing import NDArray

from ibexgui.arrays import Floats, Ints

_MOST_DEATHS = 24
"""Groups that expect more would walk too far, and are left to NumPy."""
_LAST_STEP = 64
_LOWEST_SURVIVAL = 1e-12

_Walk = NDArray[np.float32]
"""(quantity, group): luck still to spend, chance of the deaths so far, animals left, and the
odds of dying."""


def deaths(
    animals: Ints,
    survival: Floats,
    rate_of_cell: Ints,
    luck: np.random.Generator,
    chance: np.random.Generator,
) -> Ints:
    """Deaths among (cell, run) animals, whose survival is the (rate, run) row of their cell.

    `luck` gives one number for each group whatever its size, so that scenarios can share it.
    """
    survival = np.maximum(survival, _LOWEST_SURVIVAL)
    walk = np.empty((4, *animals.shape), dtype=np.float32)
    unspent, probability, alive, odds = walk
    _fill_with_luck(unspent.reshape(-1), luck)
    alive[:] = animals
    log_none_die = np.log(survival)[rate_of_cell]
    log_none_die *= alive
    large = np.flatnonzero(log_none_die < -_MOST_DEATHS)
    log_none_die.reshape(-1)[large] = 0
    probability[:] = np.exp(log_none_die, out=log_none_die)
    unspent -= probability
    alive.reshape(-1)[large] = 0
    (1 / survival - 1).astype(np.float32).take(rate_of_cell, axis=0, out=odds, mode="clip")

    dead, unfinished = _walked(walk.reshape(4, -1))
    cells, runs = np.divmod(np.concatenate([large, unfinished]), animals.shape[1])
    result = dead.reshape(animals.shape).astype(np.int64)
    result[cells, runs] = chance.binomial(
        animals[cells, runs], 1 - survival[rate_of_cell[cells], runs]
    )
    return result


def _fill_with_luck(uniform: NDArray[np.float32], luck: np.random.Generator) -> None:
    """The numbers of `luck.random` in single precision, in half its time."""
    bits = luck.bit_generator.random_raw((len(uniform) + 1) // 2).view(np.uint32)
    bits >>= 8
    uniform[:] = bits[: len(uniform)].view(np.int32)
    uniform *= np.float32(2**-24)


def _walked(walk: _Walk, step: int = 0) -> tuple[NDArray[np.uint8], Ints]:
    """Each group's further deaths, and the rare groups whose luck rounding has left unspent."""
    unspent, probability, alive, odds = walk
    dead = np.zeros(len(unspent), dtype=np.uint8)
    going = unspent > 0
    while step < _LAST_STEP and np.count_nonzero(going) > len(going) // 4:
        step += 1
        dead += going.view(np.uint8)
        probability *= alive
        probability *= odds
        probability *= np.float32(1 / step)
        alive -= 1
        unspent -= probability
        np.greater(unspent, 0, out=going)
    rest = np.flatnonzero(going)
    if step == _LAST_STEP or not len(rest):
        return dead, rest
    # Most groups have ended, so the others go on by themselves.
    further, unfinished = _walked(walk.take(rest, axis=1), step)
    dead[rest] += further
    return dead, rest[unfinished]
