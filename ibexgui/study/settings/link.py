"""Two neighbours between which animals move."""

from dataclasses import dataclass

from ibexgui import limits
from ibexgui.fields import setting

LARGEST_SHARE = limits.CROSSING


@dataclass(frozen=True)
class Link:
    first: str
    second: str
    share: float | None = setting(None, 0, LARGEST_SHARE)
    """Of each colony, what crosses to the other in a year. Default: estimated from the counts."""

    @property
    def names(self) -> tuple[str, str]:
        return self.first, self.second
