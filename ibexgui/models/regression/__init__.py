"""Yearly rates regressed on density and snow, after Mignatti et al. 2012."""
