"""The list of pages, and of each topic's controls."""

from collections.abc import Callable
from dataclasses import dataclass

from ibexgui.lazy import load
from ibexgui.presentation.text import mark
from ibexgui.study.study import Study
from ibexgui.ui.desk import Desk
from ibexgui.ui.form import Form
from ibexgui.ui.page import Page


@dataclass(frozen=True)
class PageEntry:
    title: str
    maker: str
    fewest_colonies: int = 1


PAGES = {
    "start": PageEntry(mark("Start"), "start_page:StartPage", 0),
    "census": PageEntry(mark("Census"), "census.page:CensusPage"),
    "winters": PageEntry(mark("Winters"), "analysis_pages:WintersPage"),
    "model": PageEntry(mark("Model"), "analysis_pages:ModelPage"),
    "check": PageEntry(mark("Check"), "analysis_pages:CheckPage"),
    "projection": PageEntry(mark("Projection"), "projection.page:ProjectionPage"),
    "plan": PageEntry(mark("Cull plan"), "plan.page:PlanPage"),
    "report": PageEntry(mark("Report"), "report.page:ReportPage"),
    "region": PageEntry(mark("Region"), "region.page:RegionPage", 2),
}

_CONTROLS = {
    "winters": "regression.controls:add_winters_controls",
    "regression": "regression.controls:add_regression_controls",
    "published": "regression.controls:add_published_controls",
    "hindcast": "regression.controls:add_hindcast_controls",
    "one_step": "regression.controls:add_one_step_controls",
    "weakest_link": "regression.controls:add_weakest_link_controls",
    "recommended": "recommended.controls:add_recommended_controls",
    "backtest": "recommended.controls:add_backtest_controls",
    "capacity": "life_cycle.controls:add_capacity_controls",
    "vital_rates": "life_cycle.controls:add_vital_rates_controls",
    "sensitivity": "life_cycle.controls:add_sensitivity_controls",
    "observed": "life_cycle.controls:add_observed_controls",
    "projection": "projection.controls:add_scenario_controls",
    "comparison": "projection.controls:add_scenario_controls",
    "plan": "plan.controls:add_plan_controls",
    "yield": "plan.controls:add_yield_controls",
}


def pages_for(study: Study) -> list[str]:
    return [key for key, page in PAGES.items() if len(study.cases) >= page.fewest_colonies]


def make_page(key: str, desk: Desk) -> Page:
    page: Page = load(f"ui.{PAGES[key].maker}")(desk)
    return page


def controls_of(topic: str) -> Callable[[Form], None]:
    return load(f"ui.{_CONTROLS[topic]}") if topic in _CONTROLS else _no_controls


def _no_controls(form: Form) -> None:
    """Some topics have no setting."""
