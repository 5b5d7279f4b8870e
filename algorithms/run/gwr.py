"""Running `gwr`, which has results worth having even when its covariates are fields with no raster."""

from __future__ import annotations

from ...engine import GeostatError, Model
from .. import keys
from ..key_types import Output
from .mapping import MapJob


class GwrJob(MapJob):
    """A map job whose coefficient maps and local results need no covariate rasters."""

    def check_covariates(self) -> None:
        """Where a raster is missing, drop the maps that need it, and fail only if nothing else was asked for."""
        if set(self.rasters) == {keys.OUTPUT_COEFFICIENT_MAPS}:
            return
        try:
            super().check_covariates()
        except GeostatError as error:
            still_possible = (keys.OUTPUT_COEFFICIENT_MAPS, keys.OUTPUT_LOCAL, keys.OUTPUT_REPORT)
            if not any(self.given.wants(output) for output in still_possible):
                raise
            self.leave_out(set(self.rasters) - {keys.OUTPUT_COEFFICIENT_MAPS}, str(error))

    def mapped_model(self) -> Model:
        """Return the model; one that reads no covariates if only the coefficients are mapped."""
        return self.model.without_covariates() if set(self.rasters) == {keys.OUTPUT_COEFFICIENT_MAPS} else self.model

    def write_own_features(self, outputs: list[Output]) -> None:
        """Write the local regressions at the samples, coloured by local R²."""
        for name in outputs:
            self.write_at_samples(name, self.model.tables().get("local", {}), "local_r2", "value")
