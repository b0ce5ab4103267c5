"""Speed is on the simulated four-class check census, against a statsmodels loop in the same run
that fits the same designs, built beforehand. A redraw runs from the mouse move to the painted
page. Overstatement is the mean fitted density coefficient over the true one, less 1, on 2,000
simulated trajectories of ln growth = r (1 − N/3000) − 0.1 (S − 1.25) + noise of SD 0.06, fitted
with the true terms."""

import os
import statistics
import tempfile
import time
import warnings
from functools import partial
from pathlib import Path

import numpy as np

from ibexgui.analysis import regression
from ibexgui.analysis.hindcast import hindcast
from ibexgui.models.regression.candidates import Candidate, Form, Rate, Term
from ibexgui.models.regression.fitting import NO_THRESHOLD, fit_all
from ibexgui.models.regression.rates import observe
from ibexgui.presentation.regression.names import candidate_name
from ibexgui.study.study import Case
from tests.benchmarks.figure import Figure, seconds
from tests.regression.colonies import four_classes, gran_paradiso, trajectory

TITLE = "Density-and-snow models"


def measure():
    yield from speed()
    yield dragging()
    for years, r, count_sd in (
        (45, 0.3, 0),
        (45, 0.15, 0),
        (20, 0.3, 0),
        (20, 0.15, 0),
        (45, 0.3, 0.05),
        (20, 0.15, 0.05),
    ):
        share, error = overstatement(years, r, count_sd)
        yield Figure(
            f"Density dependence overstated: {years} years, r {r}, count error {count_sd:.0%}",
            f"{share:.0%} ± {100 * error:.0f}",
        )


def speed():
    import statsmodels.api as sm

    case = four_classes()
    series, settings = case.series, case.settings
    rankings = regression.rankings(series, settings.regression)

    def job(ranked, fit):
        seen, candidate = ranked.seen, fit.candidate
        return seen.log_rate, candidate.design(seen.density(candidate.density), seen.snow_m, 1.54)

    jobs = [job(ranked, fit) for ranked in rankings.values() for fit in ranked.ranked]
    yield faster(
        f"Ranking all {len(jobs)} candidates",
        lambda: regression.rankings(series, settings.regression),
        lambda: [sm.OLS(y, x).fit().ssr for y, x in jobs],
        goal=2,
    )
    own = Candidate.of(Form.THRESHOLD, (Term.D, Term.SD))
    chosen = case.with_setting("regression.chosen.total", own).settings
    total = rankings[Rate.TOTAL]
    y, x = job(total, regression.chosen_fit(total, chosen.regression))
    resamples = np.random.default_rng(1).integers(len(y), size=(1000, len(y)))
    yield faster(
        "Bootstrap of 1,000 resamples, six coefficients",
        lambda: regression.chosen_system([total], chosen),
        lambda: [sm.OLS(y[rows], x[rows]).fit().params for rows in resamples],
        goal=20,
    )


def faster(what, ours, theirs, goal):
    # statsmodels warns of each singular resample, and printing that would slow the baseline.
    with warnings.catch_warnings(action="ignore"):
        own, baseline = seconds(ours, 20), seconds(theirs, 5)
    value = f"{1000 * own:.1f} ms, {baseline / own:.0f} times faster"
    return Figure(what, value, f"{goal} times", baseline / own >= goal)


def dragging():
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    from PySide6.QtTest import QTest

    from ibexgui.ui.app import application
    from tests.driver import Driver
    from tests.regression.window import PAUSE_MS, Hand

    application()
    times, work = [], []
    with tempfile.TemporaryDirectory() as folder:
        user = Driver(Path(folder))
        user.load(four_classes().colony)
        user.go("winters")
        user.tab("Ranking")
        user.type("regression.threshold_cm", 80)
        with Hand(user.page.exhibits.views[0], 1975, 80) as hand:
            for cm in range(90, 210, 4):
                before, start, cpu = user.page.reading, time.perf_counter(), time.process_time()
                hand.move_to(1975, cm)
                user.settle()
                user.window.repaint()
                times.append(1000 * (time.perf_counter() - start))
                work.append(1000 * (time.process_time() - cpu))
                assert user.page.reading is not before
                QTest.qWait(PAUSE_MS)
        user.quit()
    median, slowest = statistics.median(times), max(times)
    value = f"median {median:.0f} ms, slowest of {len(times)} {slowest:.0f} ms"
    value += f"; processor time at most {max(work):.0f} ms"
    return Figure("Redraw while the threshold is dragged", value, "100 ms", slowest <= 100)


def overstatement(years, r, count_sd):
    """With its standard error."""
    rng = np.random.default_rng(years)
    true_terms = [Candidate.of(Form.CONTINUOUS, (Term.D, Term.S))]

    def growth(animals, snow):
        return r * (1 - animals / 3000) - 0.1 * (snow - 1.25)

    ratios = []
    for _ in range(2000):
        series = Case(trajectory(rng, years, growth, 3000, 0.06, count_sd)).series
        (fit,) = fit_all(observe(series, Rate.TOTAL), true_terms, NO_THRESHOLD)
        ratios.append(fit.values[1] / (-r / 3000))
    return np.mean(ratios) - 1, np.std(ratios) / np.sqrt(len(ratios))


def against_the_paper():
    """The Markdown table of docs/methods/regression.md."""
    case = gran_paradiso(
        regression__hindcast__split_year=1981, regression__hindcast__compared=(), model="total"
    )
    ranked = regression.ranking(case.series, Rate.TOTAL, case.settings.regression)
    fits = {fit.candidate.terms: fit for fit in ranked.best}
    nt1, nt2 = fits["D", "SD"], fits["S", "SD"]

    def rmse(path, value):
        return f"{hindcast(case.with_setting(path, value)).chosen.rmse:.0f}"

    def both(name, style):
        return " and ".join(format(getattr(fit, name), style) for fit in (nt1, nt2))

    refitted = partial(rmse, "regression.chosen.total")
    shared = [Candidate.of(Form.SHARED, fit.candidate.terms) for fit in (nt1, nt2)]
    early = case.with_setting("regression.first_year", 1961)
    early = early.with_setting("regression.last_year", 2000)
    early = early.with_setting("regression.threshold_cm", None)
    rule = regression.threshold(early.series, early.settings.regression)
    rows = (
        ("Threshold by rule, 1961–2000", f"{rule.cm:.0f} cm", "154 cm"),
        ("Best of the 40", "; ".join(candidate_name(f.candidate) for f in ranked.best), "NT2; NT1"),
        ("AICc of NT1 and NT2", both("aicc", ".1f"), "-231.2 and -232.9"),
        ("BIC", both("bic", ".1f"), "-221.8 and -223.5"),
        ("SRM", both("srm", ".4f"), "0.0108 and 0.0104"),
        ("Adjusted R²", both("adj_r2", ".2f"), "0.73 and 0.74"),
        (
            "RMSE from 1981, published values",
            f"{rmse('model', 'NT1')} and {rmse('model', 'NT2')}",
            "506 and 531",
        ),
        (
            "The same terms, refitted",
            f"{refitted(nt1.candidate)} and {refitted(nt2.candidate)}",
            "",
        ),
        (
            "With a shared intercept",
            " and ".join(map(refitted, shared)),
            "852 for Jacobson’s own model",
        ),
        ("“No change”", f"{hindcast(case).no_change.rmse:.0f}", ""),
    )
    lines = (("Gran Paradiso", "Here", "Published"), ("---",) * 3, *rows)
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


if __name__ == "__main__":
    print(against_the_paper())
