import pytest
from every import XY, Z
from layers import UTM
from qgis.core import QgsCoordinateReferenceSystem
from qgis.gui import QgsProjectionSelectionDialog
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QLineEdit, QToolButton
from workbenches import STRICT, wait_for

pytestmark = STRICT


@pytest.mark.slow
def test_opening_a_file_asks_what_it_leaves_open(bench, tmp_path):
    results, wells = tmp_path / "results.csv", tmp_path / "wells.csv"
    rows = (f"W{i},{name},{z}\n" for name in ("Zinc", "Lead") for i, z in enumerate(Z))
    results.write_text("Well,Analyte,Result\n" + "".join(rows))
    wells.write_text("Well,X,Y\n" + "".join(f"W{i},{x},{y}\n" for i, (x, y) in enumerate(XY)))
    dialog = bench.open_file(str(results))
    for name, answer in (
        ("X_FIELD", lambda: dialog.editors["PLACES"].restore(str(wells))),
        ("CRS", lambda: dialog.editors["CRS"].restore(UTM)),
        ("", lambda: dialog.editors["CONSTITUENT"].restore("Lead")),
    ):
        wait_for(dialog.shown)
        assert (dialog.asked_for, dialog.ok_button.isEnabled()) == (name, not name)
        answer()
    wait_for(dialog.shown)
    dialog.ok_button.click()
    wait_for(dialog.imported)
    wait_for(bench.previewed)
    points = bench.settings.data.editors["INPUT"].layer()
    assert (points.featureCount(), points.crs().authid()) == (40, UTM)
    assert points.name().startswith("Lead – results")
    assert "Places were taken from 'wells.csv'" in bench.findings.toPlainText()


def test_closing_the_workbench_abandons_an_import(bench, tmp_path, project):
    (tmp_path / "a.csv").write_text("lon,lat\n1,2\n")
    bench.open_file(str(tmp_path / "a.csv"))
    bench.reject()
    assert not project.mapLayers()


def test_nothing_is_added_before_the_rows_and_places_were_shown_and_guesses_can_be_answered(bench, tmp_path, project):
    (tmp_path / "a.csv").write_text("id,Lon (W),Lat,z\nA,3.1,40.5,MM\nB,-3.2,40.6,2\nC,3.4,40.1,4\n")
    dialog = bench.open_file(str(tmp_path / "a.csv"))
    wait_for(dialog.shown)
    assert "west" in dialog.message.text() and not dialog.ok_button.isEnabled()
    dialog.yes_button.click()
    wait_for(dialog.shown)
    assert [dialog.rows.item(0, column).text() for column in range(6)] == ["-3.1", "40.5", "A", "3.1", "40.5", ""]
    assert len(dialog.places.points) >= 3 and not project.mapLayers()
    dialog.guesses.findItems("'MM'", Qt.MatchFlag.MatchContains)[0].setCheckState(Qt.CheckState.Unchecked)
    wait_for(dialog.shown)
    dialog.ok_button.click()
    wait_for(dialog.imported)
    first = next(bench.settings.data.editors["INPUT"].layer().getFeatures())
    assert (first.geometry().asPoint().x(), first["z"]) == (-3.1, "MM")


def test_the_crs_picker_opens_ready_for_a_search(bench, tmp_path):
    (tmp_path / "a.csv").write_text("x,y\n500000,4000000\n")
    dialog = bench.open_file(str(tmp_path / "a.csv"))
    wait_for(dialog.shown)
    dialog.editors["CRS"].findChild(QToolButton).click()
    picker = dialog.findChild(QgsProjectionSelectionDialog)
    assert picker.findChild(QLineEdit, "leSearch").isEnabled()
    picker.setCrs(QgsCoordinateReferenceSystem(UTM))
    picker.accept()
    wait_for(dialog.shown)
    assert dialog.ok_button.isEnabled() and UTM in dialog.message.text()
