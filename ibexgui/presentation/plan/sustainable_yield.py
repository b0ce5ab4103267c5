"""How many animals a year the colony can give, at each size."""

from ibexgui.analysis import heeding
from ibexgui.analysis import plan as analysis
from ibexgui.census.signals import HOLDING
from ibexgui.presentation.chart import Axis, Chart, Guide
from ibexgui.presentation.fans import animals_axis, fan
from ibexgui.presentation.plan.cautions import OPEN_CAUTIONS, model_cautions
from ibexgui.presentation.reading import Exhibit, Reading
from ibexgui.presentation.signals import census_cautions
from ibexgui.presentation.text import tr
from ibexgui.simulation.planner.yields import HELD_YEARS
from ibexgui.study.study import Case


def read(case: Case) -> Reading:
    yields, today = analysis.yields(case), float(case.series.total[-1])
    guides = [Guide("x", today, tr("Last count"), "muted", "dotted")]
    if target := case.settings.plan.target:
        guides.append(Guide("x", target, tr("Target"), "data", setting="plan.target"))
    chart = Chart(
        "sustainable_yield",
        tr("What the colony can give each year without shrinking"),
        animals_axis(),
        Axis(tr("Animals a year"), low=0),
        (*fan(yields.sizes, yields.animals), *guides),
    )
    caption = tr(
        "The average cull over {years} years that holds the colony at each size. A fixed number "
        "this large is not safe: after bad years, take fewer.",
        years=HELD_YEARS,
    )
    exhibits = (Exhibit(tr("Yield"), (chart,), caption),)
    peak = yields.peak_size
    if yields.at(peak, 50) < 0.5:
        return Reading(
            tr("This colony has no animals to spare at any size."),
            (),
            census_cautions(case.series),
            exhibits,
        )
    size = target or today
    headline = tr(
        "Held at {size:count}, the colony can spare about {animals:about} a year.",
        size=size,
        animals=yields.at(size, 50),
    )
    sentences: tuple[str, ...] = (
        tr(
            "Nine runs in ten give between {low:about} and {high:about}.",
            low=yields.at(size, 5),
            high=yields.at(size, 95),
        ),
        tr(
            "It can spare most, about {animals:about} a year, at a count near {size:about}.",
            animals=yields.at(peak, 50),
            size=peak,
        ),
        tr("These are long-run averages, not quotas: a plan also allows for today’s count."),
    )
    cautions = (*census_cautions(case.series), *model_cautions(analysis.outlook(case)))
    if any(signal.code in HOLDING for signal in heeding.heeded(case)):
        headline = tr("Count on no yield for now: the census gives reason to stop culling.")
        sentences = (tr("The chart shows what the model expects all the same."),)
    return Reading(headline, sentences, cautions, exhibits, OPEN_CAUTIONS)
