"""The exercise "Manage a colony". A game is only its code and its quotas; the rest is replayed."""

import secrets
import unicodedata
import zlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from math import exp
from statistics import NormalDist, fmean

import numpy as np

from ibexgui import progress
from ibexgui.analysis.heeding import planned_series
from ibexgui.analysis.life_cycle import default_forecaster, known_forecaster
from ibexgui.analysis.plan import SWISS, goal_of
from ibexgui.arrays import Floats
from ibexgui.census.classes import QUOTA_CLASSES, Scheme
from ibexgui.census.colony import Colony, Row
from ibexgui.census.series import Series, series_of
from ibexgui.census.signals import holds_at
from ibexgui.frozen import FrozenMap
from ibexgui.simulation.dynamics import Forecaster
from ibexgui.simulation.exercise import ANY_WINTER, Fieldwork, by_quota_class, shared_out
from ibexgui.simulation.life_cycle.drivers import Truth
from ibexgui.simulation.loop import Year, run_years
from ibexgui.simulation.planner.criteria import Criteria, Mark, criteria_of, pooled_structure
from ibexgui.simulation.planner.goal import Goal, preset
from ibexgui.simulation.planner.search import QUICK, recommend
from ibexgui.simulation.planner.splits import animals_for
from ibexgui.simulation.setbacks import Setback, Stricken
from ibexgui.study.settings import Settings
from ibexgui.study.study import Case, Study

NAME = "Piz Ludus"
FIRST_YEAR = 2026
YEARS = 15
YEARS_ON_RECORD = 30
WINTERS_CM = tuple(round(110 * exp(NormalDist(0, 0.4).inv_cdf(i / 100))) for i in range(1, 100))
"""The winters that simulated colonies meet: most are ordinary, a few very deep."""
MEAN_SNOW_M = fmean(WINTERS_CM) / 100
HARD_WINTER_CM = 170
TARGET_SHARE = 0.7
"""Of the true carrying capacity, which the trainee is not told."""
BAD_YEARS = 6
KIDS_LOST = 0.75

Quotas = FrozenMap[str, int]


@dataclass(frozen=True)
class Game:
    code: str
    quotas: tuple[Quotas, ...] = ()
    turns_bad: bool = False

    @property
    def valley(self) -> "Valley":
        return valley_of(self.code, self.turns_bad)

    @property
    def year(self) -> int:
        return FIRST_YEAR + len(self.quotas)

    @property
    def over(self) -> bool:
        return len(self.quotas) >= YEARS

    def after(self, quotas: Mapping[str, int]) -> "Game":
        return replace(self, quotas=(*self.quotas, FrozenMap(quotas)))


@dataclass(frozen=True, eq=False)
class Valley:
    """What a code stands for."""

    seed: int
    truth: Truth
    model: Forecaster
    goal: Goal
    setback: Setback | None = None

    def fieldwork(self, quotas: Sequence[Quotas] = ()) -> Fieldwork:
        model = (
            Stricken(self.model.series, self.model, self.setback) if self.setback else self.model
        )
        work = Fieldwork(NAME, model, Scheme.SIX, self.seed)
        for _ in range(YEARS_ON_RECORD):
            work.step()
        for taken in quotas:
            work.step(taken)
        return work


@dataclass(frozen=True, eq=False)
class Outcome:
    """How one manager did."""

    colony: Colony
    truth: tuple[Year, ...]
    """From the first year on record."""
    criteria: Criteria

    @property
    def numbers(self) -> Floats:
        return np.array([now.number[0] for now in self.truth])

    @property
    def lowest(self) -> float:
        return float(self.numbers[-YEARS:].min())

    def taken_in(self, years: range) -> float:
        return sum(sum(culled_in(row).values()) for row in self.colony.rows if row.year in years)


@dataclass(frozen=True, eq=False)
class Review:
    valley: Valley
    trainee: Outcome
    planner: Outcome
    unculled: Outcome


def new_code() -> str:
    return str(1000 + secrets.randbelow(9000))


def tidy_code(typed: str) -> str:
    """Only letters and digits count, whatever their case or accent: a code is read out aloud."""
    return "".join(c for c in unicodedata.normalize("NFKD", typed).upper() if c.isalnum())


def blank_series(first_year: int, total: float) -> Series:
    """One count, and the earlier winters from which the coming ones are drawn."""
    past = (
        Row(first_year - 1 - age, FrozenMap({"snow_cm": depth}))
        for age, depth in enumerate(WINTERS_CM)
    )
    return series_of(Colony("", rows=(*past, Row(first_year, FrozenMap({"total": total})))))


@lru_cache(maxsize=4)
def valley_of(code: str, turns_bad: bool = False) -> Valley:
    seed = zlib.crc32(tidy_code(code).encode())
    capacity = 550 + seed % 400
    truth = Truth(
        r=0.18,
        capacity=capacity,
        start=round(0.4 * capacity),
        noise=0.02,
        persistence=0.4,
        snow_effect=-0.11,
        mean_snow_m=MEAN_SNOW_M,
        count_error=0.06,
    )
    series = blank_series(FIRST_YEAR - YEARS_ON_RECORD, truth.start)
    target = 20 * round(TARGET_SHARE * capacity / 20)
    goal = Goal(target, target // 2, rules=preset(SWISS))
    onset = FIRST_YEAR + 3 + seed // 400 % 4
    setback = Setback(range(onset, onset + BAD_YEARS), KIDS_LOST) if turns_bad else None
    return Valley(seed, truth, known_forecaster(series, truth), goal, setback)


@lru_cache(maxsize=2)
def census_of(game: Game) -> Colony:
    return game.valley.fieldwork(game.quotas).colony


def counted_by_quota_class(game: Game) -> dict[str, float]:
    count = census_of(game).rows[-1]
    return {"total": count.values["total"], **by_quota_class(count)}


def proportional_quotas(game: Game, total: int) -> Quotas:
    return shared_out(total, census_of(game).rows[-1])


def study_of(game: Game) -> Study:
    """The counts so far, for the trainee to analyse."""
    case = Case(census_of(game)).with_setting("plan.target", game.valley.goal.target)
    return Study((case,))


@lru_cache(maxsize=1)
def review(game: Game) -> Review:
    valley = game.valley
    runs = (game.quotas, _planner_quotas(valley), (Quotas(),) * YEARS)
    natural = _natural_structure(valley)
    return Review(valley, *(_outcome(valley, quotas, natural) for quotas in runs))


def _outcome(valley: Valley, quotas: Sequence[Quotas], natural: Floats) -> Outcome:
    work, goal = valley.fieldwork(quotas), valley.goal
    marks = [Mark.of(now, natural) for now in work.truth[-YEARS:]]
    return Outcome(work.colony, tuple(work.truth), criteria_of(marks, goal.target, goal.floor))


def _natural_structure(valley: Valley) -> Floats:
    years = YEARS_ON_RECORD + YEARS
    runs = run_years(valley.model, ANY_WINTER, years=years, runs=200, seed=valley.seed)
    with progress.portion(1, 1):
        return pooled_structure(list(runs)[-YEARS:])


@lru_cache(maxsize=4)
def _planner_quotas(valley: Valley) -> tuple[Quotas, ...]:
    """The planner knows only the census, like the trainee, and plans anew every four years.

    It takes nothing while a signal holds the cull, and plans anew when that is over.
    """
    work, goal, settings = valley.fieldwork(), valley.goal, Settings()
    decided, plan = [], None
    for done in range(YEARS):
        year, count = work.count.year, round(work.count.values["total"])
        case = Case(work.colony).with_setting("plan.target", goal.target)
        if holds_at(case.series, year):
            plan = None
        elif plan is None or year not in plan.years:
            with progress.portion(done / YEARS, min((done + goal.plan_years) / YEARS, 1)):
                with progress.portion(0, 0.3):
                    model = default_forecaster(planned_series(case), settings)
                with progress.portion(0.3, 1):
                    plan = recommend(model, goal_of(case), settings.seed, QUICK)
            # Each count is known in its turn, so the signals themselves decide when to stop.
            plan = replace(plan, stop_share=0.0)
        female_share = goal.rules.min_female_share
        decided.append(animals_for(plan, year, count, female_share) if plan else Quotas())
        work.step(decided[-1])
    return tuple(decided)


def culled_in(row: Row) -> dict[str, float]:
    return {name: row.values.get(f"culled_{name}", 0) for name in QUOTA_CLASSES}
