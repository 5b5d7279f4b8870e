"""Mapping a fitted model: cells are read, predicted and written tile by tile, so memory does not grow with the grid."""

from __future__ import annotations

import os
import shutil
from collections import Counter, deque
from collections.abc import Callable, Generator, Iterator, Mapping, Sequence
from concurrent import futures
from contextlib import ExitStack, closing, contextmanager
from dataclasses import dataclass, field
from functools import partial

import numpy as np

from ..data.locations import Locations
from ..distributions.prediction import Prediction
from ..methods.bands import AllBands, Extremes, groups_of
from ..methods.base import Model
from ..runtime import Finding, Progress, checkpoint, counted, require, require_choice, stage, tr, watching
from ..runtime.threads import thread_count, worker_pool
from ..runtime.version import VERSION
from .area import CellReader, MapArea
from .cluster import ClusterExecutor
from .grid import TILE_SIDE, Grid, Tile
from .sources import files_behind
from .staging import Staging
from .writer import RasterWriter, rehearse

UNCERTAIN = ("sd", "median", "quantile", "exceedance")
_BYTES_PER_CELL = 3
_TILES_IN_FLIGHT_ELSEWHERE = 64

TileValues = tuple[list[np.ndarray], Counter[Finding]]
TileObserver = Callable[[Tile, np.ndarray, list[np.ndarray]], None]


@dataclass(frozen=True)
class RasterOutput:
    """One raster for `write_rasters` to write, and what goes in it.

    Parameters
    ----------
    path : str
        The file to write.
    content : str
        "mean", "sd", "median", "quantile", "exceedance", or the name of one of the prediction's `layers`.
    at : float
        For "quantile", the probability. For "exceedance", the value whose chance of being exceeded is mapped.
    driver : str, optional
        The name of a GDAL driver, such as "COG". Empty goes by the path's extension.

    Raises
    ------
    GeostatError
        If a quantile's probability does not lie between 0 and 1.

    Examples
    --------
    >>> upper = RasterOutput("upper.tif", "quantile", at=0.975)
    >>> RasterOutput("map.tif").read(Prediction(np.array([1.0, 2.0]))).tolist()
    [1.0, 2.0]
    """

    path: str
    content: str = "mean"
    at: float = 0.0
    driver: str = ""

    def __post_init__(self) -> None:
        text = tr("A quantile's probability must lie between 0 and 1, such as 0.975, not {at:g}. Set `at`.")
        require(self.content != "quantile" or 0 < self.at < 1, text.format(at=self.at))

    def read(self, prediction: Prediction) -> np.ndarray:
        """Take this output's content from a prediction.

        Parameters
        ----------
        prediction : Prediction
            A model's prediction at some places.

        Returns
        -------
        ndarray
            A value for each place, or a row of them for a layer with several bands. NaN if there is no such layer.
        """
        if self.content == "mean":
            return prediction.mean
        if self.content == "sd":
            return prediction.known_sd()
        if self.content == "median":
            return prediction.median
        if self.content in UNCERTAIN:
            return prediction.quantile(self.at) if self.content == "quantile" else prediction.exceedance(self.at)
        return prediction.layers.get(self.content, np.full(len(prediction), np.nan))


@dataclass(frozen=True, eq=False)
class WrittenRaster:
    """A summary of one raster, to report and style it without reading it back.

    Attributes
    ----------
    grid : Grid
        The raster's cells and CRS.
    bands : sequence of str
        The name of each band.
    statistics : tuple of float or None
        The first band's minimum, maximum, mean and standard deviation. None if it is all no-data, or is only a preview.
    thumbnail : ndarray
        The first band by row and column, with NaN for no-data. A file's is thinned to at most 500 cells a side.
    extremes : sequence of (float, float) or None
        Each band's minimum and maximum; None for one that is all no-data.
    glimpses : mapping of int to ndarray
        If there are several bands, smaller thumbnails of up to 48 of them, by their position.
    """

    grid: Grid
    bands: Sequence[str]
    statistics: tuple[float, float, float, float] | None
    thumbnail: np.ndarray
    extremes: Extremes = ()
    glimpses: Mapping[int, np.ndarray] = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class WrittenMap:
    """What `write_rasters` wrote.

    Attributes
    ----------
    rasters : list of WrittenRaster
        One for each output, in the same order.
    findings : list of Finding
        What the user should know about the map, such as cells that could not be predicted.
    """

    rasters: list[WrittenRaster]
    findings: list[Finding]


def require_writable(grid: Grid, outputs: Sequence[RasterOutput], bands: Sequence[int], staging: Staging) -> None:
    """Refuses now what the disk or the format could not take later. `bands` has a count for each output."""
    on_disk: Counter[int] = Counter()
    for output, count in zip(outputs, bands):
        folder = os.path.dirname(staging.staged(output.path))
        disk, free = os.stat(folder).st_dev, shutil.disk_usage(folder).free
        on_disk[disk] += count
        limit = tr("the disk has only {free:,.0f} MB of free space").format(free=free / 1e6)
        grid.require_at_most(free / (_BYTES_PER_CELL * on_disk[disk]), limit)
        rehearse(staging, output.path, output.driver, grid, count)


def write_rasters(
    model: Model,
    area: MapArea,
    outputs: Sequence[RasterOutput],
    *,
    executor: futures.Executor | None = None,
    progress: Progress | None = None,
    metadata: Mapping[str, str] | None = None,
    tile_side: int | None = None,
) -> WrittenMap:
    """Predict every cell of an area and write the rasters, tile by tile. It needs GDAL.

    Existing files are replaced only when all the new ones are complete.

    Parameters
    ----------
    model : Model
        A fitted model.
    area : MapArea
        The grid, with a raster for each covariate that the model uses.
    outputs : sequence of RasterOutput
        The files to write. Their cells are single-precision numbers.
    executor : concurrent.futures.Executor, optional
        Predicts the tiles. By default, threads of this process do.
    progress : Progress, optional
        Is told the share that is done, and can cancel the work.
    metadata : mapping of str to str, optional
        Stored in every raster, beside the method's title and the engine's version.
    tile_side : int, optional
        The side of the tiles that are predicted, in cells. By default 256, or less where there are many bands.

    Returns
    -------
    WrittenMap
        `rasters` has each output's `grid`, `bands`, `statistics` and `thumbnail`; `findings` has any warnings.

    Raises
    ------
    GeostatError
        If a covariate has no readable raster, the model lacks a content, no cell can be predicted, or an output
        cannot be written or would replace an input.
    Cancelled
        If `progress` asks to stop.
    """
    inputs = [file for item in area.covariates for file in files_behind(item.path, options=item.open_options)]
    with watching(progress), Staging(inputs) as staging:
        for output in outputs:
            staging.reserve(output.path)
        written = write_staged(model, area, outputs, staging, executor, metadata, tile_side)
        staging.commit()
    return written


def write_staged(
    model: Model,
    area: MapArea,
    outputs: Sequence[RasterOutput],
    staging: Staging,
    executor: futures.Executor | None = None,
    metadata: Mapping[str, str] | None = None,
    tile_side: int | None = None,
    observer: TileObserver | None = None,
) -> WrittenMap:
    """Do the work of `write_rasters` in a `staging` where the caller has reserved the outputs, and will commit.

    `observer` is given each tile, the positions of its cells inside the mask, and each output's values there.
    """
    area = area.with_covariates(model.covariates)
    require_contents(model, outputs)
    bands = [model.band_names(output.content) for output in outputs]
    require_writable(area.grid, outputs, [len(names) for names in bands], staging)
    about = {"METHOD": str(model.method.title), "GEOSTATMAP_VERSION": VERSION, **(metadata or {})}
    side = tile_side_for(model, outputs)
    tallies: Counter[Finding] = Counter()
    with ExitStack() as stack:
        writers = []
        for output, names in zip(outputs, bands):
            path = staging.staged(output.path)
            writers.append(RasterWriter(path, output.path, output.driver, area.grid, names, about, side))
            stack.callback(writers[-1].abandon)
        done, total = 0, len(bands[0]) if outputs else 1
        for group in groups_of(model):
            own = range(done, done := done + len(group.band_names("mean"))) if group is not model else None
            with stage(own.start / total, own.stop / total) if own else stage(0, 1):
                own_area = area.with_covariates(group.covariates)
                tiles = predicted_tiles(group, own_area, outputs, executor, tile_side or side)
                tallies |= _write_tiles(tiles, writers, own, observer)
        findings = counted(tallies, "cell", "cells")
        text = tr(
            "No cell of the map could be predicted. Check that the extent, the mask and the covariates overlap, and "
            "that the cells are not larger than the mask."
        )
        require(any(any(writer.extremes()) for writer in writers), " ".join(map(str, [text, *findings])))
        for writer, output in zip(writers, outputs):
            writer.finish(model.value_labels(output.content))
            if output.content == "mean" and isinstance(model, AllBands):
                findings += model.check_bands(writer.extremes())
            elif output.content == "mean" and (statistics := writer.statistics()):
                findings += model.check_range(*statistics[:2])
    rasters = [WrittenRaster(w.grid, w.bands, w.statistics(), w.thumbnail, w.extremes(), w.glimpses) for w in writers]
    return WrittenMap(rasters, findings)


def _write_tiles(
    tiles: Generator[tuple[Tile, np.ndarray, TileValues], None, None],
    writers: Sequence[RasterWriter],
    bands: range | None,
    observer: TileObserver | None,
) -> Counter[Finding]:
    tallies: Counter[Finding] = Counter()
    with closing(tiles):
        for tile, inside, (columns, counts) in tiles:
            tallies.update(counts)
            if observer:
                observer(tile, inside, columns)
            for writer, values in zip(writers, columns):
                writer.write_inside(tile, inside, values, bands)
    return tallies


def require_contents(model: Model, outputs: Sequence[RasterOutput]) -> None:
    """Refuses an output that asks for a layer which the model does not give."""
    if unusual := [output.content for output in outputs if output.content not in ("mean", *UNCERTAIN)]:
        layers = model.predict(model.samples.take([0]).locations(), uncertainty=False).layers
        for content in unusual:
            require_choice(tr("content for a raster of this method"), content, ("mean", *UNCERTAIN, *layers))


def tile_side_for(model: Model, outputs: Sequence[RasterOutput]) -> int:
    """The side of a map's tiles. Those with many bands are smaller, to take no more memory."""
    bands = sum(len(model.band_names(output.content)) for output in outputs)
    if isinstance(model, AllBands):
        bands = model.widest * len(outputs)
    side = TILE_SIDE
    for limit in (32, 128, 512):
        if bands > limit:
            side //= 2
    return max(32, side)


def predict_tile(model: Model, outputs: Sequence[RasterOutput], locations: Locations) -> TileValues:
    """Each output's values, by band and cell."""
    prediction = model.predict(locations, uncertainty=any(output.content in UNCERTAIN for output in outputs))
    with np.errstate(over="ignore"):
        columns = [output.read(prediction).reshape(len(locations), -1).T.astype(np.float32) for output in outputs]
    return columns, prediction.tallies


def predicted_tiles(
    model: Model,
    area: MapArea,
    outputs: Sequence[RasterOutput],
    executor: futures.Executor | None = None,
    tile_side: int | None = None,
) -> Generator[tuple[Tile, np.ndarray, TileValues], None, None]:
    """Each tile, in order, with the positions of its cells inside the mask and their values."""
    ahead = _TILES_IN_FLIGHT_ELSEWHERE if executor else 2 * thread_count()
    pending: deque[tuple[Tile, np.ndarray, futures.Future[TileValues] | None]] = deque()
    done = 0

    def collect() -> tuple[Tile, np.ndarray, TileValues]:
        nonlocal done
        tile, inside, future = pending[0]
        while future and not futures.wait([future], timeout=0.1).done:
            checkpoint()
        pending.popleft()
        done += tile.width * tile.height
        checkpoint(done / area.grid.cells)
        return tile, inside, future.result() if future else ([np.empty((1, 0))] * len(outputs), Counter())

    with closing(CellReader(area)) as reader, _submitting(model, outputs, executor) as submit:
        try:
            for tile in area.grid.tiles(tile_side or tile_side_for(model, outputs)):
                inside, locations = reader.cells(tile)
                pending.append((tile, inside, submit(locations) if len(inside) else None))
                if len(pending) > ahead:
                    yield collect()
            while pending:
                yield collect()
        finally:
            for _, _, future in pending:
                if future:
                    future.cancel()


@contextmanager
def _submitting(
    model: Model, outputs: Sequence[RasterOutput], executor: futures.Executor | None
) -> Iterator[Callable[[Locations], futures.Future[TileValues]]]:
    if executor is not None:
        shared = executor.share(model) if isinstance(executor, ClusterExecutor) else model
        yield lambda locations: executor.submit(predict_tile, shared, outputs, locations)
        return
    with worker_pool() as submit:
        yield partial(submit, predict_tile, model, outputs)


def quick_look(
    model: Model, area: MapArea, cells: int, contents: Sequence[str] = ("mean", "sd")
) -> list[WrittenRaster]:
    """Coarse maps in memory."""
    area = area.with_covariates(model.covariates).coarsened(cells)
    inside, locations = area.all_cells()
    maps = np.full((len(contents), area.grid.cells), np.nan, dtype=np.float32)
    if len(inside):
        columns = predict_tile(model, [RasterOutput("", content) for content in contents], locations)[0]
        maps[:, inside] = [column[0] for column in columns]
    shape = area.grid.rows, area.grid.columns
    return [WrittenRaster(area.grid, [name], None, values.reshape(shape)) for name, values in zip(contents, maps)]
