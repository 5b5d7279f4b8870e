"""Running `comparemethods` and `comparemaps`."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import closing
from dataclasses import replace

from qgis.core import QgsProcessing

from ...engine import MapArea
from ...engine.comparison.comparison import ComparisonModel
from ...engine.comparison.contestants import BLEND
from ...engine.mapping.covariates import RasterCovariate, RasterReader
from ...engine.mapping.difference import Difference
from ...engine.mapping.tiles import WrittenRaster, quick_look, write_staged
from ...engine.reports import comparison as report
from ...engine.reports import maps
from ...engine.reports.document import Code, Section
from ...engine.runtime import attempting, notice, number, stage
from .. import keys
from ..layers import RasterInput
from ..script import call_text, without_folders
from ..text import tr
from .checks import raster_findings
from .covariates import bands_of
from .mapping import MapJob
from .outputs import Run

_MOST_MAPS, _COARSE_CELLS = 6, 5000
_OWN_PARAMETERS = (
    keys.METHODS,
    keys.FORMULA,
    keys.DEGREE,
    keys.TRANSFORM,
    keys.TRANSFORM_OFFSET,
    keys.VALIDATION,
    keys.FOLDS,
)
_COVARIATES = (keys.COVARIATES, keys.CATEGORICAL, keys.COVARIATE_FIELDS)


class ComparisonJob(MapJob):
    """A map job that also reports the ranking of the methods."""

    fit_ends = 0.72

    @property
    def compared(self) -> ComparisonModel | None:
        """None when all values are equal, and nothing was compared."""
        return self.model if isinstance(self.model, ComparisonModel) else None

    def validation_sections(self) -> Iterator[Section]:
        """Yield the ranking and the leaders' maps, the winner's validation, and the call for the winner."""
        if self.compared:
            yield report.ranking_section(self.compared)
            yield report.side_by_side(self._coarse_maps(self.compared))
        yield from super().validation_sections()
        if self.compared:
            call = self._call(self.compared)
            self.run.say(call)
            note = tr("Files are named without their folders. The log has the call in full.")
            yield Section(tr("The call that reproduces the winner"), [Code(without_folders(call)), note])

    def _coarse_maps(self, compared: ComparisonModel) -> dict[str, WrittenRaster]:
        """The best form of each of the leading methods."""
        leaders = {item.contestant.key: item.contestant for item in reversed(compared.standings) if item.validation}
        shown = [item.contestant for item in compared.standings if item.contestant is leaders.get(item.contestant.key)]
        pictures = {}
        for contestant in [item for item in shown if item is compared.best or item.key != BLEND][:_MOST_MAPS]:
            # It may lack a covariate's raster. The ranking does not need a picture.
            with attempting(), stage(0, 0):
                model = compared.winner if contestant is compared.best else contestant.method.fit(compared.samples)
                pictures[contestant.title] = quick_look(model, self.study.area, _COARSE_CELLS, ["mean"])[0]
        return pictures

    def _call(self, compared: ComparisonModel) -> str:
        best, literals = compared.best, dict(self.given.literals)
        outputs = [keys.OUTPUT, keys.OUTPUT_SD] if best.plain.has_uncertainty else [keys.OUTPUT]
        algorithm = {BLEND: "comparemethods", "forestkriging": "randomforest"}.get(best.key, best.key)
        if best.key != BLEND:
            unused = (*_OWN_PARAMETERS, *([] if compared.covariates else _COVARIATES))
            settings: dict[str, object] = {
                key: getattr(best.plain, key.lower(), None)
                for key in (keys.FORMULA, keys.DEGREE, keys.TREES, keys.KRIGE_RESIDUALS)
            }
            settings[keys.TRANSFORM] = keys.TRANSFORM.options.index(best.transform)
            settings[keys.TRANSFORM_OFFSET] = best.offset
            literals = {name: text for name, text in literals.items() if name not in unused}
            literals.update({name: repr(value) for name, value in settings.items() if value})
            if self.study.covariates.rasters and not compared.covariates:
                literals.setdefault(keys.TEMPLATE, repr(self.study.covariates.rasters[0].path))
        return call_text(
            f"geostatmap:{algorithm}", {**literals, **dict.fromkeys(outputs, repr(QgsProcessing.TEMPORARY_OUTPUT))}
        )


def _band_to_compare(run: Run, layer: RasterInput, of_map: RasterCovariate | None) -> RasterCovariate:
    """Of several, a map's first; or for a standard deviation, the one that goes with the band `of_map`."""
    bands = bands_of(layer)
    band = next((item for item in bands if of_map and item.band == of_map.band), bands[0])
    if len(bands) > 1:
        text = tr(
            "The raster '{layer}' has {count} bands, and band {band} was used. For another, choose a layer that shows "
            "it alone."
        ).format(layer=layer.name, count=len(bands), band=band.band)
        run.note([notice("one-band", text)])
    return band


def compare_maps(run: Run) -> None:
    """Map the difference of two rasters on the first's grid, and record and report its statistics."""
    given, kind = run.given, run.given[keys.DIFFERENCE]
    layers: dict[str, RasterInput | None] = {"first": given[keys.FIRST], "second": given[keys.SECOND]}
    if kind == "uncertainty":
        layers.update(first_sd=given[keys.FIRST_SD], second_sd=given[keys.SECOND_SD])
    bands: dict[str, RasterCovariate] = {}
    for role, layer in layers.items():
        if layer:
            bands[role] = _band_to_compare(run, layer, bands.get(role.removesuffix("_sd")))
    rasters = [replace(band, name=role) for role, band in bands.items()]
    with closing(RasterReader(rasters[0])) as reader:
        area = MapArea(reader.grid(), rasters)
    run.note(raster_findings(replace(area, covariates=list(bands.values()))))
    with stage(0, 0.4):
        model = Difference(area, kind).measure()
    names, found = (bands["first"].name, bands["second"].name), model.results()
    verdict = tr(
        "'{first}' minus '{second}' averages {mean} over {cells:,} cells, with a typical size of {rmse} (RMSE). Their "
        "correlation is {correlation}."
    ).format(
        first=names[0],
        second=names[1],
        mean=number(found["me"]),
        cells=found["n_cells"],
        rmse=number(found["rmse"]),
        correlation=number(found["correlation"], 3),
    )
    run.record_declared(found)
    run.say(verdict)
    with stage(0.4, 0.9):
        if given.wants(keys.OUTPUT):
            raster = write_staged(
                model, area, [run.raster_output(keys.OUTPUT)], run.staging, None, run.metadata()
            ).rasters[0]
        else:
            raster = quick_look(model, area, 60_000, ["mean"])[0]
    picture = maps.Picture(f"{names[0]} − {names[1]}", raster, "diverging")
    if given.wants(keys.OUTPUT):
        run.deliver_raster(keys.OUTPUT, picture)
    if given.wants(keys.OUTPUT_REPORT):
        run.write_report(
            [verdict],
            {tr("Grid"): str(area.grid)},
            [maps.section([picture], None), report.difference_section(model, names)],
        )
