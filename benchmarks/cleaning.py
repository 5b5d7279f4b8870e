"""How much the cleaning removes from sound data, and how many planted faults it finds."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from itertools import product
from pathlib import Path

import numpy as np

sys.path[:0] = [str(Path(__file__).resolve().parents[1] / folder) for folder in ("scripts", "tests")]
import checkout  # noqa: E402

checkout.import_plugin()
from surveys import cleaned, gaussian, harvest, lines, scattered  # noqa: E402

RNG = np.random.default_rng(0)


def fields(
    count: int, repeats: int, log_sds: tuple[float, ...] = (0.5, 1, 2)
) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    """Lognormal fields, rough and smooth, with and without a nugget, under three designs."""
    designs = ("random", "clustered", "grid")
    for design, log_sd, nugget, smooth, _ in product(designs, log_sds, (0, 0.3), (False, True), range(repeats)):
        xy = scattered(count, RNG, design)
        yield xy, 20 * np.exp(log_sd * gaussian(xy, RNG, nugget, smooth=smooth))


def show(case: str, shares: list[float]) -> None:
    """Print a row of the table."""
    print(f"| {case} | {len(shares)} | {np.mean(shares):.2%} | {np.max(shares):.1%} |", flush=True)


def removed(xy: np.ndarray, values: np.ndarray) -> np.ndarray:
    """Which rows the default checks remove."""
    return ~cleaned(xy, values).is_kept


def sound() -> None:
    """Nothing here should be removed."""
    for count, repeats in ((15, 10), (30, 10), (100, 10), (300, 4), (3000, 1)):
        show(f"Lognormal, {count:,} points", [removed(*field).mean() for field in fields(count, repeats)])
    shares = []
    for swath, log_sd, nugget, smooth, _ in product((6, 20, 100), (0.2, 1, 2), (0, 0.3), (False, True), range(2)):
        xy = lines(RNG, 12, swath, crossing=3)
        shares.append(removed(xy, np.exp(log_sd * gaussian(xy, RNG, nugget, 80, smooth))).mean())
    show("Lognormal, on lines with crossings", shares)
    for size in (3, 5, 12):
        shares = []
        for xy, values in fields(200, 3):
            spot = np.argsort(np.linalg.norm(xy - xy[RNG.integers(len(xy))], axis=1))[:size]
            values[spot] *= 30 * np.exp(RNG.normal(0, 0.3, size))
            shares.append(removed(xy, values)[spot].mean())
        show(f"Hot spots of {size} points, 30 times the background", shares)


def faulty() -> None:
    """Everything here should be removed."""
    for factor, log_sd in ((10, 0.2), (10, 0.5), (0.1, 0.5), (10, 1), (100, 1), (1000, 2), (-1, 1)):
        shares = []
        for xy, values in fields(200, 5, (log_sd,)):
            rows = RNG.choice(len(xy), 4, replace=False)
            values[rows] *= factor
            shares.append(removed(xy, values)[rows].mean())
        show(f"Values times {factor}, log-sd {log_sd}", shares)
    logs = [(removed(xy, yields), faults) for xy, yields, faults in (harvest(RNG) for _ in range(20))]
    for fault in ("pass start", "pass end", "stop", "overlap", ""):
        show(f"Harvester: {fault or 'sound rows'}", [gone[faults == fault].mean() for gone, faults in logs])


if __name__ == "__main__":
    print("| Rows | Surveys | Removed | At most |\n|---|---|---|---|")
    sound()
    faulty()
