"""A study: colonies, and all that was chosen for them."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any

from ibexgui.census.colony import Colony
from ibexgui.census.series import Series, series_of
from ibexgui.fields import changed
from ibexgui.study.file_answers import FileAnswers
from ibexgui.study.settings import Settings
from ibexgui.study.settings.link import Link
from ibexgui.study.settings.report import ReportSettings


@dataclass(frozen=True)
class Case:
    """One colony with its settings: all that an analysis needs, and its cache key."""

    colony: Colony
    settings: Settings = field(default_factory=Settings)

    @property
    def series(self) -> Series:
        return series_of(self.colony)

    def with_setting(self, path: str, value: Any) -> "Case":
        return replace(self, settings=changed(self.settings, path, value))


@dataclass(frozen=True)
class Study:
    cases: tuple[Case, ...] = ()
    report: ReportSettings = field(default_factory=ReportSettings)
    links: tuple[Link, ...] = ()
    file_answers: tuple[FileAnswers, ...] = ()

    @classmethod
    def of(cls, colonies: Iterable[Colony]) -> "Study":
        return cls(tuple(Case(colony) for colony in colonies))
