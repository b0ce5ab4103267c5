from ibexgui.presentation.problems import Wording
from ibexgui.presentation.text import mark

WORDING: Wording = {
    "last_count_zero": mark(
        "The count of {year} is zero, so the colony is taken to be gone. "
        "If it was not counted that year, empty the cell on the Census page."
    ),
    "last_count_doubted": mark(
        "The last count, {count:count}, fits the earlier ones badly, so the model starts "
        "from about {likely:about}. Check that count; the next one will tell."
    ),
    "last_count_far_off": mark(
        "The last count, {count:count}, is far from the {before:count} animals left the year "
        "before. Check it: much depends on it."
    ),
    "lasting_decline": mark(
        "Culls aside, the colony has shrunk by about {rate:percent} a year since {year}."
    ),
    "few_counts_rest_on_defaults": mark(
        "With so few counts ({counts}), the answer rests largely on the species’ defaults. "
        "Rely on the ranges, not on single figures."
    ),
    "too_few_counts_for_recommended": mark(
        "The recommended model needs {needed} counts; this colony has {counts}. "
        "Add counts on the Census page, or choose the age-and-sex model, which needs 3."
    ),
    "too_few_counts_to_backtest": mark(
        "Past forecasts can be checked from {needed} counts on; this colony has {counts}. "
        "Until then, rely on a projection’s band more than on its middle line."
    ),
    "counts_too_far_apart_to_backtest": mark(
        "Past forecasts cannot be checked: the later counts are more than {years} years apart. "
        "Add any counts made in between on the Census page."
    ),
    "model_never_fitted_in_backtest": mark(
        "At no past count were there enough data for this model, so its forecasts cannot be "
        "checked. Choose the recommended model, which needs fewer."
    ),
}
