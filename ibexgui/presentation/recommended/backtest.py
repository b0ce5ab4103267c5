"""How well a model would have forecast this colony."""

from ibexgui.presentation.text import tr
from ibexgui.problems import Refusal
from ibexgui.study.backtest import backtest
from ibexgui.study.study import Case


def cautions(case: Case, model_key: str) -> tuple[str, ...]:
    """What the reader of a projection should know of the model's record on this colony."""
    try:
        result = backtest(case, model_key)
    except Refusal:
        return ()
    if not result.error > 1:
        return ()
    return (tr("On this colony’s past, this model forecast worse than “no change”."),)
