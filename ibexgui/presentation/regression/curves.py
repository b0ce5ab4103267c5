"""How a rate responds to snow and to crowding, and the threshold scan."""

import numpy as np

from ibexgui.arrays import Bools, Floats
from ibexgui.models.regression.candidates import Density, Form
from ibexgui.models.regression.effects import Effects, against_density, against_snow
from ibexgui.models.regression.equations import Equation
from ibexgui.models.regression.fitting import Fit
from ibexgui.models.regression.ranking import Ranking
from ibexgui.models.regression.rates import Observations
from ibexgui.models.regression.threshold import Scan
from ibexgui.presentation.chart import Axis, Chart, Guide, Layer, Line, Points
from ibexgui.presentation.regression.names import (
    candidate_name,
    rate_axis,
    rate_ink,
    rate_name,
    snow_axis,
    threshold_guide,
)
from ibexgui.presentation.text import tr


def snow_chart(ranked: Ranking, in_use: Fit) -> Chart:
    """The equation in use, and dashed the best of the other form."""
    seen, rate = ranked.seen, ranked.seen.rate
    rival = ranked.best_of(Form.CONTINUOUS if in_use.candidate.has_regimes else Form.THRESHOLD)
    layers: list[Layer] = [Points(100 * seen.snow_m, np.exp(seen.log_rate), tr("Years counted"))]
    for fit in filter(None, (rival, in_use)):
        snow_m, rates = against_snow(
            fit.candidate,
            np.array(fit.values),
            ranked.threshold,
            float(seen.density(fit.candidate.density).mean()),
            (seen.snow_m.min(), seen.snow_m.max()),
        )
        label = candidate_name(fit.candidate)
        if fit is in_use:
            layers.append(Line(100 * snow_m, rates, label, rate_ink(rate)))
        else:
            layers.append(Line(100 * snow_m, rates, label, "muted", "dashed"))
    layers.append(threshold_guide("x", ranked.threshold))
    title = tr("{rate} against snow", rate=rate_name(rate))
    return Chart(f"snow-response-{rate}", title, snow_axis(), rate_axis(rate), tuple(layers))


def crowding_chart(equation: Equation, seen: Observations, effects: Effects) -> Chart:
    rate, kind = seen.rate, equation.candidate.density
    density, rates = seen.density(kind), np.exp(seen.log_rate)
    usual = against_density(equation, seen, effects.usual_snow_m)
    layers: tuple[Layer, ...]
    if equation.candidate.uses_snow:
        hard = seen.snow_m >= equation.threshold.metres
        after_hard = against_density(equation, seen, effects.hard_snow_m)
        layers = (
            *winter_points(density, rates, hard),
            Line(*usual, _at_depth(effects.usual_snow_m)),
            Line(*after_hard, _at_depth(effects.hard_snow_m), "warning", "dashed"),
        )
    else:
        layers = (
            Points(density, rates, tr("Years counted")),
            Line(*usual, candidate_name(equation.candidate), rate_ink(rate)),
        )
    label = tr("Animals in its own group") if kind is Density.OWN else tr("Animals wintering")
    title = tr("{rate} against crowding", rate=rate_name(rate))
    return Chart(f"crowding-response-{rate}", title, Axis(label, "whole"), rate_axis(rate), layers)


def winter_points(x: Floats, y: Floats, hard: Bools) -> tuple[Points, Points]:
    return (
        Points(x[~hard], y[~hard], tr("Ordinary winters")),
        Points(x[hard], y[hard], tr("Hard winters"), "warning", "triangle"),
    )


def scan_chart(scan: Scan, ranked: Ranking) -> Chart:
    layers: list[Layer] = [
        Line(scan.cm, scan.aicc, ink="accent", thin=True),
        Points(scan.cm, scan.aicc, tr("Best threshold equation"), "accent"),
    ]
    continuous = min(fit.aicc for fit in ranked.ranked if not fit.candidate.has_regimes)
    layers.append(Guide("y", continuous, tr("Best continuous equation"), "muted", "dotted"))
    layers.append(threshold_guide("x", ranked.threshold))
    x = Axis(tr("Threshold (cm)"), "whole")
    return Chart("threshold-scan", tr("Threshold scan"), x, Axis("AICc"), tuple(layers))


def _at_depth(snow_m: float) -> str:
    return tr("At {depth:count} cm", depth=100 * snow_m)
