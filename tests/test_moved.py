"""Modules of a release still import under their old names."""

from importlib import import_module

import pytest

from ibexgui.moved import MOVED
from tests.support import ROOT


@pytest.mark.parametrize("old", MOVED)
def test_an_old_name_gives_the_very_objects_of_the_new(old):
    module, new = import_module(f"ibexgui.{old}"), MOVED[old]
    for part in (new,) if isinstance(new, str) else new:
        for name, value in vars(import_module(f"ibexgui.{part}")).items():
            if getattr(value, "__module__", None) == f"ibexgui.{part}":
                assert getattr(module, name) is value
    assert not (ROOT / "ibexgui" / f"{old.replace('.', '/')}.py").exists()


def test_an_old_module_imports_from_its_package():
    from ibexgui.analysis import plan as new
    from ibexgui.study import plan as old

    assert old is new
    assert new.__spec__.name == "ibexgui.analysis.plan"


def test_a_name_that_never_was_is_still_an_error():
    with pytest.raises(ModuleNotFoundError):
        import_module("ibexgui.study.no_such_module")
