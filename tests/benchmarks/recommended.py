"""Each model is fitted again at every count with 15 behind it, on the past alone, and forecasts
the next five years, as `ibexgui backtest FILE --model KEY` does. A cell gives the error, with
"no change" as 1, and the share of the counts inside the 90% band. Over several series, errors are
averaged geometrically and counts are pooled. The priors were learned with the seven series in
view, so expect more error on others. Simulated colonies have 30 counts, count error and
culls; `tests/recommended/simulated.py` gives the ranges from which their truth is drawn.
"""

import csv

import numpy as np

from ibexgui.analysis import catalogue
from ibexgui.analysis.backtest import backtest
from ibexgui.census.series import series_of
from ibexgui.models.state_space import sampler
from ibexgui.models.state_space.posterior import fit
from ibexgui.problems import Refusal
from ibexgui.simulation.backtest import run_backtest
from ibexgui.study import model_list
from ibexgui.study.settings import Settings
from ibexgui.study.study import Case
from tests.benchmarks.figure import Figure, seconds
from tests.recommended.records import SEVEN, pooled
from tests.recommended.simulated import coverage, project, simulate
from tests.support import check_colony, colony_of, real_colony, real_file

TITLE = "Forecasts and the recommended model"
MODELS = {
    "`auto`": ("auto", False),
    "`life-cycle`": ("life-cycle", False),
    "`life-cycle`, fixed r": ("life-cycle", True),
    "`total`": ("total", False),
}


def measure():
    yield from _speed()
    yield from _real_backtests()
    yield from _other_backtests()
    yield from _simulated()
    yield from _seeds()


def _cell(error, share):
    return f"{error:.3f}, {share:.0%}"


def _backtests(colonies, model, fixed_r):
    results = {}
    for name, colony in colonies.items():
        try:
            case = Case(colony).with_setting("life_cycle.fixed_r", fixed_r)
            results[name] = backtest(case, model)
        except Refusal:
            continue
    return results


def _more_series():
    with real_file("as-saved/rum-red-deer.csv").open(encoding="utf-8-sig") as file:
        rum = [float(row["Total"]) for row in csv.DictReader(file) if row["Total"]]
    svalbard = real_file("as-saved/svalbard-reindeer.txt").read_text().splitlines()[1:]
    return {
        "yellowstone-bison": real_colony("yellowstone-bison"),
        "rum-red-deer": colony_of(rum),
        "svalbard-reindeer": colony_of([float(line.split()[-1]) for line in svalbard]),
    }


def _real_backtests():
    seven, more = {name: real_colony(name) for name in SEVEN}, _more_series()
    results = {label: {} for label in MODELS}
    # Series by series, so that the life cycle finds the recommended fit still at hand.
    for name, colony in (seven | more).items():
        for label, model in MODELS.items():
            results[label] |= _backtests({name: colony}, *model)
    for group, names in (("The seven series", seven), ("Bison, red deer and reindeer", more)):
        for label, found in results.items():
            done = [found[name] for name in names if name in found]
            error, share = pooled(done)
            value = _cell(error, share)
            if refused := sum(len(result.refused) for result in done):
                value += f" (no fit at {refused} origins)"
            if len(done) < len(names):
                value += f" (on {len(done)} series)"
            if label == "`auto`" and names is seven:
                met = error <= 0.94 and 0.85 <= share <= 0.95
                yield Figure(f"{group}: {label}", value, "at most 0.94; 85–95%", met)
            else:
                yield Figure(f"{group}: {label}", value)
    for name in seven | more:
        cells = (
            f"{label} {_cell(found[name].error, found[name].coverage)}"
            for label, found in results.items()
            if name in found
        )
        yield Figure(name, "; ".join(cells))


def _other_backtests():
    """The models that need classes, or belong to one colony."""
    trials = (
        ("gran-paradiso, on which they were fitted", real_colony("gran-paradiso"), ("NT1", "NT2")),
        ("Simulated four-class census", check_colony("four-classes"), model_list.MODELS),
    )
    for name, colony, keys in trials:
        results = {key: backtest(Case(colony), key) for key in keys}
        cells = (f"`{key}` {_cell(r.error, r.coverage)}" for key, r in results.items())
        yield Figure(name, "; ".join(cells))


def _simulated():
    for name, share in coverage(range(200)).items():
        what = f"200 simulated colonies: 90% intervals that hold {name}"
        yield Figure(what, f"{share:.0%}", "80–97%", 0.8 <= share <= 0.97)
    settled = coverage(range(60), start=0.7, r=0.15, runs_of_years=0)
    yield Figure(
        "60 that start at 0.7 K with r = 0.15 and no runs of years: the same",
        "; ".join(f"{name} {share:.0%}" for name, share in settled.items()),
    )
    for cost, kind in ((0.25, "snow costs 25% a metre at K"), (0, "the snow column is random")):
        colonies = [simulate(seed, 40, snow_cost=cost, start=0.6, r=0.2) for seed in range(20)]
        found = sum(colony.fitted().snow_matters for colony in colonies)
        yield Figure(f"Snow effect reported where {kind}", f"{found} of {len(colonies)} colonies")


def _seeds():
    for name in ("gran-paradiso", "yellowstone-bison", "devoluy"):
        colony = real_colony(name)
        runs = [project(colony, seed, years=20).total for seed in range(6)]
        spread = np.log([list(total.values()) for total in runs]).std(axis=0, ddof=1).max(axis=0)
        cloud = fit(series_of(colony), 5).cloud
        yield Figure(
            f"{name}: scatter of the least steady quantile over six seeds, 5, 10 and 20 years on",
            f"{spread[5]:.1%}, {spread[10]:.1%}, {spread[20]:.1%}; "
            f"{cloud.effective_size:,.0f} effective draws of {len(cloud.weights):,}",
        )


def _speed():
    series, settings = series_of(real_colony("gran-paradiso")), Settings()

    def from_nothing(work):
        return seconds(lambda: (sampler.forget(), work()))

    def whole_backtest():
        run_backtest(series, lambda past: catalogue.forecaster("auto", past, settings), 1998)

    fitting = from_nothing(lambda: fit(series, settings.seed))
    what = "Fit of gran-paradiso: 51 counts, with snow"
    yield Figure(what, f"{fitting:.2f} s", "about 1 s", fitting <= 1.5)
    ratio = from_nothing(whole_backtest) / fitting
    yield Figure("Its whole backtest, from nothing", f"{ratio:.1f} fits", "at most 3", ratio <= 3)
    for years in (50, 200):
        other = series_of(simulate(1, years).colony)
        ratio = from_nothing(lambda other=other: fit(other, 1)) / fitting
        yield Figure(f"Fit of {years} simulated counts without snow", f"{ratio:.1f} such fits")
