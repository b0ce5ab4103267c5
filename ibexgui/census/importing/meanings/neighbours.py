"""What a header leaves open, its sheet, the columns beside it or its own numbers may show."""

from itertools import groupby

from ibexgui.census.importing.cells.words import EVENTS, Meaning
from ibexgui.census.importing.meanings.column import Column

_MOST_COLUMNS = 200


def complete_meanings(numeric: list[Column], context: Meaning) -> None:
    _apply_context(numeric, context)
    _find_what_was_done(numeric)
    _apply_neighbours(numeric)
    if len(numeric) <= _MOST_COLUMNS:
        _find_classes_of_events(numeric)
        _find_totals_of_events(numeric)


def _apply_context(numeric: list[Column], context: Meaning) -> None:
    for column in numeric:
        own = column.meaning
        is_bare = column.kind == "count" and not own.has("count", "captured", "moved", "outgoing")
        if is_bare:
            is_animals = (
                own.is_class or own.strand or own.has("total", "number", "done", "death_cause")
            )
            tags = context.tags & (EVENTS if is_animals else EVENTS | {"snow"})
            column.meaning = own.under(Meaning(tags))
        if context.has("planned") and not own.has("done") and (is_bare or column.kind == "culled"):
            column.meaning = column.meaning.retagged("other", "planned")


def _find_what_was_done(numeric: list[Column]) -> None:
    """ "Done" beside "Allowed" is the cull, and beside "Target population" the count."""
    planned = Meaning()
    for column in numeric:
        own = column.meaning
        if not own.has("done"):
            planned = own if own.has("planned") else planned
            continue
        if own.has("planned") and not own.has("rate"):
            own = own.retagged(without=("other", "planned"))
        if column.kind == "count" and not own.has("count"):
            own = own.retagged("count" if planned.has("count") else "culled")
            column.guessed = not planned.tags and not column.meaning.has("planned")
        column.meaning = own


def _apply_neighbours(numeric: list[Column]) -> None:
    whole, last = Meaning(), None
    for column in numeric:
        own = column.meaning
        if (
            own.has("within")
            and own.has(*EVENTS)
            and not own.is_class
            and not own.has(*EVENTS & whole.tags)
        ):
            # "Of which found dead" shows that the cull before it is not only a cull.
            if whole.has("culled") and last:
                last.doubt = "removal"
            column.meaning = own.retagged(without=["within"])
            continue
        if own.has("within"):
            is_move = (
                own.is_class
                and whole.has(*EVENTS)
                and not whole.is_class
                and not own.has(*EVENTS - whole.tags)
            )
            tags = whole.tags & {"other", *EVENTS} if is_move else frozenset({"other"})
            column.meaning = own.under(Meaning(tags))
            continue
        whole, last = own, column
        # "Wardens" or "Number of posts" are no animals, and "Cull, at most" is what was allowed.
        is_people = own.strand and column.kind == "count" and not (own.is_class or own.has("count"))
        is_people = is_people or (
            own.has("station", "day", "note", "sex")
            and not own.has("count")
            and not own.is_class
            and column.kind == "count"
        )
        is_limit = column.kind == "culled" and own.has("extreme")
        is_rate = column.kind == "found_dead" and any(
            value % 1 for value in filter(None, column.values)
        )
        if is_people or is_limit or is_rate or (own.is_class and _is_ratio(column)):
            column.meaning = own.under(Meaning(frozenset({"other"})))
    classes = [c for c in numeric if c.is_known and c.kind == "count" and c.meaning.is_class]
    for column in numeric:
        own = column.meaning
        is_bare = own.tags - {"unsure"} == {"number"} and not (own.is_class or own.name)
        if is_bare and any(map(column.is_mostly_below, classes)):
            column.meaning = Meaning(frozenset({"undetermined"} if own.has("unsure") else ()))


def _is_ratio(column: Column) -> bool:
    """As in "Kids/female", where the stroke could also join two classes or two languages."""
    if "/" not in column.header and ":" not in column.header:
        return False
    values = list(filter(None, column.values))
    return 2 * sum(value % 1 > 0 for value in values) > len(values) and max(values) < 3


def _is_bare_class(column: Column) -> bool:
    own = column.meaning
    return column.is_known and column.kind == "count" and own.is_class and not own.has("count")


def _find_classes_of_events(numeric: list[Column]) -> None:
    """Classes that add up to the cull are the animals shot, whatever they are called."""
    wholes = [c for c in numeric if c.is_known and c.kind in EVENTS and not c.meaning.is_class]
    for is_class, columns in groupby(numeric, _is_bare_class) if wholes else ():
        for run in _without_repeats(list(columns)) if is_class else ():
            sums = [sum(filter(None, row)) for row in zip(*(c.values for c in run), strict=True)]
            for whole in wholes if len(run) > 1 and any(sums) else ():
                pairs = [(own, all_) for own, all_ in zip(sums, whole.values, strict=True) if own]
                is_within = all(all_ is not None and own <= all_ for own, all_ in pairs)
                if whole.is_sum_of(run) or (is_within and whole.index + 1 == run[0].index):
                    for column in run:
                        column.meaning = column.meaning.retagged(whole.kind)
                    break


def _without_repeats(columns: list[Column]) -> list[list[Column]]:
    runs: list[list[Column]] = [[]]
    for column in columns:
        if any(column.subject == other.subject for other in runs[-1]):
            runs.append([])
        runs[-1].append(column)
    return runs


def _find_totals_of_events(numeric: list[Column]) -> None:
    """A "Total" of the animals shot and found dead is neither a count nor a cull."""
    for total in numeric:
        own = total.meaning
        if own.is_class or own.has("count", "other") or not own.has("total", "outgoing"):
            continue
        events = [
            c
            for c in numeric
            if c is not total and not c.meaning.has("other", "within")
            if c.kind in EVENTS or c.meaning.has("captured", "death_cause")
        ]
        before = [c for c in events if c.index < total.index]
        wholes = [c for c in events if not c.meaning.is_class]
        for parts in (events, wholes, *(before[start:] for start in range(len(before)))):
            if len(parts) > 1 and any(total.values) and total.is_sum_of(parts):
                kinds = {c.kind if c.kind in EVENTS else "" for c in parts if any(c.values)}
                if len(kinds) == 1 and "" not in kinds:
                    total.meaning = own.retagged(
                        *kinds, "total", without=EVENTS - kinds | {"outgoing"}
                    )
                elif total.kind == "count" or kinds >= {"culled", "found_dead"}:
                    total.meaning, total.redundant = own.retagged("other"), True
                break
