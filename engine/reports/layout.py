"""Placing a figure's panels and colour bars so that their labels fit. Lengths are in pixels.

matplotlib's constrained layout takes three times as long as the drawing, because it works out every tick many times.
This measures each label once, and fixes the titles in place, so that the drawing need not measure them again.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.axis import Axis
    from matplotlib.figure import Figure

# The id of a colour bar's axes if it serves all the panels.
SHARED_BAR = "shared colour bar"
_PAD = 7.0
_BAR_GAP, _BAR_ASPECT = 8.0, 20.0
_BAR_HEIGHT, _SHARED_BAR_HEIGHT = 0.8, 0.65
# Left, bottom, right and top. How many ticks an axis has depends on its length, so measuring starts from these.
_USUAL_MARGINS = (60.0, 45.0, 15.0, 25.0)
_MOST_FOR_MARGINS = 0.75


class _Ticks(NamedTuple):
    """How far the ticks and their labels extend from their axis, and beyond its lower and upper ends."""

    depth: float
    below: float = 0.0
    above: float = 0.0


def arrange(figure: Figure, renderer: Any) -> None:
    """Lay out a figure whose panels belong to one grid. Colour bars must have been made outside that grid."""
    bars = {
        axes: item.colorbar.ax for axes in figure.axes for item in (*axes.images, *axes.collections) if item.colorbar
    }
    panels = [axes for axes in figure.axes if axes not in bars.values()]
    if not panels:
        return
    width, height = figure.bbox.size
    for axes, bar in list(bars.items()):
        if bar.get_gid() == SHARED_BAR:
            del bars[axes]
            _put_bar(bar, 0.0, height / 2, _SHARED_BAR_HEIGHT * height)
            width -= _bar_width(bar, renderer) + _PAD
            _put_bar(bar, width, height / 2, _SHARED_BAR_HEIGHT * height)
    _place(panels, bars, np.tile(_USUAL_MARGINS, (len(panels), 1)), (width, height))
    _place(panels, bars, np.array([_margins(axes, bars.get(axes), renderer) for axes in panels]), (width, height))
    for axes in panels:
        _fix_titles(axes, renderer)
    for axes, bar in bars.items():
        if axes.axison:
            past_last_label = axes.bbox.x1 + _ticks(axes.xaxis, renderer).above
            _put_bar(bar, past_last_label, (bar.bbox.y0 + bar.bbox.y1) / 2, bar.bbox.height)


def _place(panels: list[Axes], bars: dict[Axes, Axes], margins: np.ndarray, size: tuple[float, float]) -> None:
    cells: list[Any] = [axes.get_subplotspec() for axes in panels]
    grid = cells[0].get_gridspec()
    columns, rows = np.array([(cell.colspan.start, cell.rowspan.start) for cell in cells]).T
    left, bottom, right, top = margins.T
    across = _spans(columns, left, right, grid.get_width_ratios() or [1] * grid.ncols, size[0])
    down = _spans(rows, top, bottom, grid.get_height_ratios() or [1] * grid.nrows, size[1])
    for axes, (x, width), (y, height) in zip(panels, across[columns], down[rows]):
        axes.set_anchor("C")
        _put(axes, x, size[1] - y - height, width, height)
        if axes in bars:
            box = axes.bbox
            _put_bar(bars[axes], box.x1, (box.y0 + box.y1) / 2, _BAR_HEIGHT * height)


def _spans(slots: np.ndarray, before: np.ndarray, after: np.ndarray, ratios: Any, length: float) -> np.ndarray:
    """The start and length of each column or row, given each panel's slot and its margins on both sides."""
    margins = np.zeros((len(ratios), 2))
    np.maximum.at(margins, slots, np.column_stack([before, after]))
    margins *= min(1.0, _MOST_FOR_MARGINS * length / margins.sum())
    lengths = (length - margins.sum()) * np.asarray(ratios) / np.sum(ratios)
    return np.column_stack([np.cumsum(margins.sum(axis=1) + lengths) - margins[:, 1] - lengths, lengths])


def _put(axes: Any, *box: float) -> None:
    axes.set_position(np.array(box) / np.tile(axes.figure.bbox.size, 2))
    axes.apply_aspect()


def _put_bar(bar: Axes, beside: float, middle: float, height: float) -> None:
    _put(bar, beside + _BAR_GAP, middle - height / 2, height / _BAR_ASPECT, height)


def _bar_width(bar: Axes, renderer: Any) -> float:
    return float(_BAR_GAP + bar.bbox.width + _ticks(bar.yaxis, renderer).depth + _title_depth(bar.yaxis, renderer))


def _margins(axes: Axes, bar: Axes | None, renderer: Any) -> np.ndarray:
    """The room that a panel needs at its left, bottom, right and top."""
    left = bottom = right = top = 0.0
    if axes.axison:
        x, y = _ticks(axes.xaxis, renderer), _ticks(axes.yaxis, renderer)
        left, bottom = y.depth + _title_depth(axes.yaxis, renderer), x.depth + _title_depth(axes.xaxis, renderer)
        left, right, top = max(left, x.below), x.above, y.above
        if _offset_height(axes.xaxis, renderer):
            bottom = max(bottom, x.depth + _offset_height(axes.xaxis, renderer))
    above = _offset_height(axes.yaxis, renderer) if axes.axison else 0.0
    if axes.get_title():
        above += axes.title.get_window_extent(renderer).y1 - axes.bbox.y1
    if bar is not None:
        right += _bar_width(bar, renderer)
    margins = np.array([left, bottom, right, max(top, above)])
    for artist in filter(None, (*axes.texts, axes.get_legend())):
        beyond = (artist.get_window_extent(renderer).extents - axes.bbox.extents) * (-1, -1, 1, 1)
        margins = np.fmax(margins, beyond)
    return np.asarray(margins + _PAD)


def _ticks(axis: Any, renderer: Any) -> _Ticks:
    along = "xy".index(axis.axis_name)
    tick = axis.get_major_ticks(1)[0]
    depth = renderer.points_to_pixels(tick.get_tick_padding())
    probe = tick.label1 if tick.label1.get_visible() else tick.label2
    places = np.asarray(axis.get_majorticklocs(), dtype=float)
    texts = np.array(axis.get_major_formatter().format_ticks(places), dtype=object)
    scaled = axis.get_transform().transform(np.r_[sorted(axis.get_view_interval()), places])
    shares = (scaled[2:] - scaled[0]) / (scaled[1] - scaled[0])
    is_shown = np.abs(shares - 0.5) <= 0.5 + 1e-9
    if not probe.get_visible() or not is_shown.any():
        return _Ticks(depth)
    sizes = []
    for text in texts[is_shown]:
        probe.set_text(text)  # Drawing sets it anew.
        sizes.append(probe.get_window_extent(renderer).size)
    depth += renderer.points_to_pixels(tick.get_pad()) + max(size[1 - along] for size in sizes)
    length, shares = axis.axes.bbox.size[along], shares[is_shown]
    below, above = sizes[0][along] / 2 - shares[0] * length, sizes[-1][along] / 2 - (1 - shares[-1]) * length
    return _Ticks(depth, max(below, 0.0), max(above, 0.0))


def _title_depth(axis: Axis, renderer: Any) -> float:
    if not axis.label.get_text():
        return 0.0
    return float(renderer.points_to_pixels(axis.labelpad) + _line_height(axis.label, renderer))


def _offset_height(axis: Axis, renderer: Any) -> float:
    """Of a factor such as "1e6" at the end of an axis, which is known once the ticks have been formatted."""
    if not axis.get_major_formatter().get_offset():
        return 0.0
    return float(renderer.points_to_pixels(axis.OFFSETTEXTPAD) + _line_height(axis.offsetText, renderer))


def _line_height(text: Any, renderer: Any) -> float:
    return float(renderer.points_to_pixels(text.get_fontsize()) * (1 + 1.2 * text.get_text().count("\n")))


def _fix_titles(axes: Axes, renderer: Any) -> None:
    for axis, side in ((axes.xaxis, 1), (axes.yaxis, 0)):
        depth = _ticks(axis, renderer).depth if axis.label.get_text() else 0.0
        out = -(depth + renderer.points_to_pixels(axis.labelpad)) / axes.bbox.size[side]
        axis.set_label_coords(*((0.5, out) if side else (out, 0.5)))
    raised = _offset_height(axes.yaxis, renderer) / axes.bbox.height if axes.axison else 0.0
    axes.set_title(axes.get_title(), fontsize=axes.title.get_fontsize(), y=1 + raised)
