import io
import itertools

import numpy as np
import pytest

from geostatmap.engine.reports import plots
from geostatmap.engine.reports.document import Plot, drawn, png

matplotlib = pytest.importorskip("matplotlib")
XY = np.random.default_rng(0).uniform(0, 1000, (40, 2)) + np.array([500_000, 5_000_000])


def huge_and_tiny(figure):
    for axes, scale in zip(plots.panels(figure, 5), (1, 1e9, 1e-9, -1e5, 1e-3)):
        plots.scatter(axes, scale * XY[:, 0], scale * XY[:, 1])
        axes.locator_params(axis="x", nbins=4)
        plots.label(axes, "across", "up", "A title as wide as its panel")


def long_names(figure):
    bars, classes = plots.panels(figure, 2)
    bars.barh([0, 1], [1, 2], tick_label=["distance to the nearest river bank", "b"])
    plots.label(bars, "Importance")
    plots.name_ticks(classes, ["arable and pasture", "broadleaved woodland"])
    plots.label(classes, "Land use", "zinc")


def maps_with_bars(figure):
    for axes, shape in zip(plots.panels(figure, 4), ((1, 1), (5, 1), (1, 1.3), (2, 1))):
        plots.point_map(axes, XY * shape, -XY[:, 0], "Residuals")


def shared_bar(figure):
    for axes in plots.panels(figure, 2):
        dots = axes.scatter(*XY.T, c=XY[:, 0])
        plots.as_map(axes, "Before")
    plots.shared_colour_bar(figure, dots, extend="both", label="yield")


def legend_outside(figure):
    axes = figure.add_subplot()
    axes.plot([1, 1e4], [0, 1], label="Start of a pass (1,234)")
    axes.set_xscale("log")
    axes.legend(loc="upper left", bbox_to_anchor=(1, 1))
    plots.mark(axes, np.array([1e4]), np.array([1.0]), np.array(["feature 123456"]))
    plots.label(axes, "Bandwidth", "AICc")


@pytest.mark.parametrize("draw", [huge_and_tiny, long_names, maps_with_bars, shared_bar, legend_outside])
def test_labels_stay_on_the_page_and_off_other_panels(draw):
    canvas = drawn(Plot(draw, "", (9, 5.4)))
    page = canvas.figure.bbox
    boxes = [axes.get_tightbbox(canvas.get_renderer()) for axes in canvas.figure.axes]
    assert all(page.contains(*box.p0) and page.contains(*box.p1) for box in boxes)
    assert not any(one.overlaps(other) for one, other in itertools.combinations(boxes, 2))


def test_the_file_holds_the_pixels_whatever_layout_the_user_prefers():
    plot = Plot(maps_with_bars, "")
    with matplotlib.rc_context({"figure.autolayout": True}):
        stored = pytest.importorskip("PIL.Image").open(io.BytesIO(png(plot)))
    assert np.array_equal(stored, np.asarray(drawn(plot).buffer_rgba())[:, :, :3])
