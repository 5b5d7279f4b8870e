"""Slips of the hand that must cost nothing: a turn of the wheel, and Run with the last map's file still chosen."""

import numpy as np
import pytest
from layers import read
from qgis.PyQt.QtCore import QPoint, QPointF, Qt
from qgis.PyQt.QtGui import QWheelEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QComboBox, QMessageBox
from workbenches import LEFT, STRICT, editor, wait_for

from geostatmap.ui.methods import METHODS

pytestmark = STRICT


def turn_wheel(widget, steps):
    middle, none = QPointF(widget.rect().center()), (Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier)
    turn = QWheelEvent(middle, middle, QPoint(), QPoint(0, 120 * steps), *none, Qt.ScrollPhase.NoScrollPhase, False)
    QApplication.sendEvent(widget, turn)


def test_the_wheel_changes_no_box(loaded):
    for method in METHODS:
        loaded.settings.choose(method)
    loaded.settings.choose("ordinarykriging")
    editor(loaded, "VARIOGRAM").restore("0.1 Nug + 0.4 Sph(700)")
    before, boxes = loaded.settings.state(), loaded.findChildren(QComboBox)
    assert len(boxes) > 50
    for box in boxes:
        chosen = box.currentIndex()
        turn_wheel(box, 1 if chosen else -1)
        assert box.currentIndex() == chosen, box.accessibleName()
    assert loaded.settings.state() == before


def run_and_answer(bench, answer=None):
    """Presses Run. There must be a question if there is an `answer`, and none if not."""
    QTest.mouseClick(bench.run_button, LEFT)
    questions = [box for box in bench.findChildren(QMessageBox) if box.isVisible()]
    assert len(questions) == (answer is not None)
    for question in questions:
        QTest.mouseClick(next(button for button in question.buttons() if button.text() == answer), LEFT)
    return None if answer == "Cancel" else wait_for(bench.ran)[0]


@pytest.fixture
def zinc(loaded, tmp_path):
    editor(loaded, "CELL_SIZE").restore(100)
    editor(loaded, "OUTPUT_REPORT").restore("")
    editor(loaded, "OUTPUT").restore(str(tmp_path / "map.tif"))
    return read(run_and_answer(loaded)["OUTPUT"]).values


@pytest.mark.parametrize(
    ("answer", "files"), [("Cancel", ["map.tif"]), ("Replace", ["map.tif"]), ("Keep both", ["map.tif", "map_2.tif"])]
)
def test_it_asks_before_another_variable_replaces_a_map(answer, files, loaded, zinc, tmp_path):
    editor(loaded, "FIELD").restore("cadmium")
    run_and_answer(loaded, answer)
    assert sorted(path.name for path in tmp_path.glob("*.tif")) == files
    assert np.array_equal(read(tmp_path / "map.tif").values, zinc, equal_nan=True) == (answer != "Replace")
    assert (np.nanmax(read(tmp_path / files[-1]).values) < 20) == (answer != "Cancel")


@pytest.mark.slow
def test_another_try_at_the_same_map_needs_no_question(loaded, zinc):
    editor(loaded, "VARIOGRAM").restore("0.1 Nug + 0.4 Sph(700)")
    assert not np.array_equal(read(run_and_answer(loaded)["OUTPUT"]).values, zinc, equal_nan=True)


def test_it_asks_before_replacing_a_file_that_it_did_not_write(loaded, tmp_path):
    (tmp_path / "theirs.html").write_text("precious")
    editor(loaded, "OUTPUT_REPORT").restore(str(tmp_path / "theirs.html"))
    run_and_answer(loaded, "Cancel")
    assert (tmp_path / "theirs.html").read_text() == "precious"


def test_a_bare_name_becomes_a_file_beside_the_project(loaded, project, tmp_path):
    project.setFileName(str(tmp_path / "survey.qgz"))
    line = editor(loaded, "OUTPUT_SD").file.lineEdit()
    QTest.keyClicks(line, "sd")
    QTest.keyClick(line, Qt.Key.Key_Return)
    assert line.text() == editor(loaded, "OUTPUT_SD").state() == str(tmp_path / "sd.tif")
