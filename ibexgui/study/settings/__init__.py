"""Everything the user can choose, with its default and range."""

from dataclasses import dataclass, field

from ibexgui import limits
from ibexgui.fields import setting
from ibexgui.study.settings.life_cycle import LifeCycleSettings
from ibexgui.study.settings.plan import PlanSettings
from ibexgui.study.settings.regression import RegressionSettings
from ibexgui.study.settings.scenario import Scenario


@dataclass(frozen=True)
class Settings:
    """One colony's choices."""

    model: str = "auto"
    seed: int = setting(1998, 0, 2**31 - 1)
    runs: int = setting(10_000, 1, limits.RUNS)
    regression: RegressionSettings = field(default_factory=RegressionSettings)
    life_cycle: LifeCycleSettings = field(default_factory=LifeCycleSettings)
    scenarios: tuple[Scenario, ...] = (Scenario(),)
    shown_scenario: int = setting(0, 0, 99)
    plan: PlanSettings = field(default_factory=PlanSettings)
