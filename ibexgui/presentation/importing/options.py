"""What the import window lets the user decide."""

from collections.abc import Sequence
from dataclasses import dataclass

from ibexgui.census.editing import number_columns
from ibexgui.census.importing.choices import FLAGS, LEFT_OUT, OTHER_CLASS
from ibexgui.census.importing.understanding import Understanding
from ibexgui.presentation.census.words import season_name
from ibexgui.presentation.importing.words import UNITS, role_name
from ibexgui.presentation.text import tr

Options = Sequence[tuple[object, str]]
"""Each value with its name."""


@dataclass(frozen=True)
class Decision:
    field: str
    """Of `Choices`."""
    title: str
    options: Options
    value: object
    """None while it is open."""


def unit_options() -> Options:
    return [(unit, tr(name)) for unit, name in UNITS.items()]


def decisions(understood: Understanding) -> list[Decision]:
    """Only those that matter in this file."""
    timing = [(False, tr("after that row’s count")), (True, tr("before that row’s count"))]
    offered: dict[str, tuple[str, Options]] = {
        "column_per_colony": (
            tr("The headers name"),
            [(False, tr("columns of one colony")), (True, tr("different colonies"))],
        ),
        "thousands": (
            tr("3.412 or 3,412 is"),
            [(True, tr("over three thousand")), (False, tr("a decimal number"))],
        ),
        "culls_before": (tr("Culls and releases come"), timing),
        "snow_before": (tr("The snow fell"), timing),
        "snow_unit": (tr("The snow is in"), unit_options()),
        "season": (
            tr("Season to analyse"),
            [(season, season_name(season)) for season in sorted(understood.notes.seasons)],
        ),
        "before_births": (
            tr("The count is made"),
            [(False, tr("after the births")), (True, tr("before the births"))],
        ),
    }
    notes = understood.notes
    # A choice that led to a refusal stays on offer, so that it can be taken back.
    made = {name: value for name in offered if (value := getattr(notes.choices, name)) is not None}
    settled = notes.settled | made
    return [
        Decision(name, title, options, settled[name])
        for name, (title, options) in offered.items()
        if name in settled and options
    ]


def role_options() -> list[Options]:
    """In groups."""
    numbers = number_columns()
    culled = [role for role in numbers if role.startswith("culled")]
    released = [role for role in numbers if role.startswith("released")]
    counts = [role for role in numbers if role not in (*culled, *released, "snow_cm")]
    groups = (
        [LEFT_OUT, "year", "colony", "season", "snow_cm", "note"],
        [*counts, OTHER_CLASS],
        [*culled, "culled_other"],
        [*released, "released_other"],
        ["date", *FLAGS, "share_seen"],
    )
    return [[(role, role_name(role)) for role in group] for group in groups]
