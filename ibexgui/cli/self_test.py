"""The `self-test` command."""

import sys
import tempfile
from argparse import ArgumentParser
from pathlib import Path

from ibexgui.presentation.language import LANGUAGES
from ibexgui.presentation.text import tr
from ibexgui.ui.self_test import Failed, try_everything


def run(arguments: list[str]) -> int:
    parser = ArgumentParser(
        "ibexgui self-test", description=tr("check that this installation works")
    )
    parser.add_argument(
        "--keep", type=Path, metavar="DIR", help=tr("keep the files in this folder")
    )
    parser.add_argument(
        "--lang", choices=LANGUAGES, help=tr("the language (default: the system's)")
    )
    kept = parser.parse_args(arguments).keep
    with tempfile.TemporaryDirectory() as scratch:
        folder = kept or Path(scratch)
        folder.mkdir(parents=True, exist_ok=True)
        try:
            try_everything(folder, Path(scratch), lambda line: print(line, flush=True))
        except Failed as failure:
            print(tr("The self-test failed: {cause}", cause=failure), file=sys.stderr)
            return 1
    print(tr("The self-test passed."))
    return 0
