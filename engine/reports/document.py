"""A report as plain values, and its rendering to one HTML file. All text is escaped."""

from __future__ import annotations

import base64
import gc
import io
import re
import threading
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from html import escape
from typing import TYPE_CHECKING, Any, Union

import numpy as np

from ..runtime import Finding, checkpoint, in_language, language, number, tr
from ..runtime.dependencies import load, problem_with
from ..runtime.installing import command_in
from ..runtime.quiet import without_warnings
from ..runtime.version import VERSION
from .layout import arrange

if TYPE_CHECKING:
    from matplotlib.figure import Figure

PLOTTING = ("matplotlib.figure", "matplotlib.backends.backend_agg")
# matplotlib's text layout keeps shared state.
DRAWING = threading.RLock()
_SCIENTIFIC = re.compile(r"(?<![\w.'])[0-9](?:\.[0-9]+)?e[-+][01][0-9](?![\w'])")
# A user's matplotlibrc may turn either on.
_NO_LAYOUT_ENGINE = {"figure.autolayout": False, "figure.constrained_layout.use": False}


@dataclass(frozen=True)
class Table:
    """Rows of text and numbers. `marked_row` is highlighted, and numbers show `digits` significant digits."""

    headers: Sequence[str]
    rows: Sequence[Sequence[Any]]
    caption: str = ""
    marked_row: int | None = None
    digits: int = 4

    @classmethod
    def of(
        cls, columns: Mapping[str, Iterable[Any]], caption: str = "", marked_row: int | None = None, digits: int = 4
    ) -> Table:
        """Make a table from columns, whose keys are the headers."""
        return cls(list(columns), list(zip(*columns.values())), caption, marked_row, digits)


@dataclass(frozen=True)
class Plot:
    """`draw` is given a bare matplotlib `Figure` of `size` inches."""

    draw: Callable[[Figure], object]
    caption: str
    size: tuple[float, float] = (9.0, 3.6)


@dataclass(frozen=True)
class Code:
    """Text that is shown in a fixed-width font, with its line breaks."""

    text: str


Block = Union[str, Table, Plot, Code, Finding]


@dataclass(frozen=True)
class Section:
    """Blocks under a heading. One with nothing to show is left out of the report, and the `is_main` come first."""

    title: str
    blocks: Sequence[Block]
    is_main: bool = False


_STYLE = """
body{font:15px/1.5 system-ui,sans-serif;color:#1d2733;background:#fff;max-width:58rem;margin:2rem auto;padding:0 1rem}
h1{font-size:1.6rem;margin-bottom:.3rem}h2{font-size:1.15rem;margin-top:2rem;border-bottom:1px solid #d5dbe1}
.verdict{background:#eef4f9;border-left:4px solid #0072b2;padding:.3rem 1rem}
.warning,.notice{padding:.35rem .8rem;margin:.4rem 0;border-left:4px solid #aab4be;background:#f5f7f9}
.warning{border-color:#e69f00;background:#fdf5e3}
.scroll{overflow-x:auto}table{border-collapse:collapse;margin:.8rem 0;font-size:.92rem}
th,td{padding:.2rem .7rem;border-bottom:1px solid #e3e7eb;text-align:left;vertical-align:top}
.number{text-align:right;font-variant-numeric:tabular-nums;white-space:nowrap}.marked{background:#eef4f9;font-weight:600}
.caption,figcaption,footer{color:#55616e;font-size:.88rem}figure{margin:1rem 0}img{max-width:100%;height:auto}
pre{background:#f5f7f9;padding:.6rem .8rem;white-space:pre-wrap;overflow-wrap:anywhere}footer{margin-top:2.5rem}
@page{margin:16mm}
@media print{body{font-size:10pt;max-width:none;margin:0;padding:0;print-color-adjust:exact}
.scroll{overflow:visible}th,td{padding:.15rem .4rem}h2{break-after:avoid;page-break-after:avoid;margin-top:1.2rem}
figure,.scroll,tr,pre,.warning,.notice{break-inside:avoid;page-break-inside:avoid}thead{display:table-header-group}}
"""


def chance(p: float | None) -> str:
    """Return a p-value as text. How far below 0.001 it lies means nothing to a reader."""
    return "< 0.001" if p is not None and p < 0.001 else number(p, 2)


def shortened(variogram: str) -> str:
    """Return the text of a variogram with its numbers cut to four digits."""

    def short(match: re.Match[str]) -> str:
        return number(float(f"{float(match[0]):.4g}"), is_grouped=False)

    return re.sub(r"[0-9]+\.?[0-9]*(?:e[-+]?[0-9]+)?", short, variogram)


@contextmanager
def _garbage_left() -> Iterator[None]:
    """Figures are made of so many objects that Python would stop to search all of QGIS's for garbage."""
    was_collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_collecting:
            gc.enable()


@_garbage_left()
def render(title: str, verdict: Sequence[str], sections: Sequence[Section]) -> str:
    """Return the whole HTML page, with the `verdict` paragraphs on top. Without matplotlib it has no plots."""
    title, no_plots = escape(in_language(title)), problem_with(*PLOTTING)
    body = [f"<h1>{title}</h1>", '<div class="verdict">', *map(_block, verdict), "</div>"]
    if no_plots:
        body.append(_block(Finding("no-plots", tr("The plots are left out. {problem}").format(problem=no_plots))))
    for index, section in enumerate(sections):
        checkpoint(index / len(sections))
        blocks = [block for block in section.blocks if not (no_plots and isinstance(block, Plot))]
        if blocks:
            body += [f"<h2>{_text(section.title)}</h2>", *map(_block, blocks)]
    return (
        f'<!DOCTYPE html>\n<html lang="{language().replace("_", "-")}"><head><meta charset="utf-8">'
        f'<meta name="viewport" content="width=device-width"><title>{title}</title><style>{_STYLE}</style>'
        f"</head><body>\n{chr(10).join(body)}\n<footer>Geostatistical Mapping {VERSION}</footer></body></html>\n"
    )


def _text(text: str) -> str:
    return escape(_written_out(in_language(text)))


def _block(block: Block) -> str:
    checkpoint()
    if isinstance(block, Finding):
        kind, heading = ("warning", tr("Warning")) if block.is_warning else ("notice", tr("Notice"))
        command = command_in(block.text)
        text = _text(str(block).removesuffix(command).strip())
        paragraph = f'<p class="{kind}"><b>{_text(heading)}:</b> {text} <span class="caption">[{block.code}]</span></p>'
        return paragraph + (f"<pre>{escape(command)}</pre>" if command else "")
    if isinstance(block, Code):
        return f"<pre>{escape(_written_out(block.text))}</pre>"
    if isinstance(block, Table):
        return _table(block)
    if isinstance(block, Plot):
        image, caption = base64.b64encode(png(block)).decode(), _text(block.caption)
        return (
            f'<figure><img alt="{caption}" width="{block.size[0] * 100:.0f}" src="data:image/png;base64,{image}">'
            f"<figcaption>{caption}</figcaption></figure>"
        )
    return f"<p>{_text(block)}</p>"


def _table(table: Table) -> str:
    numeric = [not any(map(_is_words, column)) for column in zip(*table.rows)]

    def row(tag: str, cells: Sequence[Any], marked: bool = False) -> str:
        starts = (f'<{tag} class="number">' if is_number else f"<{tag}>" for is_number in numeric)
        texts = (_text(number(cell, table.digits)) for cell in cells)
        inner = "".join(f"{start}{text}</{tag}>" for start, text in zip(starts, texts))
        return ('<tr class="marked">' if marked else "<tr>") + inner + "</tr>"

    rows = [f"<thead>{row('th', table.headers)}</thead>"] if any(table.headers) else []
    rows += [row("td", cells, index == table.marked_row) for index, cells in enumerate(table.rows)]
    caption = f'<p class="caption">{_text(table.caption)}</p>' if table.caption else ""
    return f'<div class="scroll"><table>{"".join(rows)}</table></div>{caption}'


def _written_out(text: str) -> str:
    """With 1.5e+06 as 1500000. It has no commas, since it may stand in a variogram or a formula."""
    return _SCIENTIFIC.sub(lambda match: number(float(match[0]), 12, is_grouped=False), text)


def _is_words(cell: object) -> bool:
    """Anything but a number, or a p-value or a percentage that has been written out."""
    return isinstance(cell, str) and not re.fullmatch(r"–|1|(< )?0\.[0-9]+|[0-9]+%", cell)


def drawn(plot: Plot, dpi: int = 110) -> Any:
    """Lay out and draw a plot, on any thread, and return its matplotlib canvas."""
    with DRAWING, without_warnings():
        # Missing glyphs and empty ranges are cosmetic, and QGIS would show each warning to the user.
        with load("matplotlib").rc_context(_NO_LAYOUT_ENGINE):
            figure = load("matplotlib.figure").Figure(figsize=plot.size, dpi=dpi, facecolor="white")
        canvas = load("matplotlib.backends.backend_agg").FigureCanvasAgg(figure)
        plot.draw(figure)
        arrange(figure, canvas.get_renderer())
        canvas.draw()
    return canvas


def png(plot: Plot, dpi: int = 110) -> bytes:
    """Draw a plot, on any thread, and return it as a PNG image."""
    pixels, file = np.asarray(drawn(plot, dpi).buffer_rgba()), io.BytesIO()
    load("PIL.Image").fromarray(pixels).convert("RGB").save(file, "png", compress_level=3)
    return file.getvalue()
