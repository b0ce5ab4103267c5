"""From sheets of cells to colonies, with an account of how each column was understood."""

from dataclasses import dataclass, replace

from ibexgui import progress
from ibexgui.census.colony import Colony
from ibexgui.census.reading.animals import Column
from ibexgui.census.reading.cells import number_of, quoted
from ibexgui.census.reading.choices import LEFT_OUT, UNDECIDED, Choices
from ibexgui.census.reading.colonies import colonies_of, move_back
from ibexgui.census.reading.dates import read_years
from ibexgui.census.reading.entries import Entry, Part, TableReader, is_count, is_move
from ibexgui.census.reading.layout import Table, tables_of
from ibexgui.census.reading.lines import lines_of, name_key
from ibexgui.census.reading.notes import Notes
from ibexgui.census.reading.pivot import widened
from ibexgui.census.reading.roles import columns_of
from ibexgui.census.reading.sheet import Sheet, column_letters
from ibexgui.census.reading.source import Source
from ibexgui.census.reading.words import MOVES, Meaning, meaning_of
from ibexgui.problems import Problem, Refusal


@dataclass(frozen=True, eq=False)
class TableReading:
    table: Table
    label: str
    """The title of one of several tables on a sheet, else the sheet's name."""
    columns: list[Column]
    included: bool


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
        included = notes.choices.tables.get(
            index, not table.sheet.hidden and not context.has("other")
        )
        if not included and index not in notes.choices.tables:
            notes.findings.append(Problem("sheet_left_out", sheet=label))
        readings.append(TableReading(table, label, columns, included))
    return tuple(readings)


def _holds_data(sheet: Sheet) -> bool:
    return sum(number_of(cell) is not None for row in sheet.rows[:200] for cell in row[:200]) > 5


def _colonies(source: Source, readings: list[TableReading], notes: Notes) -> tuple[Colony, ...]:
    counting = [r for r in readings if any(is_count(column.role) for column in r.columns)]
    for reading in readings:
        _refuse_weather(reading)
        _report_columns(reading, notes)
    if not counting:
        headers = tuple(quoted(c.header) for r in readings[:1] for c in r.columns[:12] if c.header)
        raise Refusal("no_count_column", headers=headers)
    names = _names(source, counting)
    parts: list[Part] = []
    for reading in counting:
        parts += _parts(reading, names[reading], notes)
    counted = list(dict.fromkeys(part.name for part in parts))
    for reading in readings:
        if reading not in names:
            parts += _supplements(reading, counted, notes)
    colonies = colonies_of(parts, notes)
    if not any(row.total(c.scheme) is not None for c in colonies for row in c.rows):
        if not any(f.code == "odd_class_blank" for f in notes.findings) and any(
            row.values.keys() & c.scheme.classes.keys() for c in colonies for row in c.rows
        ):
            return colonies
        raise Refusal("no_rows_of_counts")
    return colonies


def _refuse_weather(reading: TableReading) -> None:
    table = reading.table
    if all(column.guessed for column in reading.columns if is_count(column.role)):
        dates = {when for when in read_years(table.columns[table.year_column][:200]) if when}
        if len(dates) > 8 * len({when.year for when in dates}):
            raise Refusal("looks_like_station")


def _names(source: Source, readings: list[TableReading]) -> dict[TableReading, str]:
    """Tables whose labels differ only by season or by the years they cover are one colony's."""
    if len(readings) == 1:
        meaning = meaning_of(readings[0].table.sheet.name)
        name = readings[0].table.sheet.name if meaning.name else source.name
        return {readings[0]: name}
    names = {}
    for reading in readings:
        meaning = meaning_of(reading.label)
        is_name = (
            meaning.name
            or meaning.is_summary
            or meaning.has("colony", "place")
            or meaning.number is not None
        )
        names[reading] = (
            meaning.name
            if meaning.season and meaning.name
            else reading.label
            if is_name
            else source.name
        )
    return names


def _parts(reading: TableReading, name: str, notes: Notes) -> list[Part]:
    lines = lines_of(reading.table, reading.columns, notes)
    if (
        (season := meaning_of(reading.label).season)
        and not any(lines.seasons)
        and any(is_count(c.role) for c in reading.columns)
    ):
        lines = replace(lines, seasons=[season] * len(lines.rows))
    parts = TableReader(reading.table, reading.columns, lines, name, notes).parts()
    for choice, moved in (("snow_before", "snow_cm".__eq__), ("culls_before", is_move)):
        columns = [column for column in reading.columns if moved(column.role)]
        if columns and _comes_before(choice, columns, notes):
            for part in parts:
                move_back(part, moved)
    return parts


def _comes_before(choice: str, columns: list[Column], notes: Notes) -> bool:
    before: bool | None = getattr(notes.choices, choice)
    if before is None:
        said = [c for c in columns if c.meaning.has("before", "after")]
        # A winter lies between two years' counts, so "winter cull" could follow either.
        wintry = [c for c in columns if c.meaning.season == "winter" and c.kind in MOVES]
        if said:
            before = said[0].meaning.has("before")
            if before:
                notes.findings.append(Problem("column_moved_back", header=quoted(said[0].header)))
        elif wintry:
            notes.questions.append(Problem("winter_cull_timing", header=quoted(wintry[0].header)))
        else:
            before = False
    notes.settled[choice] = before
    return bool(before)


def _supplements(reading: TableReading, colonies: list[str], notes: Notes) -> list[Part]:
    """A table of culls or snow alone joins the colonies that it names, or the only one."""
    parts = [part for part in _parts(reading, "", notes) if any(e.values for e in part.entries)]
    known = {name_key(name): name for name in colonies}
    known = {name_key(meaning_of(name).name): name for name in colonies} | known
    joined = []
    for part in parts:
        key = name_key(part.name or meaning_of(reading.label).name)
        if key and key in known:
            names = [known[key]]
        elif not part.name and (
            (not any(map(is_move, part.roles)) and (not key or len(colonies) == 1))
            or (len(colonies) == 1 and not key)
        ):
            names = colonies
        else:
            names = []
            notes.findings.append(Problem("sheet_without_colony", sheet=part.name or reading.label))
        for name in names:
            entries = [Entry(e.year, e.season, dict(e.values), e.row, e.note) for e in part.entries]
            joined.append(replace(part, name=name, entries=entries))
    return joined


def _report_columns(reading: TableReading, notes: Notes) -> None:
    def names(columns: list[Column]) -> tuple[str, ...]:
        return tuple(quoted(c.header) or column_letters(c.index) for c in columns[:30])

    columns = reading.columns
    if undecided := [column for column in columns if column.role == UNDECIDED]:
        notes.questions.append(Problem("columns_undecided", headers=names(undecided)))
    if unused := [c for c in columns if c.role == LEFT_OUT and not c.redundant]:
        notes.findings.append(Problem("columns_left_out", headers=names(unused)))
    if owners := tuple(dict.fromkeys(c.colony for c in columns if c.colony and c.guessed)):
        notes.findings.append(
            Problem("columns_taken_as_colonies", names=tuple(map(quoted, owners[:8])))
        )
    for column in columns:
        if column.guessed and column.role and not column.colony:
            notes.findings.append(
                Problem("column_guessed", header=names([column])[0], role=column.role)
            )
    title = meaning_of(reading.table.title or reading.label)
    if title.has("culled") and not title.has("count") and not any(is_move(c.role) for c in columns):
        notes.findings.append(
            Problem("title_names_culls", title=quoted(reading.table.title or reading.label))
        )
    if sum(bool(column.owner) and not column.redundant for column in columns) > 1:
        notes.settled["column_per_colony"] = any(column.colony for column in columns)
