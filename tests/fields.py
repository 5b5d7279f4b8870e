"""Sample data and R's answers, for every test."""

import os
from functools import cache
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from checkout import ROOT

from geostatmap.engine import Classes, Locations, Samples, Variogram

PUBLIC_DATA = Path(os.environ.get("GEOSTATMAP_DATA", ROOT.parent / "shared" / "data"))


def public(name):
    if not PUBLIC_DATA.is_dir():
        pytest.skip("needs the public data sets: set GEOSTATMAP_DATA to their folder")
    return PUBLIC_DATA / name


@cache
def reference(name):
    return pd.read_csv(ROOT / "tests" / "reference" / f"{name}.csv.gz")


def _covariates(table, names):
    return {name: Classes.of(table[name]) if name in ("ffreq", "soil") else table[name] for name in names}


def meuse(*covariates, log=True):
    table = reference("meuse")
    return Samples(table[["x", "y"]], np.log10(table.zinc) if log else table.zinc, _covariates(table, covariates))


def meuse_grid(*covariates):
    table = reference("meuse_grid")
    return Locations(table[["x", "y"]], _covariates(table, covariates))


def sic97():
    table = reference("sic97")
    return (
        Samples(part[["x", "y"]], part.rainfall) for part in (table[table.observed == 1], table[table.observed == 0])
    )


def simulate(points, variogram, rng):
    """An exact draw of a Gaussian field."""
    variogram = Variogram.parse(variogram)
    covariance = variogram.signal_between(points, points, exact=True) + (variogram.nugget + 1e-9) * np.eye(len(points))
    return np.linalg.cholesky(covariance) @ rng.normal(size=len(points))


def field(count, variogram="0.1 Nug + 1 Exp(200)", seed=0):
    rng = np.random.default_rng(seed)
    points = rng.uniform(0, 1000, (count, 2))
    return Samples(points, 10 + simulate(points, variogram, rng))


def surface(points):
    """A known smooth surface on a square of side 1000."""
    x, y = np.asarray(points).T / 1000
    return 10 + np.sin(7 * x) * np.cos(5 * y) + 0.5 * np.sin(23 * x + 17 * y)


def noisy_surface(count, noise=0.1, seed=0):
    rng = np.random.default_rng(seed)
    points = rng.uniform(0, 1000, (count, 2))
    return Samples(points, surface(points) + noise * rng.normal(size=count))


def in_row_order(model, values):
    return np.asarray(values)[np.argsort(model.samples.rows)]


def codes(model):
    return {finding.code for finding in model.findings}


def rmse(a, b):
    return float(np.sqrt(np.mean((np.asarray(a) - np.asarray(b)) ** 2)))


def half_censored(seed, count=200, variogram="0.2 Nug + 3.8 Exp(200)"):
    """Lognormal samples with their limit in place of the lower half, which those are, and other places' true logs."""
    rng = np.random.default_rng(seed)
    points = rng.uniform(0, 1000, (count + 300, 2))
    logs = simulate(points, variogram, rng)
    values = np.exp(logs[:count])
    limit = np.median(values)
    return points[:count], np.maximum(values, limit), values < limit, points[count:], logs[count:]


def passes(seed, offset=0.7, noise=0.3, scale=70, step=3.0, side=300):
    """Points logged up and down passes 12 apart, their values, and the smooth field as a function of places."""
    rng = np.random.default_rng(seed)
    waves, phases = rng.normal(size=(200, 2)) / scale, rng.uniform(0, 2 * np.pi, 200)

    def truth(places):
        return 10 + np.cos(places @ waves.T + phases).sum(axis=1) / 10

    across, along = np.arange(0, side, 12.0), np.arange(0, side, step)
    points = np.array([(x, y) for number, x in enumerate(across) for y in along[:: (-1) ** number]])
    points += rng.normal(0, 0.1, points.shape)
    errors = rng.normal(0, offset, len(across)).repeat(len(along)) + rng.normal(0, noise, len(points))
    return points, truth(points) + errors, truth
