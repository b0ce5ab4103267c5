"""The simulated censuses that come with the program. `packaging/make_examples.py` makes them."""

from functools import cache
from pathlib import Path

from ibexgui.census.importing import read_census
from ibexgui.paths import RESOURCES
from ibexgui.problems import Refusal
from ibexgui.study.study import Study

EXAMPLES = ("protected", "swiss", "reintroduced", "canton")
"""The first is the default."""
LESSON_ONLY = ("troubled",)
SHORT_COUNT_YEAR = 2012
"""When the canton's first colony was counted short."""


def example_file(key: str) -> Path:
    return RESOURCES / "examples" / f"simulated-{key}.csv"


@cache
def example(key: str) -> Study:
    if key not in (*EXAMPLES, *LESSON_ONLY):
        raise Refusal("unknown_example", name=key, known=EXAMPLES)
    return Study.of(read_census(example_file(key)).colonies)
