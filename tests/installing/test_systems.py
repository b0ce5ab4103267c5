import os
import platform
import re
import runpy
import subprocess
import sys
from importlib import metadata

import pytest

from tests.support import ROOT

DEV = runpy.run_path(str(ROOT / "packaging" / "dev.py"))


def test_a_pipe_gets_utf_8_whatever_the_code_page():
    command = [sys.executable, ROOT / "main.py", "fit", "--example", "--lang", "fr"]
    legacy = os.environ | {"PYTHONIOENCODING": "cp1252"}
    said = subprocess.run(command, env=legacy, capture_output=True, check=True).stdout.decode()
    assert "−" in said
    assert "é" in said


def test_qt_knows_the_file_argument_so_that_macos_does_not_open_it_twice():
    code = "from ibexgui.ui.app import application; print(application().arguments()[-1])"
    said = subprocess.check_output([sys.executable, "-c", code, "./a b.ibex"], cwd=ROOT, text=True)
    assert said.strip() == "./a b.ibex"


@pytest.mark.parametrize(("minor", "works"), [(10, False), (11, True), (14, True), (15, False)])
def test_the_script_says_which_pythons_work(monkeypatch, minor, works):
    with monkeypatch.context() as other:
        other.setattr(sys, "version_info", (3, minor, 2))
        need = DEV["unmet_need"]()
    assert need == (None if works else f"Python 3.11 to 3.14, and this is 3.{minor}")


@pytest.mark.parametrize(
    ("system", "version", "need"),
    [
        ("linux", "2.9", "glibc 2.34 or later, and this system has 2.9"),
        ("linux", "2.34", None),
        ("darwin", "13.7.1", f"macOS {DEV['OLDEST_MACOS']} or later"),
        ("darwin", "26.0", None),
    ],
)
def test_the_script_says_which_systems_work(monkeypatch, system, version, need):
    with monkeypatch.context() as other:
        other.setattr(sys, "platform", system)
        other.setattr(platform, "mac_ver", lambda: (version,))
        other.setattr(platform, "libc_ver", lambda: ("glibc" * (system == "linux"), version))
        said = DEV["unmet_need"]()
    assert said == need


def test_the_oldest_glibc_stated_is_that_of_the_pinned_qt():
    qt = metadata.distribution("PySide6-Essentials")
    tag = re.search(r"manylinux_(\d+)_(\d+)_x86_64", qt.read_text("WHEEL"))
    if not tag or f"Essentials=={qt.version}" not in DEV["CONSTRAINTS"].read_text():
        pytest.skip("needs the pinned Qt, on Linux for x86-64")
    assert ".".join(tag.groups()) == DEV["OLDEST_GLIBC"]
