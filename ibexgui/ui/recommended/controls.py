"""The left-hand columns of the recommended model and of the backtest."""

from ibexgui.presentation.text import tr
from ibexgui.ui.form import Form


def add_recommended_controls(form: Form) -> None:
    form.note(tr("Each range has nine chances in ten of holding the truth."))
    form.note(
        lambda case: tr(
            "Counts are taken to see {share:percent} of the animals. You can change this on the "
            "Census page.",
            share=case.colony.share_seen,
        )
    )


def add_backtest_controls(form: Form) -> None:
    form.note(
        tr(
            "“No change” is the simplest forecast: next year equals this year. A model is worth "
            "more only if it beats that. Choose another model above to compare."
        )
    )
