"""QGIS 4 is built on Qt 6. `make test-newest` runs this with PyQt6 from PyPI."""

import ast
import importlib
import subprocess

import pytest
from checkout import ROOT

pytest.importorskip("PyQt6.QtWidgets")
MODULES = ("QtCore", "QtGui", "QtWidgets")
PATHS = [
    ROOT / "plugin.py",
    *(path for folder in ("algorithms", "ui", "samples") for path in (ROOT / folder).rglob("*.py")),
]
TREES = {path: ast.parse(path.read_text(encoding="utf-8")) for path in PATHS}
MEMBERS = (
    "import importlib; modules = [importlib.import_module(f'{0}.{{name}}') for name in {1}];"
    # The OpenGL classes only moved, and QGIS's own methods share names with theirs.
    "classes = [item for module in modules for name, item in vars(module).items() if 'OpenGL' not in name];"
    "print(*{{member for item in classes for member in dir(item)}})"
)


def imported(tree):
    for node in ast.walk(tree):
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("qgis.PyQt"):
            for alias in node.names:
                # qgis.PyQt keeps QAction in QtWidgets on both versions.
                module = "PyQt6.QtGui" if alias.name == "QAction" else node.module.replace("qgis.PyQt", "PyQt6")
                yield alias.name, getattr(importlib.import_module(module), alias.name)


def resolved(node, names):
    if isinstance(node, ast.Name):
        return names.get(node.id)
    owner = resolved(node.value, names) if isinstance(node, ast.Attribute) else None
    return None if owner is None else getattr(owner, node.attr)


def test_every_class_and_enum_resolves():
    count = sum(
        resolved(node, dict(imported(tree))) is not None
        for tree in TREES.values()
        for node in ast.walk(tree)
        if isinstance(node, ast.Attribute)
    )
    assert count > 30


def test_no_method_that_qt_6_removed_is_called():
    def members(python, binding):
        return set(
            subprocess.check_output(
                [ROOT / python / "bin/python", "-c", MEMBERS.format(binding, MODULES)], text=True
            ).split()
        )

    if not (ROOT / ".venv").exists():
        pytest.skip("needs PyQt5 too: run make test first")
    removed = members(".venv", "PyQt5") - members(".venv-newest", "PyQt6")
    called = {
        node.func.attr
        for tree in TREES.values()
        for node in ast.walk(tree)
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Attribute)
    }
    ours = {node.name for tree in TREES.values() for node in ast.walk(tree) if isinstance(node, ast.FunctionDef)}
    assert "exec_" in removed
    assert sorted(name for name in (called & removed) - ours if name[0].islower() and name not in dir(dict)) == []
