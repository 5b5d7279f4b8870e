"""The automatic map on the public data sets, and on simulated fields."""

from __future__ import annotations

import numpy as np
import pandas as pd
import real_sets

from geostatmap import engine


def automatic(_: int) -> None:
    """With coordinates alone, against gstat."""
    real_sets.against_gstat("The automatic map", real_sets.by(engine.AutomaticMap()))


def covariates(first_seed: int) -> None:
    """With covariates, against regression kriging; and with five more that are pure noise."""
    rows, rng = {}, np.random.default_rng(first_seed)
    for name, table in real_sets.data_sets():
        if not (own := real_sets.covariates_of(table)):
            continue
        noise = {f"noise{number}": rng.normal(size=len(table)) for number in range(5)}
        theirs = real_sets.scores(table, real_sets.by(engine.RegressionKriging()), own)
        ours = real_sets.scores(table, real_sets.by(engine.AutomaticMap()), own)
        noisy = real_sets.scores(table.assign(**noise), real_sets.by(engine.AutomaticMap()), [*own, *noise])
        rows[name] = {
            **{score: ours[score] / theirs[score] for score in ("rmse", "crps")},
            **{f"{score} with noise": noisy[score] / ours[score] for score in ("rmse", "crps")},
            "coverage": ours["coverage"],
        }
    if rows:
        found = pd.DataFrame(rows).T
        found.loc["all"] = np.exp(np.log(found).mean())
        print(f"\nOver regression kriging; with noise, over without\n{found.round(3).to_string()}", flush=True)
