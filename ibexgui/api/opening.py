"""From a file, a table or an example to a study."""

import os
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ibexgui.api.tables import frame_source, is_frame
from ibexgui.census.importing import read_census, read_source
from ibexgui.presentation.text import tr
from ibexgui.problems import Problem
from ibexgui.study.file import is_study, open_study
from ibexgui.study.study import Study
from ibexgui.training.examples import EXAMPLES, example


@dataclass(frozen=True, repr=False)
class Opened:
    """What `api.open` returns. No function changes it, so it serves any number of calls."""

    study: Study
    findings: tuple[Problem, ...] = ()
    """What the reader assumed or left out."""

    @property
    def colonies(self) -> list[str]:
        return [case.colony.name for case in self.study.cases]

    def __repr__(self) -> str:
        return f"Opened(colonies={self.colonies!r})"


def opened_example(name: str) -> Opened:
    return Opened(example(name or EXAMPLES[0]))


def opened(source: Any, name: str | None = None) -> Opened:
    if isinstance(source, Opened):
        return source
    if isinstance(source, Study):
        return Opened(source)
    if is_frame(source):
        census = read_source(frame_source(source, name or tr("Census")))
    elif not isinstance(source, str | os.PathLike):
        raise TypeError(f"expected a file's name or a DataFrame, not {type(source).__name__}")
    elif is_study(path := Path(source)):
        return Opened(open_study(path))
    else:
        census = read_census(path)
    return Opened(Study.of(census.colonies), census.findings)
