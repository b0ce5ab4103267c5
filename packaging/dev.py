"""Sets up what it needs, then runs, tests or builds Ibex Planner. Standard library only.

python packaging/dev.py run [ARGUMENTS]     the program
python packaging/dev.py test [ARGUMENTS]    pytest
python packaging/dev.py lint                ruff, mypy and the layer contracts
python packaging/dev.py translate           update the catalogues from the source
python packaging/dev.py bench [AREA]        every speed and forecast figure
python packaging/dev.py build               the installer for this system
python packaging/dev.py setup               only the set-up
"""

import hashlib
import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
CONSTRAINTS = ROOT / "packaging" / "constraints.txt"
QT_LIBRARIES = (ROOT / "packaging" / "qt-libraries.txt").read_text(encoding="utf-8").split()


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
    call(*pip, "--constraint", CONSTRAINTS, *_requirements(for_development))
    stamp.write_text(digest.hexdigest() + (" dev" if for_development else ""))


def _requirements(for_development: bool) -> "list[str]":
    import tomllib

    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    return project["dependencies"] + project["optional-dependencies"]["dev"] * for_development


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
    }.get(task)


def main() -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        print("Ibex Planner needs Python 3.11 or later.", file=sys.stderr)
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
