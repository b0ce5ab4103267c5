"""What can be wrong with a weather file. A question names the option that answers it."""

from collections.abc import Callable
from typing import Any

from ibexgui.presentation.importing.words import quotes, year_spans
from ibexgui.presentation.problems import Wording
from ibexgui.presentation.text import mark, tr, trn


def _quoting(wording: str, name: str) -> Callable[..., str]:
    def explain(**values: Any) -> str:
        return tr(wording, **{**values, name: quotes(values[name])})

    return explain


def _winters_incomplete(years: tuple[int, ...], share: float) -> str:
    return trn(
        "The winter that begins in {years} has a depth for under {share:percent} of its days, so "
        "it is unknown.",
        "The winters that begin in {years} have a depth for under {share:percent} of their days, "
        "so they are unknown.",
        len(years),
        years=year_spans(years),
        share=share,
    )


WORDING: Wording = {
    "station_has_no_table": mark(
        "No dates with depths were found. A snow file needs a column of days or months and a "
        "column of depths."
    ),
    "date_not_understood": mark(
        "Cell {place} holds “{text}” where a date is needed. Write it like 2024-01-31."
    ),
    "date_comes_again": mark(
        "The date “{text}” comes again in cell {place} with another depth, so the file may hold "
        "two stations. Name them in a column headed “Station”."
    ),
    "depth_column_unclear": _quoting(
        mark(
            "No column is clearly the snow depth among {headers}. If one is, choose it in the "
            "import window, or with --answer depth_column=HEADER."
        ),
        "headers",
    ),
    "unknown_depth_column": _quoting(
        mark("There is no column of depths “{name}”. The choice is among {headers}."), "headers"
    ),
    "depth_column_empty": mark(
        "The column of snow depths, “{header}”, is empty: this station gives none for these dates. "
        "Take another station or another period."
    ),
    "several_stations": _quoting(
        mark(
            "There are several stations, such as {names}. Choose one in the import window, or with "
            "an option such as --station {example}."
        ),
        "names",
    ),
    "unknown_station": _quoting(
        mark("There is no station “{name}”. The files hold stations such as {names}."), "names"
    ),
    "station_answer_wrong": mark("The answer “{key}” takes values such as {known}."),
    "station_without_snow": mark("“{key}” is about a snow file. Give that file with --snow."),
    "snow_files_disagree": mark(
        "“{file}” gives other depths for dates that were already read, and nothing shows that they "
        "are from one station. Open the files of one station only, or name each in a column "
        "headed “Station”."
    ),
    "snow_joined_unnamed": mark(
        "Several tables were joined, and not all name their station. Check that it is the same."
    ),
    "snow_dates_repeat": mark(
        "Some dates have several depths, such as in cell {place}. They were averaged as readings "
        "of one day. If they are from different stations, name those in a column headed "
        "“Station”."
    ),
    "snow_revised": mark(
        "The files differ on some dates ({dates:count}). “{file}” reaches further, so its depths "
        "were taken."
    ),
    "no_complete_winter": mark(
        "No winter has a depth in “{header}” for {share:percent} of its days. Open all of the "
        "station’s files together, or choose fewer months."
    ),
    "winter_year_unclear": mark(
        "Each winter is named by one year, which could be its first or its last. Choose in the "
        "import window, or with --answer winter_year=start or winter_year=end."
    ),
    "winter_months_reversed": mark("The last month comes before the first. Choose a later one."),
    "station_is_yearly": mark(
        "The file has one depth a year. Each was taken as the mean of the winter that begins in "
        "that year."
    ),
    "winters_incomplete": _winters_incomplete,
}
