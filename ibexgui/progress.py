"""Progress and cancelling for long work.

The handle travels in a context variable, not as an argument, so that analyses stay plain
functions of their data and can be cached.
"""

import threading
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TypeVar

T = TypeVar("T")
R = TypeVar("R")


class Cancelled(Exception):
    """The user stopped the work, or newer work replaced it."""


class Watcher:
    """Hears how far one piece of work has come, from 0 to 1, and can stop it."""

    def __init__(self, on_progress: Callable[[float], None] = lambda fraction: None) -> None:
        self._on_progress = on_progress
        self._stop = threading.Event()
        self._reached = 0.0

    def cancel(self) -> None:
        self._stop.set()

    @property
    def cancelled(self) -> bool:
        return self._stop.is_set()

    def reach(self, fraction: float) -> None:
        if self.cancelled:
            raise Cancelled
        if fraction >= self._reached + 0.01:
            self._reached = fraction
            self._on_progress(fraction)


_span: ContextVar[tuple[Watcher, float, float] | None] = ContextVar("span", default=None)


@contextmanager
def _within(span: tuple[Watcher, float, float] | None) -> Iterator[None]:
    token = _span.set(span)
    try:
        yield
    finally:
        _span.reset(token)


@contextmanager
def watched(watcher: Watcher) -> Iterator[None]:
    with _within((watcher, 0.0, 1.0)):
        yield


def report(fraction: float = 0.0) -> None:
    """Say how far the current portion has come. Raises `Cancelled` when it should stop."""
    if span := _span.get():
        watcher, start, end = span
        watcher.reach(start + (end - start) * fraction)


@contextmanager
def portion(start: float, end: float) -> Iterator[None]:
    """Work inside the block fills this part of the current portion."""
    report(start)
    span = _span.get()
    if span:
        watcher, low, high = span
        span = (watcher, low + (high - low) * start, low + (high - low) * end)
    with _within(span):
        yield


def each(items: Collection[T], work: Callable[[T], R]) -> list[R]:
    """`work` on each item, with an equal portion of the progress for each."""
    results = []
    for index, item in enumerate(items):
        with portion(index / len(items), (index + 1) / len(items)):
            results.append(work(item))
    return results
