"""Simulate the example censuses of `resources/examples`."""

import csv
from pathlib import Path

import numpy as np

ROOT = Path(__file__).resolve().parent.parent
LAST_YEAR = 2026
NOTE = "simulated / simulé / simulato"
SIX = {
    "kids": (slice(0, 2), 0, 1),
    "young": (slice(0, 2), 1, 3),
    "females": (0, 3, 20),
    "males_3_5": (1, 3, 6),
    "males_6_10": (1, 6, 11),
    "males_11_plus": (1, 11, 20),
}


def protected(seed):
    rng = np.random.default_rng(seed)
    k, y, f, m = 520, 330, 1350, 1100
    for year in range(LAST_YEAR - 45, LAST_YEAR + 1):
        s = round(rng.lognormal(0.15, 0.42), 2)
        row = {
            "colony": "Val Fictiva",
            "year": year,
            "total": k + y + f + m,
            "kids": k,
            "yearlings": y,
            "females": f,
            "males": m,
        }
        yield row | ({"snow_cm": round(100 * s)} if year < LAST_YEAR else {})
        df, dm, high = f + k + y / 2, m + y / 2, s >= 1.54
        rates = np.exp(
            rng.normal(
                [
                    -0.311 + 0.847 * s - 3.69e-4 * s * df - 0.175 * s * s,
                    0.763 - 3.35e-4 * df - 0.126 * s if high else 0.104 - 1.08e-4 * df + 0.0446 * s,
                    0.316 - 1.92e-4 * s * dm if high else -0.0273 - 4.85e-5 * s * dm,
                    -0.954 + 0.744 * s - 1.85e-4 * s * df - 0.163 * s * s,
                ],
                [0.2178, 0.0497, 0.0679, 0.1077],
            )
        )
        y, f, m = round(k * rates[0]), round((f + y / 2) * rates[1]), round(dm * rates[2])
        k = round(f * rates[3])


def aged(name, seed, years, start, capacity, cull=0.0, classes=True, gaps=()):
    rng = np.random.default_rng(seed)
    herd = rng.multinomial(
        start, np.tile(0.85 ** np.arange(20), 2) / (2 * (0.85 ** np.arange(20)).sum())
    ).reshape(2, 20)
    for year in range(LAST_YEAR - years + 1, LAST_YEAR + 1):
        error = rng.lognormal(0, 0.04)
        counted = {c: round(error * herd[s, a:b].sum()) for c, (s, a, b) in SIX.items()}
        row = {"colony": name, "year": year, "total": sum(counted.values())} | (
            counted if classes else {}
        )
        snow = rng.lognormal(0.05, 0.35)
        if year < LAST_YEAR:
            row["snow_cm"] = round(100 * snow)
            for c, (s, a, b) in list(SIX.items())[1:] if cull else ():
                shot = rng.binomial(herd[s, a:b], cull)
                herd[s, a:b] -= shot
                row[f"culled_{c}"] = int(shot.sum())
        if year not in gaps:
            yield row
        d = herd.sum() / capacity * snow**0.7
        alive = np.full((2, 20), 0.985 - 0.04 * d)
        alive[:, :2], alive[0, 15:], alive[1, 11:] = (
            0.92 - 0.2 * d,
            0.85 - 0.15 * d,
            0.85 - 0.15 * d,
        )
        herd = np.roll(rng.binomial(herd, alive), 1, axis=1)
        herd[:, 0] = rng.binomial(herd[0, 3:].sum(), max(0.85 - 0.45 * d, 0.1) / 2, 2)


def write(key, rows):
    rows = list(rows)
    rows[0]["note"] = NOTE
    columns = [*dict.fromkeys(c for row in rows for c in row if c != "note"), "note"]
    with (ROOT / "resources" / "examples" / f"simulated-{key}.csv").open(
        "w", encoding="utf-8", newline=""
    ) as file:
        writer = csv.DictWriter(file, columns, lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)


if __name__ == "__main__":
    write("protected", protected(3))
    write("swiss", aged("Piz Exempel", 1, 30, 260, 520, 0.06))
    write(
        "reintroduced",
        aged("Alpe Imaginaria", 2, 16, 24, 600, classes=False, gaps=(2013, 2016, 2017, 2020, 2024)),
    )
    write(
        "canton",
        [
            *aged("Mont Alpha", 3, 25, 500, 900, 0.05),
            *aged("Mont Beta", 4, 25, 200, 350, 0.05),
            *aged("Mont Gamma", 5, 20, 60, 200),
        ],
    )
