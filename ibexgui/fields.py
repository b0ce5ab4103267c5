"""A setting declares its default and range once; fields, commands and files read them here."""

from dataclasses import field, fields, is_dataclass, replace
from typing import Any, TypeVar

from ibexgui.problems import Refusal

T = TypeVar("T")


def setting(default: T, low: float, high: float) -> T:
    return field(default=default, metadata={"range": (low, high)})


def value_at(settings: Any, path: str) -> Any:
    """The value at a dotted path, such as `scenarios.0.years`."""
    for step in path.split(".") if path else ():
        settings = settings[int(step)] if step.isdigit() else getattr(settings, step)
    return settings


def range_at(settings: Any, path: str) -> tuple[float, float] | None:
    parent, _, name = path.rpartition(".")
    owner = value_at(settings, parent)
    if not is_dataclass(owner):
        return None
    return next(f for f in fields(owner) if f.name == name).metadata.get("range")


def changed(settings: T, path: str, value: Any) -> T:
    """A copy with another value at a dotted path. A value out of range is refused."""
    _check(path, value, range_at(settings, path))
    return _replaced(settings, path.split("."), value)


def check_ranges(settings: Any) -> None:
    """Refuse the first value out of range, however deep it lies."""
    if isinstance(settings, tuple):
        for item in settings:
            check_ranges(item)
    elif is_dataclass(settings):
        for f in fields(settings):
            _check(f.name, getattr(settings, f.name), f.metadata.get("range"))
            check_ranges(getattr(settings, f.name))


def _check(path: str, value: Any, allowed: tuple[float, float] | None) -> None:
    if allowed and value is not None and not allowed[0] <= value <= allowed[1]:
        name = path.rpartition(".")[2]
        raise Refusal("setting_out_of_range", name=name, low=allowed[0], high=allowed[1])


def _replaced(owner: Any, steps: list[str], value: Any) -> Any:
    if not steps:
        return value
    step = steps[0]
    new = _replaced(value_at(owner, step), steps[1:], value)
    if step.isdigit():
        return (*owner[: int(step)], new, *owner[int(step) + 1 :])
    return replace(owner, **{step: new})
