"""Real series: the 40 herds, the three reindeer herds and nine single series, five of them ibex.
The signals are sought at each count from the fifth on, on the past alone, with the ibex's
thresholds for every species; none of these series was used to set them. “Next” is the last count
within the five years that follow, if it is at least three years on: its median change, and how
often it is a fifth lower. Counts of one herd are not independent, and many herds were hunted or
moved with no record of it. `untested_cull` is tried on the cull that was then really taken, and
`old_count` in every year. `small_target` and `past_plan` do not depend on the counts.

Simulated: 200 colonies of each kind from the closed loop's truth, on seeds that played no part in
setting the thresholds, counted for 20 years with an error of 3–10%. Only one kind meets chance
turns for the worse.
"""

from collections import defaultdict
from dataclasses import replace

import numpy as np

from ibexgui import api
from ibexgui.census.classes import Scheme
from ibexgui.census.series import series_of
from ibexgui.census.signals import HOLDING, census_signals, signals_of
from ibexgui.census.signals.plans import females_taken, untested_cull
from tests.benchmarks.figure import Figure
from tests.support import real_colony, real_file
from tests.truth import Kind, Turn, simulated

TITLE = "Signals"
IBEX = ("gran-paradiso", "swiss-national-park", "augstmatthorn", "graue-hoerner", "devoluy")
OTHERS = ("national-park-chamois", "isle-royale-moose", "yellowstone-grizzly", "yellowstone-bison")
FILES = ("many-herds.csv", "wild-reindeer.csv")
FIRST_COUNT = 5
SEEDS = range(100_000, 100_200)
NONE = "no signal"
WITH_CLASSES = ("few_kids", "few_males")


def measure():
    colonies = [
        *map(real_colony, IBEX + OTHERS),
        *(case.colony for name in FILES for case in api.open(real_file(name)).study.cases),
    ]
    yield from _real(
        "Real", colonies, (*HOLDING[:2], "step", "few_males", "immigration", "untested_cull", NONE)
    )
    yield _old_counts(colonies)
    yield from _real("Real, ibex alone", colonies[: len(IBEX)], ("falling", "step", NONE))
    yield from _simulated()


def _real(title, colonies, codes):
    tried, raised = defaultdict(int), defaultdict(list)
    for colony in colonies:
        series = series_of(colony)
        for year in series.count_years[FIRST_COUNT - 1 :].tolist():
            known = series.known_at(year)
            known = replace(
                known, culls=_before(known.culls, year), releases=_before(known.releases, year)
            )
            found = {signal.code for signal in census_signals(known)} or {NONE}
            if untested_cull(known, year, females_taken(series, year)):
                found.add("untested_cull")
            for code in codes:
                tried[code] += _can_show(code, known, series)
                if code in found:
                    raised[code].append((colony.name, _next_change(series, year)))
    for code in codes:
        herds = len({name for name, _ in raised[code]})
        value = (
            f"{len(raised[code])} of {tried[code]} counts ({len(raised[code]) / tried[code]:.0%})"
        )
        if changes := [change for _, change in raised[code] if change is not None]:
            lower = np.mean(np.array(changes) < -0.2)
            value += f", in {herds} series; next: {np.median(changes):+.0%}"
            value += f", a fifth lower in {lower:.0%} of {len(changes)}"
        yield Figure(f"{title}: {code if code == NONE else f'`{code}`'}", value)


def _before(moves, year):
    return {earlier: moved for earlier, moved in moves.items() if earlier < year}


def _can_show(code, known, series):
    if code in WITH_CLASSES:
        return bool(known.samples) and (code == "few_kids" or known.scheme is not Scheme.TWO)
    if code == "untested_cull":
        return known.last_year in series.culls
    return code != "immigration" or bool(known.culls)


def _next_change(series, year):
    later = [y for y in series.count_years if year + 3 <= y <= year + 5]
    now = series.total[year - series.first_year]
    return series.total[later[-1] - series.first_year] / now - 1 if later and now else None


def _old_counts(colonies):
    old, years, changes = 0, 0, defaultdict(list)
    for series in map(series_of, colonies):
        counts = series.total[np.isfinite(series.total)]
        gaps = np.diff(series.count_years)
        most = series.species.signals["old_count"]["years"]
        old, years = old + np.maximum(gaps - most, 0).sum(), years + gaps.sum()
        for gap, before, after in zip(gaps, counts, counts[1:], strict=False):
            changes[gap > most].append(abs(after / max(before, 1) - 1))
    return Figure(
        "Real: `old_count`",
        f"{old} of {years} years ({old / years:.0%}); the next count differed by a median of "
        f"{np.median(changes[True]):.0%}, against {np.median(changes[False]):.0%} after a "
        "shorter gap",
    )


def _simulated():
    def steady(seed, kind=Kind.HEALTHY, **more):
        return simulated(seed, kind, turns=False, **more)

    def reduced(seed):
        herd = steady(seed)
        for _ in range(4):
            herd.go_on(herd.in_proportion(0.13))
        return herd

    def crashed(seed):
        herd = steady(seed)
        herd.troubles.append(Turn(herd.year, 1, survival=0.6))
        return herd.go_on(herd.in_proportion(herd.past_cull))

    kinds = {
        "healthy": (steady, "under 10%", lambda share: share < 0.1),
        "healthy, with chance turns": (simulated, "", bool),
        "reduced by 13% a year for four years": (reduced, "under 10%", lambda share: share < 0.1),
        "three years after births fall to a third": (
            lambda seed: steady(seed, Kind.FAILED_BIRTHS),
            "over 90% with classes",
            lambda share: share > 0.9,
        ),
        "three years of adults dying 10% faster": (
            lambda s: steady(s, Kind.ADULTS_DYING),
            "",
            bool,
        ),
        "six years of it": (lambda seed: steady(seed, Kind.ADULTS_DYING, since=6), "", bool),
        "a winter that kills 40%": (crashed, "", bool),
    }
    for title, (herd_of, goal, is_met) in kinds.items():
        herds = [herd_of(seed) for seed in SEEDS]
        by_class, by_total = (
            [{signal.code for signal in signals_of(herd.colony(scheme))} for herd in herds]
            for scheme in (Scheme.SIX, Scheme.TOTALS)
        )
        held = [np.mean([bool(codes & set(HOLDING)) for codes in f]) for f in (by_class, by_total)]
        value = f"{held[0]:.1%} with classes, {held[1]:.1%} on totals alone"
        yield Figure(f"Simulated, held: {title}", value, goal, not goal or is_met(held[0]))
        if herd_of is steady:
            steps = np.mean(["step" in codes for codes in by_class])
            yield Figure("Simulated, a false `step`: healthy", f"{steps:.1%}")
