"""Running `mapzones`."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import replace
from itertools import count
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsProcessingUtils

from ...engine import Mask, RasterCovariate
from ...engine.mapping.mask import MaskRaster, Polygon
from ...engine.mapping.sources import opened
from ...engine.reports import zones as report
from ...engine.runtime import listing, notice, number, plural, require, stage, warning
from ...engine.zoning.cells import ZoneCells, read_breaks
from ...engine.zoning.zones import Zoning
from .. import keys, results
from ..layers import RasterInput
from ..text import in_english, tr
from . import styles, vectors
from .covariates import bands_of
from .geometries import dissolved, read_outline
from .outputs import Run
from .points import polygons_of
from .presenting import subject_of
from .zone_shapes import zone_shapes

_SHAPEFILE_LETTERS = 10


def map_zones(run: Run) -> None:
    """Read the rasters, group their cells, draw the zones, and write the polygons and the report."""
    given, text = run.given, (run.given[keys.BREAKS] or "").strip()
    breaks = read_breaks(text) if text else None
    if breaks is not None:
        run.say(tr("Breaks: {breaks}.").format(breaks="; ".join(f"{value:.9g}" for value in breaks)))
    rasters = _rasters(run, breaks is not None)
    run.subject = listing(dict.fromkeys(subject_of(item.name) for item in rasters), 3)
    with stage(0, 0.5):
        mask = _mask(run)
        zoning = Zoning(rasters, given[keys.COUNT], breaks, mask, given[keys.MIN_AREA])
    cells, grid, least = zoning.cells, zoning.grid, zoning.min_area
    if given[keys.MIN_AREA] is None:
        run.say(tr("Smallest piece: {least} ha.").format(least=number(least)))
    run.note(zoning.findings)
    with stage(0.5, 0.9):
        outline = dissolved([vectors.polygon(rings) for rings in mask.polygons_in(grid.crs)]) if mask else None
        zones = _Zones(zone_shapes(zoning.labels, cells, outline, least), cells, breaks)
    _note_shortfalls(run, zones, zoning.groups, least)
    total = number(float(zones.areas.sum()))
    verdict = [
        tr("{total} ha are divided into {zones}, numbered from low to high.").format(
            total=total, zones=plural(len(zones.shapes), "zone", "zones")
        ),
        zoning.advice,
    ]
    run.say(*filter(None, verdict))
    with in_english():
        run.record({results.N_ZONES: len(zones.shapes), results.ADVICE: zoning.advice})
    if given.wants(keys.OUTPUT):
        fields = dict(zip(_field_names([item.name for item in rasters]), zones.means.T))
        columns = {"zone": zones.numbers, "area_ha": zones.areas, **fields, **zones.limits}
        features = vectors.new_polygons(zones.shapes, vectors.crs_of(grid.crs), columns)
        run.write_features(keys.OUTPUT, features, styles.zone_style("zone", zones.legend))
    if given.wants(keys.OUTPUT_REPORT):
        table: dict[str, Any] = {tr("Zone"): zones.numbers, tr("Area (ha)"): zones.areas}
        table.update({tr("Values"): zones.ranges} if zones.limits else {})
        table.update({f"'{item.name}'": means for item, means in zip(rasters, zones.means.T)})
        sections = [
            report.map_section(zones.polygons, grid.crs, table),
            report.count_section(zoning.explained, len(zones.shapes)),
        ]
        run.write_report(list(filter(None, verdict)), {tr("Grid"): str(grid)}, sections)


class _Zones:
    """From low to high. A class keeps its own number, even if a lower one is empty."""

    def __init__(self, shapes: dict[int, QgsGeometry], cells: ZoneCells, breaks: np.ndarray | None) -> None:
        polygons = {label: polygons_of(shape) for label, shape in shapes.items()}
        means = {label: _means(own, cells) for label, own in polygons.items()}
        labels = sorted(shapes, key=lambda label: tuple(means[label]) if breaks is None else (label,))
        self.shapes, self.polygons = [shapes[label] for label in labels], [polygons[label] for label in labels]
        self.means = np.array([means[label] for label in labels])
        self.pieces = [[cells.hectares_of([rings]) for rings in own] for own in self.polygons]
        self.areas = np.array(list(map(sum, self.pieces)))
        self.numbers = 1 + (np.arange(len(labels)) if breaks is None else np.array(labels))
        self.limits: dict[str, np.ndarray] = {}
        if breaks is not None:
            self.limits = {"low": np.r_[np.nan, breaks][labels], "high": np.r_[breaks, np.nan][labels]}

    @property
    def ranges(self) -> list[str]:
        """Each class's values, in symbols."""
        return [_range(low, high) for low, high in zip(*self.limits.values())]

    @property
    def legend(self) -> dict[int, str]:
        """Each zone's number with its values: a class's range, or the first raster's mean."""
        values = self.ranges if self.limits else [f"≈ {number(mean, 3)}" for mean in self.means[:, 0]]
        each = zip(self.numbers.tolist(), values, self.areas)
        return {zone: f"{zone}: {text} ({number(area, 3)} ha)" for zone, text, area in each}


def _range(low: float, high: float) -> str:
    if np.isnan(low):
        return f"< {number(high, 9)}"
    return f"≥ {number(low, 9)}" if np.isnan(high) else f"{number(low, 9)} – {number(high, 9)}"


def _means(polygons: Sequence[Polygon], cells: ZoneCells) -> np.ndarray:
    inside = MaskRaster(Mask(polygons), cells.grid).inside(cells.grid.whole)[cells.positions]
    if not cells.hectares[inside].any():
        return np.full(cells.values.shape[1], np.nan)
    return np.asarray(np.average(cells.values[inside], axis=0, weights=cells.hectares[inside]))


def _rasters(run: Run, has_breaks: bool) -> list[RasterCovariate]:
    layers, rasters = run.given[keys.RASTERS], list[RasterCovariate]()
    require(layers, tr("There is nothing to zone. Choose one or more 'Rasters', such as a yield map."))
    text = tr("Breaks are values of one raster, and several were chosen. Choose one, or leave 'Breaks' empty.")
    require(len(layers) == 1 or not has_breaks, text)
    for layer in layers:
        rasters += bands_of(replace(layer, name=_name_of(layer)), taken=[item.name for item in rasters])
    if has_breaks and len(rasters) > 1:
        run.say(tr("The breaks apply to the raster's first band."))
    return rasters


def _name_of(layer: RasterInput) -> str:
    """A temporary file, as between the steps of a model, has a name that says nothing, but its band has one."""
    is_temporary = Path(QgsProcessingUtils.tempFolder()) in Path(layer.path).parents and layer.band_count == 1
    dataset = opened(layer.path) if is_temporary and layer.name == Path(layer.path).stem else None
    return (dataset is not None and dataset.GetRasterBand(1).GetDescription()) or layer.name


def _mask(run: Run) -> Mask | None:
    if (layer := run.given[keys.MASK]) is None:
        return None
    mask, findings = read_outline(layer)
    run.note(findings)
    return mask


def _note_shortfalls(run: Run, zones: _Zones, groups: int, least: float) -> None:
    wanted = groups if zones.limits else max(groups, run.given[keys.COUNT])
    if len(zones.shapes) < wanted:
        text = tr(
            "Only {count} of the {wanted} zones are left: the others had no cells, or only small pieces. Lower "
            "'Smallest piece (ha)' to keep more."
        ).format(count=len(zones.shapes), wanted=wanted)
        run.note([warning("zones-merged", text)])
    if zones.limits and groups == 1:
        text = tr("All the values lie in one class. Check that the breaks are in their units.")
        run.note([warning("zones-merged", text)])
    if alone := sum(area < least * (1 - 1e-9) for own in zones.pieces for area in own):
        text = tr("Under the smallest area, but kept because no other zone touches them: {pieces}.").format(
            pieces=plural(alone, "piece", "pieces")
        )
        run.note([notice("least-piece", text)])


def _field_names(names: Sequence[str]) -> list[str]:
    """Distinct, and of few and plain enough letters for a shapefile and a machine's terminal."""
    taken = ["zone", "area_ha", "low", "high", "fid"]
    for name in names:
        plain = unicodedata.normalize("NFKD", subject_of(name)).encode("ascii", "ignore").decode()
        stem = re.sub(r"^(?=[0-9])", "r", "_".join(re.findall(r"[A-Za-z0-9]+", plain))) or "mean"
        ends = (f"_{copy}" if copy > 1 else "" for copy in count(1))
        options = (stem[: _SHAPEFILE_LETTERS - len(end)].rstrip("_") + end for end in ends)
        taken.append(next(option for option in options if option.lower() not in map(str.lower, taken)))
    return taken[-len(names) :]
