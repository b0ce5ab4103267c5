"""Lists of models, topics, pages and commands name their code, so that start-up imports little."""

from importlib import import_module
from typing import Any


def load(name: str) -> Any:
    """The object called `module:attribute`, with the module named from inside the package."""
    module, attribute = name.split(":")
    return getattr(import_module(f"ibexgui.{module}"), attribute)
