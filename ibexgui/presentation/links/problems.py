"""The words for what can go wrong with links and with a region's total."""

from ibexgui.presentation.problems import Wording
from ibexgui.presentation.text import mark

WORDING: Wording = {
    "link_to_itself": mark("“{name}” cannot be linked to itself. Choose two different colonies."),
    "link_between_species": mark(
        "“{first}” and “{second}” are not of the same species, so they cannot be linked."
    ),
    "link_without_model": mark("This link is not used, because “{name}” cannot be projected."),
    "link_count_too_old": mark(
        "This link is not used, because “{name}” was last counted in {year}, long before its "
        "neighbour. Enter a newer count."
    ),
    "link_share_too_large": mark(
        "This link is not used: that share would bring “{name}” about {animals:count} more animals "
        "every year, which its counts rule out. Type a smaller one, or none."
    ),
    "link_few_years": mark(
        "The counts cannot tell how many cross: that takes {needed} years in which both colonies "
        "were counted, and there are {years}. Type a share if you know one."
    ),
    "link_counts_cannot_tell": mark(
        "The counts cannot tell how many cross. It shows only where one colony was culled much "
        "harder than the other for some years. Type a share if you know one."
    ),
    "link_unclear": mark("“{text}” does not name two colonies. Write them as A,B, from {known}."),
    "link_ambiguous": mark(
        "“{text}” can be read as more than one pair of colonies. Rename one of them."
    ),
    "total_leaves_out": mark(
        "The total's numbers leave out {names}, for want of enough recent counts."
    ),
    "total_counts_differ": mark(
        "There is no count of {year} for {names}. The total uses the forecast instead, as if the "
        "quotas until then had been taken."
    ),
}
