import layers
import pytest
from qgis.core import QgsProject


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
