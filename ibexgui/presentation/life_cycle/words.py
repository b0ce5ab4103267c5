"""What the vital rates are called."""

from ibexgui.presentation.text import mark, tr

SYMBOLS = ("F", "Sy", "Sa", "So")
_NAMES = (mark("Births"), mark("Young survival"), mark("Adult survival"), mark("Old-age survival"))
_MEANINGS = (
    mark("The share of females aged 3 or more that have a kid in a year."),
    mark("The share of kids and yearlings that survive a year."),
    mark("The share that survive a year, from age 2 to 14 in females and 2 to 10 in males."),
    mark("The share that survive a year, from age 15 in females and 11 in males."),
)


def rate_name(rate: int) -> str:
    return tr(_NAMES[rate])


def rate_with_symbol(rate: int) -> str:
    return f"{rate_name(rate)} ({SYMBOLS[rate]})"


def rate_meaning(rate: int) -> str:
    return tr(_MEANINGS[rate])
