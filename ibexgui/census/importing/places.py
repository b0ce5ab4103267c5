"""Saying where in a file a fault lies."""

from ibexgui.problems import Refusal, Value


def located(refusal: Refusal, **where: Value) -> Refusal:
    """The same refusal, with the place where it arose."""
    problem = refusal.problem
    return Refusal(problem.code, **problem.values, **where)
