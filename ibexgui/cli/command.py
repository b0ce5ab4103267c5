"""What a command is, and what it gives back."""

from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from ibexgui.presentation.reading import Reading
from ibexgui.presentation.table import Table
from ibexgui.problems import Problem
from ibexgui.study.study import Case, Study


@dataclass(frozen=True)
class Call:
    """A command's input, once the options that all commands share have been applied."""

    study: Study
    """Holds one colony, unless the command covers all."""
    options: Namespace
    file_findings: tuple[Problem, ...] = ()
    """What reading the file pointed out."""

    @property
    def case(self) -> Case:
        return self.study.cases[0]

    def case_with(self, options: Mapping[str, str]) -> Case:
        """The case with each given option, by name, written to its path in the settings."""
        case = self.case
        for option, path in options.items():
            if (value := getattr(self.options, option)) is not None:
                case = case.with_setting(path, value)
        return case


@dataclass(frozen=True)
class Output:
    json: Mapping[str, Any]
    """May hold arrays, integer keys and NaN: they are made strict JSON when printed."""
    text: Callable[[], str]
    """Called only without `--json`."""


@dataclass(frozen=True)
class Command:
    run: Callable[[Call], Output]
    add_options: Callable[[ArgumentParser], object] = lambda parser: None
    covers_all_colonies: bool = False


def reading_text(reading: Reading, *tables: Table) -> str:
    lines = [reading.headline, *reading.sentences, *(f"! {text}" for text in reading.cautions)]
    lines[:0] = [item.subject for item in reading.items[:1] if item.subject]
    return "\n\n".join(["\n".join(lines), *map(table_text, tables)])


def table_text(table: Table) -> str:
    rows = [[column.title for column in table.columns]]
    rows += [list(row) for row in table.texts()]
    widths = [max(map(len, cells)) for cells in zip(*rows, strict=True)]
    worded = [table.is_worded(index) for index in range(len(widths))]
    return "\n".join(
        "  ".join(
            cell.ljust(width) if left else cell.rjust(width)
            for cell, width, left in zip(row, widths, worded, strict=True)
        ).rstrip()
        for row in rows
    )
