"""Cases that the tests share, so that each proposal is searched for once."""

from ibexgui.study.study import Case
from tests.support import check_colony


def asking(colony=None, **settings):
    case = Case(colony or check_colony("six-classes"))
    for name, value in settings.items():
        case = case.with_setting(f"plan.{name}", value)
    return case


def codes(problems):
    return [problem.code for problem in problems]
