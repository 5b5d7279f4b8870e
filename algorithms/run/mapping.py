"""A mapping algorithm's layers in, and its rasters, features and report out. The engine's `MapRun` lies between."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping

import numpy as np

from ...engine import Mask, Model, Prediction, RasterOutput, polygon_means
from ...engine.automatic.scales import cap_findings
from ...engine.data.shares import limit_findings
from ...engine.distributions.prediction import Stitched
from ...engine.mapping.cluster import cluster
from ...engine.mapping.tiles import TileObserver, WrittenRaster, require_writable, write_staged
from ...engine.methods.over_classes import AveragedOverClasses
from ...engine.reports import maps, verdicts
from ...engine.reports import validation as validation_report
from ...engine.reports.document import Section
from ...engine.reports.models import sections_of
from ...engine.reports.planning import zones_section
from ...engine.runtime import counted, notice, require, stage, warning
from ...engine.validation.cross import Validation
from .. import keys, results
from ..given import Given
from ..key_types import Output
from ..layers import VectorInput
from ..text import tr
from . import styles, vectors
from .outputs import Run
from .plan import planned

_SHARED_TABLES = (keys.OUTPUT_POINTS, keys.OUTPUT_RESIDUALS, keys.OUTPUT_ZONES)


def raster_content(name: Output, given: Given) -> tuple[str, float]:
    """Return a raster's `content` and `at`. Except for the shared ones, `OUTPUT_X` holds the content "x"."""
    level = given.get(keys.LEVEL, 0.95)
    shared = {
        keys.OUTPUT: ("mean", 0.0),
        keys.OUTPUT_LOWER: ("quantile", (1 - level) / 2),
        keys.OUTPUT_UPPER: ("quantile", (1 + level) / 2),
        keys.OUTPUT_EXCEEDANCE: ("exceedance", given.get(keys.THRESHOLD) or 0.0),
    }
    return shared.get(name, (name.removeprefix("OUTPUT_").lower(), 0.0))


def point_columns(prediction: Prediction, level: float) -> dict[str, np.ndarray]:
    """Return the fields that predicted points get."""
    columns = prediction.columns(level)
    return columns if prediction.sd is None else {**columns, "median": prediction.median}


class MapJob:
    """Algorithms with needs of their own override a step."""

    of_classes = False
    # The share of the progress bar that is full when the model has been fitted.
    fit_ends = 0.35

    def __init__(self, run: Run) -> None:
        self.run, self.given = run, run.given
        self.level: float = self.given.get(keys.LEVEL, 0.95)
        self.pictures: dict[Output, maps.Picture] = {}
        self.polygon_names, self.polygon_means = list[str](), dict[str, np.ndarray]()
        self.polygons: list[Mask | None] = []
        self._check_requests()
        self.rasters = {name: self.raster_output(name) for name in self._requested("raster")}

    def execute(self) -> None:
        """Read the layers, have the engine fit and validate, and write the rasters, the features and the report."""
        run = self.run
        with stage(0, 0.05):
            self.study = run.algorithm.study(self.given)
            run.subject = self.study.field
            try:
                self._check_grid()
                self.map = planned(run.algorithm, self.given, self.study)
                if self.averages_polygons or self.needs_grid:
                    self.check_covariates()
            finally:
                # A warning about the CRS may be what explains an error.
                run.note(self.study.findings)
        with stage(0.05, self.fit_ends):
            self.model = self.map.fit().model
        run.note([*self.model.findings, *self.map.mapped.findings])
        run.count(self.model.samples)
        run.say(*self.model.summary())
        run.record_declared(self.model.results())
        with stage(self.fit_ends, self.fit_ends + 0.1):
            run.note(self.map.validate())
        if validation := self.map.validation:
            self._record(validation)
        for prediction in self.map.typical_predictions():
            if findings := validation_report.median_findings(self.model.samples, prediction):
                run.note(findings)
                self._offer_median()
                break
        rasters_end = 0.88 if self.rasters or not self.averages_polygons else self.fit_ends + 0.1
        with stage(self.fit_ends + 0.1, rasters_end):
            self.write_rasters()
        with stage(rasters_end, 0.91):
            self._average_polygons()
        with stage(0.91, 0.94):
            self.write_features()
        if self.given.wants(keys.OUTPUT_REPORT):
            with stage(0.94, 1):
                run.write_report([*self._verdict(), *self.model.summary()], self._facts(), self.sections())

    def _record(self, validation: Validation) -> None:
        run, rival = self.run, self.map.rival_rmse
        run.record_scores(self.map.scores())
        run.record({results.ORDINARY_RMSE: rival} if rival else {})
        if self.model.samples.threshold is not None:
            run.record({results.BRIER: validation_report.brier(validation)})
        run.say(*self._verdict())
        run.note(validation_report.calibration_findings(validation, self.level))

    def _verdict(self) -> list[str]:
        return verdicts.verdict(self.map, self.given.has(keys.TRANSFORM))

    def _requested(self, kind: str) -> list[Output]:
        return [output for output, destination in self.given.destinations.items() if destination.kind == kind]

    def _check_requests(self) -> None:
        given = self.given
        require(0 < self.level < 1, tr("The interval probability must lie between 0 and 1, such as 0.95."))
        if given.has(keys.OUTPUT_EXCEEDANCE) and given.wants(keys.OUTPUT_EXCEEDANCE):
            require(
                given[keys.THRESHOLD] is not None,
                tr("The exceedance map needs a threshold. Set 'Threshold', or skip that output."),
            )
        require(
            not given.wants(keys.OUTPUT_POINTS) or given[keys.PREDICT_AT],
            tr("The predicted points need points to predict at. Set 'Points to predict at', or skip that output."),
        )
        require(
            keys.OUTPUT_ZONES not in given.destinations or given[keys.ZONES],
            tr("The polygon statistics need polygons. Set 'Polygons to summarise', or skip that output."),
        )

    @property
    def averages_polygons(self) -> bool:
        """Whether there are polygons whose means the model is to give."""
        return bool(self.given.get(keys.ZONES))

    def raster_output(self, name: Output) -> RasterOutput:
        """Return what goes in a raster, and where it goes."""
        return self.run.raster_output(name, *raster_content(name, self.given))

    def leave_out(self, outputs: Collection[Output], reason: str) -> None:
        """For rasters that a form asks for by default but that this run cannot give."""
        if unavailable := [name for name in self.rasters if name in outputs]:
            labels, text = ", ".join(map(self.run.label, unavailable)), tr("Not written: {unavailable}. {reason}")
            self.run.note([warning("not-mapped", text.format(unavailable=labels, reason=reason))])
        for name in unavailable:
            del self.rasters[name]

    @property
    def needs_grid(self) -> bool:
        """Whether any of the work is done on the map's cells."""
        return bool(self.rasters)

    def _check_grid(self) -> None:
        """Whatever would stop the rasters is found before the fit."""
        if layer := self.given.get(keys.ZONES):
            with stage(0, 0):
                self.polygon_names, self.polygons = self.study.polygons(layer)
        if not self.needs_grid:
            return
        grid, limit = self.study.area.grid, self.given.settings.max_cells
        grid.require_at_most(limit, tr("the limit is {limit:,} (a setting of the provider)").format(limit=limit))
        outputs = list(self.rasters.values())
        require_writable(grid, outputs, [self.least_bands(output.content) for output in outputs], self.run.staging)
        self.run.say(tr("Grid: {grid}.").format(grid=grid))
        self.study.findings += self.study.offer_to_trim()

    def least_bands(self, content: str) -> int:
        """As far as it is known before the fit."""
        return 2 if content in ("probabilities", "coefficients") else 1

    def check_covariates(self) -> None:
        """Refuse a covariate that the method uses but that has no raster."""
        self.study.area.with_covariates(self.map.method.covariates_used(self.study.samples))

    def _offer_median(self) -> None:
        """Whoever has the mean loaded gets the median above it, as a temporary layer if it has no place."""
        median = keys.OUTPUT_MEDIAN
        if keys.OUTPUT not in self.rasters and median not in self.rasters:
            return
        if self.given.has(median) and median not in self.rasters and self.run.delivery.add_beside(median, keys.OUTPUT):
            self.rasters[median] = self.raster_output(median)
        if median in self.rasters:
            self.run.shown_first = median
        elif self.given.has(median):
            self.run.say(tr("To get that map, choose a place for '{label}'.").format(label=self.run.label(median)))

    def mapped_model(self) -> Model:
        """Return the model that predicts the rasters: by default, the fitted one or its bands."""
        return self.map.mapped

    def _for_any_class(self, model: Model) -> Model:
        return AveragedOverClasses(model) if self.given.get(keys.UNSAMPLED_CLASSES) == "without" else model

    def write_rasters(self) -> None:
        """Write the requested rasters. Override it to pass an observer to `write_observed`."""
        self.write_observed(None)

    def write_observed(self, observer: TileObserver | None) -> None:
        """Predict and deliver the rasters, here or on the cluster, showing each tile to `observer`."""
        if not self.rasters:
            return
        run, scheduler = self.run, self.given.settings.scheduler
        with cluster(scheduler) as executor:
            if executor:
                run.say(tr("Predicting on the Dask cluster at {scheduler}.").format(scheduler=scheduler))
            model, outputs = self._for_any_class(self.mapped_model()), list(self.rasters.values())
            written = write_staged(
                model, self.study.area, outputs, run.staging, executor, run.metadata(), observer=observer
            )
        run.note(written.findings)
        if self.given.has(keys.UNSAMPLED_CLASSES) and any(item.code == "class-unsampled" for item in written.findings):
            run.note([notice("class-unsampled", tr("To map those cells too, set 'Unsampled classes'."))])
        for name, raster in zip(self.rasters, written.rasters):
            self.pictures[name] = self.picture(name, raster)
            run.deliver_raster(name, self.pictures[name])
            if name in (keys.OUTPUT_LOWER, keys.OUTPUT_UPPER) and self.pictures[name].has_one_scale:
                ends, samples = np.array([pair or (0, 0) for pair in raster.extremes]), self.model.samples
                run.note([*limit_findings(samples, ends.min(), ends.max()), *cap_findings(samples.values, ends.max())])

    def picture(self, output: Output, raster: WrittenRaster) -> maps.Picture:
        """Return how a raster that was written is to be shown."""
        look = self.run.algorithm.parameterDefinition(output).metadata()["look"]
        return maps.Picture(self.title(output), raster, look, self.model.value_labels(self.rasters[output].content))

    def title(self, output: Output) -> str:
        """Return the output's label, with its threshold or its interval's probability where it has one."""
        threshold = self.given[keys.THRESHOLD] if output == keys.OUTPUT_EXCEEDANCE else self.model.samples.threshold
        if threshold is not None:
            return f"{self.run.label(output)} > {threshold:g}"
        if output in (keys.OUTPUT_LOWER, keys.OUTPUT_UPPER):
            return f"{self.run.label(output)} {100 * self.level:g}%"
        return self.run.label(output)

    def _average_polygons(self) -> None:
        if not self.averages_polygons:
            return
        if not self.given.wants(keys.OUTPUT_ZONES):
            text = tr("The means of the polygons are in no output. Choose a place for '{label}'.")
            self.run.note([notice("not-mapped", text.format(label=self.run.label(keys.OUTPUT_ZONES)))])
        means = polygon_means(self.mapped_model(), self.polygons, self.study.area)
        self.run.note(counted(means.tallies, "polygon", "polygons"))
        low, high = means.interval(self.level)
        self.polygon_means = {"mean": means.mean, "mean_sd": means.known_sd(), "mean_low": low, "mean_high": high}

    def polygon_features(self, layer: VectorInput) -> vectors.Features:
        """Return the polygons with their means."""
        return vectors.copied(layer, self.polygon_means)

    def write_features(self) -> None:
        """Predict at any given points, and write the residuals and the algorithm's own features."""
        if layer := self.given[keys.PREDICT_AT]:
            self.predict_at_points(layer)
        if self.given.wants(keys.OUTPUT_RESIDUALS):
            samples = self.model.samples
            validation = self.map.validation or Validation(samples, Stitched(len(samples), []), "")
            self.write_at_samples(keys.OUTPUT_RESIDUALS, self._labelled(validation.table()), "residual", "diverging")
        if (zones := self.given.get(keys.ZONES)) and self.given.wants(keys.OUTPUT_ZONES):
            features = self.polygon_features(zones)
            style = styles.graduated_style(features.added["mean"], self.polygon_means["mean"].ravel())
            self.run.write_features(keys.OUTPUT_ZONES, features, style if features.has_geometry else None)
        self.write_own_features([name for name in self._requested("vector") if name not in _SHARED_TABLES])

    def write_own_features(self, outputs: list[Output]) -> None:
        """Write, for each `OUTPUT_X`, the model's table "x"."""
        for name in outputs:
            columns = self.model.tables().get(name.removeprefix("OUTPUT_").lower(), {})
            self.run.write_features(name, vectors.table(columns or {"term": np.array([], dtype=str)}))

    def write_at_samples(self, output: Output, columns: Mapping[str, np.ndarray], shown: str, look: str) -> None:
        """Write the samples used with these columns added, coloured by the column `shown` in the colours of `look`."""
        features = vectors.at_samples(self.study.points, self.model.samples.rows, columns)
        style = styles.graduated_style(features.added[shown], columns[shown], look) if shown in columns else None
        self.run.write_features(output, features, style)

    def _labelled(self, columns: dict[str, np.ndarray]) -> dict[str, np.ndarray]:
        """For classes, `pred` and `observed` are the cell values of the map, and their names go beside them."""
        numbered = self.model.class_values()
        for name, beside in (("observed", "obs_class"), ("pred", "pred_class")):
            if numbered and name in columns:
                codes = np.nan_to_num(columns[name], nan=-1).astype(int)
                columns[name] = np.array([*numbered, np.nan])[codes]
                columns[beside] = np.array([*numbered.values(), None], dtype=object)[codes]
        return columns

    def point_features(self, layer: VectorInput, columns: Mapping[str, np.ndarray]) -> vectors.Features:
        """Return the points to predict at, with these columns."""
        return vectors.copied(layer, columns)

    def predict_at_points(self, layer: VectorInput) -> None:
        """Predict at the layer's points, score them if they carry the variable, and write them if that is wanted."""
        points, locations = self.study.places(layer, self.model.covariates)
        prediction = self._for_any_class(self.model).predict_in_parts(locations)
        self.run.note([*self.study.findings, *counted(prediction.tallies, "point", "points")])
        if np.isfinite(prediction.mean).any() and keys.OUTPUT not in self.rasters and not self.of_classes:
            self.run.note(self.model.check_range(float(np.nanmin(prediction.mean)), float(np.nanmax(prediction.mean))))
        if (test := self.study.observed(points, locations)) is not None:
            findings = self.map.test_at(test, prediction, tr("the points of '{layer}'").format(layer=layer.name))
            self.run.note([*self.study.findings, *findings])
        if scored := self.map.test:
            self.run.say(*verdicts.verdict_on(self.map, scored, verdicts.TEST, self.given.has(keys.TRANSFORM)))
            self.run.note(validation_report.calibration_findings(scored, self.level))
        if self.given.wants(keys.OUTPUT_POINTS):
            columns = self._labelled(point_columns(prediction, self.level))
            features = self.point_features(layer, columns)
            self.run.write_features(
                keys.OUTPUT_POINTS, features, styles.graduated_style(features.added["pred"], columns["pred"])
            )

    def _facts(self) -> dict[str, str]:
        facts = self.study.facts(self.model.samples)
        return {**facts, tr("Grid"): str(self.study.area.grid)} if self.needs_grid else facts

    def sections(self) -> Iterator[Section]:
        """Yield the report's sections: the maps, any polygons, the validations, then the model's own."""
        yield from self.map_sections()
        if zones := self.given.get(keys.ZONES):
            yield from self.polygon_sections(zones)
        yield from self.validation_sections()
        yield from sections_of(self.model)

    def map_sections(self) -> Iterator[Section]:
        """Yield the pictures of the rasters, if there are any."""
        if self.pictures:
            pictures = list(self.pictures.values())
            has_units = pictures[0].look == "value" and not pictures[0].classes
            yield maps.section(pictures, self.study.on_grid(self.model.samples), self.study.field if has_units else "")

    def polygon_sections(self, layer: VectorInput) -> Iterator[Section]:
        """Yield the table of the polygons' means."""
        yield zones_section(self.polygon_names, self.polygon_means, self.level)

    def validation_sections(self) -> Iterator[Section]:
        """Yield those on the cross-validation and on any independent test."""
        return verdicts.validation_sections(self.map)
