"""What was known on the day of a count, and how well parameter draws fit it."""

import math
from collections import deque
from dataclasses import dataclass, replace
from functools import cached_property

from ibexgui.arrays import Floats
from ibexgui.census.species import IBEX, Species
from ibexgui.models.state_space.belief import Belief
from ibexgui.models.state_space.filter import beliefs
from ibexgui.models.state_space.parameters import Parameters, log_prior
from ibexgui.models.state_space.process import Process
from ibexgui.models.state_space.snow import SnowScale, renewed
from ibexgui.models.state_space.steps import Step


@dataclass(frozen=True, eq=False)
class Evidence:
    steps: tuple[Step, ...]
    snow: SnowScale | None
    share_seen: float
    species: Species = IBEX

    def followed_by(self, news: tuple[Step, ...]) -> "Evidence":
        steps = self.steps + news
        depths = [step.snow_m for step in steps if step.snow_m is not None]
        return replace(self, steps=steps, snow=renewed(self.snow, depths, self.species))

    @cached_property
    def highest_count(self) -> float:
        """In the present way of counting.

        A lone spike, such as a typing slip, counts only as far as its neighbours allow.
        """
        counts = [
            step.counted * math.exp(self.level - step.level - step.jump)
            for step in self.steps
            if step.counted
        ] or [1.0]
        inner = (
            min(count, self.species.max_growth * max(before, after))
            for before, count, after in zip(counts, counts[1:], counts[2:], strict=False)
        )
        return max(counts[0], counts[-1], *inner)

    @property
    def level(self) -> float:
        """The logarithm of about what the present way of counting finds, over the first way."""
        return self.steps[-1].level + self.steps[-1].jump

    def process(self, scores: Floats) -> Process:
        return Process(
            Parameters.of(scores, self.species), self.snow, self.share_seen, self.species
        )

    def belief(self, scores: Floats, earlier: "tuple[Evidence, Belief] | None" = None) -> Belief:
        """Filters every step, or only those since an earlier belief of the same draws."""
        steps, start = self.steps, None
        if earlier and earlier[0].snow == self.snow:
            steps, start = steps[len(earlier[0].steps) :], earlier[1]
        return deque(beliefs(self.process(scores), steps, start), maxlen=1)[0]

    def log_density(self, scores: Floats, belief: Belief) -> Floats:
        return (
            log_prior(scores, self.highest_count / math.exp(self.level), self.species)
            + belief.log_likelihood
        )
