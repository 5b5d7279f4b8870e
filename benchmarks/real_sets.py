"""Methods on public point sets with held-out parts, beside gstat's automatic kriging of the same splits.

Each file of the folders `benchmark` and `gaps` in `GEOSTATMAP_DATA` has `x`, `y`, `z`, any covariates, `split`,
`test`, and gstat's prediction and standard deviation for the test rows.
"""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator
from pathlib import Path

import numpy as np
import pandas as pd

from geostatmap import engine

PUBLIC = Path(os.environ.get("GEOSTATMAP_DATA", Path(__file__).parents[2] / "shared" / "data"))
_NOT_COVARIATES = ("x", "y", "z", "split", "test", "gstat", "gstat_sd")
_PROBABILITIES = (np.arange(40) + 0.5) / 40

Predictor = Callable[[engine.Samples, engine.Locations], engine.Prediction]


def data_sets(folder: str = "benchmark") -> Iterator[tuple[str, pd.DataFrame]]:
    """Each set's name and table."""
    for path in sorted((PUBLIC / folder).glob("*.csv.gz")):
        yield path.name.removesuffix(".csv.gz"), pd.read_csv(path)


def covariates_of(table: pd.DataFrame) -> list[str]:
    """The names of a set's covariates."""
    return [name for name in table if name not in _NOT_COVARIATES]


def by(method: engine.Method) -> Predictor:
    """Fits the method and predicts with it."""
    return lambda known, places: method.fit(known).predict(places)


def scores(table: pd.DataFrame, predict: Predictor | None, covariates: list[str] | None = None) -> dict[str, float]:
    """RMSE, CRPS and the 95 percent interval's coverage over all splits. With no predictor, those of gstat."""
    rows = []
    for _, split in table.groupby("split"):
        known, hidden = split[split.test == 0], split[split.test == 1]
        if predict is None:
            prediction = engine.Prediction(hidden.gstat.to_numpy(), hidden.gstat_sd.to_numpy())
        else:
            places = engine.Locations(hidden[["x", "y"]], hidden[covariates or []])
            prediction = predict(engine.Samples.from_frame(known, "z", covariates=covariates or []), places)
        rows.append(losses(hidden.z.to_numpy(), prediction))
    return summed_up(np.hstack(rows))


def losses(observed: np.ndarray, prediction: engine.Prediction) -> np.ndarray:
    """Rows of each place's squared error, its CRPS, and whether its 95 percent interval holds the value."""
    lower, upper = prediction.interval(0.95)
    misses = observed - np.array([prediction.quantile(probability) for probability in _PROBABILITIES])
    crps = 2 * np.mean(misses * (_PROBABILITIES[:, None] - (misses < 0)), axis=0)
    return np.array([(observed - prediction.mean) ** 2, crps, (lower <= observed) & (observed <= upper)])


def summed_up(each: np.ndarray) -> dict[str, float]:
    """RMSE, CRPS and coverage, from `losses`."""
    squares, crps, covered = each
    return {"rmse": float(np.sqrt(squares.mean())), "crps": float(crps.mean()), "coverage": float(covered.mean())}


def against_gstat(title: str, predict: Predictor, folder: str = "benchmark") -> None:
    """Prints each set's RMSE and CRPS over gstat's, with coordinates alone, and their geometric means."""
    rows = {}
    for name, table in data_sets(folder):
        ours, theirs = scores(table, predict), scores(table, None)
        ratios = {score: ours[score] / theirs[score] for score in ("rmse", "crps")}
        rows[name] = {**ratios, "coverage": ours["coverage"], "gstat's coverage": theirs["coverage"]}
    if not rows:
        print(f"\n{title}: skipped, since there are no data sets. Set GEOSTATMAP_DATA to their folder.")
        return
    found = pd.DataFrame(rows).T
    found.loc["all"] = [
        *np.exp(np.log(found[["rmse", "crps"]].to_numpy()).mean(axis=0)),
        *found.to_numpy()[:, 2:].mean(axis=0),
    ]
    print(f"\n{title}, relative to gstat, on {len(rows)} real sets\n{found.round(3).to_string()}", flush=True)
