"""Columns of animals by sex and age, fitted to the classes that the program knows."""

from dataclasses import dataclass, field
from functools import cached_property

from ibexgui.census.classes import NO_AGE_LIMIT, Group, Scheme
from ibexgui.census.reading.amounts import is_sum, rough_values
from ibexgui.census.reading.choices import LEFT_OUT, OTHER_CLASS, UNDECIDED
from ibexgui.census.reading.sheet import Cells
from ibexgui.census.reading.words import MOVES, Meaning

_STAGE_AGES = {"kids": (0, 0), "yearlings": (1, 1), "young": (1, 2)}
_OLDEST_EXPECTED = 15
_ADULTS = {"f": "females", "m": "males"}


@dataclass(eq=False)
class Column:
    """A column while its role is being worked out, and afterwards."""

    index: int
    header: str
    meaning: Meaning
    cells: Cells = field(repr=False)
    owner: str = ""
    role: str = LEFT_OUT
    colony: str = ""
    season: str = ""
    redundant: bool = False
    """Left out with no loss: it holds no numbers, or only what other columns hold."""
    guessed: bool = False

    @cached_property
    def values(self) -> list[float | None]:
        return rough_values(self.cells)

    @property
    def kind(self) -> str:
        """`snow`, `culled`, `released` or `count`."""
        return next((k for k in ("snow", *sorted(MOVES)) if self.meaning.has(k)), "count")

    @property
    def sexes(self) -> str:
        return "f" * self.meaning.has("female") + "m" * self.meaning.has("male") or "fm"

    @property
    def ages(self) -> tuple[int, int] | None:
        """None for adults of any age."""
        meaning = self.meaning
        if meaning.ages:
            return meaning.ages
        stages = [ages for stage, ages in _STAGE_AGES.items() if meaning.has(stage)]
        if stages:
            oldest = NO_AGE_LIMIT if meaning.has("adult") else stages[-1][1]
            # "Young kids" and "young adults" are not the class of the young.
            if len(stages) > 1 and meaning.has("young"):
                return stages[0]
            return None if meaning.has("young") and meaning.has("adult") else (stages[0][0], oldest)
        if meaning.number is not None and meaning.is_class and not meaning.has("rank"):
            return meaning.number, meaning.number
        return None

    @property
    def subject(self) -> tuple[object, ...]:
        """Equal for two columns that claim to hold the same thing."""
        meaning = self.meaning
        if self.kind == "snow" or not meaning.is_class:
            return (self.kind,)
        is_share = meaning.has("part", "rank") and not self.ages
        share = self.header.casefold() if is_share or meaning.tags >= {"young", "adult"} else ""
        return self.kind, self.sexes, self.ages, meaning.has("undetermined"), share

    def is_filled_with(self, other: "Column") -> bool:
        return any(None not in pair for pair in zip(self.values, other.values, strict=True))


def assign_classes(columns: list[Column], has_total: bool) -> None:
    """Give a role to each column of one kind, colony and season. No two have one subject."""
    kind = columns[0].kind
    classed = []
    for column in columns:
        if not column.meaning.is_class:
            column.role = "total" if kind == "count" else kind
        elif column.meaning.has("undetermined") and column.sexes == "fm" and not column.ages:
            column.role = "undetermined" if kind == "count" else f"{kind}_other"
        else:
            classed.append(column)
    groups = _groups(classed)
    if kind == "count":
        _drop_overlaps(groups, has_total)
        _assign_counts(groups)
    else:
        _assign_moves(groups, kind)


def _groups(columns: list[Column]) -> dict[Column, Group]:
    aged = {column: Group(column.sexes, *column.ages) for column in columns if column.ages}
    groups = {}
    for column in columns:
        like = [g for c, g in aged.items() if c is not column and set(g.sexes) & set(column.sexes)]
        group = aged.get(column) or Group(
            column.sexes, 3 if any(g.oldest == 2 for g in like) else 2
        )
        if column.meaning.has("above") and any(g.oldest == group.youngest for g in like):
            group = Group(group.sexes, group.youngest + 1)
        if column.meaning.has("loose") and not any(
            g.youngest == 1 for g in like + [aged[c] for c in aged if c is not column]
        ):
            group = Group("fm", 1, 1)
        groups[column] = group
    return groups


def _is_share(column: Column) -> bool:
    """Some of a class, such as "old males" or "males of unknown age"."""
    return bool(column.subject[-1]) or column.meaning.has("undetermined")


def _parts(wide: Column, groups: dict[Column, Group]) -> list[Column]:
    """The narrowest columns whose animals `wide` may hold too."""
    if _is_share(wide):
        return []
    inside = [
        column
        for column, group in groups.items()
        if column is not wide
        and groups[wide].contains(group)
        and wide.is_filled_with(column)
        # Beside yearlings, "young" with no ages are the next class up.
        and not (
            wide.meaning.has("young") and not wide.meaning.ages and column.meaning.has("yearlings")
        )
    ]
    return [
        column
        for column in inside
        if _is_share(column)
        or not any(
            groups[column] != groups[other] and groups[column].contains(groups[other])
            for other in inside
        )
    ]


def _widest_first(groups: dict[Column, Group]) -> list[Column]:
    return sorted(groups, key=lambda c: (groups[c].youngest - groups[c].oldest, -len(c.sexes)))


def _drop_overlaps(groups: dict[Column, Group], has_total: bool) -> None:
    """Keep a subtotal or its parts, never both."""
    for wide in _widest_first(groups):
        if wide not in groups or not (parts := _parts(wide, groups)):
            continue
        same_sex = [c for c in groups if c is not wide and c.sexes == wide.sexes]
        adds_up = any(is_sum(wide.values, [c.values for c in some]) for some in (parts, same_sex))
        name = _exact_name(wide, groups[wide])
        if not adds_up and all(map(_is_share, parts)):
            continue
        fuller = wide.values.count(None) < parts[0].values.count(None)
        keep_wide = name and (name != "males" or fuller or not (adds_up or len(parts) > 2))
        for column in parts if keep_wide else [wide]:
            del groups[column]
            column.redundant = adds_up
            column.role = LEFT_OUT if adds_up or has_total else UNDECIDED


def _exact_name(column: Column, group: Group, classes: dict[str, Group] | None = None) -> str:
    if not column.ages:
        return _ADULTS.get(column.sexes, "")
    known = (
        classes.items() if classes else (*Scheme.FOUR.classes.items(), *Scheme.SIX.classes.items())
    )
    return next((name for name, own in known if own == group), "")


def _assign_counts(groups: dict[Column, Group]) -> None:
    for scheme in (Scheme.SIX, Scheme.FOUR):
        names = {column: _class_in(scheme, column, group) for column, group in groups.items()}
        members = {name: [c for c in groups if names[c] == name] for name in scheme.classes}
        if all(names.values()) and all(
            any(not c.ages for c in members[name])
            or _covers(whole, [groups[c] for c in members[name]])
            for name, whole in scheme.classes.items()
        ):
            break
    else:
        names = {column: _exact_name(column, group) for column, group in groups.items()}
    for column, name in names.items():
        column.role = name or OTHER_CLASS


def _class_in(scheme: Scheme, column: Column, group: Group) -> str:
    if not column.ages:
        name = _ADULTS.get(column.sexes, "")
        return name if name in scheme.classes else ""
    return next((name for name, own in scheme.classes.items() if own.contains(group)), "")


def _covers(whole: Group, parts: list[Group]) -> bool:
    return all(
        any(part.contains(Group(sex, age, age)) for part in parts)
        for sex in whole.sexes
        for age in range(whole.youngest, min(whole.oldest, _OLDEST_EXPECTED) + 1)
    )


def _assign_moves(groups: dict[Column, Group], kind: str) -> None:
    """A wide clean column is the sum of the narrow ones in it, so a widened one takes them in."""
    classes = Scheme.FOUR.cull_classes
    names = {
        c: "" if _is_share(c) else _exact_name(c, group, classes) for c, group in groups.items()
    }
    for wide in _widest_first(groups):
        parts = _parts(wide, groups) if wide in groups else []
        if parts and is_sum(wide.values, [part.values for part in parts]):
            for column in [part for part in parts if not names[part]] if names[wide] else [wide]:
                del groups[column]
                column.redundant = True
    for column in groups:
        column.role = f"{kind}_{names[column] or 'other'}"
    by_width = sorted(classes.items(), key=lambda c: (c[1].oldest - c[1].youngest, len(c[1].sexes)))
    for column in reversed(_widest_first(groups)):
        holders = (item for item in by_width if item[1].contains(groups[column]))
        if not names[column] and (holder := next(holders, None)):
            for inner in groups:
                if holder[1].contains(groups[inner]):
                    inner.role = f"{kind}_{holder[0]}"
