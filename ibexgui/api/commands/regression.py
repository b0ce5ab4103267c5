"""The `fit` and `hindcast` commands."""

from collections.abc import Iterable
from typing import Any

from ibexgui.analysis import regression
from ibexgui.analysis.hindcast import hindcast
from ibexgui.analysis.regression_detail import detail
from ibexgui.api.command import Call, Command, Output
from ibexgui.api.options import MODEL, BadValue, Option, choice, flag, number, several, whole_number
from ibexgui.models.regression.candidates import REGIME_TERMS, Candidate, Form, Term
from ibexgui.models.regression.equations import Equation
from ibexgui.models.regression.fitting import Fit
from ibexgui.models.regression.ranking import Ranking
from ibexgui.presentation import topics
from ibexgui.presentation.plain_text import reading_text
from ibexgui.presentation.regression import tables
from ibexgui.presentation.regression.hindcast import scores_table, years_table
from ibexgui.presentation.regression.names import symbols_key
from ibexgui.presentation.text import mark, tr
from ibexgui.problems import Refusal
from ibexgui.study.model_list import MODELS
from ibexgui.study.study import Case

SCAN = "scan"


def _threshold(value: Any) -> float | str:
    return SCAN if value == SCAN else number(value)


def _terms(value: Any) -> tuple[Term, ...]:
    names = " ".join(map(str, several(value))).upper().replace(",", " ").split()
    try:
        return tuple(Term(name) for name in names if name != "1")
    except ValueError:
        raise BadValue(tr("the terms are {terms}", terms=list(Term))) from None


_FITTING_OPTIONS = (
    Option(
        "threshold",
        mark("the snow depth of a hard winter (default: mean plus half a standard deviation)"),
        _threshold,
        "CM|scan",
    ),
    Option("first_year", mark("the first count to fit"), whole_number, "YEAR"),
    Option("last_year", mark("the last count to fit"), whole_number, "YEAR"),
)


def _fitting_case(call: Call, **more_options: str) -> Case:
    years = {"first_year": "regression.first_year", "last_year": "regression.last_year"}
    case = call.case_with(years | more_options)
    if (threshold := call.options.threshold) is None:
        return case
    case = case.with_setting("regression.scan", threshold == SCAN)
    return case.with_setting("regression.threshold_cm", None if threshold == SCAN else threshold)


def _fit(call: Call) -> Output:
    case = _fitting_case(call)
    found = detail(case)
    total = next(iter(found.rankings.values()))
    with_snow = any(ranked.seen.with_snow for ranked in found.rankings.values())

    def text() -> str:
        lines = [reading_text(topics.read("regression", case), tables.best_table(found.rankings))]
        lines.append(tables.years_fitted(total.seen))
        if with_snow:
            lines[-1] += " " + tr("The threshold is {depth:.4g} cm.", depth=total.threshold.cm)
        return "\n\n".join(lines) + "\n" + symbols_key(len(found.rankings) > 1)

    return Output(
        {
            "threshold_cm": total.threshold.cm if with_snow else None,
            "scanned": total.threshold.scanned,
            "rates": {
                rate: _rate_json(ranked, found.equations[rate])
                for rate, ranked in found.rankings.items()
            },
            "cautions": [problem.code for problem in found.cautions],
        },
        text,
    )


def _rate_json(ranked: Ranking, chosen: Equation) -> dict[str, Any]:
    figures = ("fit", "mean", "sd", "cv", "unbiased")
    return {
        "n": ranked.seen.n,
        "left_out": ranked.seen.left_out,
        "candidates": [_fit_json(fit, ranked) for fit in ranked.ranked + ranked.unranked],
        "shared_intercept": [
            _fit_json(fit, ranked) for fit in regression.shared_intercept_fits(ranked)
        ],
        "chosen": {
            **_candidate_json(chosen.candidate),
            **{name: _by_coefficient(chosen.candidate, getattr(chosen, name)) for name in figures},
            "residual_sd": chosen.residual_sd,
        },
    }


def _fit_json(fit: Fit, ranked: Ranking) -> dict[str, Any]:
    return {
        **_candidate_json(fit.candidate),
        **{name: getattr(fit, name) for name in ("p", "sse", "aicc", "bic", "srm", "adj_r2")},
        "best": fit in ranked.best,
        "coefficients": None if fit.unfit else _by_coefficient(fit.candidate, fit.values),
        "reason": fit.unfit,
    }


def _candidate_json(candidate: Candidate) -> dict[str, Any]:
    return {"form": candidate.form, "density": candidate.density, "terms": candidate.terms}


def _by_coefficient(candidate: Candidate, values: Iterable[float]) -> dict[str, float]:
    names = (f"{regime}:{term}" if regime else term for regime, term in candidate.coefficients)
    return dict(zip(names, values, strict=True))


_HINDCAST_OPTIONS = (
    MODEL,
    Option("split", mark("the last count the model is shown"), whole_number, "YEAR"),
    Option("terms", mark("the terms of an equation for the total"), _terms, "D,SD"),
    choice("form", mark("its form (default: continuous)"), list(Form)),
    *_FITTING_OPTIONS,
    choice("compare", mark("other models to score beside it"), MODELS, "MODEL", many=True),
    Option("parameters_only", mark("bands without the yearly noise"), flag),
)


def _hindcast_case(call: Call) -> Case:
    options = call.options
    case = _fitting_case(call, model="model", split="regression.hindcast.split_year")
    case = case.with_setting("regression.hindcast.compared", tuple(options.compare or ()))
    if options.parameters_only is not None:
        case = case.with_setting("regression.hindcast.parameters_only", options.parameters_only)
    if options.terms is None and options.form is None:
        return case
    if options.model not in (None, "total"):
        raise Refusal("terms_need_total")
    if options.terms is None:
        raise Refusal("form_needs_terms")
    candidate = Candidate.of(Form(options.form or Form.CONTINUOUS), options.terms)
    if candidate.has_regimes and not set(candidate.terms) <= set(REGIME_TERMS):
        raise Refusal("terms_not_in_form")
    return case.with_setting("model", "total").with_setting("regression.chosen.total", candidate)


def _hindcast(call: Call) -> Output:
    case = _hindcast_case(call)
    found = hindcast(case)
    run = found.chosen
    return Output(
        {
            "model": case.settings.model,
            "split": found.split,
            "years": run.years,
            "observed": run.observed,
            "reference": run.reference,
            "quantiles": run.quantiles,
            "parameters_only": run.parameters_only,
            "rmse": run.rmse,
            "running_rmse": run.running_rmse,
            "no_change_rmse": found.no_change.rmse,
            "rmse_by_model": {key: each.rmse for key, each in found.replays.items()},
            "outside_data": run.outside_data,
            "cautions": [problem.code for problem in found.cautions],
        },
        lambda: reading_text(
            topics.read("hindcast", case), years_table(found), scores_table(found)
        ),
    )


FIT = Command(_fit, _FITTING_OPTIONS)
HINDCAST = Command(_hindcast, _HINDCAST_OPTIONS)
