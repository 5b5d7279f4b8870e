from dataclasses import replace

import numpy as np
import pytest
from qgis.PyQt.QtCore import QEvent, Qt
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication
from workbenches import LEFT, STRICT, editor, pixel, script_results, wait_for

from geostatmap.engine import Variogram

pytestmark = STRICT


def drag(bench, handle, to):
    canvas = bench.variogram.curve
    start, end = (
        pixel(canvas, canvas.surface.figure.axes[0], *place) for place in (bench.variogram.handles()[handle], to)
    )
    QTest.mousePress(canvas.surface, LEFT, pos=start)
    QApplication.sendEvent(
        canvas.surface, QMouseEvent(QEvent.Type.MouseMove, end, LEFT, LEFT, Qt.KeyboardModifier.NoModifier)
    )
    during = bench.variogram.variogram
    QTest.mouseRelease(canvas.surface, LEFT, pos=end)
    return during


@pytest.mark.slow
def test_dragging_moves_the_curve_at_once_and_the_run_uses_it(loaded):
    fitted, score = loaded.variogram.variogram, loaded.preview.verdict.text()
    assert drag(loaded, 0, (0, 0.2)).nugget == pytest.approx(0.2, abs=0.02)
    dragged = drag(loaded, 1, (600, 0.7))
    assert dragged.semivariance(600, dragged.main_structure.azimuth)[0] == pytest.approx(0.7, abs=0.02)
    wait_for(loaded.previewed)
    assert loaded.preview.verdict.text() != score
    editor(loaded, "OUTPUT_REPORT").wanted.setChecked(False)
    assert script_results(loaded)["VARIOGRAM"] == str(loaded.variogram.variogram) != str(fitted)
    QTest.mouseClick(loaded.variogram.refit, LEFT)
    wait_for(loaded.previewed)
    assert loaded.variogram.variogram == fitted


@pytest.mark.slow
def test_typing_changing_the_model_the_lags_and_the_direction(loaded):
    line = loaded.variogram.numbers["range"]
    line.selectAll()
    QTest.keyClicks(line, "750")
    assert Variogram.parse(editor(loaded, "VARIOGRAM").state()).structures[0].range == 750
    editor(loaded, "MODEL").box.setCurrentText("Spherical")
    QTest.keyClicks(editor(loaded, "CUTOFF").line, "1300")
    QTest.keyClicks(editor(loaded, "LAG_WIDTH").line, "90")
    wait_for(loaded.previewed)
    assert loaded.variogram.variogram.structures[0].model == "Sph"

    def counts():
        return [text.get_text() for text in loaded.variogram.curve.surface.figure.axes[0].texts]

    assert counts()[:2] == ["41", "212"]
    loaded.variogram.direction.setCurrentText("45°")
    assert int(counts()[1]) < 100


def test_typing_a_sill_that_starts_with_zero_keeps_the_model(loaded):
    before, line = loaded.variogram.variogram, loaded.variogram.numbers["sill"]
    line.selectAll()
    QTest.keyClicks(line, "0.16")
    assert loaded.variogram.variogram.structures == [replace(before.main_structure, sill=0.16)]
    assert len(loaded.variogram.variogram.terms) == len(before.terms)


def test_a_variogram_made_by_hand_does_not_outlive_its_variable(loaded):
    drag(loaded, 0, (0, 0.2))
    loaded.settings.choose("thinplatespline")
    loaded.settings.choose("ordinarykriging")
    assert "VARIOGRAM" in loaded.settings.parameters()
    editor(loaded, "FIELD").box.setField("lead")
    assert "VARIOGRAM" not in loaded.settings.parameters()


def test_picking_a_pair_or_an_outlier_selects_features(loaded):
    points, cloud = editor(loaded, "INPUT").layer(), loaded.variogram.view.empirical.cloud
    loaded.variogram.side.setCurrentIndex(1)
    wait_for(loaded.variogram.cloud.drawn)
    top, canvas = cloud.gamma.argmax(), loaded.variogram.cloud
    QTest.mouseClick(
        canvas.surface, LEFT, pos=pixel(canvas, canvas.surface.figure.axes[0], cloud.distance[top], cloud.gamma[top])
    )
    first, second = (np.log(feature["zinc"]) for feature in points.selectedFeatures())
    assert (first - second) ** 2 / 2 == pytest.approx(cloud.gamma[top], rel=0.03)
    validation, canvas = loaded.preview.view.validation, loaded.preview.canvas
    worst = validation.residuals.argmax()
    place = validation.prediction.mean[worst], validation.samples.values[worst]
    QTest.mouseClick(canvas.surface, LEFT, pos=pixel(canvas, loaded.preview.scatter_axes, *place))
    assert [feature["zinc"] for feature in points.selectedFeatures()] == [place[1]]
