"""What the user writes and chooses for the report."""

from dataclasses import dataclass


@dataclass(frozen=True)
class ReportSettings:
    title: str = ""
    author: str = ""
    notes: str = ""
