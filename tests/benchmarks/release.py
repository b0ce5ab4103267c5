"""The first release, taken from the repository's history, as a baseline for speed."""

import io
import json
import subprocess
import sys
import tarfile
import tempfile
from contextlib import contextmanager
from pathlib import Path

from tests.support import ROOT

RELEASE = "4ef4b38"


@contextmanager
def release_tree():
    archive = subprocess.run(["git", "archive", RELEASE], cwd=ROOT, capture_output=True, check=True)
    with tempfile.TemporaryDirectory() as folder:
        with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
            files.extractall(folder, filter="data")
        yield Path(folder)


def run_in(tree, script, *arguments):
    """The JSON that a script prints in a fresh process, which imports that tree's code."""
    command = [sys.executable, "-c", script, *map(str, arguments)]
    return json.loads(subprocess.run(command, cwd=tree, capture_output=True, check=True).stdout)
