"""One job in a Python peer. Usage: peers.py JOB FOLDER [ARGUMENTS]. Only the computing is timed."""

from __future__ import annotations

import json
import sys
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np

FOLDER = Path(sys.argv[2])
POINTS = np.loadtxt(FOLDER / "points.csv", delimiter=",", skiprows=1)


def gwr() -> Callable[[], np.ndarray]:
    """Return the job in which mgwr selects a bandwidth and fits. It gives the bandwidth and the AICc."""
    from mgwr.gwr import GWR
    from mgwr.sel_bw import Sel_BW

    data = POINTS[:, :2], POINTS[:, 2:3], POINTS[:, 3:]

    def job() -> np.ndarray:
        bandwidth = Sel_BW(*data).search()
        return np.array([bandwidth, GWR(*data, bandwidth).fit().aicc])

    return job


def krige(model: str, reach: str, _: str) -> Callable[[], np.ndarray]:
    """Return the job in which PyKrige kriges the cells. It gives the means, then the standard deviations.

    `model` is "Exp" or "Sph", and `reach` its range as gstat means it.
    """
    from pykrige.ok import OrdinaryKriging

    cells = np.fromfile(FOLDER / "cells.bin").reshape(-1, 2)
    name, factor = {"Exp": ("exponential", 3), "Sph": ("spherical", 1)}[model]

    def job() -> np.ndarray:
        parameters = {"psill": 1.0, "range": factor * float(reach), "nugget": 0.09}
        mean, variance = OrdinaryKriging(*POINTS.T, name, parameters).execute("points", *cells.T)
        return np.r_[mean, np.sqrt(variance)]

    return job


def boost() -> Callable[[], np.ndarray]:
    """Return the job in which GPBoost fits an exponential model, and gives the cells' means and variances."""
    import gpboost

    cells = np.fromfile(FOLDER / "cells.bin").reshape(-1, 2)
    # It misreads a column that is only a view of a table.
    places, values = POINTS[:, :2].copy(), POINTS[:, 2].copy()

    def job() -> np.ndarray:
        model = gpboost.GPModel(gp_coords=places, cov_function="exponential", gp_approx="vecchia")
        model.fit(values, X=np.ones(len(POINTS)))
        found = model.predict(gp_coords_pred=cells, X_pred=np.ones(len(cells)), predict_var=True)
        return np.r_[found["mu"], found["var"]]

    return job


if __name__ == "__main__":
    prepared = {"gwr": gwr, "krige": krige, "boost": boost}[sys.argv[1]](*sys.argv[3:])
    start = time.perf_counter()
    answer = prepared()
    print(json.dumps({"seconds": time.perf_counter() - start}))
    np.asarray(answer, dtype=float).tofile(FOLDER / "answer.bin")
