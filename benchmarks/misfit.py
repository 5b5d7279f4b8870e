"""How closely the automatic variogram follows the dots of its plot, on the public point sets."""

from __future__ import annotations

import numpy as np
import pandas as pd
import real_sets

from geostatmap import engine
from geostatmap.engine.variograms.empirical import Pairs
from geostatmap.engine.variograms.fitting import VariogramFit
from geostatmap.engine.variograms.model import Lags


def misfit(fit: VariogramFit) -> float:
    """The root mean squared log ratio of bin to model, weighted by pairs up to the median bin's.

    The model is taken at each bin's mean distance, and averaged over the directions of its pairs.
    """
    empirical, bins = fit.empirical, fit.empirical.bins
    _, _, lags, distance = (np.hstack(part) for part in zip(*Pairs(fit.samples.coordinates, empirical.cutoff)))
    ring = np.unique(np.ceil(distance / empirical.lag_width), return_inverse=True)[1]
    at_mean = Lags((lags * bins.distance[ring] / distance).T)
    model = np.bincount(ring, fit.variogram.semivariance_at(at_mean)) / bins.pairs
    weights, used = np.minimum(bins.pairs, np.median(bins.pairs)), bins.gamma > 0
    return float(np.sqrt(np.average(np.log(bins.gamma[used] / model[used]) ** 2, weights=weights[used])))


def first_split(table: pd.DataFrame) -> engine.Samples:
    """The known points of a set's first split, with no covariates."""
    return engine.Samples.from_frame(table[(table.split == table.split.min()) & (table.test == 0)], "z")


def dots(_: int) -> None:
    """The misfit of the automatic variogram, and of plain REML, on each set."""
    rows = {
        name: {
            method: misfit(engine.fit_variogram(first_split(table), engine.VariogramSettings(method=method)))
            for method in ("auto", "reml")
        }
        for name, table in real_sets.data_sets()
    }
    if not rows:
        print("\nMisfit to the bins: skipped, since there are no data sets. Set GEOSTATMAP_DATA to their folder.")
        return
    found = pd.DataFrame(rows).T
    found.loc["median"] = found.median()
    print(f"\nMisfit of the variogram to its bins, on {len(rows)} real sets\n{found.round(3).to_string()}", flush=True)
