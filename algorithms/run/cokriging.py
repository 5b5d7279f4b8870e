"""Running `cokriging`: reading the secondary variable, and measuring the gain over ordinary kriging."""

from __future__ import annotations

from dataclasses import replace

from ...engine import Cancelled, Cokriging, GeostatError, Model, OrdinaryKriging, Samples, cross_validate
from ...engine.data.cleaning import mappable, skip_incomplete
from ...engine.data.screening import suspect_findings
from ...engine.distributions.transforms import transformed
from ...engine.mapping.planning import missed
from ...engine.mapping.projection import bounds_of, describe, overlap
from ...engine.runtime.errors import require
from ...engine.runtime.progress import stage
from ...engine.validation.cross import Validation
from ..forms import kriging, shared
from .mapping import MapJob, with_transform
from .points import read_points


class CokrigingJob(MapJob):
    _gain = ""

    def fit(self, samples: Samples) -> Model:
        given = self.given
        texts = [(given[name] or "").strip() for name in ("VARIOGRAM", "SECONDARY_VARIOGRAM", "CROSS_VARIOGRAM")]
        require(all(texts) or not any(texts), "Cokriging needs all three variograms, or none to have them fitted.")
        variograms = (texts[0], texts[1], texts[2]) if all(texts) else None
        settings = replace(kriging.variogram_settings(given), given=None)
        return with_transform(Cokriging(self._secondary(samples), variograms, settings), given).fit(samples)

    def _secondary(self, primary: Samples) -> Samples:
        given, layer, field = self.given, self.given["SECONDARY"], self.given["SECONDARY_FIELD"]
        with stage(0, 0):
            points = read_points(layer, [field])
        coordinates = self.study.space.coordinates(points.xy, layer.crs)
        samples = Samples(coordinates, points.numbers(field), name=field, ids=points.ids, duplicates=primary.duplicates)
        samples = mappable(skip_incomplete(samples.noting(*suspect_findings(samples))))
        if not overlap(bounds_of(samples.plane), bounds_of(primary.plane)):
            ours = self.study.points
            raise missed(
                describe(bounds_of(ours.xy), ours.layer.crs),
                "the secondary points",
                describe(bounds_of(points.xy), layer.crs),
            )
        name = given.choice("SECONDARY_TRANSFORM", (given.choice("TRANSFORM", shared.TRANSFORMS), *shared.TRANSFORMS))
        return transformed(samples, name, given["TRANSFORM_OFFSET"])

    def validate(self) -> Validation | None:
        with stage(0, 0.5):
            validation = super().validate()
        ours = validation.scores().rmse if validation else None
        if validation is None or not ours:
            return validation
        scheme, given = validation.folds.scheme if validation.folds else "loo", self.given
        try:
            with stage(0.5, 1):
                plain = with_transform(OrdinaryKriging(given["VARIOGRAM"]), given).fit(self.model.samples)
                theirs = (
                    cross_validate(plain, scheme, given["FOLDS"], given["SEED"], cells=self.study.map_cells([]))
                    .scores()
                    .rmse
                )
        except Cancelled:
            raise
        except GeostatError:
            return validation  # Ordinary kriging may need more points than cokriging with a given model did.
        if theirs:
            self.run.record({"ordinary_rmse": theirs})
            outcome = (
                f"a gain of {1 - ours / theirs:.0%}" if ours < theirs else "so the secondary variable brings no gain"
            )
            self._gain = (
                f"Ordinary kriging, validated in the same way, has an RMSE of {theirs:.4g} against "
                f"{ours:.4g}: {outcome}."
            )
        return validation

    def verdict(self) -> list[str]:
        return [*super().verdict(), *filter(None, [self._gain])]
