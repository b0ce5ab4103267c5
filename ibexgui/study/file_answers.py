"""What the user said of a file is kept in the study, and serves next year's version of it."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from ibexgui.frozen import FrozenMap

_FILES_KEPT = 200
_HEADERS_KEPT = 200
_ALIKE_BY_NAME, _ALIKE_ANYWAY = 0.5, 0.8
"""The share of headers that two versions of a file have in common."""


@dataclass(frozen=True)
class FileAnswers:
    name: str
    headers: tuple[str, ...]
    answers: FrozenMap[str, str] = FrozenMap()

    @classmethod
    def of(cls, name: str, headers: Iterable[str]) -> "FileAnswers":
        """A file of which nothing has been said yet."""
        return cls(name, tuple(dict.fromkeys(filter(None, headers)))[:_HEADERS_KEPT])


def earlier_version(kept: Sequence[FileAnswers], file: FileAnswers) -> FileAnswers | None:
    """The latest of that name but for its digits, else the latest with those headers."""
    latest_first = kept[::-1]
    named = (own for own in latest_first if _is_version(own, file))
    alike = (own for own in latest_first if _likeness(own, file) >= _ALIKE_ANYWAY)
    return next(named, None) or next(alike, None)


def with_answers(kept: Sequence[FileAnswers], file: FileAnswers) -> tuple[FileAnswers, ...]:
    """A file that needed no answer is noted only where it would otherwise get another's."""
    others = [own for own in kept if not _is_version(own, file)]
    is_noted = bool(file.answers or earlier_version(others, file))
    return (*others, *[file] * is_noted)[-_FILES_KEPT:]


def _is_version(one: FileAnswers, other: FileAnswers) -> bool:
    return _bare(one.name) == _bare(other.name) and _likeness(one, other) >= _ALIKE_BY_NAME


def _likeness(one: FileAnswers, other: FileAnswers) -> float:
    these, those = (set(map(_bare, file.headers)) for file in (one, other))
    return len(these & those) / len(these | those) if these or those else 1


def _bare(text: str) -> str:
    return re.sub(r"[\W\d_]", "", text.casefold())
