"""Non-detects, measurement errors and tracks, through the algorithms."""

import numpy as np
import pytest
from every import BOTTOM, GRID, LEFT, LEVELLED, TEMPORARY, XY, Z, having, map_of, outcome, run_any
from exemptions import applies
from fields import passes, reference
from layers import Log, frame, layer, read
from numpy.testing import assert_allclose
from qgis.core import QgsProcessingException

LIMIT = 9.5
IS_BELOW = Z < LIMIT
WRITTEN = layer(XY, z=[f"<{LIMIT}" if value < LIMIT else str(value) for value in Z])
BOUNDING = ["ordinarykriging", "externaldriftkriging", "regressionkriging", "simulate", "fitvariogram", "automaticmap"]
BOUNDING += [*LEVELLED, "barrierkriging", "cokriging"]


@pytest.mark.slow
@pytest.mark.parametrize("algorithm", having("NON_DETECTS"))
def test_every_algorithm_takes_limits_as_text_or_as_a_flag(algorithm):
    flagged, log = layer(XY, z=np.maximum(Z, LIMIT), below=IS_BELOW.astype(int)), Log()
    extra = {"SECONDARY": layer(XY + 5, z=Z), "SECONDARY_FIELD": "z"} if algorithm == "cokriging" else {}
    ours = outcome(algorithm, log, INPUT=WRITTEN, **extra)
    assert_allclose(
        ours, outcome(algorithm, INPUT=flagged, CENSORED_FIELD="below", **extra), rtol=2e-7
    )  # A step of a Float32.
    said = " ".join(log.lines + log.warnings)
    if algorithm in BOUNDING:
        assert "used as bounds" in said
    elif applies("says what it made of non-detects", algorithm):
        assert "replaced by half the limit" in said
    with pytest.raises(QgsProcessingException, match=f"{IS_BELOW.sum()} values beyond a detection limit"):
        outcome(algorithm, INPUT=WRITTEN, NON_DETECTS=4)


@pytest.mark.parametrize(("rule", "substitute"), [(1, LIMIT / 2), (2, LIMIT), (3, 0.0)])
def test_a_rule_substitutes(rule, substitute):
    expected = outcome("ordinarykriging", INPUT=layer(XY, z=np.where(IS_BELOW, substitute, Z)))
    assert_allclose(outcome("ordinarykriging", INPUT=WRITTEN, NON_DETECTS=rule), expected)
    bare = layer(XY, z=["ND" if value < LIMIT else str(value) for value in Z])
    assert_allclose(outcome("ordinarykriging", INPUT=bare, NON_DETECTS=rule, DETECTION_LIMIT=LIMIT), expected)


def test_indicator_kriging_loses_nothing_to_limits_below_its_threshold():
    expected = outcome("indicatorkriging", INPUT=layer(XY, z=Z), THRESHOLD=10)
    assert_allclose(outcome("indicatorkriging", INPUT=WRITTEN, THRESHOLD=10), expected)


def test_residuals_tests_and_the_report_know_the_non_detects(tmp_path):
    others, log = layer(XY[:4] + 40, z=["<20", "<30", "<40", "<50"]), Log()
    settings = {"VALIDATION": 0, "OUTPUT_RESIDUALS": TEMPORARY, "OUTPUT_REPORT": tmp_path / "report.html"}
    results = run_any("ordinarykriging", log, INPUT=WRITTEN, PREDICT_AT=others, **settings)
    assert frame(results["OUTPUT_RESIDUALS"]).censored.sum() == IS_BELOW.sum()
    assert any("Independent test: predictions of z typically miss by 0 " in line for line in log.lines)
    assert "counts as no error" in (tmp_path / "report.html").read_text()


def test_a_flag_that_means_nothing_is_refused():
    with pytest.raises(QgsProcessingException, match=r"flag 'note' holds 'wet'.*Use 1"):
        outcome("ordinarykriging", INPUT=layer(XY, z=Z, note=["wet"] * len(Z)), CENSORED_FIELD="note")


@pytest.mark.parametrize(
    ("algorithm", "case", "settings"),
    [
        ("ordinarykriging", "all", {}),
        ("ordinarykriging", "nearest", {"NEIGHBOURS": 20}),
        ("externaldriftkriging", "drift", {"COVARIATE_FIELDS": ["dist"], "FORMULA": "sqrt(dist)"}),
        ("thinplatespline", "spline", {"SMOOTHING": 2e5}),
    ],
)
def test_given_errors_are_rs_weights(algorithm, case, settings):
    meuse, cells = reference("meuse"), reference("meuse_errors_grid")
    samples = layer(meuse[["x", "y"]].values, z=np.log10(meuse.zinc), se=reference("meuse_errors").se, dist=meuse.dist)
    places = layer(cells[["x", "y"]].values, dist=cells.dist)
    if case != "spline":
        settings = {**settings, "VARIOGRAM": "0.01 Nug + 0.11 Sph(900)"}
    points = run_any(
        algorithm, INPUT=samples, ERROR_FIELD="se", PREDICT_AT=places, OUTPUT_POINTS=TEMPORARY, **settings
    )["OUTPUT_POINTS"]
    assert_allclose(frame(points).pred, cells[case if case == "spline" else f"{case}_pred"], atol=1e-6)
    if case != "spline":
        assert_allclose(frame(points).sd ** 2, cells[f"{case}_var"], atol=1e-6)


@pytest.mark.parametrize("algorithm", having("ERROR_FIELD", "OUTPUT_SD"))
def test_a_sample_with_a_huge_error_hardly_counts(algorithm):
    spoilt, errors, log = np.r_[Z[0] + 30, Z[1:]], [100.0, None, *[0.1] * (len(Z) - 2)], Log()
    level = [1] * 30 + [2] * 10
    settings = {**GRID, "OUTPUT_MEDIAN": TEMPORARY, "ERROR_FIELD": "se"}
    ours, without = (
        read(run_any(algorithm, log, INPUT=points, **settings)["OUTPUT_MEDIAN"]).values
        for points in (
            layer(XY, z=spoilt, se=errors, level=level),
            layer(XY[1:], z=Z[1:], se=errors[1:], level=level[1:]),
        )
    )
    assert np.abs(ours - without).max() < 0.2
    assert any("no measurement error for 1 row" in line for line in log.lines)


@pytest.mark.parametrize(
    ("errors", "cause"), [([-1.0] + [1.0] * 39, "negative in 1 row"), ([np.nan] * 40, "no values")]
)
def test_impossible_errors_are_refused(errors, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        outcome("ordinarykriging", INPUT=layer(XY, z=Z, se=errors), ERROR_FIELD="se")


@pytest.mark.slow
def test_tracks_get_cells_that_suit_the_swath_and_are_validated_by_passes():
    points, values, _ = passes(0, side=240)
    logged, log = layer(points + np.array([LEFT, BOTTOM]), z=values), Log()
    assert map_of("ordinarykriging", log, INPUT=logged, VALIDATION=0).values.shape == (48, 46)
    assert all(any(text in line for line in log.lines) for text in ("whole passes", "share an error", "cells are 5 m"))
    assert map_of("inversedistance", INPUT=logged, CELL_SIZE=2).values.shape[0] > 100
