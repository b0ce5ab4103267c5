"""The lists name their code in text, so no type checker sees a wrong name."""

import re

from ibexgui.lazy import load
from ibexgui.presentation.topics import TOPICS
from ibexgui.study.model_list import MODELS
from ibexgui.ui.pages import PAGES, controls_of
from tests.support import ROOT


def test_every_listed_name_exists():
    for key, topic in TOPICS.items():
        assert callable(load(f"presentation.{topic.reader}"))
        assert callable(controls_of(key))
    for page in PAGES.values():
        assert callable(load(f"ui.{page.maker}"))
    for model in MODELS.values():
        assert set(model.topics) <= set(TOPICS)
    sources = "".join(path.read_text("utf-8") for path in (ROOT / "ibexgui" / "ui").glob("*.py"))
    actions = re.findall(r'desk, "([\w.]+:\w+)"', sources)
    assert len(actions) > 8
    for name in actions:
        assert callable(load(f"ui.{name}"))
