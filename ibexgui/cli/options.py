"""Option types that commands share."""

from argparse import ArgumentParser, ArgumentTypeError

from ibexgui.presentation.numbers import typed_number
from ibexgui.presentation.text import tr
from ibexgui.study.model_list import MODELS


def number(text: str) -> float:
    if (value := typed_number(text)) is None:
        raise ArgumentTypeError(tr("“{text}” is not a number", text=text))
    return value


def whole_number(text: str) -> int:
    if (value := typed_number(text, whole=True)) is None:
        raise ArgumentTypeError(tr("“{text}” is not a whole number", text=text))
    return int(value)


def share(text: str) -> float:
    """`0.05` or `5%`."""
    return number(text[:-1]) / 100 if text.endswith("%") else number(text)


def add_model_option(parser: ArgumentParser) -> None:
    """`options.model` is None unless given, so that a study's own choice stands."""
    parser.add_argument("--model", choices=MODELS, help=tr("the model (default: auto)"))
