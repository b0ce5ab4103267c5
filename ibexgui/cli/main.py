"""The entry point: a command, or else the window."""

import io
import json
import locale
import math
import os
import sys
from argparse import ArgumentParser, Namespace, RawDescriptionHelpFormatter
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np

from ibexgui import PROGRAM_NAME, __version__
from ibexgui.cli.command import Command
from ibexgui.cli.options import whole_number
from ibexgui.cli.parser_texts import translate_argparse
from ibexgui.lazy import load
from ibexgui.presentation.language import LANGUAGES, closest_language, speaking
from ibexgui.presentation.problems import explain
from ibexgui.presentation.text import mark, tr
from ibexgui.problems import Refusal
from ibexgui.progress import Watcher, watched

COMMANDS = {
    "check": ("importing:CHECK", mark("read a census and point out what looks wrong")),
    "fit": ("regression:FIT", mark("rank the density-and-snow models")),
    "hindcast": ("regression:HINDCAST", mark("fit up to a past year and replay from there")),
    "backtest": ("recommended:BACKTEST", mark("score a model's past forecasts")),
    "capacity": ("life_cycle:CAPACITY", mark("estimate the carrying capacity")),
    "project": ("projection:PROJECT", mark("project the colony, with its risk")),
    "plan": ("plan:PLAN", mark("propose a cull plan")),
    "report": ("report:REPORT", mark("write a report and its figures")),
}
SELF_TEST = "self-test"


def main(arguments: Sequence[str] | None = None) -> int:
    arguments = list(sys.argv[1:] if arguments is None else arguments)
    _prepare_streams()
    translate_argparse()
    with speaking(_language(arguments)):
        try:
            if arguments and arguments[0] in COMMANDS:
                return _run_command(arguments[0], arguments[1:])
            if arguments[:1] == [SELF_TEST]:
                _require_display()
                from ibexgui.cli import self_test

                return self_test.run(arguments[1:])
            options = _window_options(arguments)
            _require_display()
        except Refusal as refusal:
            print(explain(refusal.problem), file=sys.stderr)
            return 1
        except KeyboardInterrupt:
            return 130
    from ibexgui.ui import app

    return app.run(options.file, options.lang)


def _prepare_streams() -> None:
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:  # A windowed build on Windows has none.
            setattr(sys, name, io.StringIO())
        elif isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")


def _language(arguments: list[str]) -> str:
    parser = ArgumentParser(add_help=False, allow_abbrev=False)
    parser.add_argument("--lang", nargs="?")
    chosen: str | None = parser.parse_known_args(arguments)[0].lang
    system = [os.environ.get(name, "") for name in ("LC_ALL", "LC_MESSAGES", "LANG")]
    with suppress(ValueError):
        system.append((locale.getlocale()[0] or "").lower())
    return closest_language([chosen or next(filter(None, system), "")])


def _require_display() -> None:
    named = any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")))
    if sys.platform.startswith("linux") and not named:
        from_checkout = Path(sys.argv[0]).name == "main.py"
        program = "python packaging/dev.py run" if from_checkout else "ibexgui"
        raise Refusal("no_display", command=f"{program} project --example")


def _window_options(arguments: list[str]) -> Namespace:
    summaries = {name: tr(summary) for name, (_, summary) in COMMANDS.items()}
    summaries[SELF_TEST] = tr("check that this installation works")
    lines = "\n".join(f"  {name:<11}{summary}" for name, summary in summaries.items())
    parser = ArgumentParser(
        "ibexgui",
        usage="ibexgui [FILE] | ibexgui COMMAND [FILE] [options]",
        description=tr("Without a command, the window opens. The commands:") + f"\n\n{lines}",
        formatter_class=RawDescriptionHelpFormatter,
    )
    _add_file_and_language(parser)
    version = f"{PROGRAM_NAME} {__version__}"
    parser.add_argument("--version", action="version", version=version, help=tr("show the version"))
    options, rest = parser.parse_known_args(arguments)
    file = options.file
    if file and (rest or not (file.suffix or file.exists())):
        parser.error(tr("“{name}” is not a command", name=file) + f"\n\n{lines}")
    return parser.parse_args(arguments)


def _add_file_and_language(parser: ArgumentParser) -> None:
    parser.add_argument(
        "file", nargs="?", type=Path, metavar="FILE", help=tr("a census or a study")
    )
    parser.add_argument(
        "--lang", choices=LANGUAGES, help=tr("the language (default: the system's)")
    )


def _run_command(name: str, arguments: list[str]) -> int:
    from ibexgui.cli.inputs import read_call

    command: Command = load(f"cli.{COMMANDS[name][0]}")
    parser = ArgumentParser(f"ibexgui {name}", description=tr(COMMANDS[name][1]))
    _add_file_and_language(parser)
    add = parser.add_argument
    add("--example", nargs="?", const="", metavar="NAME", help=tr("use a simulated example"))
    add("--colony", metavar="NAME", help=tr("the colony, in a file that holds several"))
    add("--snow", type=Path, metavar="FILE", help=tr("a snow station's daily or monthly depths"))
    add("--seed", type=whole_number, metavar="N", help=tr("the seed of the random numbers"))
    add("--json", action="store_true", help=tr("print JSON instead of text"))
    command.add_options(parser)
    options = parser.parse_args(arguments)
    if (options.file is None) == (options.example is None):
        parser.error(tr("give either a FILE or --example"))
    try:
        with watched(Watcher(_show_progress)):
            call = read_call(options, command.covers_all_colonies)
            # What the reader assumed is part of `check`'s answer, and a warning beside the others'.
            for finding in call.file_findings if name != "check" else ():
                print(f"! {explain(finding)}", file=sys.stderr)
            output = command.run(call)
            text = (
                json.dumps(_strict(output.json), allow_nan=False) if options.json else output.text()
            )
    finally:
        _show_progress(None)
    with suppress(BrokenPipeError):
        print(text, flush=True)
    return 0


def _show_progress(fraction: float | None) -> None:
    if sys.stderr.isatty():
        bar = "" if fraction is None else f"[{'#' * round(30 * fraction):-<30}]"
        print(f"{bar:<32}", end="\r", file=sys.stderr, flush=True)


def _strict(value: Any) -> Any:
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, Mapping):
        return {str(key): _strict(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_strict(item) for item in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value
