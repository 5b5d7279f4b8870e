"""Simulated surveys for the cleaning: scattered samples, lines of a boat, and a harvester's log with known faults."""

import numpy as np

from geostatmap.engine.cleaning.cleaner import Checks, Cleaning
from geostatmap.engine.data.detection import Readings

CORNER = np.array([500_000, 5_000_000])


def cleaned(xy, values, name="z", **checks):
    readings = Readings(np.asarray(values, dtype=float), np.zeros(len(values), dtype=np.int8))
    return Cleaning(xy + CORNER, readings, name, checks=Checks(**checks))


def gaussian(xy, rng, nugget=0.0, scale=200.0, smooth=False):
    """A field of variance 1, with an exponential or, if `smooth`, a Gaussian covariance, as a sum of waves."""
    waves = rng.normal(size=(2, 300)) / (1 if smooth else np.abs(rng.normal(size=300))) / scale
    signal = np.cos(xy @ waves + rng.uniform(0, 2 * np.pi, 300)).sum(axis=1) / np.sqrt(150)
    return np.sqrt(1 - nugget) * signal + np.sqrt(nugget) * rng.normal(size=len(xy))


def scattered(count, rng, design="random"):
    if design == "grid":
        side = np.linspace(0, 1000, round(count**0.5))
        return np.array([(x, y) for y in side for x in side])
    xy = rng.uniform(0, 1000, (count, 2))
    if design == "clustered":
        many = count * 4 // 5
        xy[:many] = rng.uniform(0, 1000, (5, 2))[rng.integers(0, 5, many)] + rng.normal(0, 15, (many, 2))
    return xy


def lines(rng, count=20, swath=10.0, step=2.0, length=300.0, crossing=0):
    """Passes to and fro, then `crossing` tie lines."""
    along = np.arange(0, length, step)
    passes = [np.c_[np.full(len(along), swath * at), along[:: -1 if at % 2 else 1]] for at in range(count)]
    across = np.arange(0, swath * count, step)
    passes += [np.c_[across, np.full(len(across), y)] for y in np.linspace(0, length, crossing + 2)[1:-1]]
    xy = np.vstack(passes)
    return xy + rng.normal(0, step / 40, xy.shape)


def harvest(rng):
    """Places, yields, and the fault of each row, or ""."""
    xy = lines(rng)
    row = np.arange(len(xy))
    place, number = row % 150, row // 150
    share = np.minimum(1, (place + 1) / 6) * np.minimum(1, (150 - place) / 4)
    faults = np.where(place < 5, "pass start", np.where(place > 146, "pass end", "")).astype(object)
    xy[number >= 12, 0] -= 5
    share[number == 12] *= 0.5
    faults[(number == 12) & (faults == "")] = "overlap"
    rows = np.repeat(row, np.where(np.isin(row, [520, 1270, 2480]), 9, 1))
    is_stop = np.r_[False, np.diff(rows) == 0]
    xy, share, faults = xy[rows], share[rows], faults[rows]
    xy[is_stop] += rng.normal(0, 0.1, (is_stop.sum(), 2))
    share[is_stop], faults[is_stop] = rng.uniform(0.1, 3, is_stop.sum()), "stop"
    return xy, (10 + 1.2 * gaussian(xy, rng, 0.2, 80)) * share, faults
