"""A result's main table as a DataFrame."""

from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from pandas import DataFrame

Json = Mapping[str, Any]
Rows = list[dict[str, Any]]


def _counts(result: Json) -> Rows:
    return [{"colony": own["name"], **row} for own in result["colonies"] for row in own["counts"]]


def _candidates(result: Json) -> Rows:
    return [
        {
            "rate": rate,
            **{key: value for key, value in fit.items() if key != "coefficients"},
            "terms": ",".join(fit["terms"]),
        }
        for rate, ranked in result["rates"].items()
        for fit in ranked["candidates"]
    ]


def _forecasts(result: Json) -> Rows:
    return [
        {**{key: own[key] for key in ("origin", "year", "observed")}, **own["quantiles"]}
        for own in result["forecasts"]
    ]


def _yearly(result: Json, *keys: str) -> Rows:
    columns = {"year": result["years"], **result["quantiles"], **{k: result[k] for k in keys}}
    return [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]


def _capacities(result: Json) -> Rows:
    estimates = {"sim-ibex": result, "recommended": result["recommended"]}
    return [
        {"method": method, **{key: own[key] for key in ("r", "k", "k_low", "k_high")}}
        for method, own in estimates.items()
    ]


def _region(result: Json) -> Rows:
    """A colony without a plan has one row, without quotas."""
    return [
        {"colony": own["name"], "target": own["target"], **quota}
        for own in result["colonies"]
        for quota in own["quotas"] or [{}]
    ]


_TABLES: dict[str, Callable[[Json], Rows]] = {
    # By a key that tells the commands apart; the first one found decides.
    "quotas": lambda result: result["quotas"],
    "links": _region,
    "rates": _candidates,
    "forecasts": _forecasts,
    "split": lambda result: _yearly(result, "observed", "reference"),
    "mean": lambda result: _yearly(result, "mean", "risk"),
    "k_low": _capacities,
    "files": lambda result: [{"file": name} for name in result["files"]],
    "colonies": _counts,
}


def frame(result: Json) -> "DataFrame":
    """The main table of any function's result, or of a command's JSON read back."""
    from pandas import DataFrame

    for key, rows in _TABLES.items() if isinstance(result, Mapping) else ():
        if key in result:
            return DataFrame(rows(result))
    raise TypeError("expected the result of a function such as api.project")
