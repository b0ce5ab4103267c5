"""Where the program's own data lives: inside the package once installed, else beside it."""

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
