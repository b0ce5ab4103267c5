"""What the roles of columns, the units and the months are called."""

from collections.abc import Iterable
from itertools import groupby

from ibexgui.census.importing.choices import LEFT_OUT, OTHER_CLASS, UNDECIDED
from ibexgui.presentation.census.words import column_name
from ibexgui.presentation.text import mark, tr

_ROLES = {
    LEFT_OUT: mark("Leave out"),
    UNDECIDED: mark("Choose…"),
    OTHER_CLASS: mark("Another class"),
    "culled_other": mark("Culled: another class"),
    "released_other": mark("Released: another class"),
    "snow_cm": mark("Snow depth"),
    "sector": mark("Sector"),
    "species": mark("Species"),
    "sex": mark("One animal: sex or class"),
    "age": mark("One animal: age"),
    "born": mark("One animal: year of birth"),
    "cause": mark("One animal: shot or found dead"),
    "animals": mark("Animals in this row of a list"),
    "date": mark("Date or month"),
    "excluded": mark("Excluded (yes or no)"),
    "season_analysed": mark("Season analysed (yes or no)"),
    "before_births": mark("Before the births (yes or no)"),
    "simulated": mark("Simulated (yes or no)"),
    "share_seen": mark("Share of animals seen"),
}
UNITS = {
    "cm": mark("centimetres"),
    "m": mark("metres"),
    "mm": mark("millimetres"),
    "in": mark("inches"),
}
_MONTHS = (
    mark("January"),
    mark("February"),
    mark("March"),
    mark("April"),
    mark("May"),
    mark("June"),
    mark("July"),
    mark("August"),
    mark("September"),
    mark("October"),
    mark("November"),
    mark("December"),
)


def role_name(role: str) -> str:
    return tr(_ROLES[role]) if role in _ROLES else column_name(role)


def month_name(month: int) -> str:
    return tr(_MONTHS[month - 1])


def quotes(texts: Iterable[str]) -> tuple[str, ...]:
    return tuple(tr("“{text}”", text=text) for text in texts)


def year_spans(years: Iterable[int]) -> tuple[str, ...]:
    """As in 1961–1964 and 1990."""
    runs = groupby(enumerate(sorted(years)), key=lambda pair: pair[1] - pair[0])
    spans = ([year for _, year in run] for _, run in runs)
    return tuple(f"{span[0]}–{span[-1]}" if len(span) > 1 else str(span[0]) for span in spans)
