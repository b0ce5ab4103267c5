from ibexgui.presentation.problems import Wording
from ibexgui.presentation.text import mark

WORDING: Wording = {
    "no_fonts": mark(
        "This computer has no font with which to write. Install one, such as Liberation Sans."
    ),
}
