"""Backtests over several real series."""

import numpy as np

from ibexgui.analysis.backtest import backtest
from ibexgui.study.study import Case
from tests.support import real_colony

SEVEN = (
    "gran-paradiso",
    "swiss-national-park",
    "augstmatthorn",
    "graue-hoerner",
    "national-park-chamois",
    "isle-royale-moose",
    "yellowstone-grizzly",
)


def pooled(results):
    """The geometric mean of the errors, and the share of all counts inside their band."""
    error = np.exp(np.mean([np.log(result.error) for result in results]))
    return error, np.mean([forecast.held for result in results for forecast in result.forecasts])


def recommended_on_the_seven():
    return pooled([backtest(Case(real_colony(name)), "auto") for name in SEVEN])
