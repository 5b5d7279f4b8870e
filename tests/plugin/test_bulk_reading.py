"""Large files are read by columns, and must give what QGIS's features give."""

import numpy as np
import pytest
from layers import layer, saved_as
from numpy.testing import assert_array_equal
from qgis.core import QgsGeometry, QgsVectorLayer

from geostatmap.algorithms.compat import make_field
from geostatmap.algorithms.layers import VectorInput
from geostatmap.algorithms.run import bulk
from geostatmap.algorithms.run.points import read_points

PLACES = np.random.default_rng(0).uniform(0, 1000, (60, 2)).tolist()
VALUES = [None if number % 25 == 4 else number / 8 for number in range(60)]


@pytest.fixture
def read_both_ways(monkeypatch):
    """Returns whether the columns were used."""

    def read(source, field="z"):
        snapshot = VectorInput(source)
        monkeypatch.setattr(bulk, "FEWEST", 1000)
        expected = read_points(snapshot, [field])
        monkeypatch.setattr(bulk, "FEWEST", 10)
        found = read_points(snapshot, [field])
        assert_array_equal(found.xy, expected.xy)
        assert_array_equal(found.ids, expected.ids)
        assert_array_equal(found.numbers(field), expected.numbers(field))
        return bulk.read_in_bulk(snapshot, [snapshot.position(field)]) is not None

    return read


@pytest.mark.parametrize("extension", ["gpkg", "shp", "fgb"])
def test_a_plain_file_with_nulls_and_deleted_rows_is_read_by_columns(read_both_ways, tmp_path, extension):
    source = QgsVectorLayer(saved_as(layer(PLACES, z=VALUES, other=VALUES[::-1]), tmp_path / f"points.{extension}"))
    if extension != "fgb":
        source.dataProvider().deleteFeatures([3, 40])
    assert read_both_ways(source)


def test_the_chosen_table_is_the_one_that_is_read(read_both_ways, tmp_path):
    saved_as(layer(PLACES, z=VALUES), tmp_path / "points.gpkg", "first")
    path = saved_as(layer(PLACES, z=[*VALUES[:-1], 99.0]), tmp_path / "points.gpkg", "second")
    assert read_both_ways(QgsVectorLayer(f"{path}|layername=second"))


def edited(source):
    source.startEditing()
    source.changeAttributeValue(50, source.fields().indexOf("z"), -1.0)


def filtered(source):
    source.setSubsetString("z > 2")


def computed(source):
    source.addExpressionField("z * 2", make_field("twice", float))
    return "twice"


def without_a_place(source):
    source.dataProvider().changeGeometryValues({50: QgsGeometry()})


@pytest.mark.parametrize("change", [edited, filtered, computed, without_a_place])
def test_what_the_file_alone_cannot_tell_is_read_through_qgis(read_both_ways, tmp_path, change):
    source = QgsVectorLayer(saved_as(layer(PLACES, z=VALUES), tmp_path / "points.gpkg"))
    assert not read_both_ways(source, change(source) or "z")
