"""Sets up what it needs, then runs, tests or builds Ibex Planner. Standard library only.

python packaging/dev.py run [ARGUMENTS]     the program
python packaging/dev.py test [ARGUMENTS]    pytest
python packaging/dev.py lint                ruff, mypy and the layer contracts
python packaging/dev.py translate           update the catalogues from the source
python packaging/dev.py bench [AREA]        every speed and forecast figure
python packaging/dev.py build               the installer for this system
python packaging/dev.py wine-build          on Linux: the Windows installer, tried under Wine
python packaging/dev.py wine-test [ARGS]    on Linux: pytest under Wine
python packaging/dev.py lowest [ARGUMENTS]  pytest with the oldest libraries allowed
python packaging/dev.py setup               only the set-up
"""

import hashlib
import os
import platform
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "ibexgui-dev"
CONSTRAINTS = ROOT / "packaging" / "constraints.txt"
QT_LIBRARIES = (ROOT / "packaging" / "qt-libraries.txt").read_text(encoding="utf-8").split()
CHECKING_TOOLS = ("build", "import-linter", "mypy", "ruff")
"""Of the `dev` extra, those that no test or frozen folder needs."""
WINE_TOOLS = ["gcc-mingw-w64-x86-64-win32", "nsis", "wine", "wine64", "xdotool", "xvfb"]

# What the pinned libraries have wheels for. The installers ask for the same systems.
OLDEST_PYTHON, NEWEST_PYTHON = (3, 11), (3, 14)
OLDEST_WINDOWS_BUILD = 17763
OLDEST_MACOS = "14.4"
OLDEST_GLIBC = "2.34"


def unmet_need() -> "str | None":
    """Said before anything is installed, since pip would fail late and obscurely."""
    if not OLDEST_PYTHON <= sys.version_info[:2] <= NEWEST_PYTHON:
        versions = (*OLDEST_PYTHON, *NEWEST_PYTHON, *sys.version_info[:2])
        return "Python {}.{} to {}.{}, and this is {}.{}".format(*versions)
    if sys.maxsize < 2**32:
        return "a 64-bit Python"
    if sys.platform == "win32" and sys.getwindowsversion().build < OLDEST_WINDOWS_BUILD:
        return "Windows 10, version 1809, or later"
    if sys.platform == "darwin" and _older(platform.mac_ver()[0], OLDEST_MACOS):
        return f"macOS {OLDEST_MACOS} or later"
    library, version = platform.libc_ver()
    if library == "glibc" and _older(version, OLDEST_GLIBC):
        return f"glibc {OLDEST_GLIBC} or later, and this system has {version}"
    return None


def _older(version: str, than: str) -> bool:
    return [*map(int, version.split("."))] < [*map(int, than.split("."))]


def call(*command: "str | Path", cwd: "Path | None" = ROOT) -> None:
    """Run a command, and end with its status if it fails. Its messages stay off our output."""
    if status := subprocess.call([str(part) for part in command], cwd=cwd, stdout=sys.stderr):
        raise SystemExit(status)


def install_debian_packages(packages: "list[str]") -> None:
    """On Debian and Ubuntu, install those that are missing, or say how."""
    if not (shutil.which("dpkg-query") and shutil.which("apt-get")):
        return
    query = ["dpkg-query", "--show", "--showformat=${db:Status-Status} ${Package} ${Provides}\n"]
    lines = subprocess.run(query, capture_output=True, text=True).stdout.splitlines()
    # A renamed package, such as libglib2.0-0t64, provides its old name.
    present = {
        word.strip(",") for line in lines if line.startswith("installed") for word in line.split()
    }
    if not (missing := [name for name in packages if name not in present]):
        return
    install = ["apt-get", "install", "--yes", "--no-install-recommends", *missing]
    as_root = [] if os.geteuid() == 0 else ["sudo", "--non-interactive"]
    if as_root and not (shutil.which("sudo") and _succeeds(*as_root, "true")):
        print(
            "Some system packages are missing. Install them with:\n\n"
            f"    sudo apt-get update && sudo {' '.join(install)}\n",
            file=sys.stderr,
        )
        return
    quiet = [*as_root, "env", "DEBIAN_FRONTEND=noninteractive"]
    call(*quiet, "apt-get", "update", "-qq")
    call(*quiet, *install, "-qq")


def _succeeds(*command: "str | Path") -> bool:
    return subprocess.run([str(part) for part in command], capture_output=True).returncode == 0


def set_up(*, for_development: bool) -> None:
    install_debian_packages(QT_LIBRARIES)
    digest = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + CONSTRAINTS.read_bytes())
    digest.update(os.fsencode(ROOT))
    stamp = VENV / "installed.txt"
    installed = stamp.read_text().split() if stamp.exists() and PYTHON.exists() else []
    if digest.hexdigest() in installed and ("dev" in installed or not for_development):
        return
    if not (PYTHON.exists() and _succeeds(PYTHON, "-m", "pip", "--version")):
        if not _succeeds(sys.executable, "-c", "import ensurepip"):
            install_debian_packages(["python{}.{}-venv".format(*sys.version_info)])
        call(sys.executable, "-m", "venv", "--clear", VENV)
    print("Installing the pinned libraries into .venv …", file=sys.stderr)
    pip = [PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    wanted = requirements() + requirements("dev") * for_development
    call(*pip, "--constraint", CONSTRAINTS, *wanted)
    stamp.write_text(digest.hexdigest() + (" dev" if for_development else ""))


def requirements(extra: str = "") -> "list[str]":
    """The program's own, or those of an extra."""
    import tomllib

    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    return project["optional-dependencies"][extra] if extra else project["dependencies"]


def steps(task: str, arguments: "list[str]") -> "list[list[str]] | None":
    """What the environment's Python is to run for a task."""
    return {
        "setup": [],
        "run": [[str(ROOT / "main.py"), *arguments]],
        "test": [["-m", "pytest", *(arguments or ["--numprocesses=auto", "--maxprocesses=4"])]],
        "lint": [
            ["-m", "ruff", "check", "."],
            ["-m", "ruff", "format", "--check", "."],
            ["-m", "mypy"],
            ["-c", "from importlinter.cli import lint_imports_command as lint; lint()"],
        ],
        "translate": [["packaging/translate.py", *arguments]],
        "bench": [["-m", "tests.benchmarks", *arguments]],
        "build": [["packaging/build_installer.py", *arguments]],
        "wine-build": [["packaging/wine_build.py"]],
        "wine-test": [["packaging/wine_test.py", *arguments]],
        "lowest": [["packaging/try_lowest.py", *arguments]],
    }.get(task)


def main() -> int:
    if need := unmet_need():
        print(f"Ibex Planner needs {need}.", file=sys.stderr)
        return 1
    task = sys.argv[1] if sys.argv[1:] else ""
    if (commands := steps(task, sys.argv[2:])) is None:
        print(__doc__, file=sys.stderr)
        return 2
    set_up(for_development=task not in ("run", "translate"))
    if task == "build":
        # PyInstaller needs Python as a shared library, which Debian packages apart.
        shared = ["libpython{}.{}".format(*sys.version_info)] * (sys.base_prefix == "/usr")
        install_debian_packages(["binutils", *shared])
    if task.startswith("wine-"):
        install_debian_packages(WINE_TOOLS)
    for command in commands:
        # The program's file arguments are relative to where the user stands.
        if status := subprocess.call([str(PYTHON), *command], cwd=None if task == "run" else ROOT):
            return status
    return 0


if __name__ == "__main__":
    try:
        sys.exit(main())
    except KeyboardInterrupt:
        sys.exit(130)
