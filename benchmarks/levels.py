"""Series and 3-D kriging on public data, with whole stations and profiles held out."""

from __future__ import annotations

import time

import numpy as np
import pandas as pd
import real_sets

from geostatmap import engine

_SERIES = {
    "croatia": ("EPSG:32633", ["HRdem", "HRdsea", "HRtwi", "lst", "insol"]),
    "catalonia": ("EPSG:4326", ["dem", "imerg", "tmax", "tmin"]),
}
_FOLDS, _BANDS = 5, 5


def _table(name: str) -> pd.DataFrame | None:
    path = real_sets.PUBLIC / f"{name}.csv.gz"
    return pd.read_csv(path) if path.exists() else None


def _scores(observed: np.ndarray, parts: list[tuple[np.ndarray, engine.Prediction]]) -> dict[str, float]:
    mean, low, high, crps = np.full((4, len(observed)), np.nan)
    for rows, prediction in parts:
        mean[rows], (low[rows], high[rows]) = prediction.mean, prediction.interval(0.95)
        crps[rows] = prediction.crps(observed[rows])
    covered = (low - 1e-9 <= observed) & (observed <= high + 1e-9)
    rmse = float(np.sqrt(np.mean((mean - observed) ** 2)))
    return {"rmse": rmse, "crps": crps.mean(), "coverage": covered.mean(), "lowest": mean.min()}


def series(_: int) -> None:
    """With the folds of stations of Sekulić and others (2020), on the complete rows."""
    for name, (crs, covariates) in _SERIES.items():
        if (table := _table(f"series/{name}")) is None:
            continue
        table = table.dropna()
        xy = table[["x", "y"]].to_numpy()
        places = engine.WorkingSpace.of(xy, crs).coordinates(xy, crs)
        samples = engine.Samples(places, table.z, table[["time", *covariates]])
        parts, start = [], time.perf_counter()
        for fold in table.fold.unique():
            model = engine.Series("time").fit(samples.take((table.fold != fold).to_numpy()))
            rows = np.flatnonzero(table.fold == fold)
            parts.append((rows, model.predict(samples.take(rows).locations())))
        found = {score: round(value, 3) for score, value in _scores(samples.values, parts).items()}
        print(name, found, f"{(time.perf_counter() - start) / len(parts):.1f} s a fold;", *model.summary(), flush=True)


def depth(seed: int) -> None:
    """Against ordinary kriging of each of five bands of depth with equal counts."""
    rows = {}
    for name in ("edgeroi", "cookfarm", "babbitt"):
        if (table := _table(f"depth/{name}")) is None:
            return
        samples = engine.Samples.from_frame(table, "z", covariates=["depth"])
        place = table.groupby(["x", "y"]).ngroup().to_numpy()
        fold = (np.random.default_rng(seed).permutation(place.max() + 1) % _FOLDS)[place]
        band = pd.qcut(table.depth, _BANDS, labels=False).to_numpy()
        ours, theirs = [], []
        for number in range(_FOLDS):
            test = np.flatnonzero(fold == number)
            ours.append((test, engine.DepthKriging().fit(samples.take(fold != number)).predict(samples.take(test))))
            for own in range(_BANDS):
                model = engine.OrdinaryKriging().fit(samples.take((fold != number) & (band == own)))
                theirs.append((test[band[test] == own], model.predict(samples.take(test[band[test] == own]))))
        found, plain = _scores(samples.values, ours), _scores(samples.values, theirs)
        rows[name] = {**found, **{f"{score} over 2-D's": found[score] / plain[score] for score in ("rmse", "crps")}}
    print(pd.DataFrame(rows).T.round(3).to_string(), flush=True)
