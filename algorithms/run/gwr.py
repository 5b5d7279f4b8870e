"""Running `gwr`, which has results worth having even when its covariates are fields with no raster."""

from __future__ import annotations

from ...engine import GeostatError, Model
from .mapping import MapJob


class GwrJob(MapJob):
    def check_covariates(self) -> None:
        if set(self.rasters) == {"OUTPUT_COEFFICIENTS"}:
            return
        try:
            super().check_covariates()
        except GeostatError as error:
            if not any(self.given[name] for name in ("OUTPUT_COEFFICIENTS", "OUTPUT_LOCAL", "OUTPUT_REPORT")):
                raise
            self.leave_out(set(self.rasters) - {"OUTPUT_COEFFICIENTS"}, str(error))

    def mapped_model(self) -> Model:
        return self.model.without_covariates() if set(self.rasters) == {"OUTPUT_COEFFICIENTS"} else self.model

    def write_own_features(self, outputs: list[str]) -> None:
        for name in outputs:
            self.write_at_samples(name, self.model.tables().get("local", {}), "local_r2", "value")
