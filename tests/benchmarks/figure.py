"""What a benchmark module's `measure()` yields, and how it times things."""

import time
from dataclasses import dataclass


@dataclass(frozen=True)
class Figure:
    what: str
    value: str
    goal: str = ""
    met: bool = True


def seconds(work, repeats=3):
    """The fastest of a few runs, which is the one least disturbed by other programs."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)
