"""Build the installers for this system into `dist/`, or with `--folder` only freeze it."""

import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT))

from installers import icons, licences, linux, macos, windows  # noqa: E402

BUILD, DIST = ROOT / "build", ROOT / "dist"
BUNDLE = BUILD / "ibexgui"
MOST_MEGABYTES = 280


def freeze() -> None:
    for folder in (BUILD, DIST):
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir()
    icons.write_icons(BUILD)
    places = [f"--workpath={BUILD / 'work'}", f"--distpath={BUILD}"]
    spec = str(ROOT / "packaging" / "ibexgui.spec")
    subprocess.run(
        [sys.executable, "-m", "PyInstaller", "--log-level=WARN", *places, spec], check=True
    )
    if sys.platform == "linux":
        linux.strip_python(BUNDLE)
    licences.write_licences(BUNDLE)
    size = sum(path.lstat().st_size for path in BUNDLE.rglob("*") if not path.is_dir()) / 1e6
    print(f"The installed folder takes {size:.0f} MB.")
    if size > MOST_MEGABYTES:
        raise SystemExit(f"That is over the limit of {MOST_MEGABYTES} MB.")


def package(platform: str) -> list[Path]:
    files = {"win32": windows, "darwin": macos}.get(platform, linux).package(BUNDLE, DIST)
    for path in files:
        print(f"{path.relative_to(ROOT)}: {path.stat().st_size / 1e6:.0f} MB")
    return files


if __name__ == "__main__":
    freeze()
    if "--folder" not in sys.argv:
        package(sys.platform)
