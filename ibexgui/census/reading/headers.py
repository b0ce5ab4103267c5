"""One header for each column, from one or more rows of headers."""

from collections import Counter
from dataclasses import dataclass, field, replace
from itertools import pairwise

from ibexgui.census.reading.cells import is_unknown, number_of
from ibexgui.census.reading.layout import Table
from ibexgui.census.reading.sheet import Cells
from ibexgui.census.reading.words import MOVES, SEASONS, SEXES, STAGES, Meaning, meaning_of

_SAYS_WHAT = ("total", "number", "count", "snow", *MOVES, *SEASONS)
_STANDS_ALONE = ("year", "date", "note", "excluded", "season", "colony", "snow")


@dataclass(frozen=True)
class Header:
    text: str = ""
    meaning: Meaning = field(default_factory=Meaning)
    """Its `name` holds the unknown words that may change what the column is."""
    owner: str = ""
    """The colony, if the table turns out to have columns for several."""


def headers_of(table: Table) -> list[Header]:
    headers = [Header()] * len(table.columns)
    for row in reversed(table.headers):
        labels = tuple("" if is_unknown(cell) and len(cell) < 2 else cell for cell in row)
        names_colonies = meaning_of(labels[table.year_column]).has("colony", "place")
        labels = _spread(labels, headers, table)
        headers = [
            _joined(label, header, names_colonies and index != table.year_column)
            for index, (label, header) in enumerate(zip(labels, headers, strict=True))
        ]
    return headers


def names_colonies(table: Table) -> bool:
    """Whether the corner of the table says that its headers are colonies."""
    return any(meaning_of(row[table.year_column]).has("colony", "place") for row in table.headers)


def _joined(label: str, below: Header, is_colony: bool) -> Header:
    if not label or label == below.text:
        return below
    meaning, text = meaning_of(label), f"{label} {below.text}".strip()
    says_what = meaning.is_class or meaning.has(*_SAYS_WHAT)
    if is_colony and (meaning.name or not says_what):
        return Header(text, below.meaning, label)
    is_name = meaning.name or (meaning.has("colony", "place") and meaning.number is not None)
    owner = below.owner or (meaning.name if says_what else label if is_name else "")
    if not below.text:
        return Header(text, meaning, owner)
    if not (below.meaning.tags - {"cm", "mm", "metres", "number"} or below.meaning.ages):
        # The lower cell is a unit, an age or a name: the upper one is the header proper.
        name = meaning.name or below.meaning.name
        return Header(
            text,
            replace(
                below.meaning.under(meaning), name=name, tags=below.meaning.tags | meaning.tags
            ),
            owner,
        )
    if below.meaning.tags == {"male"} and meaning.has("snow"):
        return Header(text, below.meaning.under(meaning), owner)
    if below.meaning.has(*_STANDS_ALONE) or (is_name and not says_what):
        return Header(text, below.meaning, owner)
    return Header(text, below.meaning.under(meaning), owner)


def _spread(labels: Cells, below: list[Header], table: Table) -> Cells:
    """A group's name is written once, over its first column: find where each group ends."""
    if any(label and label == following for label, following in pairwise(labels)):
        return labels  # Merged cells, or typed over each column: there is nothing to guess.
    times = Counter(header.meaning for header in below)
    spread = list(labels)
    group, members = "", []
    for index, (label, header) in enumerate(zip(labels, below, strict=True)):
        if label or not header.text:
            group, members = label if header.text else "", [index]
        elif (
            group
            and _belongs(
                meaning_of(group),
                header.meaning,
                [below[i].meaning for i in members],
                times[header.meaning] > 1,
            )
            and not _is_grand_total(table, index, members, header.meaning, group)
        ):
            spread[index] = group
            members.append(index)
        else:
            group = ""
    return tuple(spread)


def _belongs(group: Meaning, own: Meaning, members: list[Meaning], repeated: bool) -> bool:
    if own in members or (
        own.tags & SEXES
        and any(
            own.tags == m.tags and own.ages == m.ages and own.number == m.number for m in members
        )
        and not own.name
    ):
        return False
    if group.has("snow"):
        return not (own.is_class or own.has("total", "count", "number", "note", *MOVES))
    if group.has(*MOVES):
        return not own.has("count", *MOVES, *_STANDS_ALONE)
    if not group.is_class:
        return not own.has(*_STANDS_ALONE) or repeated
    if own.has(*MOVES, *_STANDS_ALONE, "count") or (own.tags & SEXES and group.tags & SEXES):
        return False
    if own.has(*STAGES):
        return not group.has(*STAGES) and (repeated or members[0].has(*STAGES))
    if own.has(*SEXES):
        return own.ages is None
    return not own.name and (repeated or not own.has("undetermined"))


def _is_grand_total(table: Table, index: int, members: list[int], own: Meaning, group: str) -> bool:
    """A "Total" after a group is the group's own, unless it is larger than the group."""
    meaning = meaning_of(group)
    if (
        own.is_class
        or not own.has("total", "number")
        or not (meaning.is_class or meaning.has(*MOVES))
    ):
        return False
    larger = []
    for row in range(min(table.height, 200)):
        if total := number_of(table.columns[index][row]):
            parts = [number_of(table.columns[member][row]) for member in members]
            if any(parts):
                whole = total.value * (1000 if total.may_be_thousands else 1)
                summed = sum(p.value * (1000 if p.may_be_thousands else 1) for p in parts if p)
                larger.append(whole > 1.2 * summed + 2)
    return 2 * sum(larger) > len(larger) or (not larger and any(table.columns[index]))
