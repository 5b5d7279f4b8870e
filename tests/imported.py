"""Importing a file's content, and reading what came of it."""

from geostatmap.engine.tables.importing import Import
from geostatmap.engine.tables.model import Settings


def loader(folder):
    def loaded(content, name="samples.csv", **settings):
        path = folder / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return Import(str(path), Settings(**settings)).read()

    return loaded


def values(imported):
    return {column.name: column.values for column in imported.columns}


def said(imported, code):
    return " ".join(finding.text for finding in imported.findings if finding.code == code)
