"""Adding, updating and removing the colonies of a study."""

from collections.abc import Sequence
from dataclasses import replace

from ibexgui.census.colony import Colony, name_key
from ibexgui.census.editing import free_name, updated
from ibexgui.study.soundness import check_size
from ibexgui.study.study import Case, Study


def names_in(study: Study) -> list[str]:
    return [case.colony.name for case in study.cases]


def already_in(study: Study, colonies: Sequence[Colony]) -> list[Colony]:
    keys = set(map(name_key, names_in(study)))
    return [colony for colony in colonies if name_key(colony.name) in keys]


def with_added(study: Study, colonies: Sequence[Colony]) -> Study:
    """A colony whose name is taken gets a number after it."""
    check_size(len(study.cases) + len(colonies))
    names, cases = names_in(study), list(study.cases)
    for colony in colonies:
        names.append(free_name(colony.name, names))
        cases.append(Case(replace(colony, name=names[-1])))
    return replace(study, cases=tuple(cases))


def with_updated(study: Study, colonies: Sequence[Colony]) -> Study:
    """Colonies that the study has take the new counts and keep their settings. The rest join."""
    newer = {name_key(colony.name): colony for colony in colonies}
    cases = tuple(
        replace(case, colony=updated(case.colony, colony))
        if (colony := newer.pop(name_key(case.colony.name), None))
        else case
        for case in study.cases
    )
    return with_added(replace(study, cases=cases), list(newer.values()))


def without_colony(study: Study, index: int) -> Study:
    return replace(study, cases=(*study.cases[:index], *study.cases[index + 1 :]))
