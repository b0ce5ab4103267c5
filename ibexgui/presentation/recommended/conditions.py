"""Whether a colony's conditions, or the way of counting it, have changed."""

from collections.abc import Iterator

from ibexgui.models.state_space.change import Carrier, Change
from ibexgui.models.state_space.posterior import FEW_COUNTS, Posterior
from ibexgui.presentation.text import mark, tr

_CARRIERS = {
    Carrier.BIRTHS: mark("The change lies mostly in the births."),
    Carrier.SURVIVAL: mark("The change lies mostly in survival, not in the births."),
    Carrier.BOTH: mark("Births and survival both carry the change."),
    Carrier.UNKNOWN: mark("Counting the kids would tell whether births or survival carry it."),
}


def conditions(fit: Posterior) -> Iterator[str]:
    if fit.change:
        yield f"{_changed(fit.change)} {tr(_CARRIERS[fit.change.carrier])}"
    elif len(fit.series.count_years) >= FEW_COUNTS and not fit.series.gone:
        yield tr("The counts show no lasting change in its conditions.")
    for year, (low, middle, high) in fit.method_changes.items():
        yield tr(
            "The new way of counting, from {year}, finds about {middle:percent} of what the old "
            "one did ({low:percent} to {high:percent}).",
            year=year,
            low=1 + low,
            middle=1 + middle,
            high=1 + high,
        )


def _changed(change: Change) -> str:
    low, middle, high = change.growth
    if middle < 0:
        return tr(
            "Conditions have been worse since about {year}: at its present size, the colony’s "
            "yearly growth is lower by about {middle:percent} of its number ({low:percent} to "
            "{high:percent}).",
            year=change.since,
            low=max(-high, 0),
            middle=-middle,
            high=-low,
        )
    return tr(
        "Conditions have been better since about {year}: at its present size, the colony’s "
        "yearly growth is higher by about {middle:percent} of its number ({low:percent} to "
        "{high:percent}).",
        year=change.since,
        low=max(low, 0),
        middle=middle,
        high=high,
    )
