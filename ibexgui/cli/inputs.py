"""From the options that all commands share to a study."""

from argparse import Namespace
from dataclasses import replace

from ibexgui.census.colony import name_key
from ibexgui.census.importing import read_census
from ibexgui.census.station import StationChoices, StationFile
from ibexgui.cli.command import Call
from ibexgui.problems import Problem, Refusal
from ibexgui.study.file import is_study, open_study
from ibexgui.study.study import Case, Study
from ibexgui.training.examples import EXAMPLES, example

NAMES_LISTED = 12


def read_call(options: Namespace, covers_all_colonies: bool) -> Call:
    findings: tuple[Problem, ...] = ()
    if options.file is None:
        study = example(options.example or next(iter(EXAMPLES)))
    elif is_study(options.file):
        study = open_study(options.file)
    else:
        census = read_census(options.file)
        study, findings = Study.of(census.colonies), census.findings
    cases = _chosen(study.cases, options.colony, covers_all_colonies)
    if options.snow:
        snow = StationFile(options.snow).read(StationChoices())
        findings += snow.findings
        cases = tuple(replace(c, colony=replace(c.colony, station=snow.station)) for c in cases)
    if options.seed is not None:
        cases = tuple(case.with_setting("seed", options.seed) for case in cases)
    return Call(replace(study, cases=cases), options, findings)


def _chosen(cases: tuple[Case, ...], name: str | None, all_allowed: bool) -> tuple[Case, ...]:
    if not cases:
        raise Refusal("no_counts")
    known = tuple(case.colony.name for case in cases[:NAMES_LISTED])
    known += ("…",) * (len(cases) > NAMES_LISTED)
    if name is None:
        if len(cases) > 1 and not all_allowed:
            raise Refusal("colony_needed", known=known)
        return cases
    for case in cases:
        if name_key(case.colony.name) == name_key(name):
            return (case,)
    raise Refusal("unknown_colony", name=name, known=known)
