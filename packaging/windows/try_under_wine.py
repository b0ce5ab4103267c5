"""Install, upgrade and uninstall a stand-in payload under Wine. Needs `nsis` and `wine`."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

PACKAGING = Path(__file__).resolve().parent.parent
sys.path[:0] = [str(PACKAGING), str(PACKAGING.parent)]

from installers import icons, windows  # noqa: E402

UNINSTALL = r"HKCU\Software\Microsoft\Windows\CurrentVersion\Uninstall\ibexgui"
OPEN_STUDY = r"HKCU\Software\Classes\IbexPlanner.Study\shell\open\command"


def wine(*command: str | Path) -> str:
    output = subprocess.run(["wine", *command], capture_output=True, text=True).stdout
    subprocess.run(["wineserver", "--wait"], check=True)
    return output


def stand_in(folder: Path, version: str) -> Path:
    payload = folder / version
    for name in ("ibex-planner.exe", "ibexgui.exe", f"_internal/{version}.dll", "licences/a.txt"):
        (payload / name).parent.mkdir(parents=True, exist_ok=True)
        (payload / name).write_text(version)
    return windows.installer(payload, folder / "icon.ico", folder / f"{version}.exe", version)


def check(what: str, holds: object) -> None:
    if not holds:
        raise SystemExit(f"FAILED: {what}")
    print(f"ok: {what}")


def main(folder: Path) -> None:
    os.environ.update(WINEPREFIX=str(folder / "wine"), WINEDEBUG="-all", HOME=str(folder))
    os.environ["WINEDLLOVERRIDES"] = "mscoree,mshtml,winemenubuilder.exe="
    icons.write_icons(folder)
    wine(stand_in(folder, "1.0.0"), "/S")
    (user,) = (path for path in folder.glob("wine/drive_c/users/*") if path.name != "Public")
    program = user / "AppData/Local/Programs/Ibex Planner"
    shortcut = user / "AppData/Roaming/Microsoft/Windows/Start Menu/Programs/Ibex Planner.lnk"
    check("installed for the user", (program / "_internal/1.0.0.dll").exists())
    check("Start menu entry", shortcut.exists())
    check(
        "studies open in the window", 'ibex-planner.exe" "%1"' in wine("reg", "query", OPEN_STUDY)
    )
    (program / "mine.ibex").write_text("kept")

    wine(stand_in(folder, "1.1.0"), "/S")
    check("upgraded in place", [p.name for p in program.glob("_internal/*")] == ["1.1.0.dll"])
    check("new version registered", "1.1.0" in wine("reg", "query", UNINSTALL))

    wine(program / "uninstall.exe", "/S")
    check("only the study is left", [p.name for p in program.iterdir()] == ["mine.ibex"])
    check("Start menu entry removed", not shortcut.exists())
    keys = (UNINSTALL, OPEN_STUDY, r"HKCU\Software\Classes\.ibex")
    check("registry cleaned", not any("REG_SZ" in wine("reg", "query", key) for key in keys))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
