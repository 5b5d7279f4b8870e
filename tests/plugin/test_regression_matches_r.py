from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from fields import public, reference
from layers import DIST, FFREQ, frame, layer, mapped, read, run
from numpy.testing import assert_allclose

TEMPORARY = "TEMPORARY_OUTPUT"
DRIFT = {"FIELD": "z", "COVARIATES": [DIST], "CATEGORICAL": [FFREQ], "COVARIATE_FIELDS": ["dist", "ffreq"]}
KANSAS_GRID = {"EXTENT": "500000,575000,4150000,4249000", "CELL_SIZE": 1000}
CELLS = reference("meuse_grid")[["x", "y"]].to_numpy()
EXPECTED = reference("meuse_regression")
ZINC_RANGE = np.ptp(np.log10(reference("meuse").zinc.to_numpy()))


def outputs(*names):
    return {f"OUTPUT_{name}".rstrip("_"): TEMPORARY for name in names}


def report(results):
    return Path(results["OUTPUT_REPORT"]).read_text(encoding="utf-8")


@pytest.fixture
def kansas():
    wells = pd.read_csv(public("kansas/aquifer.csv"))
    return {"INPUT": layer(wells[["E", "N"]], "EPSG:26914", z=wells.water_table_ft * 0.3048), "FIELD": "z"}


@pytest.fixture
def georgia():
    table = pd.read_csv(public("georgia/georgia.csv"))
    names = ["PctRural", "PctPov", "PctBlack"]
    return {
        "INPUT": layer(table[["X", "Y"]], "", **table[["PctBach", *names]]),
        "FIELD": "PctBach",
        "COVARIATE_FIELDS": names,
    }


def test_meuse_ols(meuse):
    results = run(
        "trendsurface",
        INPUT=meuse,
        FORMULA="ffreq * dist",
        **DRIFT,
        **outputs("", "LOWER", "UPPER", "COEFFICIENTS", "REPORT"),
    )
    assert_allclose(frame(results["OUTPUT_COEFFICIENTS"]).iloc[:, 1:], reference("meuse_ols_coefficients"), rtol=1e-6)
    for output, column in (("OUTPUT", "fit"), ("OUTPUT_LOWER", "lwr"), ("OUTPUT_UPPER", "upr")):
        assert_allclose(read(results[output]).at(CELLS), EXPECTED[f"ols.{column}"], rtol=1e-6)
    assert (round(results["FIT_R2"], 4), round(results["AIC"], 4)) == (0.6469, -68.0503)
    assert all(part in report(results) for part in ("VIF", "Cook", "Feature id", "Use GLS"))


def test_meuse_regression_kriging_by_reml(meuse):
    settings = {"FORMULA": "ffreq * dist", "MODEL": 2, "FIT_METHOD": 2, "ANISOTROPY": 1, **DRIFT}
    results = run(
        "regressionkriging",
        INPUT=meuse,
        **settings,
        **outputs("", "SD", "TREND", "KRIGED_RESIDUAL", "COEFFICIENTS", "REPORT"),
    )
    assert results["LOG_LIKELIHOOD"] == pytest.approx(65.06611, abs=1e-4)
    table = frame(results["OUTPUT_COEFFICIENTS"])
    assert_allclose(table[["estimate", "std_error"]], reference("meuse_gls_coefficients").iloc[:, :2], rtol=1e-3)
    final, trend, residual = (read(results[f"OUTPUT{name}"]).values for name in ("", "_TREND", "_KRIGED_RESIDUAL"))
    assert_allclose(trend + residual, final, rtol=1e-6)
    drift = run("externaldriftkriging", INPUT=meuse, VARIOGRAM=results["VARIOGRAM"], **settings, **outputs("", "SD"))
    for name in ("OUTPUT", "OUTPUT_SD"):
        assert_allclose(read(results[name]).values, read(drift[name]).values, rtol=1e-6)
    assert_allclose(mapped("trendsurface", INPUT=meuse, ESTIMATION=1, **settings).values, trend, rtol=1e-6)
    assert all(part in report(results) for part in ("OLS beside GLS", "Nugget share", "covariance model is adequate"))


def test_meuse_spline_by_gcv(meuse):
    results = run("thinplatespline", INPUT=meuse, FIELD="z", TEMPLATE=DIST, **outputs("", "REPORT"))
    assert results["EFFECTIVE_DF"] == pytest.approx(65.34, abs=0.1)
    assert results["GCV"] == pytest.approx(0.025659, abs=1e-6)
    assert_allclose(read(results["OUTPUT"]).at(CELLS), EXPECTED.spline, atol=0.001 * ZINC_RANGE)


@pytest.mark.parametrize(
    ("case", "settings"),
    [
        ("exact", {"SMOOTHING": 0}),
        ("given", {"SMOOTHING": 5000}),
        ("partial", {"SMOOTHING": 5000, **DRIFT, "FORMULA": "dist"}),
    ],
)
def test_meuse_spline_with_given_smoothing(meuse, case, settings):
    raster = mapped(
        "thinplatespline", **{"INPUT": meuse, "FIELD": "z", "TEMPLATE": DIST, **settings}, **outputs("REPORT")
    )
    assert_allclose(raster.at(CELLS), EXPECTED[case], rtol=1e-6)


def test_meuse_gam_map(meuse):
    results = run("gam", INPUT=meuse, **DRIFT, **outputs("", "SD", "REPORT"))
    assert_allclose(read(results["OUTPUT"]).at(CELLS), EXPECTED["gam.fit"], atol=0.001 * ZINC_RANGE)
    assert_allclose(
        read(results["OUTPUT_SD"]).at(CELLS), np.sqrt(EXPECTED["gam.se.fit"] ** 2 + EXPECTED.gam_scale), rtol=2e-3
    )


@pytest.mark.parametrize(
    ("case", "more", "gcv"), [("additive", "", 0.024327), ("interaction", " + ti(dist, elev)", 0.023195)]
)
def test_meuse_gam_of_covariates(meuse, case, more, gcv):
    terms = {"COVARIATE_FIELDS": ["dist", "elev"], "FORMULA": f"s(dist) + s(elev){more}"}
    results = run("gam", INPUT=meuse, FIELD="z", PREDICT_AT=meuse, **terms, **outputs("POINTS", "REPORT"))
    assert results["GCV"] == pytest.approx(gcv, abs=1e-6)
    assert_allclose(frame(results["OUTPUT_POINTS"]).pred, reference("meuse_gam_fitted")[case], atol=0.001 * ZINC_RANGE)
    assert more or (">3.915<" in report(results) and ">6.141<" in report(results))


@pytest.mark.slow
def test_kansas_ols(kansas):
    plane = run("trendsurface", **kansas, **outputs("COEFFICIENTS", "REPORT"))
    assert plane["FIT_R2"] == pytest.approx(0.9417, abs=5e-5)
    assert frame(plane["OUTPUT_COEFFICIENTS"]).set_index("term").estimate["x"] == pytest.approx(-1.617e-3, abs=5e-7)
    assert "residual error 8.629" in report(plane)
    curved = run("trendsurface", DEGREE=2, **kansas, **KANSAS_GRID, **outputs("", "LOWER", "REPORT"))
    assert_allclose(read(curved["OUTPUT"]).values.ravel(), reference("kansas_regression")["ols.fit"], rtol=1e-6)
    assert_allclose(read(curved["OUTPUT_LOWER"]).values.ravel(), reference("kansas_regression")["ols.lwr"], rtol=1e-6)
    assert all(part in report(curved) for part in ("R² 0.9759", "residual error 5.598", ">73.438<"))


@pytest.mark.parametrize(("algorithm", "more"), [("regressionkriging", {}), ("trendsurface", {"ESTIMATION": 1})])
def test_kansas_maximum_likelihood(kansas, algorithm, more):
    from geostatmap.engine import Variogram

    results = run(algorithm, DEGREE=2, MODEL=2, FIT_METHOD=3, NUGGET=0, ANISOTROPY=1, **kansas, **more)
    (term,) = Variogram.parse(results["VARIOGRAM"]).terms
    assert results["LOG_LIKELIHOOD"] == pytest.approx(-461.6945, abs=1e-4)
    assert_allclose([term.range, term.sill**0.5], [14421.58, 6.385513], rtol=1e-3)


def test_kansas_gam(kansas):
    results = run("gam", **kansas, **KANSAS_GRID, **outputs(""))
    assert results["EFFECTIVE_DF"] - 1 == pytest.approx(27.35, abs=0.01)
    assert results["GCV"] == pytest.approx(15.478, abs=1e-3)
    assert_allclose(read(results["OUTPUT"]).values.ravel(), reference("kansas_regression").gam, atol=0.05)


GWR4 = [
    ("GS_F", 1, False, 87308.298470, 895.290),
    ("GS_NN", 1, True, 49, 896.184),
    ("BS_F", 0, False, 209267.688808, 894.983),
    ("BS_NN", 0, True, 90, 896.463),
]


@pytest.mark.parametrize(("case", "kernel", "adaptive", "bandwidth", "aicc"), GWR4)
def test_georgia_gwr(georgia, case, kernel, adaptive, bandwidth, aicc):
    settings = {"KERNEL": kernel, "ADAPTIVE": adaptive, **georgia}
    results = run("gwr", BANDWIDTH=bandwidth, **settings, **outputs("LOCAL"))
    ours, theirs = frame(results["OUTPUT_LOCAL"]), pd.read_csv(public(f"georgia/gwr4_{case}_listwise.csv"))
    columns = [name for name in theirs if name.startswith(("est_", "se_", "t_"))] + ["residual", "influence"]
    assert results["AICC"] == pytest.approx(aicc, abs=1e-3)
    assert_allclose(ours[columns], theirs[columns], atol=1e-5)
    assert_allclose(ours.local_r2, theirs.localR2, atol=1e-5)
    assert run("gwr", **settings)["AICC"] <= results["AICC"] + 1e-6


def test_gwr_from_fields_alone_maps_its_coefficients(meuse, log):
    fields = {"INPUT": meuse, "FIELD": "z", "COVARIATE_FIELDS": ["dist", "elev"], "CELL_SIZE": 20}
    results = run("gwr", log, **fields, **outputs("", "COEFFICIENTS", "LOCAL", "REPORT"))
    raster, local = read(results["OUTPUT_COEFFICIENTS"]), frame(results["OUTPUT_LOCAL"])
    assert "OUTPUT" not in results
    assert "'dist' is a field with no raster" in log.warnings[0]
    assert raster.names == ["(Intercept)", "dist", "elev"]
    assert np.median(np.abs(raster.at(reference("meuse")[["x", "y"]], 2) - local.est_elev)) < 0.002
    assert all(
        part in report(results) for part in ("Global (OLS)", "multiple testing", "ignore any spatial correlation")
    )
