"""The species is one value that a colony carries, and every model takes it from there."""

from copy import deepcopy
from dataclasses import replace

from ibexgui.analysis import catalogue
from ibexgui.analysis.recommended import learned_from
from ibexgui.census.findings import findings
from ibexgui.census.species import IBEX, Species
from ibexgui.paths import resource_table
from ibexgui.simulation.loop import Conditions, run_years
from ibexgui.study.study import Case
from tests.support import colony_of


def short_lived():
    table = deepcopy(resource_table("species/ibex.toml"))
    table["max_growth"] = 2.0
    table["ages"].update(oldest=12, breeding=2, old_female=9, old_male=8)
    table["priors"]["growth"].update(low=0.32, high=0.36)
    return Species.of("short-lived", table)


def test_a_colony_is_of_ibex_unless_it_says_otherwise():
    assert Case(colony_of([10, 12])).series.species is IBEX


def test_findings_allow_the_growth_of_the_colonys_species():
    colony = colony_of([100, 110, 120, 190, 290, 400])
    assert findings(colony)
    assert not findings(replace(colony, species=short_lived()))


def test_the_models_take_priors_and_ages_from_the_colony():
    case = Case(replace(colony_of([100, 120, 150, 170, 185, 190]), species=short_lived()))
    assert 0.32 <= learned_from(case).growth_rate.low <= learned_from(case).growth_rate.high <= 0.36
    model = catalogue.forecaster("life-cycle", case.series, case.settings)
    *_, last = run_years(model, Conditions(), years=3, runs=50, seed=1)
    assert max(cell.oldest for cell in last.cells) == 12
    assert last.animals.shape == (26, 50)
    assert last.number.min() > 50
