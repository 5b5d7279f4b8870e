"""What people do with the pointer and the keys. The last two steps see to it that no control goes unused."""

import os
import re
import shutil
import sys
from contextlib import contextmanager
from pathlib import Path

import census
import numpy as np
import watch
from actions import menu, samples_folder
from checks import assert_raster_shows, cells_of, layers_on, shown
from hand import (
    answer,
    bring_into_view,
    choose,
    choose_from_menu,
    click,
    drag,
    leading_to,
    modal,
    pause,
    photograph,
    pick_file,
    press,
    turn_wheel,
    unfold,
    until,
    write,
)
from in_desktop import install
from pages import assert_frames_show
from qgis import utils
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsLayoutExporter, QgsProject
from qgis.gui import QgsCollapsibleGroupBoxBasic
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QPoint, QSize, Qt, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import (
    QAbstractButton,
    QApplication,
    QCheckBox,
    QComboBox,
    QDialog,
    QLabel,
    QMessageBox,
    QPushButton,
    QTabBar,
    QToolButton,
)

PUBLIC_DATA = Path(os.environ["GEOSTATMAP_DATA"])


class Browser(QObject):
    """Takes the place of the system's, and notes what it is asked to open."""

    def __init__(self):
        super().__init__()
        self.urls = []
        for scheme in ("file", "http", "https"):
            QDesktopServices.setUrlHandler(scheme, self.open)

    @pyqtSlot(QUrl)
    def open(self, url):
        self.urls.append(QUrl(url))


BROWSER = Browser()


def editor(name):
    return menu().workbench.settings.editors()[name]


async def settled():
    """The workbench, once its preview is of the present settings."""
    bench = await until(lambda: menu().workbench, 20)
    await pause(0.2)
    await until(lambda: not bench.status.text().endswith("…"))
    return bench


async def use_entry(action):
    """In the Raster menu, or else on the toolbar."""
    window, raster = utils.iface.mainWindow(), utils.iface.rasterMenu()
    for submenu in raster.actions():
        if submenu.menu() is not None and action in submenu.menu().actions():
            return await choose_from_menu(window.menuBar(), raster.menuAction(), submenu, action)
    await click(next(item for item in window.findChildren(QToolButton) if item.defaultAction() is action))


async def open_workbench():
    await use_entry(menu().button)
    return await settled()


async def open_meuse(method="Ordinary kriging"):
    bench = await open_workbench()
    await choose(bench.settings.method_box, method)
    await click(bench.sample_button)
    await write(editor("CELL_SIZE").line, "50")
    return await settled()


async def open_file(bench, path):
    await click(bench.import_button)
    await pick_file(path)


async def add_the_points():
    dialog = await question_about("")
    await answer(dialog, "Add the points")


async def run(bench):
    (results,) = await leading_to(bench.ran, click(bench.run_button))
    assert results, bench.findings.toPlainText()
    return results


async def close(bench):
    await click(bench.close_button)
    await until(lambda: menu().workbench is None, 20)


def column(layer, field):
    return [feature[field] for feature in layer.getFeatures()]


async def step_every_menu_entry_opens_what_it_names(folder):
    census.begin()
    install()
    actions = census.take_main_window()
    assert len(actions) > 10
    for action in actions:
        await use_entry(action)
        bench = await settled()
        assert bench.isVisible()
        if action.text().endswith("…"):
            assert bench.settings.method_box.currentText() == action.text()[:-1]
        await close(bench)
    assert {layer.name() for layer in shown()} >= {"meuse", "area", "dist"}


async def step_a_raw_yield_file_becomes_a_map_and_a_printed_page(folder):
    public = PUBLIC_DATA / "yield/area1_yield_ascii_wgs84.csv"
    path = Path(shutil.copy(public if public.exists() else samples_folder() / "simulated/harvest.csv", folder))
    bench = await open_workbench()
    await open_file(bench, path)
    await question_about("")
    photograph(folder / "understood.png")
    await add_the_points()
    points = await until(lambda: editor("INPUT").layer())
    rows = len(path.read_text().splitlines()) - 1
    assert (points.featureCount(), points.crs().authid()) == (rows, "EPSG:4326")
    assert 0 < points.extent().width() < 0.02
    await choose(
        editor("FIELD").box, next(name for name in points.fields().names() if re.search("(?i)yield|flow", name))
    )
    await settled()
    photograph(folder / "imported.png")
    results = await run(bench)
    assert_raster_shows(results["OUTPUT"], column(points, editor("FIELD").value()))

    await click(bench.report_button)
    report = Path((await until(lambda: BROWSER.urls, 10)).pop().toLocalFile()).read_text(encoding="utf-8")
    assert editor("FIELD").value() in report
    assert report.count("<img") >= 2

    await click(bench.layout_button)
    (designer,) = await until(utils.iface.openLayoutDesigners, 20)
    assert_frames_show(designer.layout(), [layers_on(results[name])[0] for name in ("OUTPUT", "OUTPUT_SD")])
    await pause(1)
    photograph(folder / "designer.png")
    QgsLayoutExporter(designer.layout()).renderPageToImage(0, QSize(), 110).save(str(folder / "page.png"))
    designer.close()


async def question_about(name):
    """The import dialog, once it asks for this setting or, with no `name`, has nothing to ask."""
    dialog = await modal(sys.modules["geostatmap.ui.import_dialog"].ImportDialog)
    await until(lambda: dialog.asked_for == name if name else dialog.ok_button.isEnabled())
    await pause(0.2)
    assert menu().workbench.geometry().contains(dialog.frameGeometry())
    return dialog


def wells(count=40):
    xy = np.random.default_rng(0).uniform(0, 1000, (count, 2)).round(1)
    return xy, (10 + 2 * np.sin(xy[:, 0] / 250) * np.cos(xy[:, 1] / 300)).round(3)


async def step_the_import_dialog_asks_for_places_a_crs_and_a_constituent(folder):
    (xy, lead), corner = wells(), np.array([500_000, 5_000_000])
    rows = [f"W{i},{name},{scale * z}" for name, scale in (("Zinc", 8), ("Lead", 1)) for i, z in enumerate(lead)]
    (folder / "results.csv").write_text("\n".join(["Well,Analyte,Result", *rows]))
    (folder / "wells.csv").write_text(
        "\n".join(["Well,X,Y", *(f"W{i},{x},{y}" for i, (x, y) in enumerate(xy + corner))])
    )
    QgsProject.instance().setCrs(QgsCoordinateReferenceSystem("EPSG:32633"))
    bench = await open_workbench()
    await open_file(bench, folder / "results.csv")

    dialog = await question_about("X_FIELD")
    photograph(folder / "places.png")
    await click(next(item for item in dialog.editors["PLACES"].findChildren(QToolButton) if item.text() == "…"))
    await pick_file(folder / "wells.csv")
    await question_about("CRS")
    photograph(folder / "crs.png")
    box = dialog.editors["CRS"].findChild(QComboBox)
    await choose(box, next(text for text in map(box.itemText, range(box.count())) if "32633" in text))
    await question_about("")
    await choose(dialog.editors["CONSTITUENT"].box, "Lead")
    await question_about("")
    photograph(folder / "constituent.png")
    await add_the_points()

    points = await until(lambda: editor("INPUT").layer())
    assert points.crs().authid() == "EPSG:32633"
    np.testing.assert_allclose([tuple(item.geometry().asPoint()) for item in points.getFeatures()], xy + corner)
    np.testing.assert_allclose(column(points, editor("FIELD").value()), lead)
    assert "RMSE" in (await settled()).preview.verdict.text()


async def step_a_guess_is_answered_and_another_undone(folder):
    xy, values = wells()
    rows = [
        f"{(-1) ** row * (3 + x / 1e4):.5f},{40 + y / 1e4:.5f},{z}" for row, ((x, y), z) in enumerate(zip(xy, values))
    ]
    (folder / "west.csv").write_text("\n".join(["Longitude (W),Latitude,level", *rows, "0,0,10"]))
    bench = await open_workbench()
    await open_file(bench, folder / "west.csv")
    await click((await question_about("GUESSES")).no_button)
    first = await question_about("")
    await answer(first, "Cancel")
    await until(lambda: sip.isdeleted(first) or not first.isVisible(), 10)
    await open_file(bench, folder / "west.csv")
    dialog = await question_about("GUESSES")
    photograph(folder / "question.png")
    await click(dialog.yes_button)
    await question_about("")
    photograph(folder / "guesses.png")
    box = dialog.guesses.visualItemRect(dialog.guesses.findItems("0, 0", Qt.MatchFlag.MatchContains)[0])
    await click(dialog.guesses.viewport(), QPoint(box.left() + 10, box.center().y()))
    await until(lambda: "41 of 41" in dialog.message.text())
    await add_the_points()
    points = await until(lambda: editor("INPUT").layer())
    eastings = [feature.geometry().asPoint().x() for feature in points.getFeatures()]
    assert max(eastings[:-1]) < -3 and eastings[-1] == 0


async def step_an_import_is_cancelled_and_then_taken_as_a_sites_own_grid(folder):
    xy, values = wells()
    (folder / "site.csv").write_text("\n".join(["x,y,level", *(f"{x},{y},{z}" for (x, y), z in zip(xy, values))]))
    bench = await open_workbench()
    await open_file(bench, folder / "site.csv")
    dialog = await question_about("CRS")
    await use_the_rest(dialog, leaving=("Add the points", "Cancel"))
    await answer(dialog, "Cancel")
    await until(lambda: sip.isdeleted(dialog) or not dialog.isVisible(), 10)
    assert not shown()
    await open_file(bench, folder / "site.csv")
    dialog = await question_about("CRS")
    await click(dialog.editors["LOCAL_GRID"].box)
    await question_about("")
    await press("Return")
    points = await until(lambda: editor("INPUT").layer())
    assert not points.crs().isValid()
    await choose(bench.settings.method_box, "Ordinary kriging")
    assert_raster_shows((await run(await settled()))["OUTPUT"], values)


async def step_findings_offer_to_show_to_leave_out_and_to_trim(folder):
    xy, values = wells(120)
    values[5] = -9999
    is_kept = (xy.min(axis=1) < 300) | (np.arange(120) == 5)
    rows = (f"{15 + x / 1e5},{45 + y / 1e5},{z}" for (x, y), z in zip(xy[is_kept], values[is_kept]))
    (folder / "pits.csv").write_text("\n".join(["lon,lat,level", *(row.replace("-9999.0", "700") for row in rows)]))
    bench = await open_workbench()
    await choose(bench.settings.method_box, "Ordinary kriging")
    await open_file(bench, folder / "pits.csv")
    await add_the_points()
    points = await until(lambda: editor("INPUT").layer())
    await settled()
    await click(bench.notes.show_button)
    assert [item["level"] for item in points.selectedFeatures()] == [700]
    await click(bench.notes.leave_button)
    await settled()
    await click(bench.notes.trim_button)
    cells, valid = cells_of((await run(await settled()))["OUTPUT"])
    assert valid.max() < 13
    assert len(valid) < 0.9 * len(cells)


def pixel(canvas, axes, x, y):
    across, up = axes.transData.transform((x, y))
    return QPoint(round(across), round(canvas.surface.height() - up))


async def step_a_variogram_is_dragged_survives_the_wheel_and_is_refitted(folder):
    bench = await open_meuse()
    plot, fitted = bench.variogram, bench.variogram.variogram
    (reach, height), axes = plot.handles()[1], plot.curve.surface.figure.axes[0]
    await drag(plot.curve.surface, *(pixel(plot.curve, axes, share * reach, share * height) for share in (1, 0.7)))
    await settled()
    assert abs(plot.variogram.main_structure.range / fitted.main_structure.range - 0.7) < 0.03
    await write(plot.numbers["nugget"], "0.125")
    await settled()
    assert editor("VARIOGRAM").state().startswith("0.125 Nug")

    before = bench.settings.state()
    for box in (editor(name).box for name in ("FIELD", "TRANSFORM", "DUPLICATES", "FIT_METHOD", "MODEL")):
        await bring_into_view(box)
        await turn_wheel(box, box.rect().center(), 1)
    await turn_wheel(bench.settings.method_box, QPoint(30, 10), 1)
    assert bench.settings.state() == before

    await click(bench.copy_button)
    assert "'VARIOGRAM': '0.125 Nug" in QApplication.clipboard().text().replace('"', "'")
    await click(plot.refit)
    await settled()
    assert plot.variogram == fitted

    found = bench.preview.view.validation
    row = found.samples.values.argmax()
    await click(
        bench.preview.canvas.surface,
        pixel(bench.preview.canvas, bench.preview.scatter_axes, found.prediction.mean[row], found.samples.values[row]),
    )
    assert [item["zinc"] for item in editor("INPUT").layer().selectedFeatures()] == [1839]


async def step_run_asks_before_it_replaces_another_map(folder):
    bench, path = await open_meuse(), folder / "map.tif"
    points = editor("INPUT").layer()
    await click(editor("OUTPUT_REPORT").wanted)
    await write(editor("OUTPUT").file.lineEdit(), str(path))
    await run(bench)
    await choose(editor("FIELD").box, "cadmium")
    await click(bench.run_button)
    question = await modal(QMessageBox)
    photograph(folder / "question.png")
    await answer(question, "Cancel")
    await click(bench.run_button)
    await leading_to(bench.ran, answer(await modal(QMessageBox), "Keep both"))
    assert_raster_shows(path, column(points, "zinc"))
    assert_raster_shows(folder / "map_2.tif", column(points, "cadmium"))
    await choose(editor("FIELD").box, "lead")
    await click(bench.run_button)
    await leading_to(bench.ran, answer(await modal(QMessageBox), "Replace"))
    assert_raster_shows(folder / "map_2.tif", column(points, "lead"), "cadmium")


async def step_a_run_is_cancelled_and_another_is_stopped_by_closing(folder):
    bench = await open_meuse()
    before, tasks = shown(), QgsApplication.taskManager()
    await write(editor("CELL_SIZE").line, "0.25")
    await click(bench.run_button)
    await until(lambda: bench.progress.value() > 0)
    assert await leading_to(bench.ran, click(bench.run_button)) == ({},)
    await click(bench.run_button)
    await press("Escape")
    await answer(await modal(QMessageBox), "Keep running")
    assert [task.isCanceled() for task in tasks.activeTasks()] == [False]
    await click(bench.close_button)
    await answer(await modal(QMessageBox), "Stop and close")
    await until(lambda: menu().workbench is None and not tasks.activeTasks())
    assert shown() == before


@contextmanager
def without(package):
    names = {package, *(name for name in sys.modules if name.startswith(f"{package}."))}
    kept = {name: sys.modules[name] for name in names if name in sys.modules}
    sys.modules.update(dict.fromkeys(names))
    try:
        yield
    finally:
        for name in names:
            del sys.modules[name]
        sys.modules.update(kept)


async def step_the_command_for_a_missing_package_is_copied(folder):
    with without("sklearn"):
        bench = await open_meuse("Random forest")
        photograph(folder / "forest.png")
        await click(bench.notes.command_button)
        assert QApplication.clipboard().text() == "sudo apt install python3-sklearn"
        await close(bench)
    utils.iface.messageBar().clearWidgets()
    with without("scipy"):
        await use_entry(menu().button)
        await pause(0.3)
        photograph(folder / "message_bar.png")
        await click(utils.iface.messageBar().currentItem().findChild(QPushButton))
        assert QApplication.clipboard().text() == "sudo apt install python3-scipy"
    utils.iface.messageBar().clearWidgets()
    watch.excuse_one("Messages: Geostatistical Mapping : This needs the Python package scipy")


def what_can_be_seen(window):
    """Something here changes when a control works."""
    opened = QApplication.activePopupWidget() or QApplication.activeModalWidget()
    in_view = [item.text() for item in window.findChildren((QAbstractButton, QLabel)) if item.isVisible()]
    return opened, len(BROWSER.urls), len(shown()), in_view


async def use(control):
    window, changes = control.window(), []
    await bring_into_view(control)
    before = what_can_be_seen(window)
    menu().workbench.settings.changed.connect(lambda: changes.append(True))
    await click(control)
    await until(lambda: changes or what_can_be_seen(window) != before, 20)
    while (opened := QApplication.activePopupWidget() or QApplication.activeModalWidget()) not in (None, window):
        await until(lambda: opened is QApplication.activePopupWidget() or opened.isActiveWindow(), 10)
        await (answer(opened, "Cancel") if isinstance(opened, QDialog) else press("Escape"))
        await until(lambda: sip.isdeleted(opened) or not opened.isVisible(), 10)


async def use_the_rest(window, leaving=()):
    """Every control in view that no step has used, but for those whose names end so."""

    def unused():
        # Check boxes come last, since they can disable the others.
        controls = sorted(window.findChildren((QAbstractButton, QLabel)), key=lambda item: isinstance(item, QCheckBox))
        waiting = {name for name in census.found - census.used if not name.endswith(leaving)}
        return [item for item in controls if item.isVisible() and item.isEnabled() and census.name_of(item) in waiting]

    await pause()
    while controls := unused():
        name = census.name_of(controls[0])
        try:
            await use(controls[0])
        except AssertionError as error:
            raise AssertionError(f"Nothing came of '{name}'.") from error
        census.used.add(name)


async def step_every_other_control_does_something(folder):
    bench = await open_meuse()
    for method in map(bench.settings.method_box.itemText, range(bench.settings.method_box.count())):
        await choose(bench.settings.method_box, method)
        for bar in (item for item in bench.findChildren(QTabBar) if item.isVisible()):
            for tab in range(bar.count()):
                await click(bar, bar.tabRect(tab).center())
                for group in bench.findChildren(QgsCollapsibleGroupBoxBasic):
                    if group.isVisible() and group.isCollapsed():
                        await unfold(group)
                await use_the_rest(bench)


async def step_no_control_was_left_unused(folder):
    assert not census.unseen_widget_classes(), census.unseen_widget_classes()
    assert not census.found - census.used, sorted(census.found - census.used)
    assert len(census.used) > 60
