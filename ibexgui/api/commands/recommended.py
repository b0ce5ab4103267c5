"""The `backtest` command."""

from ibexgui.analysis.backtest import backtest
from ibexgui.api.command import Call, Command, Output
from ibexgui.api.options import (
    MODEL,
)
from ibexgui.presentation import topics
from ibexgui.presentation.plain_text import reading_text
from ibexgui.presentation.recommended.backtest_exhibits import scores_table
from ibexgui.simulation.projection import PERCENTS


def _run(call: Call) -> Output:
    case = call.case_with({"model": "model"})
    result = backtest(case, case.settings.model)
    return Output(
        {
            "colony": case.colony.name,
            "simulated": case.colony.simulated,
            "model": case.settings.model,
            "seed": case.settings.seed,
            "forecasts": [
                {
                    "origin": forecast.origin,
                    "year": forecast.year,
                    "observed": forecast.observed,
                    "quantiles": dict(zip(PERCENTS, forecast.quantiles.tolist(), strict=True)),
                    "no_change": dict(zip(PERCENTS, forecast.no_change.tolist(), strict=True)),
                }
                for forecast in result.forecasts
            ],
            "error": result.error,
            "coverage": result.coverage,
            "below": result.below,
            "above": result.above,
            "refused_origins": result.refused,
        },
        lambda: reading_text(topics.read("backtest", case), scores_table(result)),
    )


BACKTEST = Command(_run, (MODEL,))
