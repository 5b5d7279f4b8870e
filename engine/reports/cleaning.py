"""The report of a cleaning: before and after."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from ..cleaning.cleaner import Cleaning
from ..cleaning.reasons import MEANINGS, Reason
from ..numerics.linear import spread_sample
from ..runtime import number, plural, tr
from . import plots
from .colours import colour_range
from .document import Block, Plot, Section, Table

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_MOST_DRAWN = 100_000
_MOST_LISTED = 20
_LOOKS = {
    Reason.OUTSIDE_MASK: ("#999933", "s"),
    Reason.MISSING_VALUE: (plots.GREY, "o"),
    Reason.MISSING_VALUE_CODE: ("#332288", "s"),
    Reason.IMPOSSIBLE_VALUE: ("#56b4e9", "o"),
    Reason.STOP: ("#882255", "s"),
    Reason.PASS_START: (plots.GREEN, "o"),
    Reason.PASS_END: (plots.ORANGE, "o"),
    Reason.OVERLAP: ("#cc79a7", "o"),
    Reason.GLOBAL_OUTLIER: ("black", "^"),
    Reason.LOCAL_OUTLIER: (plots.RED, "^"),
}


def verdict(found: Cleaning) -> list[str]:
    """Return the opening paragraphs: how many rows were removed and why, and the range of the rest."""
    counts, total = found.counts(), len(found.reasons)
    if not counts:
        return [tr("No fault was found in {rows}, and all were kept.").format(rows=plural(total, "row", "rows"))]
    removed = sum(counts.values())
    causes = "; ".join(f"{reason.text}, {number(count)}" for reason, count in counts.items())
    rows = plural(total, "row", "rows")
    text = tr("Kept {kept:,} of {rows}, and removed {removed:,} ({share:.1%}): {causes}.")
    lines = [text.format(kept=total - removed, rows=rows, removed=removed, share=removed / total, causes=causes)]
    before, after = _before_and_after(found)
    if len(after):
        text = tr("'{name}' now runs from {least:.4g} to {most:.4g}, with a mean of {mean:.4g}.")
        now = text.format(name=found.name, least=after.min(), most=after.max(), mean=after.mean())
        text = tr("It ran from {least:.4g} to {most:.4g}, with a mean of {mean:.4g}.")
        lines.append(f"{now} {text.format(least=before.min(), most=before.max(), mean=before.mean())}")
    return lines


def sections(found: Cleaning, ids: np.ndarray) -> list[Section]:
    """Return the counts by reason, the maps and histograms before and after, and the first rows removed."""
    rows = [(item.text, count, f"{count / len(ids):.1%}", MEANINGS[item]) for item, count in found.counts().items()]
    table = Table([tr("Reason"), tr("Rows"), tr("Share"), tr("Meaning")], rows)
    return [
        Section(tr("Reasons"), [table if rows else tr("No row was removed.")]),
        Section(tr("Maps"), _maps(found)),
        Section(tr("Values"), _values(found)),
        Section(tr("Rows to check"), _listed(found, ids)),
    ]


def _before_and_after(found: Cleaning) -> tuple[np.ndarray, np.ndarray]:
    is_measured = np.isfinite(found.values) & ~found.is_limit
    return found.values[is_measured], found.values[is_measured & found.is_kept]


def _drawn(found: Cleaning, is_wanted: np.ndarray) -> np.ndarray:
    rows = np.flatnonzero(is_wanted & np.isfinite(found.plane).all(axis=1))
    return rows[spread_sample(len(rows), _MOST_DRAWN)]


def _dot_size(count: int) -> float:
    return float(np.clip(40_000 / max(count, 1), 0.6, 22))


def _maps(found: Cleaning) -> list[Block]:
    everything = _drawn(found, np.isfinite(found.values))
    if len(everything) == 0:
        return []
    width, height = np.ptp(found.plane[everything], axis=0)
    shape = float(np.clip(height / width, 0.25, 1.4)) if width else 1.4
    is_wide = shape < 0.55

    def before_and_after(figure: Figure) -> None:
        kept = _drawn(found, np.isfinite(found.values) & found.is_kept)
        low, high = colour_range(found.values[kept])
        style = {"s": _dot_size(len(everything)) * (2 if is_wide else 1), "vmin": low, "vmax": high, "linewidths": 0}
        pair = figure.subplots(*((2, 1) if is_wide else (1, 2)), sharex=True, sharey=True)
        for axes, rows, title in zip(pair, (everything, kept), (tr("Before"), tr("After"))):
            dots = axes.scatter(*found.plane[rows].T, c=found.values[rows], **style)
            plots.as_map(axes, title)
        plots.shared_colour_bar(figure, dots, extend="both", label=plots.plain(found.name))

    caption = tr("The points on one scale of colour. Stray points are not drawn.")
    maps: list[Block] = [Plot(before_and_after, caption, (9, 15 * shape + 1 if is_wide else 3.8 * shape + 0.8))]
    if any(reason in _LOOKS for reason in found.counts()):
        size = 9, min(7 * shape + 0.6, 7)
        maps.append(Plot(lambda figure: _draw_removed(figure.add_subplot(), found), tr("The rows removed."), size))
    return maps


def _draw_removed(axes: Axes, found: Cleaning) -> None:
    kept = _drawn(found, found.is_kept)
    axes.scatter(*found.plane[kept].T, s=_dot_size(len(kept)), color="#dde1e5", linewidths=0)
    size = max(5, 2 * _dot_size(len(found.reasons)))
    for reason, count in found.counts().items():
        if reason in _LOOKS:
            colour, marker = _LOOKS[reason]
            places = found.plane[_drawn(found, found.reasons == reason)]
            label = f"{reason.text} ({number(count)})"
            axes.scatter(*places.T, s=size, color=colour, marker=marker, linewidths=0, label=label)
    axes.legend(loc="upper left", bbox_to_anchor=(1, 1), frameon=False, fontsize=8, markerscale=(30 / size) ** 0.5)
    plots.as_map(axes, tr("Removed"))


def _values(found: Cleaning) -> list[Block]:
    titled = zip((tr("Before"), tr("After")), _before_and_after(found))
    both = {title: values for title, values in titled if len(values)}
    if not both:
        return []
    rows = [(title, len(own), *np.quantile(own, [0, 0.5, 1]), own.mean(), own.std()) for title, own in both.items()]
    header = ["", tr("Values"), tr("Minimum"), tr("Median"), tr("Maximum"), tr("Mean"), tr("Standard deviation")]
    caption = tr("The measured values, each on its own scale.")
    return [Plot(partial(_draw_histograms, both, found.name), caption, (9, 3.2)), Table(header, rows)]


def _draw_histograms(both: dict[str, np.ndarray], name: str, figure: Figure) -> None:
    for axes, (title, values) in zip(plots.panels(figure, len(both)), both.items()):
        plots.histogram(axes, values, name)
        axes.set_title(title, fontsize=10)


def _listed(found: Cleaning, ids: np.ndarray) -> list[Block]:
    """The rows that someone could correct from the field notes."""
    doubtful = Reason.STRAY_COORDINATES, Reason.GLOBAL_OUTLIER, Reason.LOCAL_OUTLIER
    rows = np.flatnonzero(np.isin(found.reasons, doubtful))
    if len(rows) == 0:
        return []
    first = rows[np.argsort(found.reasons[rows], kind="stable")[:_MOST_LISTED]]
    listed = [(str(ids[row]), found.values[row], Reason(found.reasons[row]).text) for row in first]
    caption = tr("{shown} of {count:,} stray points and outliers. A lone extreme value may be real: check it.")
    caption = caption.format(shown=len(first), count=len(rows))
    return [Table([tr("Feature id"), found.name, tr("Reason")], listed, caption)]
