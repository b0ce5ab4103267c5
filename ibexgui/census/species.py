"""All that is assumed of a species, from its one file in `resources/species/`."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from typing import Any

from ibexgui.census.classes import Group
from ibexgui.frozen import FrozenMap
from ibexgui.paths import RESOURCES, resource_table

Table = Mapping[str, Any]
"""A section of a species file, whose comments explain it."""


@dataclass(frozen=True)
class Ages:
    """The ages, in years, at which life changes."""

    oldest: int
    adult: int
    breeding: int
    old_female: int
    old_male: int
    ageing_years: int = 0
    """Rates begin to fall this long before old age. With 0 they change in steps, as in Sim-Ibex."""
    births_when_old: float = 1.0

    @cached_property
    def in_steps(self) -> "Ages":
        return replace(self, ageing_years=0, births_when_old=1.0)

    @property
    def count(self) -> int:
        return self.oldest + 1

    @cached_property
    def cells(self) -> tuple[Group, ...]:
        """Each age of the females, then of the males."""
        return tuple(Group(sex, age, age) for sex in "fm" for age in range(self.count))


@dataclass(frozen=True, eq=False)
class Species:
    """Equal only to itself, so it is a cheap part of a cache key."""

    key: str
    max_growth: float = field(repr=False)
    ages: Ages = field(repr=False)
    priors: Table = field(repr=False)
    life_cycle: Table = field(repr=False)
    epidemics: Table = field(repr=False)
    splits: Mapping[str, FrozenMap[str, float]] = field(repr=False)
    signals: Table = field(repr=False)

    def __reduce__(self) -> tuple[Any, ...]:
        """By name, so that another process gets its own one."""
        return species_named, (self.key,)

    @classmethod
    def of(cls, key: str, table: Table) -> "Species":
        splits = {name: FrozenMap(split) for name, split in table["splits"].items()}
        return cls(key, **{**table, "ages": Ages(**table["ages"]), "splits": splits})


def species_keys() -> list[str]:
    return sorted(path.stem for path in (RESOURCES / "species").glob("*.toml"))


@cache
def species_named(key: str) -> Species:
    return Species.of(key, resource_table(f"species/{key}.toml"))


IBEX = species_named("ibex")
