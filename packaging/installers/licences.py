"""The licence texts of everything in the bundle."""

import json
import platform
import shutil
import subprocess
import sys
import sysconfig
import tomllib
from importlib import metadata
from pathlib import Path

from packaging.requirements import Requirement

PACKAGING = Path(__file__).resolve().parent.parent
QT = ("pyside6-essentials", "shiboken6")
"""Their wheels hold no licence text; `packaging/licences` does."""
LEFT_OUT = ("pandas",)
"""Only `ibexgui.api` uses it, for callers in Python."""


def shipped_distributions() -> dict[str, metadata.Distribution]:
    project = tomllib.loads((PACKAGING.parent / "pyproject.toml").read_text("utf-8"))["project"]
    waiting, found = list(project["dependencies"]), {}
    while waiting:
        wanted = Requirement(waiting.pop())
        name = wanted.name.lower().replace("_", "-")
        if name in LEFT_OUT:
            continue
        if name not in found and (not wanted.marker or wanted.marker.evaluate({"extra": ""})):
            found[name] = metadata.distribution(name)
            waiting += found[name].requires or []
    # Its bootloader is in the launchers.
    return found | {"pyinstaller": metadata.distribution("pyinstaller")}


def write_licences(bundle: Path) -> None:
    folder = bundle / "licences"
    shutil.copytree(PACKAGING / "licences", folder)
    shutil.copy(PACKAGING.parent / "LICENSE", folder / "Ibex-Planner.txt")
    shutil.copy(_python_licence(), folder / "Python.txt")
    contents = [f"Python {platform.python_version()}"]
    for name, distribution in sorted(shipped_distributions().items()):
        contents.append(f"{name} {distribution.version}")
        texts = [
            f"{file.name}\n\n{Path(file.locate()).read_text('utf-8', 'replace')}"
            for file in distribution.files or ()
            if ".dist-info" in file.parts[0]
            and ("licenses" in file.parts or file.name.upper().startswith(("LICEN", "COPYING")))
        ]
        if texts:
            (folder / f"{name}.txt").write_text("\n\n".join(texts), encoding="utf-8")
        elif name not in QT:
            raise SystemExit(f"{name} has no licence text to ship.")
    for package in sorted(_debian_packages(bundle)):
        contents.append(package)
        shutil.copy(f"/usr/share/doc/{package}/copyright", folder / f"{package}.txt")
    for package, texts in sorted(_conda_packages(bundle).items()):
        contents.append(package)
        shutil.copytree(texts, folder / package)
    (folder / "CONTENTS.txt").write_text("\n".join(contents) + "\n", encoding="utf-8")


def _python_licence() -> Path:
    places = (sysconfig.get_path("stdlib"), sysconfig.get_config_var("installed_base"))
    names = ("LICENSE.txt", "LICENSE_PYTHON.txt")
    return next(path for place in places for name in names if (path := Path(place, name)).exists())


def _conda_packages(bundle: Path) -> dict[str, Path]:
    """Conda keeps Python's helper libraries in packages apart, each with its folder of texts."""
    shipped = {path.name.lower() for path in bundle.glob("_internal/*.dll")}
    found = {}
    for record in Path(sys.base_prefix).glob("conda-meta/*.json"):
        package = json.loads(record.read_bytes())
        names = {Path(file).name.lower() for file in package["files"]}
        if names & shipped and package["name"] != "python":
            found[package["name"]] = Path(package["extracted_package_dir"], "info", "licenses")
    return found


def _debian_packages(bundle: Path) -> set[str]:
    """Those whose libraries were copied in. The wheels' own are links, and are passed over."""
    if not shutil.which("dpkg-query"):
        return set()
    names = [
        f"*/{path.name}" for path in bundle.glob("_internal/lib*.so*") if not path.is_symlink()
    ]
    found = subprocess.run(["dpkg-query", "--search", *names], capture_output=True, text=True)
    return {line.partition(":")[0] for line in found.stdout.splitlines()}
