"""What each table is about, from its sheet's name, its title and the user's answers."""

from dataclasses import replace

from ibexgui import progress
from ibexgui.census.importing.answers import IGNORE, READ_OR_IGNORE, SHEET_KINDS, told_apart
from ibexgui.census.importing.cells.words import Meaning, meaning_of
from ibexgui.census.importing.choices import LEFT_OUT, role_groups
from ibexgui.census.importing.meanings.roles import columns_of
from ibexgui.census.importing.meanings.understood_table import UnderstoodTable
from ibexgui.census.importing.notes import Notes
from ibexgui.census.importing.tables.headers import headers_of
from ibexgui.census.importing.tables.table import Table
from ibexgui.frozen import FrozenMap
from ibexgui.problems import Problem


def understood_tables(labelled: list[tuple[Table, str]], notes: Notes) -> list[UnderstoodTable]:
    names = told_apart(label for _, label in labelled)
    # One answer about a column serves all the sheets, unless they are kept in different ways.
    are_alike = len({(*table.headers, meaning_of(label).tags) for table, label in labelled}) == 1
    understood = []
    for index, ((table, label), name) in enumerate(zip(labelled, names, strict=True)):
        progress.report()
        context = meaning_of(label) if len(labelled) > 1 else Meaning()
        context = Meaning() if context.has("count") else context
        said = notes.answer(f"sheet:{name}", (*READ_OR_IGNORE, *SHEET_KINDS))
        is_census = not table.sheet.hidden and bool(context.name or not context.has("other"))
        included = notes.choices.tables.get(index, said != IGNORE if said else is_census)
        if not (included or said or index in notes.choices.tables):
            notes.findings.append(Problem("sheet_left_out", sheet=label))
        keys = told_apart(header.text for header in headers_of(table))
        choices = replace(
            notes.choices,
            roles=_chosen_roles(table, name, keys, notes),
            column_per_colony=notes.chosen("column_per_colony"),
        )
        columns = columns_of(table, choices, context)
        for column, key in zip(columns, keys, strict=True):
            column.answer_key = f"column:{key}" if are_alike else f"column:{name}!{key}"
        understood.append(UnderstoodTable(table, label, columns, included, f"sheet:{name}"))
    return understood


def _chosen_roles(
    table: Table, name: str, keys: list[str], notes: Notes
) -> FrozenMap[tuple[int, str], str]:
    options = tuple(role or IGNORE for group in role_groups() for role in group)
    roles = {}
    for index, (header, key) in enumerate(zip(headers_of(table), keys, strict=True)):
        anywhere = notes.answer(f"column:{key}", options)
        if role := notes.answer(f"column:{name}!{key}", options) or anywhere:
            roles[index, header.text] = LEFT_OUT if role == IGNORE else role
    return FrozenMap({**roles, **notes.choices.roles})
