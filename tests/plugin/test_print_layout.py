"""The page behind the workbench's button."""

import numpy as np
import pytest
from every import XY, Z
from layers import UTM, layer
from pages import assert_frames_show, pixels_of
from qgis.core import QgsLayoutExporter, QgsLayoutItemLabel, QgsLayoutItemLegend, QgsLayoutItemScaleBar, QgsRasterLayer
from qgis.PyQt.QtTest import QTest
from workbenches import LEFT, STRICT, editor, wait_for

from geostatmap.algorithms import keys

pytestmark = STRICT


def page_of(bench, project):
    QTest.mouseClick(bench.run_button, LEFT)
    (found,) = wait_for(bench.ran)
    QTest.mouseClick(bench.layout_button, LEFT)
    return project.layoutManager().layouts()[0], found


def items(layout, kind):
    return [item for item in layout.items() if isinstance(item, kind)]


@pytest.mark.slow
def test_it_has_all_that_a_client_needs(loaded, project, tmp_path):
    assert not loaded.layout_button.isEnabled()
    editor(loaded, "CELL_SIZE").restore(40)
    layout, found = page_of(loaded, project)
    rasters = {item.source(): item for item in project.mapLayers().values() if isinstance(item, QgsRasterLayer)}
    assert_frames_show(layout, [rasters[found["OUTPUT"]], rasters[found["OUTPUT_SD"]]])
    kinds = [type(item).__name__.removeprefix("QgsLayoutItem") for item in layout.items()]
    assert [kinds.count(kind) for kind in ("Legend", "ScaleBar", "Picture")] == [2, 1, 1]
    texts = " ".join(item.text() for item in items(layout, QgsLayoutItemLabel))
    assert "Ordinary kriging, from 155 samples" in texts
    assert f"predictions typically miss by {found['RMSE']:.0f}" in texts
    path = tmp_path / "page.pdf"
    QgsLayoutExporter(layout).exportToPdf(str(path), QgsLayoutExporter.PdfExportSettings())
    assert path.stat().st_size > 10_000

    QTest.mouseClick(loaded.layout_button, LEFT)
    project.removeAllMapLayers()
    QTest.mouseClick(loaded.layout_button, LEFT)
    assert [layout.name() for layout in project.layoutManager().layouts()] == ["zinc", "zinc (2)"]


@pytest.mark.slow
@pytest.mark.parametrize(("size", "crs"), [(0.03, UTM), (0.23, UTM), (7, UTM), (400, UTM), (1, "")])
def test_the_scale_bars_numbers_stand_apart(size, crs, bench, project):
    project.addMapLayer(layer(XY[0] + (XY - XY[0]) * size, crs, z=Z))
    bench.settings.choose("ordinarykriging")
    wait_for(bench.previewed)
    (bar,) = items(page_of(bench, project)[0], QgsLayoutItemScaleBar)
    view, frame = bar.linkedMap().extent(), bar.linkedMap().rect()
    metres = bar.unitsPerSegment() * (1000 if bar.unitLabel() == "km" and bar.mapUnitsPerScaleBarUnit() == 1 else 1)
    segment = metres / view.width() * frame.width()
    assert 20 < bar.rect().width() < frame.width()
    assert 10 < segment < frame.width() / bar.numberOfSegments()


@pytest.mark.slow
def test_a_name_is_printed_and_never_evaluated(bench, project):
    def page_with(name):
        project.clear()
        project.addMapLayer(layer([*XY, *XY], **{name: [*Z, *Z[::-1]]}, step=[name] * 40 + ["later"] * 40))
        bench.settings.choose("mapseries")
        editor(bench, "GROUP_FIELD").restore("step")
        editor(bench, "CELL_SIZE").restore(100)
        wait_for(bench.previewed)
        layout = page_of(bench, project)[0]
        legend = min(items(layout, QgsLayoutItemLegend), key=lambda item: item.x()).sceneBoundingRect()
        corner = [round(3 * edge) for edge in (legend.top(), legend.bottom(), legend.left(), legend.right())]
        titles = [item.currentText() for item in items(layout, QgsLayoutItemLabel)]
        return pixels_of(layout)[corner[0] : corner[1], corner[2] : corner[3]], titles

    (legend, titles), (evaluated, _) = page_with("[%6*7%]"), page_with("42")
    assert any("[%6*7%]" in title for title in titles)
    assert not np.array_equal(legend, evaluated)


def test_a_page_whose_map_is_replaced_says_so(loaded, project, tmp_path):
    editor(loaded, "CELL_SIZE").restore(100)
    editor(loaded, "OUTPUT").restore(str(tmp_path / "map.tif"))
    first = page_of(loaded, project)[0]
    editor(loaded, "LEAVE_OUT").restore("1, 2")
    page_of(loaded, project)
    notes = {
        layout is first: sum(item.text().startswith("Out of date") for item in items(layout, QgsLayoutItemLabel))
        for layout in project.layoutManager().layouts()
    }
    assert notes == {True: 1, False: 0}


@pytest.mark.slow
@pytest.mark.parametrize("language", ["es"], indirect=True)
def test_a_comparison_s_winner_is_shown_in_the_language_and_returned_as_its_key(language, bench, project):
    project.addMapLayer(layer(XY, z=Z))
    bench.settings.choose("comparemethods")
    editor(bench, "METHODS").restore([keys.METHODS.options.index("ordinarykriging")])
    editor(bench, "CELL_SIZE").restore(100)
    wait_for(bench.previewed)
    assert "Kriging ordinario" in bench.preview.verdict.text()
    layout, found = page_of(bench, project)
    assert found["BEST"] == "ordinarykriging"
    assert any(item.text().startswith("Kriging ordinario, ") for item in items(layout, QgsLayoutItemLabel))
