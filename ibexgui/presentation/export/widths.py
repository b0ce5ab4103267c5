"""How the columns of a table share its width, on the screen and on the page."""

from collections.abc import Sequence


def shared_widths(least: Sequence[float], wished: Sequence[float], room: float) -> list[float]:
    """Each column gets its least width, then an equal part of the rest until it has its wish."""
    widths = list(least)
    spare = max(room - sum(least), 0)
    by_need = sorted(range(len(widths)), key=lambda column: wished[column] - least[column])
    for served, column in enumerate(by_need):
        extra = min(max(wished[column] - least[column], 0), spare / (len(widths) - served))
        widths[column] += extra
        spare -= extra
    return widths
