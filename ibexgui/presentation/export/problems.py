from ibexgui.presentation.problems import Wording
from ibexgui.presentation.text import mark

WORDING: Wording = {
    "no_fonts": mark(
        "This computer has no font with which to write. Install one, such as Liberation Sans."
    ),
    "figure_too_large": mark(
        "This picture would have more than {limit} million pixels. Choose a smaller size or "
        "resolution, or SVG or PDF, which stay sharp at any size."
    ),
    "figure_folder_unusable": mark("The folder “{folder}” cannot be made. Choose another one."),
    "report_ending_unknown": mark(
        "“{name}” names no kind of report. End the name in .pdf or .docx."
    ),
    "report_target_needs_colony": mark(
        "A target applies to one colony, and this file holds several. Name one with --colony."
    ),
}
