"""How the columns of a table share its width, on the screen and on the page."""

from collections.abc import Sequence


def shared_widths(room: float, least: Sequence[float], *wishes: Sequence[float]) -> list[float]:
    """Each column gets its least width. What is left meets the wishes in turn, in equal parts."""
    widths = list(least)
    for wished in wishes:
        needs = sorted(
            (max(wish - widths[column], 0), column) for column, wish in enumerate(wished)
        )
        for served, (need, column) in enumerate(needs):
            widths[column] += min(need, max(room - sum(widths), 0) / (len(needs) - served))
    return widths
