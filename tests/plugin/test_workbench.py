import threading

import pytest
from layers import read
from numpy.testing import assert_allclose
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication
from workbenches import LEFT, STRICT, editor, script_results, wait_for

from geostatmap.ui import estimate, preview
from geostatmap.ui.background import Background
from geostatmap.ui.methods import METHODS
from geostatmap.ui.sample_data import load_sample_data

pytestmark = STRICT


@pytest.mark.slow
def test_a_new_project_starts_with_a_quick_automatic_map(bench):
    QTest.mouseClick(bench.sample_button, LEFT)
    wait_for(bench.previewed)
    transform = bench.settings.data.editors["TRANSFORM"]
    assert "geostatmap:automaticmap" in bench.script()
    assert "TRANSFORM" not in bench.script()
    assert not bench.variogram.isVisible()
    assert not transform.isVisible()
    assert bench.settings.histogram.surface.figure.axes[0].get_xlabel() == "zinc"
    assert bench.preview.view.validation.folds.count == 3
    bench.settings.choose("ordinarykriging")
    assert bench.variogram.isVisible()
    assert transform.isVisible()


@pytest.mark.slow
@pytest.mark.parametrize("method", METHODS)
def test_from_choosing_a_layer_to_the_layer_in_the_project(bench, project, method):
    layers = load_sample_data()
    bench.settings.method_box.setCurrentText(bench.settings.algorithms[method].displayName())
    editor(bench, "INPUT").box.setLayer(layers["meuse"])
    editor(bench, "FIELD").box.setField("lead")
    bench.settings.data.editors["TRANSFORM"].box.setCurrentText("Log")
    for name, state in {
        "COVARIATES": [layers["dist"].id()],
        "METHODS": [0, 3],
        "TREES": 40,
        "DEPTH_FIELD": "elev",
        "DEPTHS": "7, 8-9",
        "GROUP_FIELD": "lime",
        "OUTPUT_REPORT": "",
    }.items():
        if name in bench.settings.editors():
            editor(bench, name).restore(state)
    if method == "fitvariogram":
        editor(bench, "OUTPUT_BINS").wanted.setChecked(True)
    else:
        QTest.keyClicks(editor(bench, "CELL_SIZE").line, "62,5")
    wait_for(bench.previewed)
    assert "RMSE" in bench.preview.verdict.text(), bench.findings.toPlainText()
    assert "should take about" in bench.settings.grid_label.text()
    assert bench.minimumSizeHint().width() <= 1366
    assert bench.minimumSizeHint().height() <= 700

    QTest.mouseClick(bench.run_button, LEFT)
    (results,) = wait_for(bench.ran)
    added = {
        layer.name().split(" (")[0]: layer for layer in project.mapLayers().values() if layer not in layers.values()
    }
    if method == "fitvariogram":
        assert added["lead – Bins"].featureCount() == 15
        assert script_results(bench)["VARIOGRAM"] == results["VARIOGRAM"] == str(bench.variogram.variogram)
    else:
        assert added["lead – Prediction"].renderer().type() == "singlebandpseudocolor"
        assert added["lead – Prediction"].rasterUnitsPerPixelX() == 62.5
        assert_allclose(read(script_results(bench)["OUTPUT"]).values, read(results["OUTPUT"]).values, rtol=1e-6)


def test_switching_method_keeps_the_data(loaded):
    before = loaded.settings.data.state()
    loaded.settings.choose("gwr")
    assert loaded.settings.data.state() == before
    assert [layer.name() for layer in loaded.settings.parameters()["COVARIATES"]] == ["dist"]


@pytest.mark.slow
def test_the_histogram_follows_the_transform_and_problems_show_in_place(loaded):
    assert loaded.settings.histogram.surface.figure.axes[0].get_xlim()[1] < 10
    editor(loaded, "TRANSFORM").box.setCurrentIndex(0)
    editor(loaded, "FIELD").box.setField("om")
    wait_for(loaded.previewed)
    assert loaded.settings.histogram.surface.figure.axes[0].get_xlim()[1] > 16
    assert "Skipped 2 rows" in loaded.findings.toPlainText()
    QTest.keyClicks(editor(loaded, "CELL_SIZE").line, "0.001")
    wait_for(loaded.previewed)
    assert "too many" in loaded.findings.toPlainText()
    assert loaded.preview.view is None


@pytest.mark.slow
def test_selected_features_reach_the_preview_and_the_script(loaded):
    editor(loaded, "INPUT").selected_only.setChecked(True)
    editor(loaded, "OUTPUT_REPORT").wanted.setChecked(False)
    editor(loaded, "INPUT").layer().selectByIds(list(range(0, 150, 2)))
    wait_for(loaded.previewed)
    assert len(loaded.preview.view.validation.samples) == script_results(loaded)["N_USED"] == 75


def test_a_stale_result_is_never_delivered(bench):
    background, delivered, entered, release = Background(bench), [], threading.Event(), threading.Event()

    def slow():
        yield "queued before it went stale"
        entered.set()
        release.wait(30)
        yield "stale"

    background.produced.connect(delivered.append)
    background.start(slow)
    entered.wait(30)
    background.start(lambda: iter(["new"]))
    release.set()
    wait_for(background.finished)
    background.shut_down()
    assert delivered == ["new"]


def test_the_keyboard_goes_from_the_method_through_the_data_to_the_buttons(loaded):
    widget, order = loaded.settings.method_box, []
    while widget is not loaded.close_button:
        order += [widget] * (widget.isVisible() and widget.isEnabled())
        widget = widget.nextInFocusChain()
    expected = [
        *(editor(loaded, name).box for name in ("INPUT", "FIELD", "TRANSFORM", "MASK", "MODEL")),
        loaded.variogram.refit,
        loaded.variogram.numbers["nugget"],
        loaded.run_button,
    ]
    assert [item for item in order if item in expected] == expected


@pytest.mark.slow
def test_maps_do_not_wait_for_a_validation_that_refits(bench):
    views = []
    bench._background.produced.connect(views.append)
    QTest.mouseClick(bench.sample_button, LEFT)
    wait_for(bench.previewed)
    early, late = (view for view in views if isinstance(view, preview.MapView))
    assert early.validation is None
    assert late.validation is not None
    assert early.pictures is late.pictures


@pytest.mark.slow
def test_the_estimate_counts_only_the_outputs_that_are_wanted(loaded, monkeypatch):
    monkeypatch.setattr(estimate, "_panel_seconds", lambda: 600.0)
    monkeypatch.setattr(estimate, "mapping_seconds", lambda _, __, rasters: 60_000.0 * len(rasters))
    view = loaded.preview.view
    for output, minutes in (("OUTPUT_SD", 1000 + 90), ("OUTPUT_REPORT", 1000)):
        editor(loaded, output).wanted.setChecked(False)
        wait_for(loaded.previewed)
        assert f"about {minutes} min" in loaded.settings.grid_label.text()
        assert loaded.preview.view is view


@pytest.mark.slow
def test_a_map_of_classes_has_an_estimate_though_it_has_no_standard_deviation(loaded):
    loaded.settings.choose("randomforest")
    for name, state in {"FIELD": "soil", "TRANSFORM": 0, "TASK": 1, "TREES": 20}.items():
        editor(loaded, name).restore(state)
    wait_for(loaded.previewed)
    assert "classified correctly" in loaded.preview.verdict.text()
    assert "should take about" in loaded.settings.grid_label.text()


def test_resizing_moves_the_plots_to_where_they_would_be_drawn(loaded):
    canvas = loaded.preview.canvas
    before = canvas.surface.figure.axes
    loaded.resize(1600, 900)
    QApplication.processEvents()
    assert canvas.surface.figure.axes == before
    moved = [axes.get_position(original=True).bounds for axes in before]
    canvas._replot()
    assert_allclose(moved, [axes.get_position(original=True).bounds for axes in canvas.surface.figure.axes])
