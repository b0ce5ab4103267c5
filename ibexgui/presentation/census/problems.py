from collections.abc import Callable
from math import expm1
from typing import Any

from ibexgui.presentation.census.words import column_name, season_name, signed_percent
from ibexgui.presentation.problems import Wording
from ibexgui.presentation.text import mark, tr


def _of_column(text: str) -> Callable[..., str]:
    return lambda column, **values: tr(text, column=column_name(column), **values)


def _of_years(one: str, several: str) -> Callable[..., str]:
    def worded(**values: Any) -> str:
        text = one if values["year"] == values["last_year"] else several
        return tr(text, **values)

    return worded


def _seasons_disagree(
    season: str, other: str, trend: float, other_trend: float, **values: Any
) -> str:
    return tr(
        "From {first_year} to {year} the two counts disagree: {trend} a year ({season}) against "
        "{other_trend} ({other}). Analyse the season that you trust more.",
        season=season_name(season),
        other=season_name(other),
        trend=signed_percent(expm1(trend)),
        other_trend=signed_percent(expm1(other_trend)),
        **values,
    )


def _cull_stands_out(year: int, culled: float, usual: float, **_: Any) -> str:
    if not usual:
        return tr(
            "The cull of {year}, {culled:count}, does not show in the next count. Check it.",
            year=year,
            culled=culled,
        )
    return tr(
        "The cull of {year}, {culled:count}, is about {times:count} times the usual {usual:count}, "
        "and no later count bears it out. Check it. If it is unknown, enter your best estimate.",
        year=year,
        culled=culled,
        times=culled / usual,
        usual=usual,
    )


WORDING: Wording = {
    "growth_too_fast": mark(
        "The count goes from {count:count} in {year} to {later_count:count} in {later_year}, "
        "more than births can explain ({limit:percent} a year, after culls and releases). The "
        "count of {year} was probably short. Enter any release, or exclude the count you doubt."
    ),
    "cull_before_hunt": mark(
        "A cull of {culled:count} stands beside the count of {year}, but the autumn hunt of {year} "
        "has not begun. If these animals were shot last autumn, move them to {before}. Otherwise "
        "any plan takes that hunt as done, and starts after it."
    ),
    "count_dips": mark(
        "The count of {year} dips to {count:count}, between {before:count} and {after:count}. "
        "If animals were missed that year, exclude it; if they died, keep it."
    ),
    "count_peaks": mark(
        "The count of {year} jumps to {count:count}, between {before:count} and {after:count}: "
        "more than births can explain. Check it for a typing error, or exclude it."
    ),
    "count_steps": mark(
        "The count steps up from {before:count} to {count:count} in {year} and stays there: more "
        "than births can explain. If the way of counting changed, choose "
        "Add → A new way of counting. If animals were released, enter them."
    ),
    "first_count_high": mark(
        "The first count, {count:count} in {year}, is far above the {after:count} that follow. "
        "Check it for a typing error; if the animals died, keep it."
    ),
    "last_count_jumps": mark(
        "The last count, in {year}, jumps from {before:count} to {count:count}: more than births "
        "can explain. Check it for a typing error, a double count or a new way of counting."
    ),
    "class_stands_out": _of_column(
        mark(
            "In {year} “{column}” is {count:count}, where the other years and classes suggest "
            "about {usual:about}. Check that cell. If the number is unknown, leave it blank."
        )
    ),
    "cull_stands_out": _cull_stands_out,
    "sample_above_total": mark(
        "In {year} the sample holds {classes:count} animals, more than the total of "
        "{total:count}. Only its shares are used. Check both, unless animals were seen twice."
    ),
    "sample_class_blank": _of_column(
        mark(
            "In {year} “{column}” is blank, so the sample is not used. If there were none, enter 0."
        )
    ),
    "last_count_falls": mark(
        "The last count, in {year}, falls from {before:count} to {count:count}, and projections "
        "start from it. If the colony was not counted, or only in part, leave it blank or exclude "
        "it; if the animals died, keep it."
    ),
    "classes_do_not_add_up": mark(
        "In {year} the classes add up to {classes}, but the total is {total}. Correct one of "
        "them, or enter the rest as undetermined."
    ),
    "class_blank": _of_column(
        mark(
            "In {year} “{column}” is blank, so only the total of that year is used. If there "
            "were none, enter 0."
        )
    ),
    "class_blank_without_total": _of_column(
        mark(
            "In {year} “{column}” is blank and there is no total, so that year is left out. "
            "Enter the total, or 0 if there were none."
        )
    ),
    "culls_do_not_add_up": mark(
        "In {year} the culls by class add up to {classes}, more than the {total} given for the "
        "whole cull. The classes are used. Correct one of them."
    ),
    "cull_above_count": mark(
        "In {year} more animals were culled ({culled:count}) than counted ({count:count}). "
        "Correct the cull or the count."
    ),
    "class_cull_above_count": _of_column(
        mark(
            "In {year} more animals of one class were culled ({culled:count}) than counted "
            "({count:count}). Check “{column}”; if it is right, the count of that class was short."
        )
    ),
    "cull_blank": _of_years(
        mark("The cull of {year} is blank and is taken as none. Enter it, or 0 to confirm."),
        mark(
            "The culls of {year} to {last_year} are blank and are taken as none. Enter them, or "
            "0 to confirm."
        ),
    ),
    "class_cull_blank": _of_column(
        mark("In {year} “{column}” is blank and is taken as none. Enter it, or 0 to confirm.")
    ),
    "years_missing": _of_years(
        mark("There is no count for {year}. Enter it if you have it, and any cull of that year."),
        mark(
            "There are no counts from {year} to {last_year}. Enter those you have, and any culls "
            "of those years."
        ),
    ),
    "seasons_disagree": _seasons_disagree,
    "pasted_too_wide": mark(
        "The copied block has {pasted} columns, but there is room for {room} from this cell. Add "
        "the missing columns, or copy the block with its headers."
    ),
    "years_reversed": mark("The last year comes before the first. Swap them."),
    "colony_name_empty": mark("A colony needs a name."),
    "colony_name_taken": mark("There is already a colony “{name}”. Choose another name."),
    "entry_too_many_years": mark("A colony holds at most {limit} years."),
    "entry_not_a_year": mark("Each row needs a year in four digits, from {low} to {high}."),
    "entry_year_twice": mark(
        "There is already a row for {year}. Two counts in one year each need their own season."
    ),
    "entry_out_of_range": _of_column(mark("In {year} “{column}” must be from 0 to {limit:count}.")),
}
