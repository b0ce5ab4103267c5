"""Adding and removing scenarios, and ready-made parts of one."""

from dataclasses import replace

from ibexgui.census.species import IBEX, Species
from ibexgui.simulation.loop import Epidemic
from ibexgui.study.study import Case


def with_copied_scenario(case: Case) -> Case:
    """A copy of the scenario in view is added, and comes into view."""
    scenarios = case.settings.scenarios
    copy = replace(scenarios[case.settings.shown_scenario], name="")
    settings = replace(case.settings, scenarios=(*scenarios, copy), shown_scenario=len(scenarios))
    return replace(case, settings=settings)


def without_shown_scenario(case: Case) -> Case:
    scenarios, shown = case.settings.scenarios, case.settings.shown_scenario
    kept = scenarios[:shown] + scenarios[shown + 1 :]
    settings = replace(case.settings, scenarios=kept, shown_scenario=max(shown - 1, 0))
    return replace(case, settings=settings)


def epidemic_presets(year: int, species: Species = IBEX) -> dict[str, Epidemic]:
    """Those without a yearly chance strike once, in `year`."""
    return {
        key: Epidemic(**preset, year=None if preset["yearly_chance"] else year)
        for key, preset in species.epidemics.items()
    }
