from ibexgui.presentation.problems import Wording
from ibexgui.presentation.text import mark

WORDING: Wording = {
    "one_scenario": mark(
        "A comparison needs two scenarios. Copy this one, then change the copy's cull, winters "
        "or model."
    ),
}
