"""The words for what can go wrong in the Region page and its yearly round."""

from ibexgui.presentation.problems import Wording
from ibexgui.presentation.text import mark

WORDING: Wording = {
    "bad_target": mark(
        "“{text}” is not a target. Type a whole number from 1 to {most:count}, or nothing for no "
        "cull."
    ),
    "bad_link_share": mark(
        "“{text}” is not a share. Type a percentage from 0 to {most}, or nothing to have it "
        "estimated from the counts."
    ),
    "round_cell": mark("{name}, “{title}”: {reason}"),
    "round_cell_closed": mark(
        "{name} takes no value under “{title}”. Check the cell at which you paste."
    ),
    "round_too_long": mark(
        "{pasted} lines were pasted where there is room for {room}. Start at the first colony, "
        "or copy the names too."
    ),
    "round_unknown_colony": mark(
        "The study has no colony “{name}”. Correct the name, or leave its line out."
    ),
    "round_colony_twice": mark("“{name}” has two lines. Keep one."),
    "round_unknown_title": mark(
        "The grid of {year} has no column “{title}”. Check the year, or leave that column out."
    ),
}
