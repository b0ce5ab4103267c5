"""The looks of an ODS workbook. Its XML is streamed: the libraries for it hold it all in memory."""

import io
import re
import zipfile
from collections.abc import Iterator
from xml.etree.ElementTree import Element, iterparse

from ibexgui import progress
from ibexgui.census.importing.files.archive import ODS_CONTENT, pieces_of
from ibexgui.census.importing.files.looks import At, Looks, Run
from ibexgui.census.importing.files.sheet import MAX_COLUMNS, MAX_ROWS

_SIGN = re.compile(
    rb'line-through-style="(?!none)|text-position="(?!0)|visibility="(?!visible)|-spanned='
    rb'|"error"|"percentage"|<number:percentage-style|formula='
)
_ADDRESS = re.compile(r"\[\$?([^.\]]*)\.([$\w]+)(?::[^.\]]*\.([$\w]+))?\]")
_BLANKS = {"s": " ", "tab": " ", "line-break": " "}


def ods_looks(data: bytes) -> dict[str, Looks]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        names = [name for name in ("styles.xml", ODS_CONTENT) if name in archive.namelist()]
        if not any(_SIGN.search(piece) for name in names for piece in pieces_of(archive, name)):
            return {}
        reader = _Reader()
        for name in names:
            with archive.open(name) as xml:
                for _, element in iterparse(xml):
                    reader.take(element)
    return reader.sheets


def _name(tag: str) -> str:
    return tag.rpartition("}")[2]


def _attributes(element: Element) -> dict[str, str]:
    """Of two `value-type`s the later is kept, which is the one that knows errors."""
    ordered = sorted(element.attrib.items(), key=lambda item: "calcext" in item[0])
    return {_name(key): value for key, value in ordered}


class _Reader:
    def __init__(self) -> None:
        self.sheets: dict[str, Looks] = {}
        self._styles: dict[str, dict[str, str]] = {}
        self._percent_formats: set[str] = set()
        self._start_sheet()

    def _start_sheet(self) -> None:
        self._looks, self._row = Looks(), 0
        self._column_styles: list[str] = []

    def take(self, element: Element) -> None:
        kind = _name(element.tag)
        if kind not in ("style", "percentage-style", "table-column", "table-row", "table"):
            return
        own = _attributes(element)
        if kind == "style":
            inherited = self._styles.get(own.get("parent-style-name", ""), {})
            fonts = {key: value for child in element for key, value in _attributes(child).items()}
            self._styles[own.get("name", "")] = inherited | own | fonts
        elif kind == "percentage-style":
            self._percent_formats.add(own.get("name", ""))
        elif kind == "table-column":
            self._take_columns(own)
        elif kind == "table-row":
            self._take_rows(element, own)
        else:
            self.sheets[own.get("name", "")] = self._looks
            self._start_sheet()
        element.clear()

    def _take_columns(self, own: dict[str, str]) -> None:
        first = len(self._column_styles)
        repeats = min(int(own.get("number-columns-repeated", 1)), MAX_COLUMNS - first)
        self._column_styles += [own.get("default-cell-style-name", "")] * repeats
        if own.get("visibility", "visible") != "visible":
            self._looks.hidden_columns.update(range(first, first + repeats))

    def _take_rows(self, row: Element, own: dict[str, str]) -> None:
        progress.report()
        end = min(self._row + int(own.get("number-rows-repeated", 1)), MAX_ROWS)
        rows, self._row, left = range(self._row, end), end, 0
        for cell in row:
            about = _attributes(cell)
            columns = range(left, left := left + int(about.get("number-columns-repeated", 1)))
            if not about.keys() & {"value-type", "formula"}:
                continue
            if own.get("visibility", "visible") != "visible":
                self._looks.hidden_rows.update(rows)
            for column in columns[:MAX_COLUMNS]:
                inherited = "".join(self._column_styles[column : column + 1])
                style = about.get("style-name", own.get("default-cell-style-name", inherited))
                for line in rows:
                    self._take_cell((line, column), cell, about, self._styles.get(style, {}))

    def _take_cell(
        self, at: At, cell: Element, about: dict[str, str], style: dict[str, str]
    ) -> None:
        looks, kind = self._looks, about.get("value-type")
        lines = [child for child in cell if _name(child.tag) == "p"]
        runs = [run for line in lines for run in (*self._runs(line, style), Run(" "))][:-1]
        shown = "".join(run.text for run in runs)
        if kind == "error" or ("formula" in about and shown.startswith(("#", "Err:"))):
            looks.texts[at] = shown if shown.startswith("#") else f"#{shown or 'VALUE!'}"
        elif runs:
            looks.add_runs(at, runs if kind == "string" else [runs[0]._replace(raised=False)])
        elif _run("", style).struck:
            looks.struck.add(at)
        if "formula" in about and at not in looks.texts and (kind != "string" or not lines):
            formula = about["formula"].partition("=")[2]
            if kind != "string" or '""' not in formula:
                looks.formulas[at] = _ADDRESS.sub(_reference, formula).replace(";", ",")
        is_number = kind != "string" and style.get("data-style-name") in self._percent_formats
        if kind == "percentage" or is_number:
            looks.percents.add(at)
        height, width = (int(about.get(f"number-{way}-spanned", 1)) for way in ("rows", "columns"))
        if height * width > 1:
            looks.merges.append((*at, at[0] + height - 1, at[1] + width - 1))

    def _runs(self, element: Element, style: dict[str, str]) -> Iterator[Run]:
        style = style | self._styles.get(_attributes(element).get("style-name", ""), {})
        if text := element.text or _BLANKS.get(_name(element.tag)):
            yield _run(text, style)
        for child in element:
            yield from self._runs(child, style)
            if child.tail:
                yield _run(child.tail, style)


def _run(text: str, style: dict[str, str]) -> Run:
    struck = style.get("text-line-through-style", "none") != "none"
    return Run(text, struck, bool(re.match(r"super|[1-9]", style.get("text-position", ""))))


def _reference(found: re.Match[str]) -> str:
    sheet, first, last = found.groups()
    return f"{sheet}!" * bool(sheet) + first + f":{last}" * bool(last)
