"""An NSIS installer and a portable zip."""

import os
import shutil
import subprocess
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from dev import OLDEST_WINDOWS_BUILD

from ibexgui import __version__

SCRIPT = Path(__file__).resolve().parent.parent / "windows" / "installer.nsi"


def package(bundle: Path, dist: Path) -> list[Path]:
    stem = dist / f"ibexgui-{__version__}-windows"
    with ThreadPoolExecutor() as aside:
        portable = aside.submit(shutil.make_archive, str(stem), "zip", bundle.parent, bundle.name)
        return [_installer(bundle, Path(f"{stem}-setup.exe")), Path(portable.result())]


def _installer(bundle: Path, output: Path) -> Path:
    usual_place = Path(os.environ.get("PROGRAMFILES(X86)", "")) / "NSIS"
    if not (compiler := shutil.which("makensis") or shutil.which("makensis", path=usual_place)):
        raise SystemExit("The installer needs NSIS 3: install it, then build again.")
    defined = {
        "PAYLOAD": bundle,
        "ICON": bundle.parent / "icon.ico",
        "OUTPUT": output,
        "VERSION": __version__,
        "OLDEST_BUILD": OLDEST_WINDOWS_BUILD,
    }
    options = [f"-D{name}={value}" for name, value in defined.items()]
    subprocess.run([compiler, "-V2", "-WX", "-INPUTCHARSET", "UTF8", *options, SCRIPT], check=True)
    return output
