"""A map job that also measures what its method gains over ordinary kriging."""

from __future__ import annotations

from ...engine import Cancelled, GeostatError, Method, cross_validate
from ...engine.kriging.methods import ExternalDriftKriging
from ...engine.reports.barriers import gain_sentence
from ...engine.runtime.progress import stage
from ...engine.validation.cross import Validation
from .. import keys, results
from ..forms import shared
from .mapping import MapJob, with_transform


class BesideOrdinaryJob(MapJob):
    """Validates a `rival` on the same samples and folds, and adds the outcome to the verdict."""

    _gain = ""

    def rival(self) -> Method:
        """Return the kriging that lacks what this method adds, before any transform."""
        raise NotImplementedError

    def gain(self, ours: float, theirs: float) -> str:
        """Return the sentence on the two RMSEs."""
        raise NotImplementedError

    def validate(self) -> Validation | None:
        """Cross-validate, and record the rival's RMSE under the same scheme."""
        with stage(0, 0.5):
            validation = super().validate()
        ours = validation.scores().rmse if validation else None
        if validation is None or not ours:
            return validation
        given, used = self.given, validation.folds.scheme if validation.folds else "loo"
        # Automatic validation decides by the samples, and saves time in the same ways for both.
        scheme = given[keys.VALIDATION] if used in ("passes", "spatial") else used
        try:
            with stage(0.5, 1):
                plain = with_transform(self.rival(), given).fit(self.model.samples)
                cells, every_point = self.study.map_cells(self.model.covariates), self.tests_every_point()
                rival = cross_validate(
                    plain, scheme, given[keys.FOLDS], given[keys.SEED], cells=cells, every_point=every_point
                )
                theirs = rival.scores().rmse
        except Cancelled:
            raise
        except GeostatError:
            return validation  # Fitting a variogram needs more points than a method with a given one did.
        if theirs:
            self.run.record({results.ORDINARY_RMSE: theirs})
            self._gain = self.gain(ours, theirs)
        return validation

    def verdict(self) -> list[str]:
        """Return the usual verdict, and the gain if it was measured."""
        return [*super().verdict(), *filter(None, [self._gain])]


class BarrierJob(BesideOrdinaryJob):
    """A map job that says whether the barriers helped."""

    def rival(self) -> Method:
        """Return kriging with the same trend and no barriers."""
        return ExternalDriftKriging(**shared.trend_arguments(self.given))

    def gain(self, ours: float, theirs: float) -> str:
        """Return whether the barriers helped."""
        return gain_sentence(ours, theirs)
