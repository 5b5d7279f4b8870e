"""Running in each of the plugin's languages, with its catalogue as it is compiled for the zip."""

import subprocess

import pytest
import translations
from qgis.PyQt.QtCore import QCoreApplication, QTranslator


@pytest.fixture(params=translations.FILES)
def language(request, tmp_path_factory):
    compiled = tmp_path_factory.mktemp("i18n") / "texts.qm"
    command = ["/usr/lib/qt5/bin/lrelease", "-silent", translations.FILES[request.param], "-qm", compiled]
    subprocess.run(command, check=True)
    translator = QTranslator()
    assert translator.load(str(compiled))
    QCoreApplication.installTranslator(translator)
    yield request.param
    QCoreApplication.removeTranslator(translator)
