"""The oldest Python, and Windows' integers. `make test-oldest` and `make test-32-bit` are where these bite."""

import os

import narrow_integers
import numpy as np
import pytest
from checkout import ROOT

from geostatmap.engine.numerics import curve

SOURCES = sorted(
    path
    for entry in ROOT.iterdir()
    if not entry.name.startswith(".") and entry.name not in ("build", "dist")
    for path in [entry, *entry.rglob("*")]
    if path.suffix == ".py"
)


def test_every_file_compiles_on_this_python():
    assert {ROOT / "plugin.py", ROOT / "ui/workbench.py", ROOT / "samples/map_every_metal.py"} <= set(SOURCES)
    for path in SOURCES:
        compile(path.read_bytes(), str(path), "exec", dont_inherit=True)


@pytest.mark.parametrize(
    ("expression", "bits"),
    [
        ("np.arange(3) * 2", 32),
        ("np.ones(3).astype(int)", 32),
        ("np.zeros(3, int)", 32),
        ("np.cumsum(np.ones(3) > 0)", 32),
        ("np.array([1, 2]).sum()", 32),
        ("np.random.default_rng(0).permutation(3)", 32),
        ("np.array([2**40])", 64),
        ("np.arange(3, dtype=np.int64).sum()", 64),
        ("np.repeat(np.argsort([2, 1]), 2)", 64),
    ],
)
def test_the_imitation_gives_the_integers_of_windows(expression, bits):
    names = {"np": np}
    narrow_integers.run(f"result = {expression}", "example", names)
    assert names["result"].dtype == f"int{bits}"


@pytest.mark.parametrize("dimensions", [2, 3, 4])
def test_points_follow_the_same_curve_with_narrow_integers(dimensions):
    assert hasattr(curve, "_narrowed") == bool(os.environ.get("GEOSTATMAP_32_BIT"))
    names = {"__name__": curve.__name__, "__package__": curve.__package__}
    narrow_integers.run((ROOT / "engine/numerics/curve.py").read_text(encoding="utf-8"), "curve.py", names)
    points = np.random.default_rng(0).uniform(size=(6000, dimensions))
    narrow, usual = names["Curve"](points), curve.Curve(points)
    assert np.array_equal(narrow.order, usual.order)
    assert np.median(np.linalg.norm(np.diff(points[narrow.order], axis=0), axis=1)) < 2 * 6000 ** (-1 / dimensions)
