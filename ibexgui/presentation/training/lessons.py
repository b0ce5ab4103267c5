"""The words of the lessons, as Markdown in the current language."""

from dataclasses import dataclass
from typing import Any

from ibexgui.paths import resource_table
from ibexgui.presentation.language import language
from ibexgui.presentation.training.labels import with_labels
from ibexgui.training.lessons import Lesson, Step


@dataclass(frozen=True)
class LessonWords:
    title: str
    summary: str
    moral: str


@dataclass(frozen=True)
class StepWords:
    text: str
    done: str
    """What the step teaches, shown once it is done."""
    hint: str
    choices: tuple[str, ...]
    replies: tuple[str, ...]


def lesson_words(lesson: Lesson) -> LessonWords:
    table = _table(lesson)
    return LessonWords(table["title"], table["summary"], with_labels(table["moral"]))


def step_words(lesson: Lesson, step: Step) -> StepWords:
    table = _table(lesson)[step.key]
    replies = tuple(map(with_labels, table.get("replies", ())))
    return StepWords(
        text=with_labels(table["text"]),
        done=replies[step.right - 1] if step.right else with_labels(table["done"]),
        hint=with_labels(table.get("hint", "")),
        choices=tuple(table.get("choices", ())),
        replies=replies,
    )


def _table(lesson: Lesson) -> dict[str, Any]:
    return resource_table(f"lessons/{language()}.toml")[lesson.key]
