"""Projects, models and Processing calls that worked in a release still work, and give the same results."""

import shutil

import pytest
from qgis.core import QgsProject
from released import forms, runs, scripts, workbench
from released.corrected import unexcused
from released.records import RELEASES, differences, entries, read


@pytest.fixture
def copy(release, tmp_path):
    """The release's folder in another place, because QGIS writes beside the files that it opens."""
    return shutil.copytree(release, tmp_path / "release")


def open_project(path):
    project = QgsProject.instance()
    assert project.read(str(path)), project.error()
    assert {layer.isValid() for layer in project.mapLayers().values()} == {True}


@pytest.mark.parametrize("release", RELEASES, ids=lambda release: release.name)
def test_every_algorithm_of_a_release_has_a_recorded_call(release):
    assert {call["algorithm"] for call in read(release, "calls").values()} == set(read(release, "algorithms"))


@pytest.mark.parametrize(("release", "algorithm", "recorded"), entries("algorithms"))
def test_an_algorithm_keeps_its_parameters_and_outputs(release, algorithm, recorded):
    assert forms.breaks(forms.describe(algorithm), recorded) == []


@pytest.mark.parametrize(("release", "name", "call"), entries("calls"))
def test_a_call_gives_the_same_results(release, copy, name, call):
    found = differences(runs.run_call(copy, call), call["results"], call["tolerance"])
    assert unexcused(release, name, found) == []


@pytest.mark.parametrize(("release", "name", "call"), entries("raster_scripts"))
def test_a_script_writes_the_same_rasters(copy, name, call, tmp_path):
    results = scripts.run_script(copy, call, data=copy / "data", folder=tmp_path, raster=runs.raster)
    assert differences(results, call["results"], call["tolerance"]) == []


@pytest.mark.slow
@pytest.mark.parametrize(("release", "name", "call"), entries("models"))
def test_a_model_runs_as_it_was_shipped(copy, name, call):
    assert differences(runs.outline(runs.run_model(copy, name, call, {})), call["outline"], 0) == []


@pytest.mark.parametrize(("release", "name", "call"), entries("models", having="settings"))
def test_a_model_with_explicit_settings_gives_the_same_results(copy, name, call):
    assert differences(runs.run_model(copy, name, call, call["settings"]), call["results"], call["tolerance"]) == []


@pytest.mark.parametrize(("release", "name", "recorded"), entries("projects"))
def test_a_project_opens_with_its_edited_variogram_and_gives_the_same_map(copy, name, recorded):
    open_project(copy / name)
    with workbench.opened() as dialog:
        assert workbench.current_call(dialog) == recorded["call"]
        assert differences(workbench.run(dialog), recorded["results"], recorded["tolerance"]) == []


@pytest.mark.parametrize("is_saved_again", [False, True], ids=["as released", "saved again"])
@pytest.mark.parametrize(("release", "name", "recorded"), entries("projects"))
def test_a_project_keeps_the_settings_of_every_method(copy, name, recorded, is_saved_again, project):
    with workbench.opened() as dialog:
        open_project(copy / name)
        if is_saved_again:
            assert project.write()
            project.clear()
            open_project(copy / name)
        assert workbench.current_call(dialog) == recorded["call"]
        assert {method: workbench.settings_of(dialog, method) for method in recorded["methods"]} == recorded["methods"]


@pytest.mark.parametrize(("release", "name", "recorded"), entries("projects", having="layers"))
def test_a_project_keeps_the_settings_of_every_layer(copy, name, recorded):
    open_project(copy / name)
    with workbench.opened() as dialog:
        for layer, call in recorded["layers"].items():
            assert workbench.call_on_layer(dialog, layer, call["algorithm"].partition(":")[2]) == call
