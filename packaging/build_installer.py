"""Build the installers for this system into `dist/`."""

import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT))

from installers import icons, licences, linux, macos, windows  # noqa: E402

BUILD, DIST = ROOT / "build", ROOT / "dist"
MOST_MEGABYTES = 280


def main() -> None:
    for folder in (BUILD, DIST):
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir()
    icons.write_icons(BUILD)
    places = [f"--workpath={BUILD / 'work'}", f"--distpath={BUILD}"]
    spec = str(ROOT / "packaging" / "ibexgui.spec")
    subprocess.run(
        [sys.executable, "-m", "PyInstaller", "--log-level=WARN", *places, spec], check=True
    )
    bundle = BUILD / "ibexgui"
    if sys.platform == "linux":
        linux.strip_python(bundle)
    licences.write_licences(bundle)
    size = sum(path.lstat().st_size for path in bundle.rglob("*") if not path.is_dir()) / 1e6
    print(f"The installed folder takes {size:.0f} MB.")
    if size > MOST_MEGABYTES:
        raise SystemExit(f"That is over the limit of {MOST_MEGABYTES} MB.")
    system = {"win32": windows, "darwin": macos}.get(sys.platform, linux)
    for path in system.package(bundle, DIST):
        print(f"{path.relative_to(ROOT)}: {path.stat().st_size / 1e6:.0f} MB")


if __name__ == "__main__":
    main()
