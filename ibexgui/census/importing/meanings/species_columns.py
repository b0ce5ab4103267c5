"""Columns of other species beside those of the ibex."""

from ibexgui.census.importing.cells.words import EVENTS, IBEX
from ibexgui.census.importing.meanings.column import Column


def own_species(numeric: list[Column]) -> list[Column]:
    """The columns of the table's own species: the ibex if it is there, else the first."""
    animals = [column for column in numeric if column.is_known and column.kind != "snow"]
    others = [column for column in animals if column.meaning.other_species]
    if not others:
        return numeric
    counts = [column for column in animals if column.kind == "count"] or animals
    has_ibex = any(column.meaning.species == IBEX for column in animals)
    own = IBEX if has_ibex else counts[0].meaning.species
    named = {
        c.meaning.species or own for c in counts if not c.meaning.is_class or c.meaning.species
    }
    before: list[Column] = []
    for column in animals:
        species = column.meaning.species
        last = next((c.meaning.species for c in reversed(before) if c.meaning.species), own)
        if species:
            column.is_other_species = species != own
        elif last != own and any(
            not c.is_other_species and c.subject == column.subject for c in before
        ):
            column.is_other_species = True
        elif last != own or (
            column.kind in EVENTS and len(named) > 1 and _follows_others(column, before)
        ):
            column.doubt = "species"
        before.append(column)
    return [column for column in numeric if not column.is_other_species]


def _follows_others(column: Column, before: list[Column]) -> bool:
    """Whether another species was counted before it, and has no such column of its own."""
    others = [other for other in before if other.is_other_species]
    return bool(others) and all(other.kind != column.kind for other in others)
