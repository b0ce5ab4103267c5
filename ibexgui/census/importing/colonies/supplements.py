"""Tables without counts, joined to the colonies that have them."""

from collections import defaultdict
from dataclasses import replace

from ibexgui.census.colony import name_key
from ibexgui.census.importing.cells.words import EVENTS, meaning_of
from ibexgui.census.importing.choices import is_event
from ibexgui.census.importing.colonies.animal_lists import animals_of, tallied
from ibexgui.census.importing.colonies.lines import Lines
from ibexgui.census.importing.colonies.part import Entry, Part
from ibexgui.census.importing.colonies.species import other_species, species_key
from ibexgui.census.importing.meanings.understood_table import UnderstoodTable
from ibexgui.census.importing.notes import Notes
from ibexgui.problems import Problem


class Supplements:
    """Adds to `parts`, which are those of the tables with counts."""

    def __init__(self, parts: list[Part], file_name: str, notes: Notes) -> None:
        self._parts, self._file_name, self._notes = parts, file_name, notes
        self._names: dict[str, dict[str, str]] = defaultdict(dict)
        self._sectors: dict[str, str] = {}
        for part in parts:
            self._names[species_key(part.species)][name_key(part.name)] = part.name
            self._sectors |= {name_key(e.sector): part.name for e in part.entries if e.sector}

    def _named(self, name: str, species: str) -> str:
        """The colony that has this name, or a sector of this name."""
        names = self._names[species_key(species)]
        known = {name_key(meaning_of(own).name): own for own in names.values()} | names
        return (self._sectors | known).get(name_key(name), "") if name else ""

    def _only(self, name: str, species: str, *, is_label: bool) -> str:
        """The only colony. A table with another name joins it unless that is clearly not its."""
        if len(names := list(self._names[species_key(species)].values())) != 1:
            return ""
        if name and not (is_label or names[0] == self._file_name):
            return ""
        if name:
            self._notes.findings.append(Problem("sheet_joined", sheet=name, colony=names[0]))
        return names[0]

    def add_table(self, understood: UnderstoodTable, found_parts: list[Part]) -> None:
        """Culls, losses or snow join the colony that they name. Snow that names none serves all."""
        label = meaning_of(understood.label).name
        parts = [p for p in found_parts if any(e.values for e in p.entries)]
        is_one = len({name_key(part.name) for part in parts}) == 1
        for part in parts:
            name = part.name or label
            if not name and not any(map(is_event, part.roles)):
                names = list(self._names[""].values())
            else:
                found = self._named(name, part.species)
                if not found and is_one:
                    found = self._only(name, part.species, is_label=not part.name)
                names = [found] * bool(found)
            if not names:
                self._left_out(part.name or understood.label)
            sector = name if name_key(name) in self._sectors else ""
            for colony in names:
                entries = [
                    replace(e, values=dict(e.values), sector=e.sector or sector)
                    for e in part.entries
                ]
                self._parts.append(replace(part, name=colony, entries=entries))

    def add_list(self, understood: UnderstoodTable, lines: Lines) -> None:
        notes, label = self._notes, meaning_of(understood.label).name
        is_one = len({name_key(name) for name in lines.colonies}) == 1
        places = list(zip(lines.colonies, lines.sectors, lines.species, strict=True))
        homes = {}
        for name, sector, written in dict.fromkeys(places):
            species = other_species(written, notes)
            found = self._named(name or label, species) or self._named(
                "" if name else sector, species
            )
            if not found and is_one:
                found = self._only(name or label, species, is_label=not name)
            if not found:
                self._left_out(species or name or sector or understood.label)
            homes[name, sector, written] = found, species_key(species)
        herds = defaultdict(list)
        for place, animal in zip(places, animals_of(understood, lines, notes), strict=True):
            herds[homes[place]].append(animal)
        for (name, kind), animals in herds.items():
            own = [
                p
                for p in self._parts
                if name_key(p.name) == name_key(name) and species_key(p.species) == kind
            ]
            if own:
                entries = tallied(animals, own, notes)
                self._hold_against(entries, own)
                roles = {role for entry in entries for role in entry.values}
                self._parts.append(
                    Part(understood.table, name, roles, entries, species=own[0].species)
                )

    def _hold_against(self, tallies: list[Entry], parts: list[Part]) -> None:
        """Animals that are in a list and in a yearly figure are taken once: the figure stands."""
        yearly = defaultdict(list)
        for part in parts:
            for entry in part.entries if not part.table.lists_animals else ():
                yearly[entry.year].append(entry)
        for tally in tallies:
            for event in sorted(EVENTS & tally.values.keys()):
                written = [
                    {r: v for r, v in e.values.items() if r.startswith(event)}
                    for e in yearly[tally.year]
                ]
                if not any(written):
                    continue
                animals = sum(own.get(event, sum(own.values())) for own in written)
                listed = tally.values.pop(event)
                if abs(animals - listed) >= 1:
                    self._notes.findings.append(
                        Problem(
                            "list_differs",
                            colony=parts[0].name,
                            year=tally.year,
                            listed=listed,
                            animals=animals,
                        )
                    )
                if listed > animals or any(own.keys() - {event} for own in written):
                    tally.values = {
                        r: v for r, v in tally.values.items() if not r.startswith(event)
                    }

    def _left_out(self, sheet: str) -> None:
        self._notes.findings.append(Problem("sheet_without_colony", sheet=sheet))
