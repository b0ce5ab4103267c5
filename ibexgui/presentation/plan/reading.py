"""The cull plan: how many to take, and what follows."""

from ibexgui.analysis import plan as analysis
from ibexgui.analysis.plan import Planning
from ibexgui.census.classes import Scheme
from ibexgui.census.series import Series
from ibexgui.presentation.plan import options, outcome, quotas, saved
from ibexgui.presentation.plan.cautions import OPEN_CAUTIONS, plan_cautions
from ibexgui.presentation.reading import Exhibit, Reading
from ibexgui.presentation.signals import hold_headline, overruled_sentence, told
from ibexgui.presentation.text import tr
from ibexgui.simulation.planner.goal import RISK_YEARS
from ibexgui.simulation.planner.proposal import NO_CULL, RECOMMENDED
from ibexgui.study.plan_keeping import checks, shown_saved
from ibexgui.study.study import Case


def read(case: Case, *, complete: bool = True) -> Reading:
    """Unless `complete`, without what takes longest: the alternatives and the model's record."""
    planning, series = analysis.planning(case, alternatives=complete), case.series
    asked, trial = case.settings.plan, planning.trial
    sentences = _hold_sentences(planning) if planning.holds else _sentences(planning, case)
    cautions = plan_cautions(planning, case, track_record=complete)
    if trial.plan.total and (assumed := _assumption(planning, series)):
        (cautions if planning.assumes_classes else sentences).append(assumed)
    if asked.had_old_risk and asked.risk is None:
        sentences.append(new_risk_notice(asked.added_risk))
    exhibits = _exhibits(planning, series)
    if kept := shown_saved(asked):
        exhibits += saved.saved_exhibits(kept, series, asked.despite)
        for check in checks(kept, series, asked.despite)[-1:]:
            as_foreseen = check.inside and not check.hold
            (sentences if as_foreseen else cautions).insert(0, saved.verdict(kept, check))
    headline = hold_headline(planning.holds[0]) if planning.holds else _headline(planning)
    return Reading(headline, tuple(sentences), tuple(cautions), tuple(exhibits), OPEN_CAUTIONS)


def new_risk_notice(added_risk: float) -> str:
    return tr(
        "This study had the former default, a risk of 5% in all. It now has the new one: a cull "
        "may add {points} points to the risk of no cull.",
        points=100 * added_risk,
    )


def _hold_sentences(planning: Planning) -> list[str]:
    """No chance of falling below the floor: the signal says that the model may be wrong."""
    _, meaning, remedy = told(planning.holds[0])
    return [meaning, remedy, *dict.fromkeys(map(overruled_sentence, planning.overruled))]


def _sentences(planning: Planning, case: Case) -> list[str]:
    trial, goal, seen = planning.trial, planning.proposal.goal, case.series.share_seen
    sentences = []
    if planning.chosen != RECOMMENDED:
        name = options.option_name(planning.chosen)
        sentences.append(tr("This is “{name}”, not the recommended plan.", name=name))
    sentences += dict.fromkeys(map(overruled_sentence, planning.overruled))
    if planning.chosen == RECOMMENDED and goal.unspent:
        sentences.append(
            tr(
                "The plan leaves the {animals:count} animals of the jump alone, and so aims for "
                "{aim:count}.",
                animals=goal.unspent,
                aim=goal.aim,
            )
        )
    if planning.chosen == RECOMMENDED and planning.proposal.untested:
        sentences.append(tr("The quotas get there by steps."))
    low, high = trial.ending(5), trial.ending(95)
    sentences.append(
        tr("Nine runs in ten end between {low:about} and {high:about}.", low=low, high=high)
    )
    sentences.append(_risk_sentence(planning))
    if trial.plan.total:
        sentences.append(quotas.adjustment_sentence(trial))
        sentences += quotas.stop_sentences(trial)
        if seen < 1:
            sentences.append(tr("Quotas are real animals; a count sees {seen:percent}.", seen=seen))
    return sentences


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


def _risk_sentence(planning: Planning) -> str:
    trial = planning.trial
    values = {"floor": trial.goal.floor, "years": RISK_YEARS, "risk": trial.long.risk}
    if planning.has_tiny_floor:
        return tr("Staying above a floor of {floor:count} would not make it safe.", **values)
    if not trial.long.taken:
        return tr(
            "The chance of falling below {floor:count} within {years} years is {risk:chance}.",
            **values,
        )
    return tr(
        "The chance of falling below {floor:count} within {years} years is {risk:chance}, "
        "against {unculled:chance} with no cull.",
        unculled=planning.options[NO_CULL].long.risk,
        **values,
    )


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


def _hold_caption(planning: Planning) -> str:
    if not planning.holds:
        return ""
    return tr("These are the model’s counts. While a signal holds, they may be too hopeful.")


def _exhibits(planning: Planning, series: Series) -> list[Exhibit]:
    trial = planning.trial
    plan = trial.plan
    exhibits = [
        Exhibit(
            tr("Quotas"),
            (quotas.quota_table(plan), outcome.course_chart(planning, series)),
            _hold_caption(planning),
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
