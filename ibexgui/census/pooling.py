"""Neighbouring colonies that exchange animals, added up as one."""

from collections import Counter
from collections.abc import Sequence

from ibexgui import limits
from ibexgui.census.classes import Group, Scheme
from ibexgui.census.colony import Colony, Row
from ibexgui.census.series import Moves, series_of
from ibexgui.frozen import FrozenMap
from ibexgui.problems import Refusal


def pooled(colonies: Sequence[Colony], name: str) -> Colony:
    """Their sum in the years in which all were counted, with every cull and release in between.

    Classes are kept where all count the same ones. Snow is that of the first colony with any.
    """
    counts = [_counts_by_year(colony) for colony in colonies]
    years = sorted(set(counts[0]).intersection(*counts[1:]))
    _check(colonies, years)
    schemes = {colony.scheme for colony in colonies}
    scheme = schemes.pop() if len(schemes) == 1 else Scheme.TOTALS
    every = [series_of(colony) for colony in colonies]
    snowy = next((colony for colony in colonies if colony.snow_cm), colonies[0])
    values: dict[int, dict[str, float]] = {year: {} for year in range(years[0], years[-1] + 1)}
    for year in years:
        values[year] = _summed([count[year] for count in counts], scheme)
    for kind, moves in (
        ("culled", [series.culls for series in every]),
        ("released", [series.releases for series in every]),
    ):
        for year, columns in _move_columns(kind, moves, scheme, list(values)).items():
            values[year] |= columns
    for year, depth in ({} if snowy.station else snowy.snow_cm).items():
        values.setdefault(year, {})["snow_cm"] = depth
    if any(row.get("total", 0) > limits.ANIMALS for row in values.values()):
        raise Refusal("pool_too_large", limit=limits.ANIMALS)

    counted = [sum(count[year].values["total"] for year in years) for count in counts]
    real = sum(n / colony.share_seen for n, colony in zip(counted, colonies, strict=True))
    return Colony(
        name,
        scheme,
        tuple(Row(year, FrozenMap(row)) for year, row in sorted(values.items()) if row),
        counted_before_births=colonies[0].counted_before_births,
        share_seen=round(sum(counted) / real, 3) if real else colonies[0].share_seen,
        station=snowy.station,
        simulated=any(colony.simulated for colony in colonies),
    )


def _check(colonies: Sequence[Colony], years: list[int]) -> None:
    if len(colonies) < 2:
        raise Refusal("pool_needs_a_neighbour")
    seasons = {colony.season for colony in colonies} - {""}
    if len({colony.counted_before_births for colony in colonies}) > 1 or len(seasons) > 1:
        raise Refusal("pool_counted_at_other_times")
    if not years:
        raise Refusal("pool_has_no_common_year")


def _counts_by_year(colony: Colony) -> dict[int, Row]:
    """The analysed counts, each with its total written out."""
    return {
        row.year: row.with_value("total", total)
        for row in colony.analysed_rows
        if not row.excluded and (total := row.total(colony.scheme)) is not None
    }


def _summed(rows: Sequence[Row], scheme: Scheme) -> dict[str, float]:
    columns = ["total"]
    if all(row.has_classes(scheme) for row in rows):
        columns += scheme.classes
        if any("undetermined" in row.values for row in rows):
            columns.append("undetermined")
    return {column: sum(row.values.get(column, 0) for row in rows) for column in columns}


def _move_columns(
    kind: str, moves: Sequence[Moves], scheme: Scheme, years: Sequence[int]
) -> dict[int, dict[str, float]]:
    """Colonies may record their culls in different classes, so columns cannot simply be added.

    A column holds all the animals of its class, those of narrower columns included.
    """
    by_year: dict[int, Counter[Group]] = {year: Counter() for year in years}
    for colony_moves in moves:
        for year in by_year.keys() & colony_moves.keys():
            by_year[year].update(colony_moves[year])
    used = {group for animals in by_year.values() for group in animals}
    if not used:
        return {}
    classes = {name: group for name, group in scheme.cull_classes.items() if group in used}
    return {
        year: {kind: float(animals.total())}
        | {
            f"{kind}_{name}": float(sum(n for part, n in animals.items() if group.contains(part)))
            for name, group in classes.items()
        }
        for year, animals in by_year.items()
    }
