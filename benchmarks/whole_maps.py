"""The automatic map where most of a map lies: in gaps, between passes, and on fields that are known in every cell."""

from __future__ import annotations

from pathlib import Path

import numpy as np
import pandas as pd
import real_sets
import surveys
from matplotlib.figure import Figure

from geostatmap import engine
from geostatmap.engine.numerics.linear import spread_sample

SHEETS = Path(__file__).parents[1] / "build" / "study"
_MOST_SCORED, _PIXELS, _MAPS_IN_A_ROW = 4000, 160, 4


def _scores(model: engine.Model, hidden: engine.Samples) -> dict[str, float]:
    some = hidden.take(spread_sample(len(hidden), _MOST_SCORED))
    return real_sets.summed_up(real_sets.losses(some.values, model.predict(some.coordinates)))


def _beside_kriging(survey: surveys.Survey) -> tuple[engine.Model, dict[str, float]]:
    model, plain = (method.fit(survey.known) for method in (engine.AutomaticMap(), engine.OrdinaryKriging()))
    ours, theirs = _scores(model, survey.hidden), _scores(plain, survey.hidden)
    ratios = {score: ours[score] / theirs[score] for score in ("rmse", "crps")}
    kriging = {"kriging's rmse": theirs["rmse"], "kriging's coverage": theirs["coverage"]}
    return model, {**ratios, "coverage": ours["coverage"], **kriging}


def _picture(model: engine.Model) -> tuple[np.ndarray, np.ndarray]:
    """The map and its standard deviation, over the samples and a tenth beyond them."""
    low, high = model.samples.coordinates.min(axis=0), model.samples.coordinates.max(axis=0)
    step = 1.2 * (high - low).max() / _PIXELS
    x, y = (np.arange(start - side / 10, end + side / 10, step) for start, end, side in zip(low, high, high - low))
    prediction = model.predict(np.column_stack([np.tile(x, len(y)), np.repeat(y[::-1], len(x))]))
    return prediction.mean.reshape(len(y), -1), prediction.sd.reshape(len(y), -1)


def _contact_sheet(name: str, pictures: dict[str, tuple[np.ndarray, np.ndarray]]) -> None:
    rows = -(-len(pictures) // _MAPS_IN_A_ROW)
    figure = Figure(figsize=(4.6 * _MAPS_IN_A_ROW, 2.3 * rows), layout="constrained")
    for position, (title, pair) in enumerate(pictures.items()):
        for side, (cells, colours) in enumerate(zip(pair, ("viridis", "magma_r"))):
            axes = figure.add_subplot(rows, 2 * _MAPS_IN_A_ROW, 2 * position + side + 1)
            axes.imshow(cells, cmap=colours)
            axes.set_title("sd" if side else title, fontsize=9)
            axes.set_axis_off()
    SHEETS.mkdir(parents=True, exist_ok=True)
    figure.savefig(SHEETS / f"{name}.png", dpi=90)
    print(f"Look at {SHEETS / name}.png", flush=True)


def gaps(_: int) -> None:
    """Whole regions held out of the public sets, against gstat."""
    real_sets.against_gstat("The automatic map in gaps", real_sets.by(engine.AutomaticMap()), "gaps")
    known = {name: table[(table.split == 0) & (table.test == 0)] for name, table in real_sets.data_sets("gaps")}
    fits = {name: engine.AutomaticMap().fit(engine.Samples.from_frame(own, "z")) for name, own in known.items()}
    _contact_sheet("gaps", {name: _picture(model) for name, model in fits.items()})


def passes(_: int) -> None:
    """Every third pass held out, in each of the three ways, against ordinary kriging."""
    rows, pictures = {}, {}
    for name, samples in surveys.logs():
        for first in range(3):
            model, rows[name, first] = _beside_kriging(surveys.without_passes(name, samples, first))
        pictures[name] = _picture(model)
    table = pd.DataFrame(rows).T
    print(f"\nPasses held out, relative to ordinary kriging\n{table.round(3).to_string()}")
    squares = pd.DataFrame({"ours": table["rmse"], "theirs": 1.0}).mul(table["kriging's rmse"], axis=0) ** 2
    means, pooled = (own.groupby(level=0, sort=False).mean() for own in (table, squares))
    means["rmse of all passes"] = np.sqrt(pooled["ours"] / pooled["theirs"])
    print(f"Over the three ways\n{means.round(3).to_string()}", flush=True)
    _contact_sheet("passes", pictures)


def truth(first_seed: int) -> None:
    """Exhaustive fields, from 50 and 150 samples that are taken in four ways, against ordinary kriging."""
    rows, pictures = [], {}
    for name, field in surveys.known_fields():
        for way in surveys.SAMPLINGS:
            for count, seed in ((count, first_seed + repeat) for count in (50, 150) for repeat in range(3)):
                model, scores = _beside_kriging(surveys.sampled(name, field, way, count, seed))
                rows.append({"sampled": way, **scores})
            pictures[f"{name}, {way}"] = _picture(model)
    table = pd.DataFrame(rows).groupby("sampled", sort=False).mean()
    print(f"\nWhole fields, relative to ordinary kriging\n{table.round(3).to_string()}", flush=True)
    _contact_sheet("truth", pictures)


def maps(first_seed: int) -> None:
    """All three."""
    if not real_sets.PUBLIC.is_dir():
        print("\nWhole maps: skipped, since there are no data sets. Set GEOSTATMAP_DATA to their folder.")
        return
    for part in (gaps, passes, truth):
        part(first_seed)
