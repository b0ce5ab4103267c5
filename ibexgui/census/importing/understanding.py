"""From sheets of cells to colonies, with an account of how each column was understood."""

from dataclasses import dataclass

from ibexgui import progress
from ibexgui.census.colony import Colony
from ibexgui.census.importing.cells.dates import read_years
from ibexgui.census.importing.cells.values import number_of, quoted
from ibexgui.census.importing.cells.words import Meaning, meaning_of
from ibexgui.census.importing.choices import LEFT_OUT, UNDECIDED, Choices, is_count, is_move
from ibexgui.census.importing.colonies.assembly import colonies_of
from ibexgui.census.importing.colonies.table_parts import parts_of
from ibexgui.census.importing.files.sheet import Sheet, column_letters
from ibexgui.census.importing.files.source import Source
from ibexgui.census.importing.meanings.column import Column
from ibexgui.census.importing.meanings.roles import columns_of
from ibexgui.census.importing.meanings.understood_table import UnderstoodTable
from ibexgui.census.importing.notes import Notes
from ibexgui.census.importing.tables.layouts import census_tables
from ibexgui.census.importing.tables.table import Table
from ibexgui.problems import Problem, Refusal


@dataclass(frozen=True, eq=False)
class Understanding:
    source: Source
    tables: tuple[UnderstoodTable, ...]
    colonies: tuple[Colony, ...]
    notes: Notes
    obstacles: tuple[Problem, ...]
    """Open questions, or else what stops the import. With any, there are no colonies."""

    @property
    def findings(self) -> tuple[Problem, ...]:
        return tuple(dict.fromkeys(self.notes.findings))

    @property
    def is_clean(self) -> bool:
        """The exact clean form, with nothing assumed: there is nothing to show or ask."""
        return not (self.obstacles or self.findings) and all(
            column.header == column.role or not any(column.cells)
            for understood in self.tables
            for column in understood.columns
        )


def understand(source: Source, choices: Choices) -> Understanding:
    """Refuses only a file with no table. Other faults may yet be mended by the user's choices."""
    notes = Notes(choices)
    tables = _understood_tables(source, notes)
    colonies: tuple[Colony, ...] = ()
    try:
        colonies = _colonies(
            source, [understood for understood in tables if understood.included], notes
        )
    except Refusal as refusal:
        notes.questions[:] = notes.questions or [refusal.problem]
    obstacles = tuple(dict.fromkeys(notes.questions))
    return Understanding(source, tables, () if obstacles else colonies, notes, obstacles)


def _understood_tables(source: Source, notes: Notes) -> tuple[UnderstoodTable, ...]:
    labelled: list[tuple[Table, str]] = []
    for sheet in source.sheets:
        found = census_tables(sheet)
        if not found and _holds_data(sheet):
            notes.findings.append(Problem("sheet_without_years", sheet=sheet.name))
        label = sheet.name
        for table in found:
            label = table.title or label if len(found) > 1 else label
            labelled.append((table, label))
    if not labelled:
        if any(
            number_of(cell)
            for sheet in source.sheets
            for row in sheet.rows[:200]
            for cell in row[:200]
        ):
            raise Refusal("no_year_column")
        raise Refusal("no_rows_of_counts")
    tables = []
    for index, (table, label) in enumerate(labelled):
        progress.report()
        context = meaning_of(label) if len(labelled) > 1 else Meaning()
        context = Meaning() if context.has("count") else context
        columns = columns_of(table, notes.choices, context)
        is_census = not table.sheet.hidden and bool(context.name or not context.has("other"))
        included = notes.choices.tables.get(index, is_census)
        if not included and index not in notes.choices.tables:
            notes.findings.append(Problem("sheet_left_out", sheet=label))
        tables.append(UnderstoodTable(table, label, columns, included))
    return tuple(tables)


def _holds_data(sheet: Sheet) -> bool:
    return sum(number_of(cell) is not None for row in sheet.rows[:200] for cell in row[:200]) > 5


def _colonies(source: Source, tables: list[UnderstoodTable], notes: Notes) -> tuple[Colony, ...]:
    for understood in tables:
        _refuse_weather(understood)
        _report_columns(understood, notes)
    if not tables:
        raise Refusal("no_sheet_chosen")
    if not any(understood.has_counts for understood in tables):
        raise Refusal("no_count_column", headers=tuple(map(_called, tables[0].columns[:12])))
    colonies = colonies_of(parts_of(tables, source.name, notes), notes)
    if not any(is_count(role) for colony in colonies for row in colony.rows for role in row.values):
        raise Refusal("no_rows_of_counts")
    return colonies


def _refuse_weather(understood: UnderstoodTable) -> None:
    table = understood.table
    if all(column.guessed for column in understood.columns if is_count(column.role)):
        dates = {when for when in read_years(table.columns[table.year_column][:200]) if when}
        if len(dates) > 8 * len({when.year for when in dates}):
            raise Refusal("looks_like_station")


def _called(column: Column) -> str:
    return quoted(column.header) or column_letters(column.index)


def _report_columns(understood: UnderstoodTable, notes: Notes) -> None:
    columns = understood.columns
    if undecided := [column for column in columns if column.role == UNDECIDED]:
        notes.questions.append(
            Problem("columns_undecided", headers=tuple(map(_called, undecided[:30])))
        )
    if unused := [c for c in columns if c.role == LEFT_OUT and not c.redundant]:
        notes.findings.append(Problem("columns_left_out", headers=tuple(map(_called, unused[:30]))))
    if owners := tuple(
        dict.fromkeys(c.colony for c in columns if c.colony and c.guessed and c.role)
    ):
        notes.findings.append(
            Problem("columns_taken_as_colonies", names=tuple(map(quoted, owners[:8])))
        )
    for column in columns:
        if column.guessed and column.role and not column.colony:
            notes.findings.append(
                Problem("column_guessed", header=_called(column), role=column.role)
            )
    title = meaning_of(understood.table.title or understood.label)
    if title.has("culled") and not title.has("count") and not any(is_move(c.role) for c in columns):
        notes.findings.append(
            Problem("title_names_culls", title=quoted(understood.table.title or understood.label))
        )
    if sum(bool(column.owner) and not column.redundant for column in columns) > 1:
        notes.settled["column_per_colony"] = any(column.colony for column in columns)
