"""Today's date, from one place, so that tests can set it."""

from datetime import date


def today() -> date:
    return date.today()
