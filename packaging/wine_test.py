"""Run pytest on Windows' Python: by default, the tests that depend most on the system."""

import sys

from wine import machine

USUAL = ["tests/saving", "tests/cli", "tests/export", "tests/window/test_main_job.py"]

if __name__ == "__main__":
    with machine.started():
        # Offscreen, Qt has no fonts on Windows.
        platform = {"QT_QPA_PLATFORM": "windows"}
        pytest = ["-m", "pytest", "-p", "no:cacheprovider", *(sys.argv[1:] or USUAL)]
        sys.exit(machine.python(*pytest, **platform))
