"""Colonies for the report's tests. They are shared, so that each is analysed once."""

from ibexgui.study.settings import Settings
from ibexgui.study.settings.plan import PlanSettings
from ibexgui.study.study import Case
from tests.support import check_colony, colony_of

SHORT = Case(colony_of([100, 112, 121, 138, 140, 151, 149, 160]), Settings(runs=500))
FOUR = Case(check_colony("four-classes"), Settings("classes", runs=500))
SWISS = Case(
    check_colony("six-classes"), Settings("life-cycle", runs=500, plan=PlanSettings(target=400))
)
