"""Forecasts of many real herds from their own pasts, and the figures by which they are judged."""

import csv
from dataclasses import dataclass, replace
from itertools import groupby

import numpy as np

from ibexgui.census.classes import Scheme
from ibexgui.census.colony import Colony, Row
from ibexgui.census.series import series_of
from ibexgui.frozen import FrozenMap
from ibexgui.models.state_space.posterior import fit
from ibexgui.simulation import backtest
from ibexgui.simulation.loop import BLOCK_RUNS, Conditions, run_years
from ibexgui.simulation.projection import quantiles_of
from ibexgui.simulation.state_space_runs import StateSpaceForecaster
from tests.support import real_file

SEED = 1998
FAR_YEARS = 10


def real_herds(file="many-herds.csv", scheme=Scheme.TWO):
    """By name, read without the program's own reader."""
    with real_file(file).open(encoding="utf-8", newline="") as lines:
        records = list(csv.DictReader(lines))
    herds = {}
    for name, own in groupby(records, lambda record: record.pop("colony")):
        numbers = [{key: float(text) for key, text in record.items() if text} for record in own]
        before_births = any([values.pop("before_births", 0) for values in numbers])  # noqa: C419
        rows = tuple(Row(int(values.pop("year")), FrozenMap(values)) for values in numbers)
        classed = any(row.has_classes(scheme) for row in rows)
        herds[name] = Colony(
            name, scheme if classed else Scheme.TOTALS, rows, counted_before_births=before_births
        )
    return herds


def site_of(name):
    return name.partition("/")[0]


def totals_alone(colony):
    """Without the counted classes. The culls keep theirs."""
    counted = (*colony.scheme.classes, "undetermined")
    rows = []
    for row in colony.rows:
        values = {key: value for key, value in row.values.items() if key not in counted}
        rows.append(
            replace(row, values=FrozenMap(values)).with_value("total", row.total(colony.scheme))
        )
    return replace(colony, rows=tuple(rows))


@dataclass(frozen=True)
class Origin:
    """The runs from one count, beside what was counted later."""

    model: StateSpaceForecaster
    counts: np.ndarray
    """(year, run)"""
    halved: np.ndarray
    later: np.ndarray
    is_near: bool
    """An origin of the backtest."""
    is_far: bool
    """Every third count from the tenth on."""

    @property
    def near(self):
        return np.flatnonzero(self.later[: backtest.YEARS_AHEAD] > 0) if self.is_near else []

    @property
    def far(self):
        ahead = np.flatnonzero(self.later > 0)
        return ahead[ahead >= backtest.YEARS_AHEAD] if self.is_far else []

    @property
    def did_halve(self):
        """None unless all ten years are known to have passed."""
        if not self.is_far or len(self.later) < FAR_YEARS or not (self.later > 0).any():
            return None
        return np.nanmin(self.later) < self.model.series.total[-1] / 2

    def no_change_loss(self, ahead):
        quantiles = backtest.no_change(self.model.series, ahead + 1)
        return backtest.pinball_loss(quantiles, self.later[ahead])


def origins(colony, fewest_counts=backtest.FEWEST_COUNTS):
    series = series_of(colony)
    for counts, year in enumerate(series.count_years[:-1].tolist(), 1):
        is_near, is_far = counts >= fewest_counts, counts >= 10 and (counts - 10) % 3 == 0
        if is_near or is_far:
            past = series.known_at(year)
            model = StateSpaceForecaster(past, fit(past, SEED))
            years = FAR_YEARS if is_far else backtest.YEARS_AHEAD
            _, *runs = run_years(model, Conditions(), years=years, runs=BLOCK_RUNS, seed=SEED)
            halved = np.min([now.number for now in runs], axis=0) < past.total[-1] / 2
            later = series.total[year - series.first_year + 1 :][:years]
            yield Origin(
                model, np.array([now.count for now in runs]), halved, later, is_near, is_far
            )


def record(colony, fewest_counts=backtest.FEWEST_COUNTS):
    """One herd's figures. NaN where it has no forecast of that kind."""
    found = {name: [] for name in ("loss", "plain", "below", "above", "far", "stated", "halved")}
    for origin in origins(colony, fewest_counts):
        points, later = quantiles_of(origin.counts).T, origin.later
        for ahead in origin.near:
            found["loss"].append(backtest.pinball_loss(points[ahead], later[ahead]))
            found["plain"].append(origin.no_change_loss(ahead))
            found["below"].append(later[ahead] < points[ahead, 0])
            found["above"].append(later[ahead] > points[ahead, -1])
        found["far"] += [later[ahead] < points[ahead, 0] for ahead in origin.far]
        if origin.did_halve is not None:
            found["stated"].append(origin.halved.mean())
            found["halved"].append(origin.did_halve)
    means = {name: np.mean(values) if values else np.nan for name, values in found.items()}
    return {"error": means.pop("loss") / means.pop("plain"), **means}


def over_herds(records):
    """Means over herds, that of the error a geometric one."""
    means = {name: np.nanmean([one[name] for one in records]) for name in records[0]}
    return means | {"error": np.exp(np.nanmean(np.log([one["error"] for one in records])))}
