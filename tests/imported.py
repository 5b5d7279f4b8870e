"""Importing a file's content, and reading what came of it."""

import pytest

from geostatmap.engine import GeostatError
from geostatmap.engine.tables.importing import Import
from geostatmap.engine.tables.model import Settings


def loader(folder):
    def loaded(content, name="samples.csv", **settings):
        path = folder / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        try:
            return Import(str(path), Settings(**settings)).read()
        except GeostatError as error:
            if getattr(error.__cause__, "name", "") == "osgeo":
                pytest.skip("This file needs GDAL, which comes with QGIS.")
            raise

    return loaded


def values(imported):
    return {column.name: column.values for column in imported.columns}


def said(imported, code):
    return " ".join(finding.text for finding in imported.findings if finding.code == code)
