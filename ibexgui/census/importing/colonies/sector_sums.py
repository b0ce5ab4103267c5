"""The sectors of a colony, added up year by year."""

from collections import defaultdict
from collections.abc import Iterable

from ibexgui.census.colony import name_key
from ibexgui.census.importing.choices import ROW_FLAGS, is_count
from ibexgui.census.importing.colonies.part import Entry, Part, year_twice
from ibexgui.census.importing.notes import MOST_TOLD, Notes
from ibexgui.problems import Problem

_NEGLIGIBLE = 0.03
"""A sector that holds a smaller share of the colony is lost in the error of the count."""
_YEARS_MISSED = 2
"""A sector that is blank for longer, and never counted again, was given up."""

Key = tuple[int, str]


def sum_sectors(name: str, parts: list[Part], notes: Notes) -> None:
    """Each year's entries for sectors give way, in `parts`, to one for the colony."""
    if not any(entry.sector for part in parts for entry in part.entries):
        return
    years: dict[Key, list[tuple[Entry, Part]]] = defaultdict(list)
    for part in parts:
        for entry in part.entries:
            years[entry.year, entry.season].append((entry, part))
        part.entries = [entry for entry in part.entries if not entry.sector]
    names = {name_key(e.sector): e.sector for own in years.values() for e, _ in own if e.sector}
    sectors = {key: _by_sector(name, own) for key, own in years.items()}
    counted = {
        key: {sector: size for sector, values in own.items() if (size := _size(values)) is not None}
        for key, own in sectors.items()
    }
    if len(names) > 1:
        notes.findings.append(
            Problem("sectors_summed", colony=name, names=tuple(names.values())[:8])
        )
    told: list[Problem] = []
    for key, own in sorted(years.items()):
        if not sectors[key]:
            continue
        whole = _whole(own, _summed(sectors[key].values()))
        size = sum(counted[key].values())
        written = _size(whole.values) or 0
        if counted[key] and abs(written - size) >= 1:
            told.append(
                Problem(
                    "sectors_do_not_add_up", colony=name, year=key[0], total=written, animals=size
                )
            )
        for sector, is_short in _missing(key, counted).items() if written < size + 1 else ():
            whole.excluded |= is_short
            where = {"colony": name, "sector": names[sector]}
            told.append(
                Problem("sector_not_counted", year=key[0], **where)
                if is_short
                else Problem("sector_blank", year=key[0], **where)
            )
    notes.findings += told[-MOST_TOLD:]


def _by_sector(name: str, entries: list[tuple[Entry, Part]]) -> dict[str, dict[str, float]]:
    values: dict[str, dict[str, float]] = {}
    first: dict[str, tuple[Entry, Part]] = {}
    for entry, part in entries:
        if sector := name_key(entry.sector):
            own = values.setdefault(sector, {})
            if any(map(is_count, own.keys() & entry.values.keys())):
                raise year_twice(name, first[sector], (entry, part))
            first.setdefault(sector, (entry, part))
            for role, value in entry.values.items():
                own[role] = own[role] + value if role in own else value
    return values


def _classes(values: dict[str, float]) -> list[float]:
    return [value for role, value in values.items() if is_count(role) and role != "total"]


def _size(values: dict[str, float]) -> float | None:
    return values.get("total", sum(classes, 0.0) if (classes := _classes(values)) else None)


def _summed(sectors: Iterable[dict[str, float]]) -> dict[str, float]:
    """In a sector that was counted, a blank class is none seen."""
    by_role = defaultdict(list)
    sizes, is_classed = [], True
    for values in sectors:
        for role, value in values.items():
            by_role[role].append(value)
        if (size := _size(values)) is not None:
            sizes.append(size)
            is_classed &= bool(_classes(values)) or not size
    summed = {role: sum(own, 0.0) for role, own in by_role.items()}
    summed |= {role: 1.0 for role in ROW_FLAGS if role in summed}
    if "snow_cm" in summed:
        summed["snow_cm"] /= len(by_role["snow_cm"])
    if "total" in summed:
        summed["total"] = sum(sizes, 0.0)
    if _classes(summed) and not is_classed:
        summed["classes_sampled"] = 1.0
    return summed


def _whole(entries: list[tuple[Entry, Part]], summed: dict[str, float]) -> Entry:
    """The colony's entry. What is written for the whole colony stands before any sum."""
    wholes = [entry for entry, _ in entries if not entry.sector]
    sectors = [entry for entry, _ in entries if entry.sector]
    if not wholes:
        first, part = entries[0]
        part.entries.append(whole := Entry(first.year, first.season, {}, first.row))
    else:
        whole = max(wholes, key=lambda entry: _size(entry.values) or 0)
    written = {role for entry in wholes for role in entry.values}
    whole.values.update({role: value for role, value in summed.items() if role not in written})
    whole.excluded |= any(entry.excluded for entry in sectors)
    whole.note = "; ".join(dict.fromkeys(filter(None, (e.note for e in (whole, *sectors)))))
    return whole


def _missing(key: Key, counted: dict[Key, dict[str, float]]) -> dict[str, bool]:
    """The sectors that this count lacks, and whether it is too short to be analysed for that."""
    year, season = key
    if not counted[key]:
        return {}
    others = {
        own: sizes for (own, when), sizes in sorted(counted.items()) if when == season and sizes
    }
    missing = {}
    for sector in dict.fromkeys(sector for sizes in others.values() for sector in sizes):
        known = [own for own, sizes in others.items() if sector in sizes]
        nearest = min(known, key=lambda own: abs(own - year))
        size, beside = others[nearest][sector], sum(others[nearest].values())
        is_blank = sector not in counted[key]
        is_renamed = len(counted[key]) >= len(others[nearest])
        if is_blank and size and not is_renamed:
            is_gap = known[0] < year and (
                year < known[-1] or max(others) - known[-1] <= _YEARS_MISSED
            )
            missing[sector] = is_gap and size > _NEGLIGIBLE * beside
    return missing
