"""Where the program's own data lives: inside the package once installed, else beside it."""

import sys
import tomllib
from functools import cache
from pathlib import Path
from typing import Any

_PACKAGE = Path(__file__).parent
_ROOT = _PACKAGE if (_PACKAGE / "resources").is_dir() else _PACKAGE.parent

RESOURCES = _ROOT / "resources"
TRANSLATIONS = _ROOT / "translations"


@cache
def resource_table(name: str) -> dict[str, Any]:
    """A TOML file of `resources/`. The result is shared: do not change it."""
    return tomllib.loads((RESOURCES / name).read_text(encoding="utf-8"))


def bundled_licences() -> Path | None:
    """The libraries' licence texts, which only an installer's bundle carries."""
    launchers = Path(sys.executable).resolve().parent
    places = (launchers / "licences", launchers.parent / "Resources" / "licences")
    return next((place for place in places if place.is_dir()), None)
