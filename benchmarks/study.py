"""The automatic choices, on simulated and real data. Usage: study.py [kriging|folds|winner|real|maps|...] [SEED]"""

from __future__ import annotations

import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd
from harness import Bench

sys.path.insert(0, str(Path(__file__).parents[1] / "scripts"))
from checkout import import_plugin

import_plugin()
import automatic  # noqa: E402
import levels  # noqa: E402
import misfit  # noqa: E402
import observations  # noqa: E402
import real_sets  # noqa: E402
import whole_maps  # noqa: E402

from geostatmap import engine  # noqa: E402

KINDS = ("rough", "spherical", "smooth", "anisotropic", "skewed", "clustered")
TEST_POINTS = 400


class Case(NamedTuple):
    """A simulated field. `oracle` is kriging with the true variogram, and the true transform."""

    kind: str
    known: engine.Samples
    hidden: engine.Samples
    oracle: engine.Method

    def error(self, predicted: np.ndarray) -> float:
        """The RMSE of predictions for the hidden points."""
        return float(np.sqrt(np.mean((predicted - self.hidden.values) ** 2)))


def draw(points: np.ndarray, variogram: engine.Variogram, rng: np.random.Generator) -> np.ndarray:
    """An exact draw of a Gaussian field at the points."""
    covariance = variogram.signal_between(points, points, exact=True) + (variogram.nugget + 1e-9) * np.eye(len(points))
    return np.linalg.cholesky(covariance) @ rng.normal(size=len(points))


def simulate(kind: str, count: int, seed: int) -> Case:
    """A square of side 1000, with effective ranges from 200 to 700 and nuggets from 2 to 30 percent."""
    rng = np.random.default_rng([seed, count, sum(kind.encode())])
    reach, nugget = rng.uniform(200, 700), rng.choice([0.02, 0.1, 0.3])
    structure = {
        "spherical": f"Sph({reach})",
        "smooth": rng.choice([f"Gau({reach / 1.73})", f"Mat({reach / 4.7}, nu=1.5)", f"Mat({reach / 5.9}, nu=2.5)"]),
        "anisotropic": f"Exp({reach / 2}, azimuth={rng.uniform(0, 180)}, ratio={rng.uniform(0.2, 0.5)})",
    }.get(kind, f"Exp({reach / 3})")
    variogram = engine.Variogram.parse(f"{nugget} Nug + {1 - nugget} {structure}")
    points = rng.uniform(0, 1000, (count + TEST_POINTS, 2))
    if kind == "clustered":
        centres = rng.uniform(50, 950, (int(np.clip(count // 6, 5, 20)), 2))
        points[:count] = centres[rng.integers(len(centres), size=count)] + rng.normal(0, 25, (count, 2))
    values, covariates = draw(points, variogram, rng), {}
    oracle: engine.Method = engine.OrdinaryKriging(variogram)
    if kind == "skewed":
        values, oracle = np.exp(0.8 * values), engine.Transformed(engine.OrdinaryKriging(variogram.scaled(0.64)))
    if kind == "curved covariate":
        covariates["cause"] = draw(points, engine.Variogram.parse("0.1 Nug + 0.9 Exp(40)"), rng)
        values = values + 1.5 * np.cos(2 * covariates["cause"])
    whole = engine.Samples(points, values, covariates)
    return Case(kind, whole.take(slice(count)), whole.take(slice(count, None)), oracle)


def cases(kinds: tuple[str, ...], counts: tuple[int, ...], repeats: int, first_seed: int) -> Iterator[Case]:
    """Fields of every kind and size, each with its own seed."""
    for kind in kinds:
        for count in counts:
            yield from (simulate(kind, count, first_seed + repeat) for repeat in range(repeats))


def gstat_predictions(field: list[Case]) -> np.ndarray:
    """A row of gstat's automatic predictions for each field."""
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder))
        numbers = np.concatenate([np.full(len(case.known), number) for number, case in enumerate(field)])
        bench.write_points(
            np.vstack([c.known.coordinates for c in field]),
            z=np.concatenate([c.known.values for c in field]),
            case=numbers,
        )
        cells = np.column_stack(
            [np.vstack([c.hidden.coordinates for c in field]), np.repeat(range(len(field)), TEST_POINTS)]
        )
        return bench.peer("gstat", "automatic", cells=cells).results["values"].reshape(len(field), -1)


def show(title: str, rows: list[dict], *groupings: str) -> None:
    """Prints the means of the rows by each of the groupings, and overall."""
    table = pd.DataFrame(rows)
    parts = [table.groupby(name, sort=False).mean(numeric_only=True) for name in groupings]
    summary = pd.concat([*parts, table.mean(numeric_only=True).to_frame("all").T]).drop(
        columns="points", errors="ignore"
    )
    print(f"\n{title}, over {len(table)} fields\n{summary.round(3).to_string()}", flush=True)


def kriging(first_seed: int) -> None:
    """Default kriging and gstat, against kriging with the true variogram."""
    field, rows = list(cases(KINDS, (30, 60, 120, 300, 1000), 6, first_seed)), []
    for case, gstat in zip(field, gstat_predictions(field)):
        ours, best = (
            engine.OrdinaryKriging().fit(case.known).predict(case.hidden),
            case.oracle.fit(case.known).predict(case.hidden),
        )
        lower, upper = ours.interval()
        floor = case.error(best.mean)
        # A failed fit is left out of gstat's mean, and a wild one is capped. Both favour gstat.
        ratios = {"geostatmap": case.error(ours.mean) / floor, "gstat": np.minimum(case.error(gstat) / floor, 2.0)}
        covered = np.mean((lower <= case.hidden.values) & (case.hidden.values <= upper))
        rows.append({"kind": case.kind, "points": len(case.known), **ratios, "coverage": covered})
    show("RMSE relative to kriging with the true variogram, and our 95% coverage", rows, "kind", "points")


def folds(first_seed: int) -> None:
    """How near random and spatial folds come to the true error on clustered samples."""
    rows = []
    for case in cases(("clustered",), (100, 300), 10, first_seed):
        model = engine.OrdinaryKriging().fit(case.known)
        truth = case.error(model.predict(case.hidden).mean)
        schemes = {
            name: engine.cross_validate(model, name, cells=case.hidden.coordinates) for name in ("random", "spatial")
        }
        ratios = {name: validation.scores().rmse / truth for name, validation in schemes.items()}
        rows.append(
            {"points": len(case.known), **ratios, **{f"{name} miss": abs(ratio - 1) for name, ratio in ratios.items()}}
        )
    show("Cross-validated RMSE relative to the true map error, on clustered samples", rows, "points")


def winner(first_seed: int) -> None:
    """A comparison's winner against default kriging."""
    rows = []
    for case in cases((*KINDS, "curved covariate"), (60, 150), 3, first_seed):
        best = engine.Comparison(cells=case.hidden.coordinates).fit(case.known).predict(case.hidden)
        plain = engine.OrdinaryKriging().fit(case.known).predict(case.hidden)
        rows.append({"kind": case.kind, "winner": case.error(best.mean) / case.error(plain.mean)})
    show("RMSE of the comparison's winner relative to default kriging", rows, "kind")


def unseen(first_seed: int) -> None:
    """The automatic map against default kriging, on fields that played no part in its design."""
    rows = []
    for case in cases((*KINDS, "curved covariate"), (10, 30, 100, 300), 4, first_seed):
        ours, plain = (
            method.fit(case.known).predict(case.hidden) for method in (engine.AutomaticMap(), engine.OrdinaryKriging())
        )
        truth, (lower, upper) = case.hidden.values, ours.interval()
        ratios = {
            "rmse": case.error(ours.mean) / case.error(plain.mean),
            "crps": ours.crps(truth).mean() / plain.crps(truth).mean(),
        }
        rows.append(
            {
                "kind": case.kind,
                "points": len(case.known),
                **ratios,
                "coverage": np.mean((lower <= truth) & (truth <= upper)),
            }
        )
    show("The automatic map's scores relative to default kriging's, and its 95% coverage", rows, "kind", "points")


def real_winner(_: int) -> None:
    """A comparison's winner against default kriging, on the public data sets with covariates."""
    ratios = {}
    for name, table in real_sets.data_sets():
        if covariates := real_sets.covariates_of(table):
            best = real_sets.scores(table, real_sets.by(engine.Comparison(folds=5)), covariates)
            plain = real_sets.scores(table, real_sets.by(engine.OrdinaryKriging()))
            ratios[name] = [best[score] / plain[score] for score in ("rmse", "crps")]
            print(name, np.round(ratios[name], 3), flush=True)
    if ratios:
        print("The winner's RMSE and CRPS over kriging's:", np.exp(np.log(list(ratios.values())).mean(axis=0)).round(3))


def real(_: int) -> None:
    """Default kriging on the public data sets."""
    real_sets.against_gstat("Default kriging", real_sets.by(engine.OrdinaryKriging()))


if __name__ == "__main__":
    parts = {
        part.__name__: part
        for part in (
            kriging,
            folds,
            winner,
            real_winner,
            real,
            misfit.dots,
            observations.non_detects,
            observations.tracks,
            automatic.automatic,
            automatic.covariates,
            whole_maps.maps,
            unseen,
            levels.series,
            levels.depth,
        )
    }
    for name in sys.argv[1:2] or parts:
        parts[name](int(sys.argv[2]) if sys.argv[2:] else 1000)
