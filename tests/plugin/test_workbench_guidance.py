import numpy as np
import pytest
from every import XY, Z, values_at
from layers import layer
from qgis.PyQt.QtTest import QTest
from workbenches import LEFT, STRICT, editor, wait_for

from geostatmap.ui.guessing import likely_variable
from geostatmap.ui.workbench import Workbench

pytestmark = STRICT


def choose(bench, source):
    editor(bench, "INPUT").box.setLayer(source)
    wait_for(bench.previewed)


def test_the_variogram_plot_names_what_it_shows(loaded):
    axes, main = loaded.variogram.curve.surface.figure.axes[0], loaded.variogram.variogram.main_structure
    loaded.variogram.curve.surface.draw()
    measured, along, across, handles = (text.get_text() for text in axes.get_legend().get_texts())
    assert axes.get_xlabel() == "Distance (metres)"
    assert ("pairs" in measured, along[:3], across[:6]) == (True, main.model, "Across")
    assert f"effective range {float(f'{main.effective_range:.3g}'):.0f} metres" in handles
    assert "Leave-one-out" in loaded.preview.verdict.text()


@pytest.mark.slow
def test_suspect_points_can_be_selected_and_left_out(bench, project):
    source = project.addMapLayer(layer(XY, z=[*Z[:7], -9999, *Z[8:]]))
    bench.settings.choose("ordinarykriging")
    choose(bench, source)
    QTest.mouseClick(bench.notes.show_button, LEFT)
    assert source.selectedFeatureIds() == [8]
    QTest.mouseClick(bench.notes.leave_button, LEFT)
    wait_for(bench.previewed)
    assert bench.preview.view.scores.rmse < 1
    assert not bench.notes.leave_button.isVisible()
    assert "'LEAVE_OUT': '8'" in bench.script().replace('"', "'")
    assert source.featureCount() == 40


def test_the_offer_to_map_only_the_sampled_area_can_be_taken(bench, project):
    corner = XY[(XY - XY.min(axis=0)).sum(axis=1) < 1000]
    bench.settings.choose("thinplatespline")
    choose(bench, project.addMapLayer(layer(corner, z=values_at(corner))))
    QTest.mouseClick(bench.notes.trim_button, LEFT)
    wait_for(bench.previewed)
    assert np.isnan(bench.preview.view.pictures[0].raster.thumbnail[0, -1])
    assert not bench.notes.trim_button.isVisible()


@pytest.mark.slow
def test_settings_belong_to_their_layer_and_are_saved_with_it(loaded, project):
    editor(loaded, "RADIUS").restore(800)
    meuse, tutorial = editor(loaded, "INPUT").layer(), loaded.script()
    own = project.addMapLayer(layer(XY, Lon=XY[:, 0], ph=Z))
    choose(loaded, own)
    assert set(loaded.settings.parameters()) == {"INPUT", "FIELD", "OUTPUT", "OUTPUT_SD", "OUTPUT_REPORT"}
    assert editor(loaded, "FIELD").state() == "ph"
    loaded.reject()
    reopened = Workbench()
    choose(reopened, meuse)
    assert reopened.script() == tutorial
    reopened.reject()


@pytest.mark.parametrize(
    "column",
    [
        {"Lat": Z},
        {"UTM_E": Z},
        {"sample_id": Z},
        {"Site": Z},
        {"OBJECTID": Z},
        {"a": np.arange(40) + 101},
        {"b": XY[:, 1]},
    ],
)
def test_coordinates_and_ids_are_not_guessed_as_the_variable(column):
    assert likely_variable(layer(XY, **column, N=Z)) == "N"
    assert likely_variable(layer(XY, **column)) is None


@pytest.mark.parametrize("name", ["NO3", "no3_mg_l", "COD", "NO", "ndvi_index"])
def test_measurements_that_sound_like_labels_are_guessed(name):
    assert likely_variable(layer(XY, sample_no=Z, **{name: Z})) == name


def test_the_settings_of_a_layer_that_has_gone_are_dropped(bench, project):
    project.addMapLayer(layer(XY, z=Z))
    bench.settings.restore({"shared": {"INPUT": {"layer": "gone"}, "LEAVE_OUT": "3, 7"}})
    assert "LEAVE_OUT" not in bench.settings.parameters()


@pytest.mark.slow
def test_choosing_polygons_asks_for_their_means(loaded):
    editor(loaded, "ZONES").box.setLayer(editor(loaded, "MASK").layer())
    assert "OUTPUT_ZONES" in loaded.settings.parameters()


def test_the_preview_warns_of_a_map_far_beyond_the_samples(bench, project):
    bench.settings.choose("trendsurface")
    choose(bench, project.addMapLayer(layer(XY, z=Z)))
    editor(bench, "DEGREE").restore(3)
    editor(bench, "EXTENT").restore("495000,506000,4995000,5006000")
    wait_for(bench.previewed)
    assert "far beyond the samples" in bench.findings.toPlainText()
