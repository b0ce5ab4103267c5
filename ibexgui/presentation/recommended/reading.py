"""What the recommended model learned of a colony, in words."""

import math
from collections.abc import Iterator

from ibexgui import progress
from ibexgui.analysis.recommended import learned_from
from ibexgui.models.state_space.posterior import Posterior
from ibexgui.presentation.problems import explain
from ibexgui.presentation.reading import Reading
from ibexgui.presentation.recommended import charts, tables
from ibexgui.presentation.recommended.conditions import conditions, trouble
from ibexgui.presentation.signals import census_cautions
from ibexgui.presentation.text import tr
from ibexgui.study.study import Case


def read(case: Case) -> Reading:
    with progress.portion(0, 0.9):
        fit = learned_from(case)
    with progress.portion(0.9, 1):
        exhibits = (
            charts.true_numbers(fit),
            charts.crowding(fit),
            *([charts.snow(fit)] if fit.uses_snow else []),
            tables.estimates(fit),
            tables.by_year(fit),
        )
    worse = trouble(fit)
    # Beside a change for the worse, it is no news that no limit shows.
    capacity = (_headline(fit),) if worse and fit.limit_seen else ()
    return Reading(
        worse or _headline(fit),
        (*conditions(fit), *capacity, *_growth(fit), *_yield(fit), *_snow(fit), *_counting(fit)),
        (*census_cautions(fit.series), *map(explain, fit.cautions)),
        exhibits,
    )


def _headline(fit: Posterior) -> str:
    capacity = fit.capacity._asdict()
    if not fit.limit_seen:
        return tr("No limit shows yet: the counts cannot tell how many animals the range can hold.")
    if fit.overfull:
        return tr(
            "The colony is above its carrying capacity of about {middle:about} counted animals "
            "({low:about} to {high:about}).",
            **capacity,
        )
    if fit.has_room:
        return tr(
            "The colony is below its carrying capacity of about {middle:about} counted animals "
            "({low:about} to {high:about}).",
            **capacity,
        )
    if not fit.near_capacity:
        return tr(
            "The carrying capacity is uncertain: about {middle:about} counted animals "
            "({low:about} to {high:about}).",
            **capacity,
        )
    return tr(
        "The colony is near its carrying capacity of about {middle:about} counted animals "
        "({low:about} to {high:about}).",
        **capacity,
    )


def _growth(fit: Posterior) -> Iterator[str]:
    growth = fit.growth_at(0)._asdict()
    if fit.learned("r"):
        yield tr(
            "With ample room it grows by about {middle:percent} a year "
            "({low:percent} to {high:percent}).",
            **growth,
        )
    else:
        yield tr(
            "With ample room it may grow by {low:percent} to {high:percent} a year, a range that "
            "rests mostly on the species’ defaults.",
            **growth,
        )


def _yield(fit: Posterior) -> Iterator[str]:
    """The highest yield is left to the Sustainable yield, which simulates the culls."""
    if fit.series.total[-1] == 0 or fit.limit_seen:
        return
    if fit.present_gain.middle >= 0.5:
        low, middle, high = fit.present_gain
        yield tr(
            "At present, before any cull, it gains about {middle:about} animals a year "
            "({low:about} to {high:about}).",
            low=max(low, 0),
            middle=middle,
            high=high,
        )
    else:
        yield tr("At present it is not growing, so no yield can be counted on.")


def _snow(fit: Posterior) -> Iterator[str]:
    if fit.snow_matters:
        yield tr(
            "The hardest winter in ten ({depth:count} cm) now costs about {middle:percent} of the "
            "colony ({low:percent} to {high:percent}).",
            depth=100 * fit.hard_winter_m,
            **fit.hard_winter_loss._asdict(),
        )
    elif fit.uses_snow:
        yield tr("Snow has no clear effect on these counts.")
    elif fit.series.winters_m:
        yield tr("The snow depths are too few, or too alike, to show what a winter costs.")


def _counting(fit: Posterior) -> Iterator[str]:
    share, error = fit.series.share_seen, math.expm1(fit.count_error.middle)
    if fit.series.total[-1] == 0:
        return
    if share < 1:
        yield tr(
            "Counts see {share:percent} of the colony, which thus holds about {middle:about} real "
            "animals ({low:about} to {high:about}).",
            share=share,
            **fit.real_number._asdict(),
        )
    else:
        yield tr(
            "Counts are typically {error:percent} off, so the true number in {year} was "
            "{low:about} to {high:about}.",
            error=error,
            year=fit.series.last_year,
            low=fit.present.low,
            high=fit.present.high,
        )
