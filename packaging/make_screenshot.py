"""Remake the README's picture from the first simulated example. Needs a display or Xvfb."""

import os
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT))

from ibexgui.training.examples import EXAMPLES, example  # noqa: E402
from ibexgui.ui.app import application  # noqa: E402
from tests.driver import Driver  # noqa: E402

with tempfile.TemporaryDirectory() as scratch:
    os.environ["XDG_DATA_HOME"] = scratch
    application()
    user = Driver(Path(scratch))
    user.window.resize(1200, 620)
    user.document.load(example(EXAMPLES[0]))
    user.go("projection")
    user.window.grab().save(str(ROOT / "docs" / "screenshot.png"))
    user.quit()
