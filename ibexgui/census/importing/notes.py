"""What the reader has to tell or ask, gathered while it works."""

from dataclasses import dataclass, field

from ibexgui.census.importing.choices import Choices
from ibexgui.problems import Problem


@dataclass
class Notes:
    choices: Choices
    findings: list[Problem] = field(default_factory=list)
    questions: list[Problem] = field(default_factory=list)
    """What only the user can settle."""
    settled: dict[str, object] = field(default_factory=dict)
    """For each field of `Choices` that matters in this file, the value used. None is open."""
    seasons: set[str] = field(default_factory=set)
