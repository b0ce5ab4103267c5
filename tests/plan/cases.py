"""Cases that the tests share, so that each proposal is searched for once."""

from pathlib import Path

from ibexgui.study.study import Case
from tests.support import check_colony, clean_colony

ADVICE = Path(__file__).parent / "advice"
"""Made-up censuses of colonies on which a warden would pause."""


def asking(colony=None, **settings):
    case = Case(colony or check_colony("six-classes"))
    for name, value in settings.items():
        case = case.with_setting(f"plan.{name}", value)
    return case


def advised(name, target, **settings):
    return asking(clean_colony(ADVICE / f"{name}.csv"), target=target, **settings)


def codes(problems):
    return [problem.code for problem in problems]
