"""Cases in which the numbers once looked sure and were wrong, each with the right result."""

from pathlib import Path

import numpy as np
import pytest
from every import BOTTOM, GRID, KRIGERS, LEFT, MAPPERS, TEMPORARY, XY, Z, clean, covariate, having, map_of, run_any
from exemptions import applies
from fields import reference
from layers import DIST, frame, layer, read, run
from numpy.testing import assert_allclose
from pyproj import Transformer
from qgis.core import QgsProcessingException
from scipy.stats import norm

LOG_ZINC = {"FIELD": "zinc", "TRANSFORM": 1, "VARIOGRAM": "0.1 Nug + 0.6 Sph(900)"}


def at(algorithm, places, log=None, crs="EPSG:28992", **parameters):
    parameters = {"PREDICT_AT": layer(places, crs), "OUTPUT_POINTS": TEMPORARY, "VALIDATION": 1, **parameters}
    return frame(run(algorithm, log, **parameters)["OUTPUT_POINTS"])


@pytest.mark.slow
@pytest.mark.parametrize("algorithm", MAPPERS)
def test_noise_that_was_sampled_twice_shows_no_skill(algorithm, tmp_path):
    rng = np.random.default_rng(0)
    xy, z = rng.uniform(0, 1000, (150, 2)) + np.array([LEFT, BOTTOM]), rng.normal(10, 1, 150)
    twice = layer(np.vstack([xy, xy]), z=np.r_[z, z] + rng.normal(0, 0.05, 300))
    assert run_any(algorithm, INPUT=twice, COVARIATES=[covariate(tmp_path)], VALIDATION=0)["R2"] < 0.06
    with pytest.raises(QgsProcessingException, match="300 points share 150 places"):
        run_any(algorithm, INPUT=twice, DUPLICATES=2)
    assert run_any(algorithm, INPUT=twice, DUPLICATES=1)["N_USED"] == 150


def test_a_forest_with_kriged_residuals_gives_each_sample_its_value(meuse):
    table = reference("meuse")
    settings = {"INPUT": meuse, "FIELD": "zinc", "COVARIATES": [DIST], "KRIGE_RESIDUALS": True, "TREES": 100}
    assert_allclose(at("randomforest", table[["x", "y"]], **settings).pred, table.zinc, rtol=1e-6)
    beside = at("randomforest", table[["x", "y"]] + 0.3, **settings, VARIOGRAM="50000 Exp(300)")
    assert np.mean(np.abs(beside.pred - table.zinc) < 2 * beside.sd) > 0.9


def test_a_bound_shapes_the_whole_distribution(meuse):
    cells = reference("meuse_grid")[["x", "y"]][::7]
    found = at("ordinarykriging", cells, INPUT=meuse, UPPER_BOUND=400, **LOG_ZINC)
    free = at("ordinarykriging", cells, INPUT=meuse, **LOG_ZINC)
    centre, spread = np.log(free["median"].to_numpy()), np.log(free.upper / free["median"]).to_numpy() / norm.ppf(0.975)
    values = np.minimum(np.exp(centre + spread * norm.ppf((np.arange(20_000) + 0.5) / 20_000)[:, None]), 400)
    expected = [values.mean(axis=0), values.std(axis=0), *np.quantile(values, [0.025, 0.975], axis=0)]
    assert_allclose(found[["pred", "sd", "lower", "upper"]].T, expected, rtol=1e-3, atol=0.3)


def test_a_block_of_a_skewed_variable(meuse):
    (block,) = at("ordinarykriging", [(180260, 332180)], INPUT=meuse, BLOCK_SIZE=600, **LOG_ZINC).itertuples()
    assert block.pred == pytest.approx(727, rel=0.01)
    assert block.sd == pytest.approx(92, rel=0.06)


@pytest.mark.parametrize("algorithm", KRIGERS)
@pytest.mark.parametrize("settings", [{"BLOCK_SIZE": 300}, {"VARIOGRAM": "0.3 Err + 1 Exp(300)"}], ids=str)
def test_validation_scores_the_prediction_of_an_observation(algorithm, settings, log):
    common = {"INPUT": clean(), "VARIOGRAM": "0.3 Nug + 1 Exp(300)", "FOLDS": 40}
    expected = run_any(algorithm, **common, VALIDATION=2)
    for scheme in (2, 3):
        found = run_any(algorithm, **{**common, **settings}, VALIDATION=scheme)
        assert [found[name] for name in ("RMSE", "MSDR")] == pytest.approx([expected["RMSE"], expected["MSDR"]])
    verdicts = []
    for own in ({}, settings):
        run_any(algorithm, log, **{**common, **own}, PREDICT_AT=layer(XY + 25, z=Z + 1.5))
        verdicts.append([line for line in log.lines if line.startswith("Independent test")][-1])
    assert verdicts[0] == verdicts[1]


def test_ties_are_a_step_of_the_normal_score():
    rng = np.random.default_rng(0)
    rain = np.where(np.arange(400) % 3 == 0, rng.gamma(2, 5, 400) + 0.2, 0.0)
    points = layer(rng.uniform(0, 1000, (400, 2)) + np.array([LEFT, BOTTOM]), z=rain)
    outputs = dict.fromkeys(["OUTPUT", "OUTPUT_EXCEEDANCE", "OUTPUT_MEDIAN"], TEMPORARY)
    results = run_any("ordinarykriging", INPUT=points, TRANSFORM=4, THRESHOLD=0.1, **GRID, **outputs)
    assert read(results["OUTPUT_EXCEEDANCE"]).values.mean() == pytest.approx(1 / 3, abs=0.03)
    assert np.median(read(results["OUTPUT_MEDIAN"]).values) == 0


def test_a_comparison_scores_the_bounded_map(meuse):
    common = {"INPUT": meuse, "FIELD": "zinc", "METHODS": [3], "VALIDATION": 3, "OUTPUT_RESIDUALS": TEMPORARY}
    bounded = run("comparemethods", **common, UPPER_BOUND=400, OUTPUT_RANKING=TEMPORARY)
    residuals = frame(bounded["OUTPUT_RESIDUALS"])
    assert residuals.pred.max() <= 400
    assert bounded["RMSE"] == pytest.approx(np.sqrt(np.mean(residuals.residual**2)))
    assert frame(bounded["OUTPUT_RANKING"]).rmse[0] == bounded["RMSE"] > run("comparemethods", **common)["RMSE"]


def test_a_winner_with_no_uncertainty_gets_one_that_is_tested_and_positive(meuse):
    results = run("comparemethods", INPUT=meuse, FIELD="zinc", METHODS=[10], CELL_SIZE=60, OUTPUT_LOWER=TEMPORARY)
    assert read(results["OUTPUT_LOWER"]).values.min() > 0
    assert abs(results["MSDR"] - 1) > 1e-3
    assert 0.88 < results["COVERAGE"] < 0.99


@pytest.mark.slow
@pytest.mark.parametrize("algorithm", MAPPERS)
def test_points_that_the_model_saw_are_no_test(algorithm, log):
    run_any(algorithm, log, INPUT=clean(), PREDICT_AT=clean())
    assert "Independent test:" not in log.text
    assert "40 points lie on samples" in log.warnings[-1]
    some_new = layer([*XY[:30], *XY[30:] + 20], z=Z)
    report = run_any(algorithm, log, INPUT=clean(), PREDICT_AT=some_new, OUTPUT_REPORT=TEMPORARY)["OUTPUT_REPORT"]
    assert "30 points lie on samples" in log.text
    if applies("counts its test points in the report", algorithm):
        assert 'scored</td><td class="number">10<' in Path(report).read_text("utf-8")


@pytest.mark.parametrize(
    ("algorithm", "setting", "name"),
    [
        *((algorithm, {"BLOCK_SIZE": 0.004}, "block size") for algorithm in having("BLOCK_SIZE")),
        ("ordinarykriging", {"VARIOGRAM": "1 Exp(0.004)"}, "variogram's range"),
        ("fitvariogram", {"VARIOGRAM": "1 Exp(0.004)"}, "variogram's range"),
        ("inversedistance", {"RADIUS": 0.004, "OUTPUT": None}, "search radius"),
        ("gwr", {"ADAPTIVE": False, "BANDWIDTH": 0.004}, "bandwidth"),
    ],
)
def test_a_distance_given_in_degrees_is_warned_of(algorithm, setting, name, log):
    lon_lat = np.column_stack(Transformer.from_crs(32633, 4326, always_xy=True).transform(*XY.T))
    grid = {"TARGET_CRS": "EPSG:4326", "CELL_SIZE": 0.004, "OUTPUT": TEMPORARY}
    run_any(algorithm, log, INPUT=layer(lon_lat, "EPSG:4326", z=Z), **{**grid, **setting})
    assert any(f"The {name} is 0.004 metres" in text for text in log.warnings)
    is_mapped = algorithm in MAPPERS and {**grid, **setting}["OUTPUT"] is not None
    assert ("cells of 0.004 degrees" in log.text) == is_mapped


def test_a_cell_size_given_in_metres_for_a_map_in_degrees_is_warned_of(log):
    map_of("inversedistance", log, INPUT=clean(), TARGET_CRS="EPSG:4326", CELL_SIZE=10)
    assert any("10 degrees, so the whole map is one cell" in text for text in log.warnings)


def wells():
    rng = np.random.default_rng(3)
    return layer(XY[:14], z=np.r_[0.002, 50, np.exp(rng.uniform(np.log(0.002), np.log(50), 12))])


def test_inverse_distance_stays_within_the_data_under_a_transform():
    values = map_of("inversedistance", INPUT=wells(), TRANSFORM=1).values
    assert 0.002 <= values.min() <= values.max() <= 50


def test_a_map_far_beyond_the_samples_is_warned_of_and_the_median_is_on_offer(log):
    outputs = {"OUTPUT": TEMPORARY, "OUTPUT_MEDIAN": TEMPORARY}
    results = run_any("thinplatespline", log, INPUT=wells(), TRANSFORM=1, CELL_SIZE=50, **outputs)
    assert any("far beyond the samples" in text and "median" in text for text in log.warnings)
    assert (read(results["OUTPUT_MEDIAN"]).values < read(results["OUTPUT"]).values).all()


@pytest.mark.parametrize("algorithm", having("OUTPUT_SD"))
def test_every_distribution_has_its_median(algorithm):
    outputs = dict.fromkeys(["OUTPUT_MEDIAN", "OUTPUT_LOWER", "OUTPUT_UPPER", "OUTPUT_POINTS"], TEMPORARY)
    centre = layer([(LEFT + 50, BOTTOM + 950)])
    results = run_any(algorithm, INPUT=clean(), TRANSFORM=1, LEVEL=0.02, PREDICT_AT=centre, **GRID, **outputs)
    median, lower, upper = (read(results[name]).values for name in list(outputs)[:3])
    assert ((lower <= median) & (median <= upper)).all()
    assert frame(results["OUTPUT_POINTS"])["median"][0] == pytest.approx(median[0, 0], rel=1e-6)


def test_the_verdict_weighs_the_transform_s_scale(log):
    rng = np.random.default_rng(1)
    xy = rng.uniform(0, 1000, (150, 2))
    scores = 2 * np.sin(xy[:, 0] / 200) + 2 * np.cos(xy[:, 1] / 200) + rng.normal(0, 0.2, 150)
    scores[:2] = 9.0
    results = run_any("ordinarykriging", log, INPUT=layer(xy + LEFT, z=np.exp(scores)), TRANSFORM=1, VALIDATION=2)
    assert results["R2"] < 0.05
    assert "the pattern holds" in log.text
    assert "Do not rely" not in log.text


def test_a_map_that_is_far_worse_than_the_mean_is_called_so(log):
    noise = np.random.default_rng(0).normal(size=40)
    assert run_any("trendsurface", log, INPUT=clean(z=noise), DEGREE=5, VALIDATION=2)["R2"] < -2
    assert "times the miss of using the mean everywhere. Do not rely" in log.text


@pytest.mark.parametrize("method", [0, 2, 3])
def test_a_gaussian_model_with_no_nugget_on_close_pairs(method, log):
    points = layer([*XY, *XY[:5] + 0.01], z=[*Z, *Z[:5] + 0.2])
    text = run_any("fitvariogram", log, INPUT=points, MODEL=3, NUGGET=0, FIT_METHOD=method)["VARIOGRAM"]
    assert "regularised with a nugget" in log.text
    assert float(text.split(" + ")[1].split()[0]) < 10 * Z.var()


@pytest.mark.parametrize("algorithm", ["regressionkriging", "externaldriftkriging"])
def test_a_trend_method_with_nothing_for_a_trend_says_so(algorithm, log):
    run_any(algorithm, log, INPUT=clean())
    assert "gives the map of ordinary kriging" in log.text


@pytest.mark.parametrize("transform", range(5))
def test_a_simulation_of_equal_values_has_its_realisations(transform):
    bands = map_of("simulate", INPUT=clean(z=[7.0] * 40), TRANSFORM=transform, **GRID).bands
    assert bands.shape == (2, 10, 10)
    assert (bands == 7).all()


def test_cokriging_s_baseline_has_the_same_model():
    common = {"INPUT": clean(), "MODEL": 1, "VALIDATION": 2}
    assert run_any("cokriging", **common)["ORDINARY_RMSE"] == run_any("ordinarykriging", **common)["RMSE"]
