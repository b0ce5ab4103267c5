"""The cull plan: how many to take, and what follows."""

from ibexgui.analysis import plan as analysis
from ibexgui.analysis.plan import CLASSES_ASSUMED, Planning
from ibexgui.census.classes import Scheme
from ibexgui.census.series import Series
from ibexgui.presentation.plan import options, outcome, quotas, saved
from ibexgui.presentation.problems import explain
from ibexgui.presentation.reading import Exhibit, Reading
from ibexgui.presentation.recommended import backtest
from ibexgui.presentation.text import tr
from ibexgui.simulation.planner.goal import RISK_YEARS
from ibexgui.simulation.planner.outlook import Outlook
from ibexgui.simulation.planner.proposal import RECOMMENDED
from ibexgui.simulation.planner.trial import Trial
from ibexgui.study.plan_keeping import checks, shown_saved
from ibexgui.study.study import Case

_FLOOR_OUT_OF_REACH = {"plan_risk_without_cull", "plan_target_out_of_reach", "plan_target_not_yet"}
"""Reasons for no cull under which the risk is no fault of the plan's."""


def read(case: Case) -> Reading:
    planning, series = analysis.planning(case), case.series
    trial = planning.trial
    sentences = [_outcome_sentence(trial)]
    if planning.chosen != RECOMMENDED:
        name = options.option_name(planning.chosen)
        sentences.insert(0, tr("This is “{name}”, not the recommended plan.", name=name))
    if trial.plan.total:
        sentences.append(quotas.adjustment_sentence(trial))
        if series.share_seen < 1:
            seen = series.share_seen
            sentences.append(tr("Quotas are real animals; a count sees {seen:percent}.", seen=seen))
    cautions = [
        *limit_cautions(planning),
        *_low_target(planning),
        *model_cautions(planning.outlook),
        # The plan's growth and yearly luck are the recommended model's, and so is its record.
        *backtest.cautions(case, "auto"),
    ]
    if trial.plan.total and (assumed := _assumption(planning, series)):
        (cautions if planning.assumes_classes else sentences).append(assumed)
    exhibits = _exhibits(planning, series)
    if kept := shown_saved(case.settings.plan):
        exhibits += saved.saved_exhibits(kept, series)
        for check in checks(kept, series)[-1:]:
            (sentences if check.inside else cautions).insert(0, saved.verdict(kept, check))
    return Reading(_headline(planning), tuple(sentences), tuple(cautions), tuple(exhibits))


def _headline(planning: Planning) -> str:
    trial, plan = planning.trial, planning.trial.plan
    totals = [quota.total for quota in plan.table]
    values = {
        "first": plan.first_year,
        "last": plan.years[-1],
        "least": min(totals),
        "most": max(totals),
        "end": trial.ending(50),
        "year": plan.years.stop,
    }
    if not plan.total:
        return tr(
            "Take no animals before {year}, when the count should be about {end:about}.", **values
        )
    if planning.proposal.breaks_a_limit(trial):
        return tr(
            "This plan breaks a limit. It takes {total:count} in all, for a count of about "
            "{end:about} in {year}.",
            total=plan.total,
            **values,
        )
    if len(totals) == 1:
        return tr(
            "Take {most:count} in {first}, for a count of about {end:about} in {year}.", **values
        )
    if min(totals) == max(totals):
        return tr(
            "Take {most:count} a year from {first} to {last}, for a count of about {end:about} "
            "in {year}.",
            **values,
        )
    return tr(
        "Take {least:count} to {most:count} a year from {first} to {last}, for a count of about "
        "{end:about} in {year}.",
        **values,
    )


def _outcome_sentence(trial: Trial) -> str:
    return tr(
        "Nine runs in ten end between {low:about} and {high:about}. The chance of falling below "
        "{floor:count} within {years} years is {risk:chance}.",
        low=trial.ending(5),
        high=trial.ending(95),
        floor=trial.goal.floor,
        years=RISK_YEARS,
        risk=trial.long.risk,
    )


def limit_cautions(planning: Planning) -> list[str]:
    """Why the plan is as it is, and each limit that it breaks."""
    proposal, problems = planning.proposal, list(planning.broken)
    if planning.chosen == RECOMMENDED and proposal.reason:
        said = {"plan_misses_target"}
        said |= {"plan_risk"} if proposal.reason.code in _FLOOR_OUT_OF_REACH else set()
        problems = [proposal.reason, *(p for p in problems if p.code not in said)]
    return [explain(problem) for problem in (proposal.too_long, *problems) if problem]


def _low_target(planning: Planning) -> list[str]:
    level = planning.outlook.settled
    if not planning.trial.plan.total or planning.proposal.goal.target >= level / 2:
        return []
    return [
        tr(
            "The target is under half of the {level:about} that the colony would reach by "
            "itself. So low, a little too much culling makes it shrink fast.",
            level=level,
        )
    ]


def model_cautions(outlook: Outlook) -> list[str]:
    """All but the one on assumed classes, which matters to quotas and is worded with them."""
    return [explain(p) for p in outlook.forecaster.cautions if p.code != CLASSES_ASSUMED]


def _assumption(planning: Planning, series: Series) -> str:
    """What had to be assumed, where the counts are not in the classes of the quotas."""
    if not planning.assumes_classes:
        if series.scheme is Scheme.SIX:
            return ""
        return tr("The ages of the adults were not counted, and are those of a typical colony.")
    present = planning.outlook.present
    whole = max(sum(present.values()), 1e-9)
    young = present["young_females"] + present["young_males"]
    shares = [part / whole for part in (present["kids"], young, present["females"])]
    return tr(
        "With no recent count by class, the colony is assumed to be {kids:percent} kids, "
        "{young:percent} young, {females:percent} females and {males:percent} males.",
        kids=shares[0],
        young=shares[1],
        females=shares[2],
        males=sum(n for name, n in present.items() if name.startswith("males")) / whole,
    )


def _exhibits(planning: Planning, series: Series) -> list[Exhibit]:
    trial = planning.trial
    plan = trial.plan
    exhibits = [
        Exhibit(
            tr("Quotas"),
            (quotas.quota_table(plan), outcome.course_chart(planning, series)),
            stacked=True,
        )
    ]
    if plan.total or plan.holding.split:
        tables = (quotas.next_year_table(trial), quotas.rule_table(trial))
        exhibits.append(Exhibit(tr("By count"), tables, quotas.rule_caption(plan)))
    less_is_better = tr(
        "Less is better for risk, animals above the target and structure gap. All plans meet the "
        "same winters, and go on under their rule after their last year."
    )
    return [
        *exhibits,
        Exhibit(
            tr("Alternatives"),
            (options.long_table(planning), options.options_chart(planning)),
            less_is_better,
            stacked=True,
        ),
        Exhibit(
            tr("Detail"),
            (options.own_table(planning), outcome.structure_table(planning)),
            detail=True,
        ),
    ]
