"""What the user can say of a weather file."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from ibexgui.census.importing.cells.values import CENTIMETRES
from ibexgui.census.importing.snow.winters import MONTHS
from ibexgui.frozen import FrozenMap
from ibexgui.problems import Refusal

STATION_KEYS = ("station", "depth_column", "depth_unit", "winter_months", "winter_year")
"""Of the answers about a file, those that are for a weather file."""
_WINTER_YEARS = {"start": False, "end": True}
_USUAL_MONTHS = "11-5"


@dataclass(frozen=True)
class StationChoices:
    series: int | None = None
    """A place in `StationFile.series`, which stands for both `station` and `column`."""
    unit: str | None = None
    first_month: int = 11
    last_month: int = 5
    named_by_end: bool | None = None
    """Whether a winter that the file names by one year ends in that year."""
    station: str | None = None
    """Its code or its name."""
    column: str | None = None
    """The header of the depths."""

    @property
    def months(self) -> tuple[int, ...]:
        return MONTHS[MONTHS.index(self.first_month) : MONTHS.index(self.last_month) + 1]

    @property
    def answers(self) -> FrozenMap[str, str]:
        months = f"{self.first_month}-{self.last_month}"
        year = next((k for k, by_end in _WINTER_YEARS.items() if by_end is self.named_by_end), None)
        said = (self.station, self.column, self.unit, months != _USUAL_MONTHS and months, year)
        return FrozenMap((key, own) for key, own in zip(STATION_KEYS, said, strict=True) if own)

    @classmethod
    def of(cls, answers: Mapping[str, str]) -> "StationChoices":
        station, column, unit, months, year = map(answers.get, STATION_KEYS)
        for key, known in (("depth_unit", CENTIMETRES), ("winter_year", _WINTER_YEARS)):
            if key in answers and answers[key] not in known:
                raise Refusal("station_answer_wrong", key=key, known=tuple(known))
        found = re.fullmatch(r"(0?[1-9]|1[0-2])-(0?[1-9]|1[0-2])", months or _USUAL_MONTHS)
        if not found:
            raise Refusal("station_answer_wrong", key="winter_months", known=("11-5", "12-4"))
        by_end = _WINTER_YEARS.get(year or "")
        return cls(None, unit, int(found[1]), int(found[2]), by_end, station, column)
