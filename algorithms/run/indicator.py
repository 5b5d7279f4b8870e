"""Running `indicatorkriging`, whose predictions are probabilities and are scored as such."""

from __future__ import annotations

from ...engine.reports import validation as report
from ...engine.reports.document import Section
from ...engine.validation.cross import Validation
from .. import keys, results
from ..key_types import Output
from .mapping import MapJob


class IndicatorJob(MapJob):
    """A map job for the probability of exceeding a threshold. It takes no transform."""

    takes_transform = False

    def validate(self) -> Validation | None:
        """Cross-validate, and record the Brier score."""
        validation = super().validate()
        if validation:
            self.run.record({results.BRIER: report.brier(validation)})
        return validation

    def verdict_on(self, validation: Validation, source: str) -> list[str]:
        """Return the sentence on the Brier score."""
        return report.probability_verdict(validation, source)

    def validation_section(self, validation: Validation, title: str) -> Section:
        """Return the section with the reliability plot."""
        return report.probability_section(validation, title)

    def title(self, output: Output) -> str:
        """Return the output's label with the threshold."""
        return f"{self.run.label(output)} > {self.given[keys.REQUIRED_THRESHOLD]:g}"
