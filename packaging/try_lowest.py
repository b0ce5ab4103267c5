"""Run pytest with the oldest libraries that `pyproject.toml` allows, in an environment apart."""

import subprocess
import sys
from pathlib import Path

from dev import CACHE, CHECKING_TOOLS, ROOT, call, requirements

ENVIRONMENT = CACHE / "lowest"
PYTHON = ENVIRONMENT / Path(sys.executable).relative_to(sys.prefix)


def main() -> int:
    lowest = [line.replace(">=", "==") for line in requirements()]
    # Not pinned: they must fit the old libraries.
    tools = [name for name in requirements("dev") if name not in CHECKING_TOOLS]
    if not PYTHON.exists():
        call(sys.executable, "-m", "venv", ENVIRONMENT)
    call(PYTHON, "-m", "pip", "install", "--quiet", "--only-binary=:all:", *lowest, *tools)
    return subprocess.call([PYTHON, "-m", "pytest", *sys.argv[1:]], cwd=ROOT)


if __name__ == "__main__":
    sys.exit(main())
