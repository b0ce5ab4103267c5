"""From sheets of cells to colonies, with an account of how each column was understood."""

from dataclasses import dataclass

from ibexgui import progress
from ibexgui.census.colony import Colony
from ibexgui.census.reading.cells import number_of, quoted
from ibexgui.census.reading.choices import LEFT_OUT, UNDECIDED, Choices, is_count, is_move
from ibexgui.census.reading.colonies import colonies_of
from ibexgui.census.reading.column import Column
from ibexgui.census.reading.dates import read_years
from ibexgui.census.reading.layout import Table, tables_of
from ibexgui.census.reading.notes import Notes
from ibexgui.census.reading.parts import TableReading, parts_of
from ibexgui.census.reading.pivot import widened
from ibexgui.census.reading.roles import columns_of
from ibexgui.census.reading.sheet import Sheet, column_letters
from ibexgui.census.reading.source import Source
from ibexgui.census.reading.words import Meaning, meaning_of
from ibexgui.problems import Problem, Refusal


@dataclass(frozen=True, eq=False)
class Understanding:
    source: Source
    tables: tuple[TableReading, ...]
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
            for reading in self.tables
            for column in reading.columns
        )


def understand(source: Source, choices: Choices) -> Understanding:
    """Refuses only a file with no table. Other faults may yet be mended by the user's choices."""
    notes = Notes(choices)
    readings = _readings(source, notes)
    colonies: tuple[Colony, ...] = ()
    try:
        colonies = _colonies(source, [reading for reading in readings if reading.included], notes)
    except Refusal as refusal:
        notes.questions[:] = notes.questions or [refusal.problem]
    obstacles = tuple(dict.fromkeys(notes.questions))
    return Understanding(source, readings, () if obstacles else colonies, notes, obstacles)


def _readings(source: Source, notes: Notes) -> tuple[TableReading, ...]:
    labelled: list[tuple[Table, str]] = []
    for sheet in source.sheets:
        tables = [widened(table) for table in tables_of(sheet)]
        if not tables and _holds_data(sheet):
            notes.findings.append(Problem("sheet_without_years", sheet=sheet.name))
        label = sheet.name
        for table in tables:
            label = table.title or label if len(tables) > 1 else label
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
    readings = []
    for index, (table, label) in enumerate(labelled):
        progress.report()
        context = meaning_of(label) if len(labelled) > 1 else Meaning()
        context = Meaning() if context.has("count") else context
        columns = columns_of(table, notes.choices, context)
        is_census = not table.sheet.hidden and bool(context.name or not context.has("other"))
        included = notes.choices.tables.get(index, is_census)
        if not included and index not in notes.choices.tables:
            notes.findings.append(Problem("sheet_left_out", sheet=label))
        readings.append(TableReading(table, label, columns, included))
    return tuple(readings)


def _holds_data(sheet: Sheet) -> bool:
    return sum(number_of(cell) is not None for row in sheet.rows[:200] for cell in row[:200]) > 5


def _colonies(source: Source, readings: list[TableReading], notes: Notes) -> tuple[Colony, ...]:
    for reading in readings:
        _refuse_weather(reading)
        _report_columns(reading, notes)
    if not readings:
        raise Refusal("no_sheet_chosen")
    if not any(reading.has_counts for reading in readings):
        raise Refusal("no_count_column", headers=tuple(map(_called, readings[0].columns[:12])))
    colonies = colonies_of(parts_of(readings, source.name, notes), notes)
    if not any(is_count(role) for colony in colonies for row in colony.rows for role in row.values):
        raise Refusal("no_rows_of_counts")
    return colonies


def _refuse_weather(reading: TableReading) -> None:
    table = reading.table
    if all(column.guessed for column in reading.columns if is_count(column.role)):
        dates = {when for when in read_years(table.columns[table.year_column][:200]) if when}
        if len(dates) > 8 * len({when.year for when in dates}):
            raise Refusal("looks_like_station")


def _called(column: Column) -> str:
    return quoted(column.header) or column_letters(column.index)


def _report_columns(reading: TableReading, notes: Notes) -> None:
    columns = reading.columns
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
    title = meaning_of(reading.table.title or reading.label)
    if title.has("culled") and not title.has("count") and not any(is_move(c.role) for c in columns):
        notes.findings.append(
            Problem("title_names_culls", title=quoted(reading.table.title or reading.label))
        )
    if sum(bool(column.owner) and not column.redundant for column in columns) > 1:
        notes.settled["column_per_colony"] = any(column.colony for column in columns)
