"""Choices for the density-and-snow models and their checks."""

from dataclasses import dataclass, field

from ibexgui import limits
from ibexgui.fields import setting
from ibexgui.models.regression.candidates import Candidate, Rate
from ibexgui.models.regression.ranking import Limits


@dataclass(frozen=True)
class Chosen:
    """The user's candidate for each rate. Default: the best."""

    total: Candidate | None = None
    kids: Candidate | None = None
    females: Candidate | None = None
    males: Candidate | None = None
    weaning: Candidate | None = None

    def of(self, rate: Rate) -> Candidate | None:
        candidate: Candidate | None = getattr(self, rate)
        return candidate


@dataclass(frozen=True)
class HindcastSettings:
    split_year: int | None = setting(None, *limits.CALENDAR)
    """Default: about half-way through the counts."""
    compared: tuple[str, ...] = ("auto", "total", "classes")
    """Models shown beside the chosen one, where the data support them."""
    parameters_only: bool = False
    """The paper's bands, without yearly noise."""


@dataclass(frozen=True)
class RegressionSettings:
    threshold_cm: float | None = setting(None, 0, limits.SNOW_CM)
    """Default: scanned if `scan`, else the mean snow depth plus half a standard deviation."""
    scan: bool = False
    use_snow: bool = True
    first_year: int | None = setting(None, *limits.CALENDAR)
    last_year: int | None = setting(None, *limits.CALENDAR)
    """The counts that are fitted."""
    selection: Limits = field(default_factory=Limits)
    chosen: Chosen = field(default_factory=Chosen)
    shown_rate: Rate | None = None
    """Whose ranking is shown. Default: the first rate of the chosen model."""
    list_shared: bool = False
    """List the shared-intercept form under the ranking."""
    hindcast: HindcastSettings = field(default_factory=HindcastSettings)

    @property
    def scans(self) -> bool:
        """A threshold that was typed or dragged overrides the scan."""
        return self.scan and self.threshold_cm is None
