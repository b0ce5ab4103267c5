"""What each column of a table is."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable
from dataclasses import replace

from ibexgui import limits
from ibexgui.census.classes import Scheme
from ibexgui.census.reading.amounts import is_sum
from ibexgui.census.reading.animals import Column, assign_classes
from ibexgui.census.reading.cells import holds_numbers, is_unknown, read_season
from ibexgui.census.reading.choices import DESCRIBING, FLAGS, LEFT_OUT, UNDECIDED, Choices
from ibexgui.census.reading.dates import read_when
from ibexgui.census.reading.headers import headers_of, names_colonies
from ibexgui.census.reading.layout import Table, year_header_rank
from ibexgui.census.reading.words import MOVES, SEASONS, Meaning
from ibexgui.problems import Refusal

_COUNT_WORDS = ("total", "number", "count", *SEASONS)
_MOST_CLASSES = 100


def columns_of(table: Table, choices: Choices, context: Meaning) -> list[Column]:
    """`context` is what the sheet's name or the title says of all its columns."""
    columns = [
        Column(index, header.text, header.meaning, cells, header.owner)
        for index, (header, cells) in enumerate(zip(headers_of(table), table.columns, strict=True))
    ]
    chosen = {
        c: choices.roles[key] for c in columns if (key := (c.index, c.header)) in choices.roles
    }
    year = next((c for c, role in chosen.items() if role == "year"), columns[table.year_column])
    year.role, year.guessed = "year", bool(year.meaning.name) and not year_header_rank(year.header)
    others = [column for column in columns if column is not year and any(column.cells)]
    for column in columns:
        column.redundant = column is not year and not any(column.cells)
    numeric = [column for column in others if _is_numeric(column, year)]
    _assign_descriptions([column for column in others if column not in set(numeric)], year)
    if context.has("snow", *MOVES):
        for column in numeric:
            if column.kind == "count" and not column.meaning.has("count"):
                column.meaning = column.meaning.under(Meaning(context.tags & {"snow", *MOVES}))
    per_colony = choices.column_per_colony
    if per_colony is None:
        per_colony = not any(c.role == "colony" for c in columns) and _has_owners(table, numeric)
    if per_colony:
        _name_owners(numeric, certain=choices.column_per_colony or names_colonies(table))
    _assign_numbers([c for c in numeric if chosen.get(c) != LEFT_OUT], bool(table.headers))
    for column, role in chosen.items():
        if column is not year:
            column.role, column.guessed, column.redundant = role, False, role == LEFT_OUT
    _ask_about_unknown(numeric, chosen)
    return columns


def _is_known(column: Column) -> bool:
    meaning = column.meaning
    says_what = meaning.is_class or meaning.has("snow", *MOVES, *_COUNT_WORDS)
    return says_what and not meaning.has("other") and not meaning.tags >= MOVES


def _is_numeric(column: Column, year: Column) -> bool:
    """Text under a plain header of animals or snow is a mistake to report, not a description."""
    meaning = column.meaning
    if meaning.has("note", "share_seen", *FLAGS) and not meaning.has(*MOVES, "count", "snow"):
        return False
    if meaning.has("date", "month", "day") and not meaning.has("snow"):
        return False
    if (
        _is_known(column)
        and not meaning.name
        and not meaning.has("place", "colony", "season", "note")
    ):
        return True
    if not _is_known(column) and meaning.has("colony", "place", "season") and not column.owner:
        return False
    if meaning.has("colony") and meaning.tags <= {"colony", "number", "other"} and not column.owner:
        return False
    return holds_numbers(column.cells[:2000]) and not (
        year_header_rank(column.header) and column.cells == year.cells
    )


def _assign_descriptions(columns: list[Column], year: Column) -> None:
    def is_seasons(column: Column) -> bool:
        words = {cell for cell in set(column.cells) if not is_unknown(cell)}
        if column.meaning.has("season"):
            return not any(map(read_when, words))
        return (
            bool(words)
            and not column.meaning.has("note")
            and all(read_season(word) in SEASONS for word in words)
        )

    def best(role: str, fits: Callable[[Column], object]) -> None:
        free = (column for column in columns if column.role == LEFT_OUT and fits(column))
        # A colony's name serves better than its number.
        if ranked := sorted(
            free, key=lambda c: (holds_numbers(c.cells[:200]), bool(c.meaning.name))
        ):
            ranked[0].role = role

    for role in ("share_seen", *FLAGS):
        best(role, lambda column, role=role: column.meaning.has(role))  # type: ignore[misc]
    best("colony", lambda column: column.meaning.has("colony"))
    best("season", is_seasons)
    for column in columns:
        column.redundant = True
        if column.role == LEFT_OUT and column.meaning.has("note"):
            column.role = "note"
    best("date", lambda column: column.meaning.has("date", "month"))
    years = [cell for cell in year.cells if cell]
    if len(set(years)) < len(years) and not any(c.role == "colony" for c in columns):
        best(
            "colony",
            lambda c: c.meaning.has("place") or (not c.header and not holds_numbers(c.cells)),
        )


def _grouped(columns: Iterable[Column], key: Callable[[Column], Hashable]) -> list[list[Column]]:
    groups = defaultdict(list)
    for column in columns:
        groups[key(column)].append(column)
    return list(groups.values())


def _has_owners(table: Table, numeric: list[Column]) -> bool:
    counts = [c for c in numeric if c.kind == "count" and not c.meaning.has("other", "year")]
    if names_colonies(table):
        return any(column.owner for column in counts)
    if any(_is_known(column) and not column.owner for column in counts):
        return False
    animals = counts or [column for column in numeric if column.kind != "snow"]
    return any(
        len({c.owner for c in like} - {""}) > 1 for like in _grouped(animals, lambda c: c.subject)
    )


def _name_owners(numeric: list[Column], *, certain: bool) -> None:
    for column in numeric:
        if (
            column.owner
            and not column.meaning.has("year")
            and (certain or not column.meaning.has("other"))
        ):
            column.colony, column.guessed = column.owner, not certain
            tags = (
                (column.meaning.tags | {"number"}) - {"other"}
                if column.meaning.name
                else column.meaning.tags | {"number"}
            )
            column.meaning = replace(column.meaning, tags=tags, name="")
    if len({column.colony for column in numeric}) > limits.COLONIES + 1:
        raise Refusal("file_too_many_colonies", limit=limits.COLONIES)


def _assign_numbers(numeric: list[Column], has_headers: bool) -> None:
    for column in numeric:
        if year_header_rank(column.header) >= 4 and not column.colony and not _is_known(column):
            column.role = "year"
    known = [column for column in numeric if _is_known(column) and column.role == LEFT_OUT]
    if any(column.colony for column in known):
        for column in known:
            column.redundant = (
                not column.colony
                and column.meaning.is_summary
                and is_sum(
                    column.values,
                    [c.values for c in known if c.colony and c.subject == column.subject],
                )
            )
        known = [column for column in known if column.colony or column.kind == "snow"]
    counts = [column for column in known if column.kind == "count"]
    if any(
        len({c.meaning.season for c in like}) > 1 for like in _grouped(counts, lambda c: c.subject)
    ):
        for column in counts:
            column.season = column.meaning.season
    if any(c.sexes == "f" for c in counts) and not any(c.sexes == "m" for c in counts):
        for column in counts:  # "Steinböcke" are all ibex, but beside females they are the males.
            if column.meaning.has("buck"):
                column.meaning = column.meaning.under(Meaning(frozenset({"male"})))
    for like in _grouped(known, lambda c: (c.colony, c.season, c.kind)):
        _assign_kind(like)
    unknown = [c for c in numeric if not _is_known(c) and c.role == LEFT_OUT]
    for column in unknown:
        filled = [value for value in column.values if value is not None]
        column.redundant = filled == list(range(1, len(filled) + 1)) and column.index == 0
    unknown = [c for c in unknown if not c.redundant and not c.meaning.has("other")]
    if not counts and len(unknown) == 1:
        unknown[0].role, unknown[0].guessed = "total", True
    elif not counts and not has_headers:
        for column in unknown:
            column.role = UNDECIDED


def _is_weak(column: Column) -> bool:
    meaning = column.meaning
    numbered = meaning.number is not None and not meaning.is_class
    return bool(meaning.name) or numbered or meaning.has("extreme") or meaning.tags == {"winter"}


def _assign_kind(columns: list[Column]) -> None:
    """Columns of one colony, season and kind."""
    plain = [column for column in columns if not _is_weak(column)]
    classes = [column for column in plain if column.meaning.is_class]
    kept = []
    for rivals in _grouped(columns, lambda column: column.subject):
        is_count = rivals[0].kind == "count"
        if rivals[0].kind in MOVES or not (strong := [c for c in rivals if c in plain]):
            strong = rivals
        if strong[0] not in plain and is_count and classes and _overlaps(strong[0], classes):
            continue
        kept.append(_winner(strong))
        kept[-1].guessed |= kept[-1] not in plain
    if columns[0].kind == "snow":
        kept[0].role = "snow_cm"
    elif len(kept) <= _MOST_CLASSES and kept:
        assign_classes(kept, has_total=any(not column.meaning.is_class for column in kept))


def _overlaps(weak: Column, classes: list[Column]) -> bool:
    """Whether a column with unknown words may hold animals that the plain columns hold."""
    if not weak.meaning.is_class:
        return not is_sum(weak.values, [column.values for column in classes])
    return any(c.ages == weak.ages and set(c.sexes) & set(weak.sexes) for c in classes)


def _winner(rivals: list[Column]) -> Column:
    """Of columns that claim the same thing, the one to read. The user settles a real tie."""
    first = rivals[0]
    if len(rivals) == 1 or len(rivals) > _MOST_CLASSES:
        sure = []
    elif first.meaning.is_class:
        sure = [column for column in rivals if not column.meaning.has("total")]
    else:
        sure = [
            column
            for column in rivals
            if column.meaning.has("total")
            and is_sum(column.values, [other.values for other in rivals if other is not column])
        ]
    winner = sure[0] if len(sure) == 1 else first
    for column in rivals:
        if column is not winner:
            column.redundant = column.values == winner.values or (
                len(sure) == 1 and not first.meaning.is_class
            )
            if not column.redundant and len(sure) != 1:
                column.role = UNDECIDED
    return winner


def _ask_about_unknown(numeric: list[Column], chosen: dict[Column, str]) -> None:
    """Where the total is a sum of odd classes, an unknown column may well be one more class."""
    roles = {column.role for column in numeric}
    is_scheme = any(roles >= scheme.classes.keys() for scheme in (Scheme.FOUR, Scheme.SIX))
    if (
        "total" in roles
        or is_scheme
        or not any(c.kind == "count" and c.role not in (LEFT_OUT, *DESCRIBING) for c in numeric)
    ):
        return
    for column in numeric:
        unknown = not _is_known(column) and not column.meaning.has("other")
        if unknown and column.role == LEFT_OUT and not column.redundant and column not in chosen:
            column.role = UNDECIDED
