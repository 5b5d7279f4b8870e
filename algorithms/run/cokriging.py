"""Running `cokriging`: reading the secondary variable, and measuring the gain over ordinary kriging."""

from __future__ import annotations

from dataclasses import replace

from ...engine import Cancelled, Cokriging, GeostatError, Model, OrdinaryKriging, Samples, cross_validate
from ...engine.data.cleaning import mappable, skip_incomplete
from ...engine.data.screening import suspect_findings
from ...engine.distributions.scale import transformed
from ...engine.mapping.planning import missed
from ...engine.mapping.projection import bounds_of, describe, overlap
from ...engine.runtime.errors import require
from ...engine.runtime.progress import stage
from ...engine.validation.cross import Validation
from .. import keys, results
from ..forms import kriging
from .checks import layer_findings, strays_of
from .mapping import MapJob, with_transform
from .points import read_points


class CokrigingJob(MapJob):
    """A map job that reads a second layer, and compares its result with ordinary kriging."""

    _gain = ""

    def fit(self, samples: Samples) -> Model:
        """Read the secondary points and fit cokriging, with the three given variograms or with fitted ones."""
        given = self.given
        texts = [(given[key] or "").strip() for key in (keys.VARIOGRAM, keys.SECONDARY_VARIOGRAM, keys.CROSS_VARIOGRAM)]
        require(all(texts) or not any(texts), "Cokriging needs all three variograms, or none to have them fitted.")
        variograms = (texts[0], texts[1], texts[2]) if all(texts) else None
        settings = replace(kriging.variogram_settings(given), given=None)
        return with_transform(Cokriging(self._secondary(samples), variograms, settings), given).fit(samples)

    def _secondary(self, primary: Samples) -> Samples:
        given, layer, field = self.given, self.given[keys.SECONDARY], self.given[keys.SECONDARY_FIELD]
        with stage(0, 0):
            points = read_points(layer, [field])
        coordinates = self.study.space.coordinates(points.xy, layer.crs)
        policy = given.get(keys.NON_DETECTS, "auto")
        values, _, findings = points.readings(field).treated("half" if policy == "auto" else policy, field, points.ids)
        self.run.note(findings)
        samples = Samples(
            coordinates, values, name=field, ids=points.ids, duplicates=primary.duplicates, space=primary.space
        )
        is_stray, strays = strays_of(points)
        samples = samples.skipping(is_stray)
        samples = mappable(skip_incomplete(samples.noting(*suspect_findings(samples))))
        self.run.note([*strays, *layer_findings(points, samples)])
        if not overlap(bounds_of(samples.plane), bounds_of(primary.plane)):
            ours = self.study.points
            raise missed(
                describe(bounds_of(ours.xy), ours.layer.crs),
                "the secondary points",
                describe(bounds_of(points.xy), layer.crs),
            )
        name = given[keys.SECONDARY_TRANSFORM]
        if name == "same":
            name = given[keys.TRANSFORM]
        return transformed(samples, name, given[keys.TRANSFORM_OFFSET])

    def validate(self) -> Validation | None:
        """Cross-validate, and record the RMSE of ordinary kriging under the same scheme."""
        with stage(0, 0.5):
            validation = super().validate()
        ours = validation.scores().rmse if validation else None
        if validation is None or not ours:
            return validation
        scheme, given = validation.folds.scheme if validation.folds else "loo", self.given
        try:
            with stage(0.5, 1):
                plain = with_transform(OrdinaryKriging(kriging.variogram_settings(given)), given).fit(
                    self.model.samples
                )
                theirs = (
                    cross_validate(plain, scheme, given[keys.FOLDS], given[keys.SEED], cells=self.study.map_cells([]))
                    .scores()
                    .rmse
                )
        except Cancelled:
            raise
        except GeostatError:
            return validation  # Ordinary kriging may need more points than cokriging with a given model did.
        if theirs:
            self.run.record({results.ORDINARY_RMSE: theirs})
            outcome = (
                f"a gain of {1 - ours / theirs:.0%}" if ours < theirs else "so the secondary variable brings no gain"
            )
            self._gain = (
                f"Ordinary kriging, validated in the same way, has an RMSE of {theirs:.4g} against "
                f"{ours:.4g}: {outcome}."
            )
        return validation

    def verdict(self) -> list[str]:
        """Return the usual verdict, and the gain over ordinary kriging if it was measured."""
        return [*super().verdict(), *filter(None, [self._gain])]
