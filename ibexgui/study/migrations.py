"""Bringing a study saved in an older format up to today's, one small step at a time."""

from collections.abc import Callable
from typing import Any


def _to_format_2(study: Any) -> Any:
    for case in study["cases"]:
        case["colony"]["species"] = "ibex"
    return study


STEPS: list[Callable[[Any], Any]] = [_to_format_2]
"""The first step turns the JSON of a format-1 study into format 2, and so on."""


def current_version() -> int:
    return len(STEPS) + 1


def migrated(data: Any, version: int) -> Any:
    for step in STEPS[version - 1 :]:
        data = step(data)
    return data
