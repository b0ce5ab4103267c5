"""Reading a census from a file."""

import csv
from dataclasses import dataclass
from pathlib import Path

from ibexgui.census.classes import Scheme
from ibexgui.census.colony import Colony, Row
from ibexgui.frozen import FrozenMap
from ibexgui.problems import Problem


@dataclass(frozen=True)
class CensusFile:
    colonies: tuple[Colony, ...]
    findings: tuple[Problem, ...] = ()


def read_census(path: Path) -> CensusFile:
    """A file in the clean form."""
    with path.open(encoding="utf-8-sig", newline="") as file:
        records = list(csv.DictReader(file))
    scheme = Scheme.SIX if "young" in records[0] else Scheme.TOTALS
    scheme = Scheme.FOUR if "yearlings" in records[0] else scheme
    rows: dict[str, list[Row]] = {}
    for record in records:
        name, year = record.pop("colony", path.stem), int(record.pop("year"))
        season, note = record.pop("season", ""), record.pop("note", "")
        excluded = bool(record.pop("excluded", ""))
        values = FrozenMap((column, float(cell)) for column, cell in record.items() if cell)
        rows.setdefault(name, []).append(Row(year, values, season, note, excluded))
    return CensusFile(tuple(Colony(name, scheme, tuple(own)) for name, own in rows.items()))
