"""The app in a disk image."""

import platform
import shutil
import subprocess
from pathlib import Path

from ibexgui import PROGRAM_NAME, __version__


def package(bundle: Path, dist: Path) -> list[Path]:
    contents = bundle.parent / "dmg"
    app = contents / f"{PROGRAM_NAME}.app"
    shutil.copytree(bundle.parent / app.name, app, symlinks=True)
    shutil.copytree(bundle / "licences", app / "Contents" / "Resources" / "licences")
    # Adding the licences broke the ad hoc signature, without which Apple silicon runs nothing.
    subprocess.run(["codesign", "--force", "--deep", "--sign", "-", app], check=True)
    (contents / "Applications").symlink_to("/Applications")
    path = dist / f"ibexgui-{__version__}-macos-{platform.machine()}.dmg"
    options = ["-volname", PROGRAM_NAME, "-srcfolder", str(contents), "-format", "UDZO"]
    subprocess.run(["hdiutil", "create", *options, path], check=True)
    return [path]
