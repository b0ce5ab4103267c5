"""Bringing a study saved in an older format up to today's, one small step at a time."""

from collections.abc import Callable
from typing import Any

STEPS: list[Callable[[Any], Any]] = []
"""The first step turns the JSON of a format-1 study into format 2, and so on."""


def current_version() -> int:
    return len(STEPS) + 1


def migrated(data: Any, version: int) -> Any:
    for step in STEPS[version - 1 :]:
        data = step(data)
    return data
