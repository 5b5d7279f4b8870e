"""Awkward values and layers, on every algorithm that reads points."""

from functools import cache
from pathlib import Path

import numpy as np
import pytest
from every import GRID, KRIGERS, MAPPERS, READERS, TEMPORARY, XY, Z, clean, having, map_of, outcome, run_any
from exemptions import applies, subject_to
from layers import frame, layer
from numpy.testing import assert_allclose
from qgis.core import QgsFeature, QgsGeometry, QgsProcessingException, QgsProcessingFeatureSourceDefinition

every_reader, every_mapper = (pytest.mark.parametrize("algorithm", names) for names in (READERS, MAPPERS))
ON_SCALE = "is on the variable's scale"
EXACT = [*KRIGERS, "cokriging", "inversedistance", "nearestneighbour"]


@cache
def expected(algorithm):
    return outcome(algorithm, INPUT=clean())


def assert_clean(algorithm, points, log=None, **parameters):
    assert_allclose(outcome(algorithm, log, INPUT=points, **parameters), expected(algorithm), rtol=1e-6)


@every_mapper
def test_four_corners_of_ten_and_a_null_centre(algorithm, log):
    points = layer([[1000, 1000], [2000, 1000], [1000, 2000], [2000, 2000], [1500, 1500]], z=[10.0] * 4 + [None])
    results = run_any(
        algorithm, log, INPUT=points, CELL_SIZE=250, VALIDATION=0, OUTPUT_REPORT=None, OUTPUT_RESIDUALS=TEMPORARY
    )
    assert (results["N_USED"], results["N_SKIPPED"]) == (4, 1)
    assert (map_of(algorithm, INPUT=points, CELL_SIZE=250).bands == (10 if applies(ON_SCALE, algorithm) else 1)).all()
    assert "Skipped 1 row" in log.text
    assert "are equal" in log.text


@pytest.mark.slow
@every_reader
def test_every_kind_of_missing_is_skipped_and_counted(algorithm, log):
    extra = [*(XY[:5] + 7), None, "POINT EMPTY"]
    assert_clean(algorithm, layer([*XY, *extra], z=[*map(str, Z), None, "", "NA", "nan", "inf", "9.0", "9.0"]), log)
    assert "7 rows skipped" in log.text
    numeric = layer([*XY, *extra[:3]], z=[*Z.tolist(), None, np.nan, -np.inf])
    assert run_any(algorithm, INPUT=numeric, **GRID)["N_SKIPPED"] == 3


@every_reader
def test_numbers_in_a_text_field(algorithm):
    spellings = [lambda v: f"{v:.4f}".replace(".", ","), lambda v: f" {v:.4f} ", lambda v: f"{v / 100:.6f}E2"]
    assert_clean(algorithm, layer(XY, z=[spellings[row % 3](value) for row, value in enumerate(Z)]))


@every_reader
@pytest.mark.parametrize(("text", "cause"), [("1,234", "ambiguous"), ("<high", "not numeric"), ("high", "not numeric")])
def test_doubtful_text_names_the_field_row_and_value(algorithm, text, cause):
    with pytest.raises(QgsProcessingException, match=cause) as caught:
        outcome(algorithm, INPUT=layer(XY, z=[*(f"{value:.2f}" for value in Z[:-1]), text]))
    assert all(part in str(caught.value) for part in ("'z'", "feature id 40", f"'{text}'"))


@every_reader
def test_a_code_for_missing_data_is_named_and_kept(algorithm, log):
    results = run_any(algorithm, log, INPUT=layer(XY, z=np.r_[-9999, 969, Z[2:]]), **GRID)
    assert results["N_USED"] == 40
    assert any("-9999 (feature id 1), 969 (feature id 2)" in text for text in log.warnings)


@every_reader
def test_selection_filter_and_unsaved_edits_are_honoured(algorithm, project):
    points = project.addMapLayer(
        layer([*XY[:-1], XY[0] + 9, XY[1] + 9], z=[0.0, *Z[1:-1], 50.0, 60.0], keep=[1] * 40 + [0])
    )
    points.setSubsetString("keep = 1")
    points.startEditing()
    added = QgsFeature(points.fields())
    added.setAttributes([float(Z[-1]), 1.0])
    added.setGeometry(QgsGeometry.fromWkt("POINT({} {})".format(*XY[-1])))
    assert points.addFeature(added)
    assert points.changeAttributeValue(1, 0, float(Z[0]))
    points.selectByExpression("z < 40")
    assert_clean(algorithm, QgsProcessingFeatureSourceDefinition(points.id(), True))
    assert points.isModified()


@pytest.mark.slow
@every_reader
def test_multipoints_with_z_and_m_and_polygons(algorithm):
    assert_clean(algorithm, layer([f"MULTIPOINT ZM(({x} {y} 5 6))" for x, y in XY], kind="MultiPointZM", z=Z))
    squares = [QgsGeometry.fromWkt(f"POINT({x} {y})").buffer(4, 1).asWkt() for x, y in XY]
    assert run_any(algorithm, INPUT=layer(squares, kind="Polygon", z=Z), **GRID)["N_USED"] == 40


def test_each_part_of_a_multipoint_is_a_sample():
    points = layer([f"MULTIPOINT(({x} {y}), ({x + 20} {y}))" for x, y in XY], kind="MultiPoint", z=Z, fid=range(40))
    results = run_any("inversedistance", INPUT=points, VALIDATION=2, OUTPUT_RESIDUALS=TEMPORARY)
    assert results["N_USED"] == len(frame(results["OUTPUT_RESIDUALS"])) == 80


@pytest.mark.slow
@every_mapper
def test_no_field_is_overwritten(algorithm, tmp_path):
    points = clean(pred=["mine"] * 40, fid=[7.5] * 40)
    outputs = {"OUTPUT_POINTS": tmp_path / "points.gpkg", "OUTPUT_RESIDUALS": tmp_path / "residuals.gpkg"}
    results = run_any(algorithm, INPUT=points, PREDICT_AT=points, VALIDATION=3, FOLDS=2, **outputs)
    for table in (frame(results[name]) for name in outputs):
        assert (set(table.pred), set(table.fid)) == ({"mine"}, {7.5})
        assert_allclose(table.z, Z)
        assert np.isfinite(table.pred_2).all()


@pytest.mark.parametrize("algorithm", [*EXACT, "fitvariogram", "thinplatespline", "simulate", "suggestsamples"])
def test_points_at_one_place_are_averaged_and_counted(algorithm, log):
    points = layer([*XY, XY[0], XY[1] + 1e-6], z=[Z[0] - 1, Z[1] - 1, *Z[2:], Z[0] + 1, Z[1] + 1])
    assert_clean(algorithm, points, log, **({"SECONDARY": clean()} if algorithm == "cokriging" else {}))
    assert "4 points share 2 places" in log.text
    with pytest.raises(QgsProcessingException, match="share 2 places"):
        outcome(algorithm, INPUT=points, DUPLICATES=2)


@pytest.mark.parametrize("algorithm", [*KRIGERS, "simulate"])
def test_close_points_under_a_gaussian_model(algorithm, log):
    points = layer([*XY, XY[0] + 0.02], z=[*Z, Z[0] + 0.5])
    values = outcome(algorithm, log, INPUT=points, VARIOGRAM="2 Gau(400)")
    assert "regularised" in log.text
    assert Z.min() - 3 < values.min() < values.max() < Z.max() + 3


@every_reader
@pytest.mark.parametrize(
    ("xy", "message"), [(XY[[0] * 9], "at one place"), (XY[:1], "Too few points"), (XY[:0], "Too few points")]
)
def test_too_little_says_what_is_needed(algorithm, xy, message):
    with pytest.raises(QgsProcessingException, match=f"{message}.* needs"):
        outcome(algorithm, INPUT=layer(xy, z=Z[: len(xy)]))


@pytest.mark.parametrize(
    "algorithm", [*KRIGERS, "cokriging", "fitvariogram", "indicatorkriging", "simulate", "suggestsamples"]
)
def test_pure_nugget_warns_of_a_flat_map(algorithm, log):
    outcome(algorithm, log, INPUT=layer(XY, z=np.random.default_rng(3).normal(9.5, 1, 40)))
    assert any("pure nugget" in text and "flat" in text for text in log.warnings)


@pytest.mark.parametrize("algorithm", [*EXACT, "thinplatespline", "simulate"])
def test_predicting_at_a_sample_gives_its_value(algorithm):
    table = frame(
        run_any(algorithm, INPUT=clean(), PREDICT_AT=clean(), SMOOTHING=0, OUTPUT_POINTS=TEMPORARY)["OUTPUT_POINTS"]
    )
    assert_allclose(table.pred, Z, rtol=1e-9)
    assert_allclose(table.get("sd", 0), 0, atol=1e-5)


@pytest.mark.parametrize("algorithm", subject_to(ON_SCALE, having("TRANSFORM")))
def test_the_log_of_zero_suggests_the_offset_or_the_square_root(algorithm):
    rain = layer(XY, z=np.maximum(Z - 10, 0))
    with pytest.raises(QgsProcessingException, match=r"offset.*square root"):
        outcome(algorithm, INPUT=rain, TRANSFORM=1)
    assert np.isfinite(outcome(algorithm, INPUT=rain, TRANSFORM=1, TRANSFORM_OFFSET=1, SECONDARY_TRANSFORM=1)).all()


@pytest.mark.slow
@pytest.mark.parametrize("algorithm", subject_to(ON_SCALE, MAPPERS))
def test_negative_predictions_get_a_notice_and_bounds_clip_them(algorithm, log):
    rain = layer(XY, z=np.maximum(XY[:, 0] - XY[:, 0].mean(), 0))
    assert (outcome(algorithm, log, INPUT=rain).min() < -1e-6) == ("are negative" in log.text)
    clipped = outcome(algorithm, INPUT=rain, LOWER_BOUND=0, UPPER_BOUND=200)
    assert 0 <= clipped.min() < clipped.max() <= 200


@pytest.mark.slow
@every_reader
def test_names_stay_text(algorithm, tmp_path):
    name, folder = "<script>土壤 $é$'\"", tmp_path / "données 中文"
    folder.mkdir()
    points = layer(XY, name=name, **{name: Z})
    outputs = {"OUTPUT": folder / "carte é.tif", "OUTPUT_REPORT": folder / "报告.html", "VALIDATION": 0}
    html = Path(run_any(algorithm, INPUT=points, FIELD=name, **GRID, **outputs)["OUTPUT_REPORT"]).read_text(
        encoding="utf-8"
    )
    assert "<script" not in html
    assert "&lt;script&gt;土壤" in html
    assert (folder / "carte é.tif").exists() == (algorithm in MAPPERS)


@pytest.mark.parametrize("algorithm", having("FORMULA"))
def test_a_formula_is_never_run(algorithm):
    with pytest.raises(QgsProcessingException, match="fault at position 12"):
        outcome(algorithm, INPUT=clean(), FORMULA="__import__('os')")


def test_close_points_under_a_gaussian_model_in_cokriging(log):
    points = layer([*XY, XY[0] + 0.02], z=[*Z, Z[0] + 0.5])
    model = {"VARIOGRAM": "2 Gau(400)", "SECONDARY_VARIOGRAM": "2 Gau(400)", "CROSS_VARIOGRAM": "1 Gau(400)"}
    values = outcome("cokriging", log, INPUT=points, **model)
    assert "regularised" in log.text
    assert Z.min() - 3 < values.min() < values.max() < Z.max() + 3
