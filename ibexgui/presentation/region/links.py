"""What is known of each link, and what culling one colony does to its neighbour."""

from collections.abc import Sequence

from ibexgui.analysis.region.results import CullEffect, LinkResult
from ibexgui.presentation.problems import explain
from ibexgui.presentation.table import Cell, Column, Table
from ibexgui.presentation.text import tr
from ibexgui.study.settings.link import Link
from ibexgui.study.study import Case, Study


def links_table(links: Sequence[Link], results: Sequence[LinkResult]) -> Table:
    """Without results, it only names them."""
    band = tr("The share is between these two, nine chances in ten.")
    columns = (
        Column(tr("Neighbours")),
        Column(
            tr("Share that crosses"),
            "percent1",
            tr("Of each colony, the share that moves to the other in a year."),
        ),
        Column(tr("At least"), "percent1", band),
        Column(tr("At most"), "percent1", band),
        Column(tr("Basis")),
    )
    rows = tuple(map(_row, results)) or tuple((_name(link), *("",) * 4) for link in links)
    return Table("region_links", tr("Links"), columns, rows)


def _name(link: Link) -> str:
    return " – ".join(link.names)


def _row(result: LinkResult) -> tuple[Cell, ...]:
    name, share = _name(result.link), result.share
    if not share:
        return name, None, None, None, tr("Not used")
    if result.link.share is not None:
        return name, share[50], None, None, tr("Typed")
    basis = tr("The counts cannot tell") if result.doubt else tr("Estimated from the counts")
    return name, share[50], share[5], share[95], basis


def linked_notice(study: Study, case: Case) -> str:
    """For a colony's own pages, which take it as closed."""
    name = case.colony.name
    others = [n for link in study.links if name in link.names for n in link.names if n != name]
    if not others:
        return ""
    return tr(
        "Linked to {names}. Here it is taken as closed: use the quotas of the Region page.",
        names=others,
    )


def link_sentences(links: Sequence[LinkResult]) -> list[str]:
    return [_effect(effect) for link in links for effect in link.effects]


def link_cautions(links: Sequence[LinkResult]) -> list[str]:
    return [
        tr("{label}: {value}", label=_name(one.link), value=explain(one.doubt))
        for one in links
        if one.doubt
    ]


def _effect(effect: CullEffect) -> str:
    most, middle, least = (round(-change) for change in effect.change)
    values = {name: getattr(effect, name) for name in ("culled", "neighbour", "animals", "year")}
    if middle < 1:
        return tr(
            "Taking {animals:count} in {culled} hardly changes {neighbour} by {year}.", **values
        )
    return tr(
        "Taking {animals:count} in {culled} leaves about {fewer:about} fewer in {neighbour} by "
        "{year} ({least:about} to {most:about}).",
        fewer=middle,
        least=least,
        most=most,
        **values,
    )
