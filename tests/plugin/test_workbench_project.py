import json

import pytest
from layers import layer
from workbenches import STRICT, editor, wait_for

from geostatmap.ui.workbench import Workbench

pytestmark = STRICT


@pytest.mark.slow
def test_settings_are_kept_in_the_project(loaded, project, tmp_path):
    loaded.settings.choose("regressionkriging")
    for name, state in {
        "FORMULA": "sqrt(dist)",
        "EXTENT": "179000.0,181000.0,330000.0,333000.0 [EPSG:28992]",
        "TARGET_CRS": "EPSG:32631",
        "OUTPUT_TREND": "TEMPORARY_OUTPUT",
        "VARIOGRAM": "1 Exp(300)",
    }.items():
        editor(loaded, name).restore(state)
        assert editor(loaded, name).state() == state
    script = loaded.script()
    assert project.write(str(tmp_path / "survey.qgz"))
    project.clear()
    assert "INPUT" not in loaded.settings.parameters()
    assert project.read(str(tmp_path / "survey.qgz"))
    assert loaded.script() == script
    loaded.reject()
    reopened = Workbench()
    assert reopened.script() == script
    reopened.reject()


@pytest.mark.parametrize(
    "stored", ["not json", "[]", json.dumps({"method": "gone", "shared": {"INPUT": 5, "TRANSFORM": 99}, "methods": {}})]
)
def test_damaged_settings_are_ignored(project, stored):
    project.writeEntry("geostatmap", "workbench", stored)
    dialog = Workbench()
    assert dialog.settings.method == "automaticmap"
    dialog.reject()


def test_an_empty_project_gets_a_helpful_message(bench, project):
    wait_for(bench.previewed)
    assert "Load sample data" in bench.findings.toPlainText()
    assert not bench.run_button.isEnabled()
    bench.reject()
    assert not project.isDirty()


def test_a_closed_workbench_no_longer_writes_to_the_project(loaded, project, tmp_path):
    loaded.reject()
    project.removeEntry("geostatmap", "workbench")
    assert project.write(str(tmp_path / "survey.qgz"))
    assert project.readEntry("geostatmap", "workbench")[0] == ""


@pytest.mark.slow
def test_heights_in_z_are_mapped_and_remembered(bench, project):
    bench.settings.choose("ordinarykriging")
    shapes = [f"LINESTRING Z(0 {y} {y / 10}, 900 {y} {y / 9})" for y in range(100, 1000, 200)]
    project.addMapLayer(layer(shapes, kind="LineStringZ", number=range(5)))
    editor(bench, "FIELD").box.setField("")
    state = json.loads(json.dumps(bench.settings.state()))
    editor(bench, "FIELD").restore("number")
    bench.settings.restore(state)
    wait_for(bench.previewed)
    assert "FIELD" not in bench.settings.parameters()
    assert "flatter" in bench.findings.toPlainText()
    assert "Grid" in bench.settings.grid_label.text()
