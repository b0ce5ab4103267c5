"""The largest inputs that the program accepts. Below them, memory stays under 1 GB."""

FILE_BYTES = 50 * 2**20
UNPACKED_BYTES = 200 * 2**20
COLONIES = 1_000
YEARS_PER_COLONY = 500
ANIMALS = 10_000_000
RUNS = 200_000
YEARS_AHEAD = 200
CALENDAR = (1000, 3000)
SNOW_CM = 1_500
CROSSING = 0.3
"""The yearly share of a colony that a link can carry. Beyond it, pool the two."""
