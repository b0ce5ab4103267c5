from ibexgui.presentation.problems import Wording
from ibexgui.presentation.text import mark

WORDING: Wording = {
    "too_few_counts_for_recommended": mark(
        "The recommended model needs {needed} counts above zero; this colony has {counts}. "
        "Add counts on the Census page, or choose another model."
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
