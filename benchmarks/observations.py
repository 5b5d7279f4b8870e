"""Kriging of non-detects and of tracks, on simulated fields whose truth is known."""

from __future__ import annotations

import numpy as np
import pandas as pd

from geostatmap import engine

_FIELDS = 20


def _rmse(ours: np.ndarray, truth: np.ndarray) -> float:
    return float(np.sqrt(np.mean((ours - truth) ** 2)))


def _covered(prediction: engine.Prediction, truth: np.ndarray) -> float:
    lower, upper = prediction.interval()
    return float(np.mean((lower <= truth) & (truth <= upper)))


def non_detects(first_seed: int) -> None:
    """Bounds against half the limit, on lognormal fields of 200 samples of which the lower half are censored."""
    rows, method = [], engine.Transformed(engine.OrdinaryKriging(), "log")
    variogram = engine.Variogram.parse("0.1 Nug + 0.9 Exp(200)")
    for spread in (1.0, 1.5, 2.0):
        for seed in range(first_seed, first_seed + _FIELDS):
            rng = np.random.default_rng(seed)
            points = rng.uniform(0, 1000, (600, 2))
            covariance = variogram.signal_between(points, points, exact=True) + variogram.nugget * np.eye(len(points))
            logs = spread * np.linalg.cholesky(covariance) @ rng.normal(size=len(points))
            known, values, limit = points[:200], np.exp(logs[:200]), np.exp(np.median(logs[:200]))
            ways = {
                "bounds": engine.Samples(known, np.maximum(values, limit), censored=values < limit),
                "half the limit": engine.Samples(known, np.where(values < limit, limit / 2, values)),
                "nothing censored": engine.Samples(known, values),
            }
            for way, samples in ways.items():
                prediction = method.fit(samples).predict(points[200:])
                error = _rmse(np.log(prediction.median), logs[200:])
                rows.append([spread, way, error, _covered(prediction, np.exp(logs[200:]))])
    table = pd.DataFrame(rows, columns=["sd of the logs", "way", "log error", "coverage"])
    print(f"\nNon-detects\n{table.groupby(['sd of the logs', 'way']).mean().round(3).to_string()}", flush=True)


def tracks(first_seed: int) -> None:
    """Passes 12 apart with offsets of sd 0.7 and noise of sd 0.3, over smooth fields of sd 1."""
    rows = []
    across, along = np.arange(0, 400, 12.0), np.arange(0, 400, 2.0)
    for scale in (30, 60, 100):
        for seed in range(first_seed, first_seed + _FIELDS // 2):
            rng = np.random.default_rng(seed)
            logged = np.array([(x, y) for number, x in enumerate(across) for y in along[:: (-1) ** number]])
            places = np.vstack([logged + rng.normal(0, 0.1, logged.shape), rng.uniform(0, 396, (2000, 2))])
            truth = (
                np.cos(places @ rng.normal(0, 1 / scale, (2, 200)) + rng.uniform(0, 2 * np.pi, 200)).sum(axis=1) / 10
            )
            count = len(logged)
            errors = rng.normal(0, 0.7, len(across)).repeat(len(along)) + rng.normal(0, 0.3, count)
            samples = engine.Samples(places[:count], truth[:count] + errors)
            for way in ("auto", "ignore"):
                prediction = (
                    engine.OrdinaryKriging(engine.VariogramSettings(tracks=way)).fit(samples).predict(places[count:])
                )
                rows.append([scale, way, _rmse(prediction.mean, truth[count:]), _covered(prediction, truth[count:])])
    table = pd.DataFrame(rows, columns=["scale", "tracks", "error", "coverage"])
    print(f"\nTracks\n{table.groupby(['scale', 'tracks']).mean().round(3).to_string()}", flush=True)
