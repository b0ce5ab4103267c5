"""The `project` command."""

from argparse import ArgumentParser, ArgumentTypeError

from ibexgui.analysis.projection import outlook, second_opinion, shown_scenario
from ibexgui.cli.command import Call, Command, Output, reading_text
from ibexgui.cli.options import add_model_option, share, whole_number
from ibexgui.fields import check_ranges
from ibexgui.presentation import topics
from ibexgui.presentation.table import Table
from ibexgui.presentation.text import tr
from ibexgui.simulation.culls import Cull, CullKind


def _cull(text: str) -> Cull:
    if text.lstrip().startswith("-"):
        raise ArgumentTypeError(tr("a cull cannot be negative"))
    if text.endswith("%"):
        return Cull(CullKind.SHARE, share=share(text))
    return Cull(CullKind.NUMBER, number=whole_number(text))


def _add_options(parser: ArgumentParser) -> None:
    add_model_option(parser)
    add = parser.add_argument
    add("--years", type=whole_number, metavar="N", help=tr("years ahead (default: 20)"))
    add("--runs", type=whole_number, metavar="N", help=tr("the number of runs (default: 10000)"))
    add(
        "--floor",
        type=whole_number,
        metavar="N",
        help=tr("falling below this count is the risk (default: half the last count)"),
    )
    add("--ceiling", type=whole_number, metavar="N", help=tr("a count not to be exceeded"))
    add(
        "--cull",
        type=_cull,
        metavar="N|N%",
        help=tr("animals, or a share of the count, taken every year from all classes but kids"),
    )


def _run(call: Call) -> Output:
    in_view = f"scenarios.{call.case.settings.shown_scenario}"
    paths = {name: f"{in_view}.{name}" for name in ("model", "years", "floor", "ceiling", "cull")}
    case = call.case_with({**paths, "runs": "runs"})
    check_ranges(case.settings)
    result = outlook(case, shown_scenario(case))
    projection, second = result.projection, second_opinion(case, result)

    def text() -> str:
        reading = topics.read("projection", case)
        tables = (i for i in reading.items if isinstance(i, Table) and i.key == "projection_table")
        return reading_text(reading, *tables)

    return Output(
        {
            "colony": case.colony.name,
            "simulated": case.colony.simulated,
            "model": result.model,
            "runs": projection.runs,
            "seed": case.settings.seed,
            "years": projection.years,
            "quantiles": projection.total,
            "count_quantiles": projection.counts,
            "mean": projection.mean,
            "classes": projection.classes,
            "floor": projection.floor,
            "risk": projection.risk,
            "risk_error": projection.risk_error,
            "life_cycle_risk": second.risk if second else None,
            "ceiling": projection.ceiling,
            "over_ceiling": None if projection.ceiling is None else projection.over_ceiling,
            "expected_lowest": projection.expected_lowest,
            "culled": projection.culled,
            "outside_data": projection.outside_data,
            "cautions": [problem.code for problem in result.forecaster.cautions],
        },
        text,
    )


PROJECT = Command(_run, _add_options)
