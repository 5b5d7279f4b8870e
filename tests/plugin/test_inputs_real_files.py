"""Stray coordinates, stacked rows, directions, impossible values, heights in Z, and contours."""

import numpy as np
import pytest
from every import BOTTOM, GRID, LEFT, READERS, TEMPORARY, XY, Z, clean, map_of, outcome, run_any
from layers import Log, frame, layer
from numpy.testing import assert_allclose
from pyproj import Transformer
from qgis.core import QgsProcessingException

every_reader = pytest.mark.parametrize("algorithm", READERS)
DEGREES = np.column_stack(Transformer.from_crs(32633, 4326, always_xy=True).transform(*XY.T))
NOISE = np.random.default_rng(0).normal(size=120)


def warnings_of(points, algorithm="inversedistance", **parameters):
    log = Log()
    run_any(algorithm, log, INPUT=points, **GRID, **parameters)
    return "\n".join(log.warnings)


def with_z(heights, **columns):
    return layer([f"POINT Z({x} {y} {z})" for (x, y), z in zip(XY, heights)], kind="PointZ", **columns)


@pytest.mark.slow
@every_reader
def test_a_point_at_zero_is_named_and_changes_nothing(algorithm, log):
    found = outcome(algorithm, log, INPUT=layer([*DEGREES, (0, 0)], "EPSG:4326", z=[*Z, 11.0]))
    assert_allclose(found, outcome(algorithm, INPUT=layer(DEGREES, "EPSG:4326", z=Z)))
    assert any("feature id 41 at 0, 0 (missing coordinates" in text for text in log.warnings)
    assert "1 rows skipped" in log.text


def test_the_default_grid_covers_the_field():
    ours = map_of("inversedistance", INPUT=layer([*XY, XY[0, ::-1]], z=[*Z, 11.0]))
    assert ours.transform == map_of("inversedistance", INPUT=clean()).transform


def test_a_stray_test_point_is_not_scored():
    logs = Log(), Log()
    for log, tests in zip(logs, (layer(XY + 30, z=Z), layer([*(XY + 30), (0, 0)], z=[*Z, 99.0]))):
        run_any("inversedistance", log, INPUT=clean(), PREDICT_AT=tests)
    assert len({line for log in logs for line in log.lines if line.startswith("Independent test")}) == 1
    assert "feature id 41" in logs[1].warnings[0]


def test_a_remote_station_is_used():
    points = layer([*XY, XY[0] + (20_000, 30_000)], z=[*Z, 11.0])
    assert "used all the same: feature id 41" in warnings_of(points)


def thrice(values, **columns):
    return layer(np.tile(XY, (3, 1)), z=values, **{name: np.repeat(levels, 40) for name, levels in columns.items()})


@every_reader
def test_wells_read_for_years(algorithm):
    points = thrice(np.tile(Z, 3) + np.repeat([0, 3, 5], 40), read=["3/1/2019", "3/1/2020", "3/1/2021"], crew=[1, 2, 3])
    assert "The date in 'read' tells them apart" in warnings_of(points, algorithm)


@pytest.mark.parametrize(
    ("columns", "named"),
    [
        ({"a": [2019, 2020, 2021]}, "date in 'a'"),
        ({"SampleDate": [40122, 40300, 40500]}, "date in 'SampleDate'"),
        ({"Profundidad_cm": [5, 20, 60]}, "depth in 'Profundidad_cm'"),
        ({"what": ["Nitrate", "Toluene", "Zinc"]}, "kind of measurement in 'what'"),
        ({}, "No field tells"),
    ],
)
def test_the_field_that_tells_rows_apart(columns, named):
    assert named in warnings_of(thrice(np.tile(Z, 3) + np.repeat([0, 3, 5], 40), **columns))


def test_horizons_told_apart_by_z():
    shapes = [f"POINT Z({x} {y} {100 * z - depth})" for depth in (0, 0.3, 1) for (x, y), z in zip(XY, Z)]
    points = layer(shapes, kind="PointZ", z=np.tile(Z, 3) + np.repeat([0, 3, 5], 40))
    assert "depth in 'geometry Z'" in warnings_of(points)


def test_duplicates_and_a_logger_at_rest_are_no_alarm():
    assert not warnings_of(thrice(np.tile(Z, 3) + 0.1 * NOISE, year=[2019, 2020, 2021]))
    times = [f"2024-03-05 08:{second // 60:02}:{second % 60:02}" for second in range(120)]
    assert not warnings_of(layer(np.repeat(XY, 3, axis=0), z=np.repeat(Z, 3) + NOISE, time=times))


@every_reader
def test_directions_around_north(algorithm):
    assert "atan2" in warnings_of(layer(XY, z=(30 * (Z - 10)) % 360), algorithm)


def hill(xy):
    return 100 * np.exp(-np.square((np.asarray(xy) - (LEFT + 500, BOTTOM + 500)) / 350).sum(axis=-1))


def contours(kind="LineString"):
    levels, turn = np.arange(10.0, 100, 10), np.linspace(0, 2 * np.pi, 400)
    rings = [
        350 * np.sqrt(np.log(100 / level)) * np.exp(1j * turn) + complex(LEFT + 500, BOTTOM + 500) for level in levels
    ]
    heights = [f" {level}" if kind.endswith("Z") else "" for level in levels]
    shapes = [f"{kind}({', '.join(f'{at.real} {at.imag}{z}' for at in ring)})" for ring, z in zip(rings, heights)]
    return layer(shapes, kind=kind, z=levels)


@pytest.mark.slow
@every_reader
def test_an_empty_field_takes_z(algorithm):
    assert_allclose(outcome(algorithm, INPUT=with_z(Z), FIELD=None), outcome(algorithm, INPUT=clean()))


@pytest.mark.parametrize(
    ("points", "message"),
    [
        (clean, "has no Z"),
        (lambda: with_z(0 * Z), "all 0 or missing"),
        (lambda: with_z(np.nan * Z), "all 0 or missing"),
    ],
)
def test_an_empty_field_needs_heights(points, message):
    with pytest.raises(QgsProcessingException, match=f"{message}.*Choose"):
        outcome("inversedistance", INPUT=points(), FIELD="")


def test_points_to_predict_at_are_tested_by_their_z_if_they_have_it():
    raised = [f"POINT Z({x + 30} {y} {{}})" for x, y in XY]
    for tests, is_test in (
        (layer([shape.format(10) for shape in raised], kind="PointZ"), True),
        (layer([shape.format(0) for shape in raised], kind="PointZ"), False),
        (layer(XY + 30), False),
    ):
        log = Log()
        run_any("inversedistance", log, INPUT=with_z(Z), FIELD=None, PREDICT_AT=tests)
        assert ("Independent test" in log.text) == is_test


@pytest.mark.slow
@every_reader
def test_contours_are_read(algorithm, log):
    assert np.isfinite(outcome(algorithm, log, INPUT=contours())).all()
    assert "flatter" in log.text


@pytest.mark.parametrize(("kind", "field"), [("LineString", "z"), ("LineStringZ", None)])
def test_contours_give_the_hill(kind, field):
    raster = map_of("ordinarykriging", INPUT=contours(kind), FIELD=field, CELL_SIZE=20)
    truth = hill(raster.centres())
    assert np.abs(raster.values.ravel() - truth)[truth > 10].mean() < 0.5


def test_lines_with_few_vertices_are_filled_in():
    shapes = [f"MULTILINESTRING Z(({LEFT} {BOTTOM + y} 0, {LEFT + 1000} {BOTTOM + y} 10))" for y in (0, 500, 1000)]
    lines = layer([*shapes, None], kind="MultiLineStringZ")
    results = run_any("inversedistance", INPUT=lines, FIELD=None, OUTPUT_RESIDUALS=TEMPORARY)
    heights = frame(results["OUTPUT_RESIDUALS"]).observed
    assert (heights.min(), heights.max(), results["N_SKIPPED"]) == (0, 10, 1)
    assert heights.nunique() > 10


def test_yields_at_or_below_zero_are_counted():
    text = warnings_of(layer(XY, Yield=np.r_[0, 0, -1, Z[3:]]), FIELD="Yield")
    assert "3 values at or below zero" in text
    assert "Clean samples" in text
