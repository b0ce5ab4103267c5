"""What the user writes and chooses for the report."""

from dataclasses import dataclass, field


@dataclass(frozen=True)
class Sections:
    """Which sections follow the summary."""

    census: bool = True
    winters: bool = True
    model: bool = True
    check: bool = True
    projection: bool = True
    plan: bool = True
    methods: bool = True
    annex: bool = True


@dataclass(frozen=True)
class ReportSettings:
    title: str = ""
    author: str = ""
    notes: str = ""
    language: str = ""
    """Default: the program's language."""
    all_colonies: bool = False
    detail: bool = False
    """Whether the figures and tables for biologists are included."""
    sections: Sections = field(default_factory=Sections)
