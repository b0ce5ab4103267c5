"""Formulas that were saved without their results. Sums and arithmetic are worked out."""

import ast
import math
import operator
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from statistics import fmean

from ibexgui import progress
from ibexgui.census.importing.files.looks import At, Looks, put, text_at
from ibexgui.census.importing.files.marks import Uncomputed
from ibexgui.census.importing.files.sheet import MAX_CELLS, Cells, column_index, written_number

_CELL = r"\$?([A-Z]{1,3})\$?(\d{1,7})"
_REFERENCE = re.compile(rf"(?:'([^']+)'!|(\w+)!)?(?<!\w){_CELL}(?::{_CELL})?(?![\w(])")
_OPERATORS: dict[type, Callable[[float, float], float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
}
_FUNCTIONS: dict[str, Callable[[list[float]], float]] = {
    "SUM": math.fsum,
    "AVERAGE": fmean,
    "MIN": min,
    "MAX": max,
}
_LONGEST_FORMULA = 1_000


def compute(sheets: dict[str, list[Cells]], looks: dict[str, Looks]) -> None:
    """Put each missing result, or else its formula, into `sheets`."""
    book = _Book(sheets, looks)
    for name, own in looks.items():
        results = {at: book.text(name, at) for at in sorted(own.formulas)}
        put(
            sheets[name],
            {at: new for at, new in results.items() if new != text_at(sheets[name], at)},
        )


class _Book:
    def __init__(self, sheets: dict[str, list[Cells]], looks: dict[str, Looks]) -> None:
        self._sheets, self._looks = sheets, looks
        self._results: dict[tuple[str, At], str] = {}
        self._cells_read = 0
        self._trusts_zeros = not any(own.dummy_zeros for own in looks.values()) or any(
            text_at(sheets[name], at) not in ("", "0")
            for name, own in looks.items()
            for at in own.formulas
        )

    def text(self, sheet: str, at: At) -> str:
        stored, looks = text_at(self._sheets[sheet], at), self._looks[sheet]
        if stored not in ("", "0") or at not in looks.formulas:
            return stored or looks.texts.get(at, "")
        if (sheet, at) not in self._results:
            progress.report()
            formula = looks.formulas[at]
            # Set first, so that a formula which refers to itself ends.
            self._results[sheet, at] = Uncomputed(f"={formula}")
            try:
                self._results[sheet, at] = self._result(sheet, formula)
            except (ArithmeticError, LookupError, RecursionError, SyntaxError, ValueError):
                if stored and self._trusts_zeros:
                    self._results[sheet, at] = stored
        return self._results[sheet, at]

    def _result(self, sheet: str, formula: str) -> str:
        if len(formula) > _LONGEST_FORMULA:
            raise ValueError
        ranges: dict[str, list[str]] = {}

        def named(found: re.Match[str]) -> str:
            ranges[name := f"_{len(ranges)}"] = list(self._range(sheet, found))
            return name

        tree = ast.parse(_REFERENCE.sub(named, formula).strip(), mode="eval").body
        if isinstance(tree, ast.Name):
            (text,) = ranges[tree.id]
            return text
        return written_number(round(_value(tree, ranges), 9))

    def _range(self, sheet: str, found: re.Match[str]) -> Iterator[str]:
        quoted, plain, left, top, right, bottom = found.groups()
        sheet = quoted or plain or sheet
        rows = range(int(top) - 1, min(int(bottom or top), max(len(self._sheets[sheet]), int(top))))
        columns = range(column_index(left), column_index(right or left) + 1)
        self._cells_read += len(rows) * len(columns)
        if self._cells_read > MAX_CELLS:
            raise ValueError
        for at in ((row, column) for row in rows for column in columns):
            text = self.text(sheet, at)
            if isinstance(text, Uncomputed) or text.startswith("#"):
                raise ValueError
            yield text


def _value(node: ast.expr, ranges: dict[str, list[str]]) -> float:
    match node:
        case ast.Constant(value=int() | float() as number):
            return float(number)
        case ast.Name(id=name):
            (text,) = ranges[name]
            return float(text or 0)
        case ast.UnaryOp(op=ast.USub() | ast.UAdd() as sign, operand=operand):
            return _value(operand, ranges) * (-1 if isinstance(sign, ast.USub) else 1)
        case ast.BinOp(left=left, op=op, right=right):
            return _OPERATORS[type(op)](_value(left, ranges), _value(right, ranges))
        case ast.Call(func=ast.Name(id="ROUND"), args=[number_node, digits]):
            scale = 10.0 ** _value(digits, ranges)
            return math.floor(_value(number_node, ranges) * scale + 0.5) / scale
        case ast.Call(func=ast.Name(id=name), args=arguments):
            return _FUNCTIONS[name.upper()]([n for own in arguments for n in _numbers(own, ranges)])
    raise ValueError


def _numbers(argument: ast.expr, ranges: dict[str, list[str]]) -> Iterator[float]:
    """As in a spreadsheet, a function passes over the text and the blanks of a range."""
    if not isinstance(argument, ast.Name):
        yield _value(argument, ranges)
        return
    for text in ranges[argument.id]:
        with suppress(ValueError):
            if math.isfinite(number := float(text)):
                yield number
