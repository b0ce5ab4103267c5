"""The recommended model on the 40 herds of `many-herds.csv`. Error and misses one to five years on
come from the backtest. The other figures come from projections at every third count from the
tenth on. Each is a mean over herds, the error a geometric one. "Site left out" gives each site the
centres of the priors that were [learned](methods/recommended.md#learning-the-priors) without it.
The model's form, the priors' spreads and the costs of the learning were chosen with all these herds
in view, so even those figures flatter a little. The shipped priors have seen every herd.

Band and speed are set against the first release in the same run. Classes are judged by the pinball
loss of the next five counts, with the classes over without them: on colonies of `tests/truth.py`
with 20 counts, whose births fell to a third three years before, and on real herds from their
eighth count on.
"""

import json
from dataclasses import replace

import numpy as np

from ibexgui.census.classes import Scheme
from ibexgui.census.importing import read_census
from ibexgui.simulation.backtest import pinball_loss
from tests.benchmarks.figure import Figure
from tests.benchmarks.release import release_tree, run_in
from tests.recommended.herds import over_herds, real_herds, record, site_of, totals_alone
from tests.recommended.learning import Forecasts, species_without_each_site, teaching_herds
from tests.recommended.simulated import project, simulate
from tests.support import CHECKS, ROOT, real_file
from tests.truth import Kind, simulated

TITLE = "Declines and classes"

BANDS = """
import json, sys
from tests.recommended.simulated import project
from tests.support import colony_of
colonies = (colony_of(counts, culled=culls) for counts, culls in json.loads(sys.argv[1]))
totals = (project(colony, years=5).total for colony in colonies)
print(json.dumps([total[95][-1] - total[5][-1] for total in totals]))
"""
FIT = """
import json, sys, time
from pathlib import Path
from ibexgui.census.series import series_of
from ibexgui.models.state_space.posterior import fit
from tests.support import clean_colony
series, start = series_of(clean_colony(Path(sys.argv[1]))), time.process_time()
for seed in range(3):
    fit(series, seed)
print(time.process_time() - start)
"""


def measure():
    yield from against_the_release()
    yield from simulated_classes()
    yield from real_classes()
    yield from many_herds()


def many_herds():
    herds = real_herds()
    priors = species_without_each_site([Forecasts.of(one) for one in teaching_herds().values()])
    unseen = over_herds([record(replace(h, species=priors[site_of(n)])) for n, h in herds.items()])
    shipped = over_herds([record(herd) for herd in herds.values()])
    for name, what, style, most in (
        ("error", 'Backtest error, "no change" = 1', ".3f", 0.93),
        ("below", "Counts below the 90% band, 1–5 years on", ".1%", 0.1),
        ("above", "Counts above it", ".1%", 0.1),
        ("far", "Counts below it, 6–10 years on", ".1%", 0.1),
    ):
        value = f"site left out {unseen[name]:{style}}; shipped {shipped[name]:{style}}"
        yield Figure(what, value, f"at most {most:{style}}", unseen[name] <= most)
    yield Figure(
        f"Stated risk of halving within ten years; {unseen['halved']:.0%} did",
        f"site left out {unseen['stated']:.0%}; shipped {shipped['stated']:.0%}",
        "within a factor of 1.5",
        1 / 1.5 <= unseen["stated"] / unseen["halved"] <= 1.5,
    )


def against_the_release():
    steady = {"r": 0.18, "start": 0.85, "runs_of_years": 0, "count_error": 0.05}
    with release_tree() as release:
        for luck in (0.02, 0.05):
            colonies = [simulate(seed, luck=luck, **steady).colony for seed in range(8)]
            columns = [
                [[row.values[name] for row in colony.rows] for name in ("total", "culled")]
                for colony in colonies
            ]
            now, then = (run_in(tree, BANDS, json.dumps(columns)) for tree in (ROOT, release))
            ratios = np.divide(now, then)
            yield Figure(
                f"Five-year band of 8 steady colonies with a yearly luck of {luck:.0%}",
                f"{ratios.mean():.2f} times the release's ({ratios.min():.2f}–{ratios.max():.2f})",
                "at most 1.25",
                ratios.mean() <= 1.25,
            )
        files = real_file("gran-paradiso.csv"), real_file("swiss-national-park.csv")
        for path in (*files, CHECKS / "six-classes.csv"):
            now, then = (run_in(tree, FIT, path) for tree in (ROOT, release))
            value = f"{now / then:.2f} times the release's processor time"
            yield Figure(f"Fit of {path.stem}", value, "at most 1.5", now <= 1.5 * then)


def simulated_classes():
    for kind, most in ((Kind.FAILED_BIRTHS, 0.75), (Kind.HEALTHY, 1.0)):
        losses = np.array([_losses(seed, kind) for seed in range(600_000, 600_030)])
        ratio = losses[:, 0].sum() / losses[:, 1].sum()
        error = (losses @ [1, -ratio]).std(ddof=1) / losses[:, 1].mean() / np.sqrt(len(losses))
        yield Figure(
            f"Error with classes over totals alone: {len(losses)} colonies, {kind}",
            f"{ratio:.2f} ± {error:.2f}",
            f"at most {most:.2f}",
            round(ratio, 2) <= most,
        )


def _losses(seed, kind):
    herd = simulated(seed, kind)
    colony = herd.colony(snow=False)
    later = [herd.go_on().count for _ in range(5)]
    bands = (project(one, years=5, runs=2500).counts for one in (colony, totals_alone(colony)))
    return [sum(map(pinball_loss, np.array(list(band.values())).T[1:], later)) for band in bands]


def real_classes():
    groups = {
        "caribou": [herd for herd in real_herds().values() if herd.scheme is Scheme.TWO],
        "reindeer": real_herds("wild-reindeer.csv", Scheme.THREE).values(),
        "Rum red deer": read_census(real_file("as-saved/rum-red-deer.csv")).colonies,
    }
    for name, herds in groups.items():
        ratios = [record(one, 8)["error"] / record(totals_alone(one), 8)["error"] for one in herds]
        each = ", ".join(f"{ratio:.2f}" for ratio in ratios)
        mean = f"{np.exp(np.mean(np.log(ratios))):.2f}"
        yield Figure(f"The same: {name}", f"{mean} ({each})" if len(ratios) > 1 else mean)
