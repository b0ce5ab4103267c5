"""The `report` command."""

from argparse import ArgumentParser
from dataclasses import replace
from pathlib import Path

from ibexgui import progress
from ibexgui.cli.command import Call, Command, Output
from ibexgui.cli.options import number, whole_number
from ibexgui.export.drawing.devices import start_without_window
from ibexgui.export.figures import save_every_figure
from ibexgui.export.report.files import write_report
from ibexgui.presentation.export.options import FIGURE_FORMATS, FigureOptions
from ibexgui.presentation.language import speaking
from ibexgui.presentation.report.compose import report_language, report_stem
from ibexgui.presentation.text import tr
from ibexgui.problems import Refusal


def _add_options(parser: ArgumentParser) -> None:
    add, figure = parser.add_argument, FigureOptions()
    add("-o", "--output", type=Path, metavar="FILE", help=tr("the report, ending in .pdf or .docx"))
    add("--title", metavar="TEXT", help=tr("the report's title"))
    add("--author", metavar="TEXT", help=tr("the report's author"))
    add("--detail", action="store_true", default=None, help=tr("include the technical detail"))
    add("--target", type=whole_number, metavar="N", help=tr("include a cull plan for this target"))
    add("--figures", type=Path, metavar="DIR", help=tr("save every figure into this folder"))
    add("--format", choices=FIGURE_FORMATS, default=figure.format, help=tr("the figures' format"))
    add(
        "--size",
        type=number,
        nargs=2,
        default=(figure.width_cm, figure.height_cm),
        metavar=("WIDTH", "HEIGHT"),
        help=tr("the figures' size in centimetres"),
    )
    add("--dpi", type=whole_number, default=figure.dpi, metavar="N", help=tr("the PNG resolution"))
    add("--grey", action="store_true", help=tr("draw the figures in greyscale"))


def _run(call: Call) -> Output:
    options, cases = call.options, call.study.cases
    if options.target is not None:
        if len(cases) > 1:
            raise Refusal("report_target_needs_colony")
        cases = (call.case.with_setting("plan.target", options.target),)
    given = {name: getattr(options, name) for name in ("title", "author", "detail")}
    given["language"] = options.lang
    settings = replace(call.study.report, **{k: v for k, v in given.items() if v is not None})
    width, height = options.size
    figure = FigureOptions(options.format, width, height, options.dpi, options.grey)
    figure.check()
    output = options.output
    if not (output or options.figures):
        output = Path(f"{report_stem(cases, settings)}.pdf")

    start_without_window()
    files = []
    split = 1.0 if not options.figures else 0.5 if output else 0.0
    if output:
        with progress.portion(0, split):
            files.append(write_report(cases, settings, output))
    if options.figures:
        with progress.portion(split, 1), speaking(report_language(settings)):
            files += save_every_figure(cases, options.figures, figure)
    names = [str(path) for path in files]
    return Output({"files": names}, lambda: "\n".join(names))


REPORT = Command(_run, _add_options, covers_all_colonies=True)
