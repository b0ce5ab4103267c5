"""The `report` command."""

from dataclasses import replace
from pathlib import Path

from ibexgui import progress
from ibexgui.api.command import Call, Command, Output
from ibexgui.api.commands.plan import OVERRULING, despite_signals
from ibexgui.api.options import Option, choice, flag, number, path, whole_number, words
from ibexgui.export.drawing.devices import start_without_window
from ibexgui.export.figures import save_every_figure
from ibexgui.export.report.files import write_report
from ibexgui.presentation.export.options import FIGURE_FORMATS, FigureOptions
from ibexgui.presentation.language import speaking
from ibexgui.presentation.report.compose import report_language, report_stem
from ibexgui.presentation.text import mark
from ibexgui.problems import Refusal

_OPTIONS = (
    Option("output", mark("the report, ending in .pdf or .docx"), path, "FILE", short="-o"),
    Option("title", mark("the report's title"), words, "TEXT"),
    Option("author", mark("the report's author"), words, "TEXT"),
    Option("detail", mark("add every section in full, with the technical detail"), flag),
    Option("target", mark("include a cull plan for this target"), whole_number, "N"),
    *OVERRULING,
    Option("figures", mark("save every figure into this folder"), path, "DIR"),
    choice("format", mark("the figures' format"), FIGURE_FORMATS),
    Option("size", mark("the figures' size in centimetres"), number, ("WIDTH", "HEIGHT")),
    Option("dpi", mark("the PNG resolution"), whole_number, "N"),
    Option("grey", mark("draw the figures in greyscale"), flag),
)


def _run(call: Call) -> Output:
    options, cases = call.options, call.study.cases
    if options.target is not None:
        if len(cases) > 1:
            raise Refusal("report_target_needs_colony")
        cases = (call.case.with_setting("plan.target", options.target),)
    if options.despite:
        if len(cases) > 1:
            raise Refusal("despite_needs_colony")
        cases = (despite_signals(cases[0], call),)
    given = {name: getattr(options, name) for name in ("title", "author", "detail")}
    given["language"] = options.lang
    settings = replace(call.study.report, **{k: v for k, v in given.items() if v is not None})
    drawn = {name: getattr(options, name) for name in ("format", "dpi", "grey")}
    drawn["width_cm"], drawn["height_cm"] = options.size or (None, None)
    figure = FigureOptions(**{k: v for k, v in drawn.items() if v is not None})
    figure.check()
    output = options.output
    if not (output or options.figures):
        output = Path(f"{report_stem(cases, settings)}.pdf")

    start_without_window()
    files = []
    split = 1.0 if not options.figures else 0.5 if output else 0.0
    if output:
        with progress.portion(0, split):
            files.append(write_report(cases, settings, output, call.study.links))
    if options.figures:
        with progress.portion(split, 1), speaking(report_language(settings)):
            files += save_every_figure(cases, options.figures, figure)
    names = [str(file) for file in files]
    return Output({"files": names}, lambda: "\n".join(names))


REPORT = Command(_run, _OPTIONS, covers_all_colonies=True)
