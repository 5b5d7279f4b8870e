"""How long a map will take, from predicting and writing a small part of it."""

from __future__ import annotations

import math
import os
import tempfile
from collections.abc import Sequence
from contextlib import closing
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..methods.base import Model
from ..runtime import single_threaded_blas
from ..runtime.stopwatch import Stopwatch
from ..runtime.threads import thread_count
from .area import CellReader, MapArea
from .grid import Grid, Tile
from .tiles import RasterOutput, predict_tile, tile_side_for
from .writer import RasterWriter

_FIRST_SIDE = 32
# A trial that has taken this long is not followed by a larger one.
_ENOUGH_SECONDS = 0.15
_COARSE_CELLS = 8000
# Of a prediction, the share that holds Python's lock, and so gains nothing from threads.
_SERIAL_SHARE = 0.15


class _Trial(NamedTuple):
    """A window that was read and predicted. `inside` and `columns` are as from `predicted_tiles`."""

    tile: Tile
    inside: np.ndarray
    columns: list[np.ndarray]
    reading: float
    predicting: float


def set_up_seconds(model: Model) -> float:
    """Pay for whatever the model puts off until its first prediction, and return how long that took."""
    with Stopwatch() as watch:
        model.predict(model.samples.take([0]).locations())
    return watch.seconds


def mapping_seconds(model: Model, area: MapArea, outputs: Sequence[RasterOutput]) -> float:
    """About how long `write_rasters` takes for a model that has been set up.

    The trials are at the real resolution, since the cost of a cell depends on how close the cells are.
    """
    area = area.with_covariates(model.covariates)
    grid, coarse = area.grid, area.coarsened(_COARSE_CELLS)
    inside = coarse.all_cells()[0]
    if not outputs or len(inside) == 0:
        return 0.0
    side = tile_side_for(model, outputs)
    trials = _trials(model, area, outputs, _middle(coarse.grid, inside), side)
    last, mapped = trials[-1], grid.cells * len(inside) / coarse.grid.cells
    tiles = max(1.0, mapped / (min(side, grid.columns) * min(side, grid.rows)))
    predicting = tiles * _tile_seconds(trials, mapped / tiles)
    predicting *= _SERIAL_SHARE + (1 - _SERIAL_SHARE) / min(thread_count(), tiles)
    by_caller = (last.reading + _writing_seconds(last, grid)) * mapped / max(len(last.inside), 1)
    # The calling thread reads and writes while the pool predicts, if there is a core and a tile to spare.
    return max(predicting, by_caller) if min(thread_count(), tiles) > 2 else predicting + by_caller


def _middle(grid: Grid, inside: np.ndarray) -> np.ndarray:
    """The mapped cell nearest to the middle of them all, as shares of the grid's height and width."""
    shares = (np.column_stack(np.divmod(inside, grid.columns)) + 0.5) / (grid.rows, grid.columns)
    return np.asarray(shares[np.square(shares - shares.mean(axis=0)).sum(axis=1).argmin()])


def _trials(
    model: Model, area: MapArea, outputs: Sequence[RasterOutput], middle: np.ndarray, tile_side: int
) -> list[_Trial]:
    """Ever larger windows around `middle`, up to a whole tile if they are cheap. Two at least, if the tile allows."""
    grid, side = area.grid, _FIRST_SIDE
    trials: list[_Trial] = []
    with closing(CellReader(area)) as reader, single_threaded_blas:
        while True:
            width, height = min(grid.columns, side), min(grid.rows, side)
            column = int(np.clip(middle[1] * grid.columns - width / 2, 0, grid.columns - width))
            row = int(np.clip(middle[0] * grid.rows - height / 2, 0, grid.rows - height))
            tile = Tile(column, row, width, height)
            with Stopwatch() as reading:
                inside, locations = reader.cells(tile)
            with Stopwatch() as predicting:
                columns = predict_tile(model, outputs, locations)[0] if len(inside) else []
            trials.append(_Trial(tile, inside, columns, reading.seconds, predicting.seconds))
            is_whole = side >= min(tile_side, max(grid.columns, grid.rows))
            is_enough = side >= 4 * _FIRST_SIDE and predicting.seconds > _ENOUGH_SECONDS
            if is_whole or is_enough or (len(trials) > 1 and predicting.seconds > 10 * _ENOUGH_SECONDS):
                return trials
            side *= 2


def _tile_seconds(trials: Sequence[_Trial], cells: float) -> float:
    """From the power of the number of cells by which the last two trials grew. A cost for each call lowers it."""
    last, power = trials[-1], 1.0
    if len(trials) > 1 and (before := trials[-2]).predicting > 0 and 0 < len(before.inside) < len(last.inside):
        growth = max(last.predicting / before.predicting, 1.0)
        power = float(np.clip(math.log(growth) / math.log(len(last.inside) / len(before.inside)), 0.5, 1.0))
    return float(last.predicting * (cells / max(len(last.inside), 1)) ** power)


def _writing_seconds(trial: _Trial, grid: Grid) -> float:
    """Of the trial's window, without making and closing the files."""
    tile, seconds = Tile(0, 0, trial.tile.width, trial.tile.height), 0.0
    window, block = replace(grid, columns=tile.width, rows=tile.height), 16 * math.ceil(max(tile) / 16)
    with tempfile.TemporaryDirectory() as folder:
        path = os.path.join(folder, "trial.tif")
        for values in trial.columns:
            writer = RasterWriter(path, path, "GTiff", window, ["trial"] * len(values), {}, block)
            try:
                with Stopwatch() as watch:
                    writer.write_inside(tile, trial.inside, values)
            finally:
                writer.abandon()
            seconds += watch.seconds
    return seconds
