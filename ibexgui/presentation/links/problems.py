"""The words for what can go wrong with links and with a region's total."""

from ibexgui.presentation.problems import Wording
from ibexgui.presentation.text import mark

WORDING: Wording = {
    "link_to_itself": mark("“{name}” cannot be linked to itself. Choose two different colonies."),
    "link_between_species": mark(
        "“{first}” and “{second}” are not of the same species, so they cannot be linked."
    ),
    "link_without_model": mark("This link is not used, because “{name}” cannot be projected."),
}
