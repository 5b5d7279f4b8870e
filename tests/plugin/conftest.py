import layers
import pytest
from languages import language  # noqa: F401
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication, QEvent
from qgis.PyQt.QtTest import QTest
from windows import Windows
from workbenches import LEFT, wait_for

from geostatmap.ui.workbench import Workbench


@pytest.fixture(autouse=True)
def project():
    yield QgsProject.instance()
    QgsProject.instance().clear()


@pytest.fixture
def meuse():
    return layers.meuse_layer()


@pytest.fixture
def log():
    return layers.Log()


@pytest.fixture
def windows(monkeypatch):
    return Windows(monkeypatch)


@pytest.fixture(params=["linux", "windows"])
def system(request):
    """Runs a test twice: as it is, and under Windows's rules for files."""
    if request.param == "windows":
        request.getfixturevalue("windows")


@pytest.fixture
def qgis_log():
    """What QGIS's log panel would show."""
    messages = []

    def hear(message, *_):
        messages.append(message)

    QgsApplication.messageLog().messageReceived.connect(hear)
    yield messages
    QgsApplication.messageLog().messageReceived.disconnect(hear)


@pytest.fixture
def old_files(tmp_path):
    files = {
        "OUTPUT": tmp_path / "map.tif",
        "OUTPUT_REPORT": tmp_path / "report.html",
        "OUTPUT_RESIDUALS": tmp_path / "residuals.gpkg",
    }
    for path in files.values():
        path.write_text("precious")
    return files


@pytest.fixture
def no_exception_in_a_slot(monkeypatch):
    caught = []
    monkeypatch.setattr("sys.excepthook", lambda _, error, __: caught.append(error))
    yield
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    if caught:
        raise caught[0]


@pytest.fixture
def bench():
    dialog = Workbench()
    dialog.show()
    yield dialog
    if not sip.isdeleted(dialog) and dialog.isVisible():
        dialog.reject()


@pytest.fixture
def loaded(bench):
    bench.settings.choose("ordinarykriging")
    QTest.mouseClick(bench.sample_button, LEFT)
    wait_for(bench.previewed)
    return bench
