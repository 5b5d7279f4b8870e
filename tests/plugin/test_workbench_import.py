import pytest
from every import XY, Z
from layers import UTM
from qgis.core import QgsCoordinateReferenceSystem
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
        ("PLACES", lambda editor: editor.setFilePath(str(wells))),
        ("CRS", lambda editor: editor.setCrs(QgsCoordinateReferenceSystem(UTM))),
        ("CONSTITUENT", lambda editor: editor.setCurrentText("Lead")),
    ):
        wait_for(dialog.asked)
        answer(dialog.editors[name])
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
