"""How well a model would have forecast this colony, in words."""

import math
from collections.abc import Iterator
from contextlib import suppress

from ibexgui import progress
from ibexgui.analysis.backtest import backtest
from ibexgui.presentation.reading import Reading
from ibexgui.presentation.recommended.backtest_exhibits import exhibits
from ibexgui.presentation.text import tr, trn
from ibexgui.problems import Refusal
from ibexgui.simulation.backtest import Backtest
from ibexgui.study.model_list import PUBLISHED
from ibexgui.study.study import Case

TOO_NARROW = 0.8
"""A 90% band that held less than this share of the counts is pointed out."""
TOO_HOPEFUL = 0.15
"""So is one below which three times the due share fell."""
FEW_ORIGINS = 10


def read(case: Case) -> Reading:
    model = case.settings.model
    with progress.portion(0, 0.7):
        result = backtest(case, model)
    with progress.portion(0.7, 1):
        second_opinion = () if model == "auto" else tuple(_recommended_record(case))
    return Reading(
        _headline(result),
        (*_sentences(result), *second_opinion),
        tuple(_cautions(result, model)),
        exhibits(case.series, result),
    )


def cautions(case: Case, model_key: str) -> tuple[str, ...]:
    """What the reader of a projection should know of the model's record on this colony."""
    try:
        result = backtest(case, model_key)
    except Refusal:
        return ()
    narrow = result.coverage < TOO_NARROW
    if _excess_error(result) > 0 and narrow:
        text = tr(
            "On this colony’s past, this model forecast worse than “no change”, and its 90% band "
            "held only {share:percent} of the counts.",
            share=result.coverage,
        )
    elif _excess_error(result) > 0:
        text = tr(
            "On this colony’s past, this model forecast worse than “no change”, with "
            "{share:percent} more error.",
            share=_excess_error(result),
        )
    elif narrow:
        text = tr(
            "On this colony’s past, this model’s 90% band held only {share:percent} of the counts.",
            share=result.coverage,
        )
    else:
        return ()
    return (text,)


def _excess_error(result: Backtest) -> float:
    """Over that of "no change", to the whole percent that is shown."""
    return round(result.error - 1, 2)


def _headline(result: Backtest) -> str:
    excess = _excess_error(result)
    if math.isnan(excess):
        return tr("The counts never changed, so no model could have beaten “no change”.")
    if excess < 0:
        return tr(
            "This model would have forecast the colony better than “no change”, with "
            "{share:percent} less error.",
            share=-excess,
        )
    if excess > 0:
        return tr(
            "This model would have forecast the colony worse than “no change”, with "
            "{share:percent} more error.",
            share=excess,
        )
    return tr("This model would have forecast the colony just as well as “no change”.")


def _sentences(result: Backtest) -> Iterator[str]:
    yield tr(
        "Its 90% band held {share:percent} of the later counts; a sound band holds about 90%.",
        share=result.coverage,
    )
    yield tr(
        "{below:percent} of them fell below the band, and {above:percent} above it.",
        below=result.below,
        above=result.above,
    )
    yield trn(
        "It was fitted again at the count of {first}, on the past alone, to forecast up to five "
        "years ahead.",
        "It was fitted again at {n} counts from {first} to {last}, each time on the past alone, "
        "to forecast up to five years ahead.",
        len(result.origins),
        first=result.origins[0],
        last=result.origins[-1],
    )
    if result.refused:
        yield trn(
            "At {n} other count it could not be fitted.",
            "At {n} other counts it could not be fitted.",
            len(result.refused),
        )


def _recommended_record(case: Case) -> Iterator[str]:
    with suppress(Refusal):
        result = backtest(case, "auto")
        if not math.isnan(result.error):
            yield tr(
                "The recommended model’s error is {error:percent} of that of “no change”, and "
                "its band held {share:percent}.",
                error=result.error,
                share=result.coverage,
            )


def _cautions(result: Backtest, model: str) -> Iterator[str]:
    if len(result.origins) < FEW_ORIGINS:
        yield tr("With so few past forecasts, luck weighs heavily in this verdict.")
    if result.below > TOO_HOPEFUL:
        yield tr("The model was too hopeful here: the colony often did worse than its whole band.")
    elif result.coverage < TOO_NARROW:
        yield tr("The band was too narrow: expect more surprises than the projections show.")
    if model in PUBLISHED:
        yield tr(
            "Published coefficients are not fitted again. On Gran Paradiso, whose counts they "
            "came from, this check flatters them."
        )
