"""Columns of animals that left the colony: the parts of a cull, captures, and those found dead."""

from collections.abc import Callable

from ibexgui.census.importing.cells.number_columns import is_sum
from ibexgui.census.importing.choices import LEFT_OUT, UNDECIDED
from ibexgui.census.importing.meanings.column import Column, grouped

_CAPTURED = "by:capture"


def name_captures(numeric: list[Column]) -> None:
    """Animals caught to be taken elsewhere are a part of the cull."""
    for column in numeric:
        own = column.meaning
        if own.has("captured", "moved") and column.kind == "count" and not own.has("other"):
            column.meaning = own.retagged("culled", _CAPTURED)
            # Else they may have been marked and let go, or brought in.
            is_gone = own.tags >= {"captured", "moved"} or own.has("outgoing")
            column.doubt = "" if is_gone else "removal"
            column.guessed = True
        elif own.has("captured", "moved") and own.has("culled") and not own.has("joined"):
            column.meaning = own.retagged(_CAPTURED)


def assign_culls(columns: list[Column], assign: Callable[[list[Column]], None]) -> None:
    """`assign` gives roles within one strand of the cull. The strands are then added up."""
    wholes = [column for column in columns if not column.meaning.is_class]
    for total in (column for column in wholes if column.meaning.has("total")):
        parts = [column for column in wholes if column is not total]
        if len(parts) > 1 and total.is_sum_of(parts) and not any(part.doubt for part in parts):
            for part in parts:
                part.redundant = True
            columns = [column for column in columns if column not in parts]
            break
    strands = grouped(columns, lambda column: column.meaning.strand)
    for strand in strands:
        assign(strand)
    plain = next((strand for strand in strands if not strand[0].meaning.strand), [])
    named = [strand for strand in strands if strand is not plain]
    whole = _whole(plain)
    if whole and named:
        shot = [strand for strand in named if _CAPTURED not in strand[0].meaning.strand]
        is_sum = any(_add_up(whole, own) for own in (named, shot) if len(own) > 1)
        is_total = any(
            column.meaning.has("total") for column in whole if not column.meaning.is_class
        )
        held = named if len(named) > 1 and _add_up(whole, named) else shot * (is_sum or is_total)
        for column in (column for strand in held for column in strand):
            column.role, column.redundant = LEFT_OUT, is_sum
        if shot and not held:  # "Culls" may or may not hold the "sanitary culls".
            for column in (c for strand in (plain, *shot) for c in _whole(strand)):
                column.role = UNDECIDED
    for column in columns:
        if column.doubt and column.role:
            column.role = UNDECIDED


def _whole(strand: list[Column]) -> list[Column]:
    """The columns that hold each of its animals once."""
    used = [column for column in strand if column.role]
    return [column for column in used if not column.meaning.is_class] or used


def _add_up(whole: list[Column], strands: list[list[Column]]) -> bool:
    sums = [
        None if set(row) == {None} else sum(filter(None, row))
        for row in zip(*(column.values for column in whole), strict=True)
    ]
    return is_sum(sums, [column.values for strand in strands for column in _whole(strand)])


def add_up_strands(columns: list[Column]) -> None:
    """`culled` is the sum of the classes beside it, so one strand's total must not pass for it."""
    culls = [column for column in columns if column.role.startswith("culled")]
    for own in grouped(culls, lambda column: (column.colony, column.sector)):
        strands = grouped(own, lambda column: (column.meaning.strand, bool(column.doubt)))
        if all(any(column.role == "culled" for column in strand) for strand in strands):
            continue
        for strand in strands if len(strands) > 1 else ():
            has_classes = any(column.role != "culled" for column in strand)
            for column in (column for column in strand if column.role == "culled"):
                column.role, column.redundant = (
                    (LEFT_OUT, True) if has_classes else ("culled_other", False)
                )


def assign_found_dead(columns: list[Column]) -> None:
    """They are kept as one number a year: the total, else the sum of the classes or causes."""
    wholes = [c for c in columns if not (c.meaning.is_class or c.meaning.has("death_cause"))]
    totals = [column for column in wholes if column.meaning.has("total")]
    plain = [column for column in wholes if not column.meaning.name]
    kept = (totals or plain)[:1] or [c for c in columns if c.meaning.is_class] or columns
    for column in columns:
        column.role, column.redundant = (
            ("found_dead", False) if column in kept else (LEFT_OUT, True)
        )


def ask_about_removals(numeric: list[Column]) -> None:
    """Columns that were left out, and may yet be the cull or a part of it."""
    has_culls = any(column.role.startswith("culled") for column in numeric)
    for before, column in zip([None, *numeric], numeric, strict=False):
        own = column.meaning
        if column.kind != "count" or column.redundant or column.role:
            continue
        # "Wardens" after "Shot by hunters", or an unknown word after "Allowed".
        is_strand = bool(before and before.meaning.strand and before.role and own.strand)
        is_done = (
            before and before.meaning.has("planned") and own.name and column.is_mostly_below(before)
        )
        may_be_cull = not (has_culls or own.has("other")) and (own.has("outgoing") or is_done)
        if is_strand or may_be_cull:
            column.role, column.doubt = UNDECIDED, "removal"
