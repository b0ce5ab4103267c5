"""Modules that have moved since a release still import under their old names."""

import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType

# Old name to new, from inside the package. A module that was split names each of its parts.
MOVED: dict[str, str | tuple[str, ...]] = {
    "study.backtest": "analysis.backtest",
    "study.capacity": "analysis.capacity",
    "study.catalogue": ("analysis.catalogue", "study.model_list"),
    "study.hindcast": "analysis.hindcast",
    "study.life_cycle": "analysis.life_cycle",
    "study.life_cycle_detail": "analysis.life_cycle_detail",
    "study.life_cycle_sensitivity": "analysis.life_cycle_sensitivity",
    "study.plan": "analysis.plan",
    "study.projection": "analysis.projection",
    "study.published": "analysis.published",
    "study.recommended": "analysis.recommended",
    "study.regression": "analysis.regression",
    "study.regression_detail": "analysis.regression_detail",
    "study.examples": "training.examples",
    "study.exercise": "training.exercise",
    "study.lessons": "training.lessons",
    "simulation.life_cycle_draws": "simulation.life_cycle.draws",
    "simulation.life_cycle_drivers": "simulation.life_cycle.drivers",
    "simulation.life_cycle_herd": "simulation.life_cycle.herd",
    "simulation.life_cycle_start": "simulation.life_cycle.start",
    "census.reading": "census.importing",
    "census.reading.choices": "census.importing.choices",
    "census.reading.notes": "census.importing.notes",
    "census.reading.understanding": "census.importing.understanding",
    "census.reading.source": "census.importing.files.source",
    "census.reading.text": "census.importing.files.text",
    "census.reading.workbook": "census.importing.files.workbook",
    "census.reading.sheet": "census.importing.files.sheet",
    "census.reading.cells": ("census.importing.cells.values", "census.importing.places"),
    "census.reading.words": "census.importing.cells.words",
    "census.reading.dates": "census.importing.cells.dates",
    "census.reading.amounts": "census.importing.cells.number_columns",
    "census.reading.layout": "census.importing.tables.search",
    "census.reading.headers": "census.importing.tables.headers",
    "census.reading.pivot": "census.importing.tables.row_per_class",
    "census.reading.column": "census.importing.meanings.column",
    "census.reading.roles": "census.importing.meanings.roles",
    "census.reading.animals": "census.importing.meanings.age_classes",
    "census.reading.rivals": "census.importing.meanings.competing_columns",
    "census.reading.descriptions": "census.importing.meanings.text_columns",
    "census.reading.lines": "census.importing.colonies.row_keys",
    "census.reading.entries": "census.importing.colonies.row_values",
    "census.reading.parts": "census.importing.colonies.table_parts",
    "census.reading.schemes": "census.importing.colonies.class_scheme",
    "census.reading.colonies": "census.importing.colonies.assembly",
    "census.reading.depths": "census.importing.snow.depths",
    "census.reading.dating": "census.importing.snow.depth_dates",
}
# In an old module, an old name to where it now is.
RENAMED: dict[str, dict[str, str]] = {
    "census.reading.parts": {
        "TableReading": "census.importing.meanings.understood_table.UnderstoodTable"
    },
}


class _OldNames:
    """Finds and loads the modules of `MOVED`."""

    def find_spec(
        self, name: str, path: Sequence[str] | None = None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        package, _, old = name.partition(".")
        if package != __package__ or old not in MOVED:
            return None
        return ModuleSpec(name, self, is_package=True)  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        old = module.__name__.partition(".")[2]
        new = MOVED[old]
        had_modules = any(name.startswith(f"{old}.") for name in MOVED)
        if isinstance(new, str) and not had_modules and old not in RENAMED:
            sys.modules[module.__name__] = import_module(f"{__package__}.{new}")
            return
        for part in (new,) if isinstance(new, str) else new:
            names = vars(import_module(f"{__package__}.{part}"))
            vars(module).update(
                (name, value)
                for name, value in names.items()
                if not name.startswith("__") and f"{old}.{name}" not in MOVED
            )
        for name, target in RENAMED.get(old, {}).items():
            home, _, new_name = target.rpartition(".")
            setattr(module, name, getattr(import_module(f"{__package__}.{home}"), new_name))


def install() -> None:
    sys.meta_path.append(_OldNames())
