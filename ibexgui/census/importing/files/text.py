"""Text files and pasted cells: the encoding, the separator, the rows."""

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice, pairwise

from ibexgui import progress
from ibexgui.census.importing.files.sheet import MAX_COLUMNS, SPACES, Cells, Sheet, check_size
from ibexgui.problems import Refusal

_WIDE_SPACES = "  "
_SEPARATORS = ("\t", ";", ",", "|", _WIDE_SPACES, SPACES)
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Windows first: it wins a tie. The others are Excel's "Macintosh" and "MS-DOS" CSV.
_CODE_PAGES = ("cp1252", "mac_roman", "cp850", "cp1250")
_LIKELY_LETTERS = frozenset("àâäçéèêëìîïòôöùûüßÀÄÉÈÖÜ’–°\u00a0čšž")
_INVISIBLE = re.compile("[\ufeff\u200b\u200e\u200f\u2060\u00ad\x1a]")
_CONTROL = re.compile("[\x00-\x08\x0e-\x19]")
_DECLARED = re.compile(r'"?sep=(.)"?[;,\t]*(?=[\r\n])', re.I)
_SPACED_CELL = {
    SPACES: re.compile(r'"((?:[^"]|"")*)"|([^ \t\r\n]+)'),
    _WIDE_SPACES: re.compile(r'"((?:[^"]|"")*)"|([^ \t\r\n]+(?: [^ \t\r\n]+)*)'),
}
_SAMPLE = 64_000
_LONGEST_LINE = 64 * MAX_COLUMNS
_SHARED_CELLS = 200_000
_MOST_ALIGNED = 60


def decoded(data: bytes) -> str:
    head = data[:_SAMPLE]
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), "")
    if not encoding and head.count(0) > len(head) / 4:
        encoding = "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError:
        if encoding:
            raise Refusal("file_not_a_table") from None
        text = _from_code_page(data)
    text = text.rstrip("\0")
    if "\0" in text or len(_CONTROL.findall(text[:_SAMPLE])) > max(len(head) / 50, 3):
        raise Refusal("file_not_a_table")
    return text


def _from_code_page(data: bytes) -> str:
    """A UTF-8 file with a few lines from another program keeps its own accents."""
    strays = len(data.decode("utf-8", "replace")) - len(sound := data.decode("utf-8", "ignore"))
    if len(sound) - len(sound.encode("ascii", "ignore")) < strays:
        return data.removeprefix(codecs.BOM_UTF8).decode(_code_page(data), errors="replace")
    windows = {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(128, 256)}
    return data.decode("utf-8", "surrogateescape").translate(windows)


def _code_page(data: bytes) -> str:
    """The one that gives most letters of the Alpine languages.

    A census has too few words for a statistical detector, which takes "Année" for Arabic.
    """
    high = Counter(data.translate(None, bytes(range(128)))[:_SAMPLE])
    return max(
        _CODE_PAGES,
        key=lambda page: sum(
            times
            for byte, times in high.items()
            if bytes([byte]).decode(page, errors="replace") in _LIKELY_LETTERS
        ),
    )


def text_sheet(text: str) -> Sheet:
    check_size(max(text.count("\n"), text.count("\r")), 1)
    text = _INVISIBLE.sub("", text)
    if declared := _DECLARED.match(text):
        separator, text = declared[1], text[declared.end() :]
        separator = separator if separator in _SEPARATORS else _separator(text)
    else:
        separator = _separator(text)
    rows = _rows(text, separator)
    if separator == SPACES and all(len(row) <= 1 for row in rows) and text.startswith('"'):
        # A spreadsheet that opened the file as one column saves each line in quotes.
        lines = "\n".join(row[0].replace('""', '"') if row else "" for row in rows)
        separator = _separator(lines)
        rows = _rows(lines, separator)
    _name_row_names(rows)
    if separator in _SPACED_CELL:
        _align(rows, text, _SPACED_CELL[separator])
    return Sheet("", rows, separator=SPACES if separator == _WIDE_SPACES else separator)


def split_block(text: str) -> list[list[str]]:
    """Cells copied from a spreadsheet, or lines of a text file that begin with their years.

    Anything else is one column, whose commas and spaces are parts of numbers or notes.
    """
    lines = [line for line in text.splitlines() if line.strip()]
    starts = [re.match(r"(\d{4})[,; ]", line) for line in lines]
    years = [int(start[1]) for start in starts if start]
    in_order = len(years) == len(lines) > 1 and all(0 < abs(b - a) <= 3 for a, b in pairwise(years))
    if "\t" in text or not lines:
        separator = "\t"
    elif all(re.match(r"\d[^;]*;", line) for line in lines):
        separator = ";"
    else:
        separator = _separator(text) if in_order or re.match(r"\d{4},\d*,", text) else "\t"
    return [list(row) or [""] for row in _rows(text, separator)]


def _split(text: str, separator: str) -> Iterator[list[str]]:
    lines = _lines(text)
    if pattern := _SPACED_CELL.get(separator):
        return ([a or b for a, b in pattern.findall(line)] for line in lines)
    return csv.reader(lines, delimiter=separator, skipinitialspace=True)


def _lines(text: str) -> Iterator[str]:
    # StringIO would hold four bytes for each character.
    data = io.BytesIO(text.encode("utf-8", errors="replace"))
    for line in io.TextIOWrapper(data, encoding="utf-8", newline=""):
        if len(line) > _LONGEST_LINE:
            check_size(1, len(line))
        yield line


def _rows(text: str, separator: str) -> list[Cells]:
    rows: list[Cells] = []
    # Equal cells share one string, which keeps a large file within its memory.
    shared: dict[str, str] = {}
    width = 0
    lines = _split(text, separator)
    try:
        while batch := list(islice(lines, 50)):
            if len(shared) > _SHARED_CELLS:
                shared.clear()
            for row in batch:
                cells = list(map(str.strip, row))
                rows.append(tuple(map(shared.setdefault, cells, cells)))
            width = max(width, *map(len, batch))
            check_size(len(rows), width)
            progress.report()
    except csv.Error:
        raise Refusal("quote_not_closed", row=len(rows) + 1) from None
    if '"' in text:
        _check_quotes(rows, separator)
    return rows


def _check_quotes(rows: list[Cells], separator: str) -> None:
    """A stray quote swallows the rows that follow it into one cell."""
    swallowed = re.compile(
        rf"[\r\n](?:[^\r\n]*{re.escape(separator)})?\d{{4}}{re.escape(separator)}"
    )
    for number, row in enumerate(rows, 1):
        if any(len(cell) > 6 and swallowed.search(cell[:1000]) for cell in row):
            raise Refusal("quote_not_closed", row=number)


def _separator(text: str) -> str:
    """The one that cuts most lines into the same number of cells, a header among them."""

    def evenness(separator: str) -> float:
        try:
            rows = list(islice(_split(text[:_SAMPLE], separator), 300))
        except csv.Error:
            return 0
        widths = Counter(len(row) for row in rows if len(row) > 1)
        if not widths:
            return 0
        cells = [cell for row in rows if len(row) > 1 for cell in row]
        # Cut at the wrong mark, cells still hold the right one between their numbers.
        uncut = sum(
            bool(re.search(r"[\t;|]|\d,\d+,|^\d{4}[ ,]+\d", cell.strip())) for cell in cells
        )
        width, lines = widths.most_common(1)[0]
        has_header = any(
            width - 1 <= len(row) and len(row) > 1 and not re.search(r"\d{3}", "".join(row))
            for row in rows
        )
        score = (lines + widths.total()) * max(1 - 2 * uncut / len(cells), 0.05)
        return score * (1 if has_header else 0.4) * (0.6 if separator in _SPACED_CELL else 1)

    best = max(_SEPARATORS, key=evenness)
    return best if evenness(best) else SPACES


def _align(rows: list[Cells], text: str, pattern: re.Pattern[str]) -> None:
    """Where spaces line the columns up, the place of each cell shows which ones are blank."""
    width = max(map(len, rows), default=0)
    if len(text) > _SAMPLE or "\t" in text or width > _MOST_ALIGNED:
        return
    lines = [[cell.span() for cell in pattern.finditer(line)] for line in _lines(text)]
    full = [line for line in lines if len(line) == width]
    extents = [
        (min(start for start, _ in column), max(end for _, end in column))
        for column in zip(*full, strict=True)
    ]
    if len(lines) != len(rows) or len(full) < 2 or any(b[0] <= a[1] for a, b in pairwise(extents)):
        return
    for index, line in enumerate(lines):
        places = [
            at
            for start, end in line
            for at, (left, right) in enumerate(extents)
            if left <= start and end <= right
        ]
        # With single spaces alone, a short line only seems to be lined up.
        has_gap = any(b[0] - a[1] > 1 for a, b in pairwise(line))
        if has_gap and len(set(places)) == len(line) < width:
            cells = dict(zip(places, rows[index], strict=True))
            rows[index] = tuple(cells.get(at, "") for at in range(width))


def _name_row_names(rows: list[Cells]) -> None:
    """R numbers its rows in a first column that has no header."""
    body = [row for row in rows[1:200] if row]
    if body and all(
        len(row) == len(rows[0]) + 1 and re.fullmatch(r"\d{1,3}", row[0]) for row in body
    ):
        numbers = [int(row[0]) for row in body]
        if numbers == sorted(set(numbers)):
            rows[0] = ("", *rows[0])
