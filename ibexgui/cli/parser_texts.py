"""argparse's own words in the user's language. It has a gettext hook but no translations."""

import argparse

from ibexgui.presentation.text import mark, tr

_TEXTS = {
    mark("usage: "),
    mark("positional arguments"),
    mark("options"),
    mark("show this help message and exit"),
    mark("%(prog)s: error: %(message)s\n"),
    mark("argument %(argument_name)s: %(message)s"),
    mark("unrecognized arguments: %s"),
    mark("expected one argument"),
    mark("expected at least one argument"),
    mark("invalid choice: %(value)r (choose from %(choices)s)"),
    mark("ambiguous option: %(option)s could match %(matches)s"),
}


def translate_argparse() -> None:
    vars(argparse)["_"] = lambda text: tr(text) if text in _TEXTS else text
