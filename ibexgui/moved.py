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
        if isinstance(new, str) and not had_modules:
            sys.modules[module.__name__] = import_module(f"{__package__}.{new}")
            return
        for part in (new,) if isinstance(new, str) else new:
            names = vars(import_module(f"{__package__}.{part}"))
            vars(module).update(
                (name, value)
                for name, value in names.items()
                if not name.startswith("__") and f"{old}.{name}" not in MOVED
            )


def install() -> None:
    sys.meta_path.append(_OldNames())
