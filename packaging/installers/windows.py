"""An NSIS installer and a portable zip."""

import os
import shutil
import subprocess
from pathlib import Path

from ibexgui import __version__

SCRIPT = Path(__file__).resolve().parent.parent / "windows" / "installer.nsi"


def package(bundle: Path, dist: Path) -> list[Path]:
    stem = dist / f"ibexgui-{__version__}-windows"
    portable = shutil.make_archive(str(stem), "zip", bundle.parent, bundle.name)
    return [
        installer(bundle, bundle.parent / "icon.ico", Path(f"{stem}-setup.exe")),
        Path(portable),
    ]


def installer(payload: Path, icon: Path, output: Path, version: str = __version__) -> Path:
    usual_place = Path(os.environ.get("PROGRAMFILES(X86)", "")) / "NSIS"
    if not (compiler := shutil.which("makensis") or shutil.which("makensis", path=usual_place)):
        raise SystemExit("The installer needs NSIS 3: install it, then build again.")
    defined = {"PAYLOAD": payload, "ICON": icon, "OUTPUT": output, "VERSION": version}
    options = [f"-D{name}={value}" for name, value in defined.items()]
    subprocess.run([compiler, "-V2", "-WX", "-INPUTCHARSET", "UTF8", *options, SCRIPT], check=True)
    return output
