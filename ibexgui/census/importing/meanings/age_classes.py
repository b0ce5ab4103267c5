"""Columns of animals by sex and age, fitted to the classes that the program knows."""

from collections.abc import Iterable

from ibexgui.census.classes import Group, Scheme
from ibexgui.census.editing import number_columns
from ibexgui.census.importing.choices import LEFT_OUT, OTHER_CLASS, UNDECIDED
from ibexgui.census.importing.meanings.column import Column

Groups = dict[Column, Group]

_OLDEST_EXPECTED = 15
_OLD_MALES = Scheme.SIX.classes["males_11_plus"]
_ADULTS = {"f": "females", "m": "males", "fm": "adults"}
_COUNTED = (*Scheme.FOUR.classes.items(), *Scheme.SIX.classes.items())


def assign_classes(columns: list[Column]) -> None:
    """Give a role to each column of one kind, colony and season. No two have one subject."""
    kind = columns[0].kind
    if kind == "count" and _is_clean_mixture(columns):
        for column in columns:
            column.role = column.header
        return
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
        _drop_overlaps(groups, has_total=any(column.role == "total" for column in columns))
        _assign_counts(groups)
    else:
        _assign_moves(groups, kind)


def _is_clean_mixture(columns: list[Column]) -> bool:
    """The clean form of colonies with different schemes: no row has adults beside their parts."""
    named = {column.header: column for column in columns}
    if "adults" not in named or not named.keys() <= set(number_columns()):
        return False
    parts = named.keys() - {"adults", "kids", "total", "undetermined"}
    return not any(named["adults"].is_filled_with(named[part]) for part in parts)


def _groups(columns: list[Column]) -> Groups:
    """The other columns show where a class begins when its header does not."""
    aged = {column: Group(column.sexes, *column.ages) for column in columns if column.ages}
    if not any(group.youngest == 3 for group in aged.values()):
        # "Yearlings (1–2 years)" are in their second year.
        aged |= {
            column: Group(column.sexes, 1, 1)
            for column in aged
            if column.meaning.has("yearlings") and column.ages == (1, 2)
        }
    groups = {}
    for column in columns:
        others = [group for other, group in aged.items() if other is not column]
        ends = {group.oldest for group in others if set(group.sexes) & set(column.sexes)}
        group = aged.get(column) or Group(column.sexes, 3 if 2 in ends else 2)
        if column.meaning.has("above") and group.youngest in ends:
            group = Group(group.sexes, group.youngest + 1)
        # The last class of males has lost its "+".
        if group == Group("m", 11, 11) and max(ends, default=0) == 10:
            group = _OLD_MALES
        is_alone = not any(other.youngest == 1 for other in others)
        if column.meaning.has("loose") and column.kind == "count" and is_alone:
            group = Group("fm", group.youngest, group.oldest)
        groups[column] = group
    return groups


def _parts(wide: Column, groups: Groups) -> list[Column]:
    """The narrowest columns whose animals `wide` may hold too."""
    # Beside yearlings, "young" with no ages are the next class up.
    if wide.is_share or (wide.meaning.has("young") and not wide.meaning.ages):
        candidates = [c for c in groups if c.meaning.has("young") and not wide.is_share]
    else:
        candidates = list(groups)
    inside = [
        column
        for column in candidates
        if column is not wide and groups[wide].contains(groups[column])
        if wide.is_filled_with(column)
    ]
    narrower = {groups[column] for column in inside}
    return [
        column
        for column in inside
        if column.is_share or not any(map(groups[column].contains, narrower - {groups[column]}))
    ]


def _widest_first(groups: Groups) -> list[Column]:
    return sorted(groups, key=lambda c: (groups[c].youngest - groups[c].oldest, -len(c.sexes)))


def _exact_name(column: Column, group: Group, classes: Iterable[tuple[str, Group]]) -> str:
    if not column.ages:
        return _ADULTS.get(column.sexes, "")
    return next((name for name, own in classes if own == group), "")


def _drop_overlaps(groups: Groups, *, has_total: bool) -> None:
    """Keep a subtotal or its parts, never both."""
    for wide in _widest_first(groups):
        if wide not in groups or not (parts := _parts(wide, groups)):
            continue
        same_sex = [c for c in groups if c is not wide and c.sexes == wide.sexes]
        adds_up = wide.is_sum_of(parts) or wide.is_sum_of(same_sex)
        if not adds_up and all(part.meaning.has("undetermined") for part in parts):
            continue
        name = _exact_name(wide, groups[wide], _COUNTED).removeprefix("adults")
        # Males by age may be the six classes, so they are kept if they tell as much.
        as_full = parts[0].values.count(None) <= wide.values.count(None)
        keep_parts = not name or (name == "males" and as_full and (adds_up or len(parts) > 2))
        for column in [wide] if keep_parts else parts:
            del groups[column]
            column.redundant = adds_up
            column.role = LEFT_OUT if adds_up or has_total else UNDECIDED


def _assign_counts(groups: Groups) -> None:
    schemes = (Scheme.SIX, Scheme.FOUR, Scheme.THREE, Scheme.TWO)
    names = next(filter(None, (_fitted(groups, scheme) for scheme in schemes)), {})
    for column, group in groups.items():
        column.role = names.get(column) or _exact_name(column, group, _COUNTED) or OTHER_CLASS


def _fitted(groups: Groups, scheme: Scheme) -> dict[Column, str]:
    """Each column's class, if all fit in one and together they fill them all."""
    names: dict[Column, str] = {}
    for name, whole in scheme.classes.items():
        aged = [c for c, group in groups.items() if c.ages and whole.contains(group)]
        adults = [c for c in groups if not c.ages and _ADULTS.get(c.sexes) == name]
        if not adults and not _covers(whole, [groups[column] for column in aged]):
            return {}
        names |= dict.fromkeys(aged + adults, name)
    # Classes that are finer, but fit no finer scheme, are not lumped without a word.
    is_lumped = scheme is Scheme.TWO and list(names.values()).count("adults") > 1
    return names if len(names) == len(groups) and not is_lumped else {}


def _covers(whole: Group, parts: list[Group]) -> bool:
    return all(
        any(part.contains(Group(sex, age, age)) for part in parts)
        for sex in whole.sexes
        for age in range(whole.youngest, min(whole.oldest, _OLDEST_EXPECTED) + 1)
    )


def _assign_moves(groups: Groups, kind: str) -> None:
    classes = Scheme.FOUR.cull_classes.items()
    names = {c: "" if c.is_share else _exact_name(c, group, classes) for c, group in groups.items()}
    for wide in _widest_first(groups):
        parts = _parts(wide, groups) if wide in groups else []
        same_sex = [c for c in groups if c is not wide and c.sexes == wide.sexes]
        if parts and wide.is_sum_of(parts):
            needless = [part for part in parts if not names[part]] if names[wide] else [wide]
        else:
            # "All males" would count the young ones a second time.
            needless = [wide] if parts and wide.is_sum_of(same_sex) else []
        for column in needless:
            del groups[column]
            column.redundant = True
    if len({name for name in names.values() if name != "kids"}) > 1:
        # Beside yearlings, "adults" are not all that are older than kids.
        is_clean = all(column.header.startswith(f"{kind}_") for column in groups)
        names = {c: "" if name == "adults" and not is_clean else name for c, name in names.items()}
    for column in groups:
        column.role = f"{kind}_{names[column] or 'other'}"
    # A wide clean column is the sum of the narrow ones in it, so a widened one takes them in.
    by_width = sorted(
        (item for item in classes if item[0] != "adults"),
        key=lambda item: (item[1].oldest - item[1].youngest, len(item[1].sexes)),
    )
    for column in reversed(_widest_first(groups)):
        holders = (item for item in by_width if item[1].contains(groups[column]))
        if not names[column] and (holder := next(holders, None)):
            for inner in groups:
                if holder[1].contains(groups[inner]):
                    inner.role = f"{kind}_{holder[0]}"
