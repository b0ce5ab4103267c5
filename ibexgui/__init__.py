"""Ibex Planner: censuses, projections and cull plans for Alpine ibex colonies."""

__version__ = "1.0.0"
PROGRAM_NAME = "Ibex Planner"
