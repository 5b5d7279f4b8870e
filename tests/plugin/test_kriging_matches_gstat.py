import numpy as np
import pandas as pd
import pytest
from fields import public, reference, rmse
from layers import AREA, DIST, FFREQ, frame, layer, read, run
from numpy.testing import assert_allclose

RASTERS = {"OUTPUT": "TEMPORARY_OUTPUT", "OUTPUT_SD": "TEMPORARY_OUTPUT"}
BASIC = "0.01 Nug + 0.12 Exp(400)"
DRIFT = {"COVARIATES": [DIST], "CATEGORICAL": [FFREQ], "COVARIATE_FIELDS": ["dist", "ffreq"]}
CASES = {
    "constant": {"VARIOGRAM": "0.01004124 Nug + 0.115257 Sph(967.264)"},
    "ffreq": {"VARIOGRAM": "0.00409497 Nug + 0.07406146 Sph(752.1326)", "FORMULA": "ffreq", **DRIFT},
    "ffreq_dist": {"VARIOGRAM": "0.008494 Nug + 0.02896527 Sph(664.879)", "FORMULA": "ffreq * dist", **DRIFT},
    "anisotropic": {"VARIOGRAM": "0.01 Nug + 0.12 Sph(1200, azimuth=40, ratio=0.45)"},
    "nested": {"VARIOGRAM": "0.005 Nug + 0.04 Sph(300) + 0.08 Exp(700, azimuth=120, ratio=0.6)"},
    "matern": {"VARIOGRAM": "0.015 Nug + 0.12 Mat(200, nu=1.3)"},
    "gaussian": {"VARIOGRAM": "0.02 Nug + 0.1 Gau(400)"},
    "circular": {"VARIOGRAM": "0.01 Nug + 0.1 Cir(800)"},
    "pentaspherical": {"VARIOGRAM": "0.01 Nug + 0.1 Pen(1100)"},
    "linear": {"VARIOGRAM": "0.02 Nug + 0.0001 Lin(0)"},
    "power": {"VARIOGRAM": "0.02 Nug + 0.00002 Pow(1.3)"},
    "error": {"VARIOGRAM": f"{BASIC} + 0.02 Err"},
    "simple": {"VARIOGRAM": BASIC, "MEAN": 2.5},
    "nearest": {"VARIOGRAM": BASIC, "NEIGHBOURS": 20},
    "nearest_simple": {"VARIOGRAM": BASIC, "NEIGHBOURS": 12, "MEAN": 2.5},
    "nearest_drift": {"VARIOGRAM": BASIC, "NEIGHBOURS": 40, "FORMULA": "sqrt(dist)", **DRIFT},
    "radius": {"VARIOGRAM": BASIC, "RADIUS": 300.5, "MIN_NEIGHBOURS": 4},
    "block": {"VARIOGRAM": BASIC, "BLOCK_SIZE": 80},
    "block_nearest": {"VARIOGRAM": BASIC, "BLOCK_SIZE": 80, "NEIGHBOURS": 20},
    "known_trend": {"VARIOGRAM": BASIC, "FORMULA": "sqrt(c1)", "COEFFICIENTS": "3, -1.1", **DRIFT},
}


def krige(meuse, case, **more):
    algorithm = "externaldriftkriging" if "FORMULA" in CASES[case] else "ordinarykriging"
    return run(algorithm, INPUT=meuse, FIELD="z", **CASES[case], **more)


def has_no_tie(targets, count):
    """Where two samples are equally far, either may be the last neighbour."""
    apart = np.sort(np.linalg.norm(targets[:, None] - reference("meuse")[["x", "y"]].to_numpy(), axis=2))
    return apart[:, count] > apart[:, count - 1] if count else np.ones(len(targets), dtype=bool)


@pytest.mark.parametrize("case", CASES)
def test_every_meuse_cell(meuse, case):
    results = krige(meuse, case, TEMPLATE=DIST, MASK=AREA, VALIDATION=1, **RASTERS)
    cells, expected = reference("meuse_grid")[["x", "y"]].to_numpy(), reference("meuse_kriging")
    compared = has_no_tie(cells, CASES[case].get("NEIGHBOURS", 0))
    assert compared.mean() > 0.995
    for output, column in (("OUTPUT", "pred"), ("OUTPUT_SD", "sd")):
        ours = read(results[output]).at(cells)
        assert_allclose(ours[compared], expected[f"{case}.{column}"][compared], rtol=1e-3 if "block" in case else 1e-6)


@pytest.mark.parametrize("case", ["constant", "ffreq", "ffreq_dist", "simple", "nearest", "nearest_drift"])
def test_leave_one_out(meuse, case):
    results = krige(meuse, case, VALIDATION=2, OUTPUT_RESIDUALS="TEMPORARY_OUTPUT")
    ours, expected = frame(results["OUTPUT_RESIDUALS"]), reference("meuse_left_out")
    assert_allclose(ours.pred, expected[f"{case}.pred"], rtol=1e-6)
    assert_allclose(ours.sd, expected[f"{case}.sd"], rtol=1e-6)
    assert_allclose(ours.zscore, (ours.z - ours.pred) / ours.sd)
    assert results["RMSE"] == pytest.approx(rmse(ours.z, expected[f"{case}.pred"]))


@pytest.mark.parametrize("case", ["error", "nearest"])
def test_at_the_samples_only_measurement_error_smooths(meuse, case):
    ours = frame(krige(meuse, case, PREDICT_AT=meuse, OUTPUT_POINTS="TEMPORARY_OUTPUT")["OUTPUT_POINTS"])
    expected = reference("meuse_at_samples")
    assert_allclose(ours.pred, expected[f"{case}.pred"], rtol=1e-6)
    assert_allclose(ours.sd, expected[f"{case}.sd"], rtol=1e-6, atol=1e-7)


def test_kansas_universal_kriging():
    wells = pd.read_csv(public("kansas/aquifer.csv"))
    results = run(
        "externaldriftkriging",
        INPUT=layer(wells[["E", "N"]], "EPSG:26914", z=wells.water_table_ft * 0.3048),
        FIELD="z",
        DEGREE=2,
        VARIOGRAM="35.5515 Exp(10471.76)",
        EXTENT="500000,575000,4150000,4249000",
        CELL_SIZE=1000,
        **RASTERS,
    )
    assert_allclose(read(results["OUTPUT"]).values.ravel(), reference("kansas_kriging").pred, rtol=1e-6)
    assert_allclose(read(results["OUTPUT_SD"]).values.ravel(), reference("kansas_kriging").sd, rtol=1e-6)


@pytest.mark.parametrize(
    ("case", "expected", "parameters"),
    [
        ("drift", 199.575, {"FORMULA": "sqrt(elev_ft) + N"}),
        ("nearest", 191.766, {"FORMULA": "sqrt(elev_ft) + y", "NEIGHBOURS": 61}),
        ("ordinary", 267.868, {"FORMULA": "1", "VARIOGRAM": "41816.39 Nug + 232353.41 Sph(297706.6)"}),
    ],
)
def test_growing_degree_days(case, expected, parameters):
    stations = pd.read_csv(public("growing_degree_days/stations.csv"))
    results = run(
        "externaldriftkriging",
        INPUT=layer(stations[["E", "N"]], "", **stations[["gdd50", "elev_ft", "N"]]),
        FIELD="gdd50",
        COVARIATE_FIELDS=["elev_ft", "N"],
        VALIDATION=2,
        OUTPUT_RESIDUALS="TEMPORARY_OUTPUT",
        **{"VARIOGRAM": "1435.842 Nug + 37382.603 Exp(12106.96)", **parameters},
    )
    assert results["RMSE"] == pytest.approx(expected, abs=1e-3)
    assert_allclose(frame(results["OUTPUT_RESIDUALS"]).pred, reference("stations_left_out")[f"{case}.pred"], rtol=1e-6)


def test_vesper():
    points, cells = (pd.read_csv(public(f"vesper/vesper_{name}.csv")) for name in ("input", "kriged"))
    results = run(
        "ordinarykriging",
        INPUT=layer(points[["Easting", "Northing"]], "EPSG:28354", z=points.Hand_Sample),
        FIELD="z",
        VARIOGRAM="92.71 Nug + 277.9 Sph(116)",
        PREDICT_AT=layer(cells[["X", "Y"]], "EPSG:28354"),
        OUTPUT_POINTS="TEMPORARY_OUTPUT",
    )
    ours = frame(results["OUTPUT_POINTS"])
    # VESPER prints five decimals.
    assert_allclose(ours.pred, cells.Predicted, atol=2e-5)
    assert_allclose(ours.sd, cells.SE_Pred, atol=2e-5)


def test_swiss_rainfall_with_defaults():
    table = reference("sic97")
    known, hidden = (layer(part[["x", "y"]], "", z=part.rainfall) for _, part in list(table.groupby("observed"))[::-1])
    ours = frame(
        run("ordinarykriging", INPUT=known, FIELD="z", PREDICT_AT=hidden, OUTPUT_POINTS="memory:")["OUTPUT_POINTS"]
    )
    assert len(ours) == 367
    assert rmse(ours.z, ours.pred) <= 56
