"""Which column to read when several claim to hold the same thing."""

from ibexgui.census.importing.cells.words import MOVES
from ibexgui.census.importing.choices import UNDECIDED
from ibexgui.census.importing.meanings.age_classes import assign_classes
from ibexgui.census.importing.meanings.column import Column, grouped

_MOST_COLUMNS = 60
"""Of one kind, for one colony. A table with more is no census."""


def assign_kind(columns: list[Column]) -> None:
    """Give roles to the columns of one colony, season and kind."""
    if len(columns) > _MOST_COLUMNS:
        return
    kind = columns[0].kind
    classes = [column for column in columns if column.is_plain and column.meaning.is_class]
    kept, tied = [], []
    for rivals in grouped(columns, lambda column: column.subject):
        plain = [column for column in rivals if column.is_plain]
        if kind == "count" and not plain and classes and _overlaps(rivals[0], classes):
            continue
        # A second column of culls is more likely another kind of cull than a rival figure.
        # And a bare "N" may count anything, beside a column that says that it is the count.
        is_bare = all(
            c.meaning.tags == {"number"} and not c.meaning.species for c in plain
        ) and any(c.meaning.has("count") for c in rivals)
        winner = _winner(rivals if kind in MOVES or is_bare or not plain else plain)
        winner.guessed |= not winner.is_plain
        kept.append(winner)
        tied += [winner] * any(column.role == UNDECIDED for column in rivals)
    if kind == "snow":
        kept[0].role = "snow_cm"
    elif kept:
        assign_classes(kept)
    # Were one of them read already, choosing the other would add the two up.
    for column in tied:
        column.role = UNDECIDED


def _overlaps(odd: Column, classes: list[Column]) -> bool:
    """Whether a column with unknown words may hold animals that the plain columns hold."""
    if not odd.meaning.is_class:
        return not odd.is_sum_of(classes)
    return any(c.ages == odd.ages and set(c.sexes) & set(odd.sexes) for c in classes)


def _winner(rivals: list[Column]) -> Column:
    """The user settles a real tie."""
    totals = [column for column in rivals if column.meaning.has("total")]
    sums = [total for total in totals if total.is_sum_of(c for c in rivals if c is not total)]
    # Beside "Males", "Total males" also holds the young ones.
    narrow = [c for c in rivals if c not in totals and c.meaning.is_class]
    sure = sums[:1] or (narrow if len(narrow) == 1 else [])
    winner = (sure or rivals)[0]
    for column in rivals:
        if column is not winner:
            column.redundant = bool(sums) or (
                column.kind not in MOVES and column.values == winner.values
            )
            if not (column.redundant or sure):
                column.role = UNDECIDED
    return winner
