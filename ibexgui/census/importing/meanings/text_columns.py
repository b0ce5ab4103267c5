"""The columns that describe a row: its colony, season, date and notes."""

from collections.abc import Iterable

from ibexgui.census.importing.cells.dates import read_when
from ibexgui.census.importing.cells.values import holds_numbers, is_unknown, read_season
from ibexgui.census.importing.cells.words import MOVES, SEASONS
from ibexgui.census.importing.choices import FLAGS, LEFT_OUT
from ibexgui.census.importing.meanings.column import Column

_SAMPLE = 2_000
_LABELS = ("colony", "place", "name", "season")


def is_description(column: Column) -> bool:
    """Text under a plain header of animals or snow is not: it is a mistake to report."""
    meaning = column.meaning
    if meaning.has("winter", "season") and column.holds_winters:
        return True
    if meaning.has("classes_sampled") and (meaning.is_class or column.holds_more_than_flags):
        return False
    if meaning.has("note", "share_seen", "date", "month", "day", *FLAGS):
        is_cull = meaning.has(*MOVES) and holds_numbers(column.cells[:_SAMPLE])
        return not is_cull or meaning.has("date", "note")
    if not meaning.has(*_LABELS):
        is_checked = column.is_known and not meaning.name
        return not is_checked and not holds_numbers(column.cells[:_SAMPLE])
    # Colonies may be numbered.
    is_label = not column.owner and meaning.tags <= {*_LABELS, "number", "other"}
    return is_label or not holds_numbers(column.cells[:_SAMPLE])


def assign_descriptions(columns: list[Column], year: Column) -> None:
    for role in ("share_seen", *FLAGS, "colony"):
        _give(role, (column for column in columns if column.meaning.has(role)))
    _give("season", filter(_holds_seasons, columns))
    for column in columns:
        column.redundant = not column.is_known or not holds_numbers(column.cells[:_SAMPLE])
        if column.role == LEFT_OUT and column.meaning.has("note"):
            column.role = "note"
    _give("date", (c for c in columns if c.meaning.has("date", "month") and c.kind == "count"))
    for column in columns:
        column.redundant |= column.meaning.has("date") or column.holds_winters
    if any(column.role == "colony" for column in columns):
        return
    places = [column for column in columns if column.meaning.has("place")]
    years = list(filter(None, year.cells))
    if len(set(years)) < len(years):
        _give("colony", places or (c for c in columns if c.meaning.has("name") or not c.header))
    elif place := _give("colony", (c for c in places if 1 < len(set(c.cells)) <= len(years) / 3)):
        place.guessed = True


def _give(role: str, candidates: Iterable[Column]) -> Column | None:
    free = [column for column in candidates if column.role == LEFT_OUT]
    if not free:
        return None
    # A colony's name serves better than its number.
    best = min(free, key=lambda c: (holds_numbers(c.cells[:_SAMPLE]), bool(c.meaning.name)))
    best.role = role
    return best


def _holds_seasons(column: Column) -> bool:
    words = {cell for cell in set(column.cells[:_SAMPLE]) if not is_unknown(cell)}
    if column.meaning.has("season"):
        return not words or not all(map(read_when, words))
    is_seasons = bool(words) and all(read_season(word) in SEASONS for word in words)
    return is_seasons and not column.meaning.has("note")
