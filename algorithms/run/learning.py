"""Running the algorithms that can also classify."""

from __future__ import annotations

from ...engine import RasterOutput
from .. import keys
from ..key_types import Output
from ..text import tr
from .mapping import MapJob
from .outputs import Run

_ONLY_FOR_NUMBERS = (keys.OUTPUT_SD, keys.OUTPUT_MEDIAN, keys.OUTPUT_LOWER, keys.OUTPUT_UPPER, keys.OUTPUT_EXCEEDANCE)


class LearningJob(MapJob):
    """A map job for numbers or classes. It leaves out, with a warning, the rasters that the task cannot give."""

    def __init__(self, run: Run) -> None:
        self.of_classes = run.given[keys.TASK] == "classification"
        super().__init__(run)
        if self.of_classes:
            self.leave_out(
                _ONLY_FOR_NUMBERS, tr("Classes have no standard deviation or limits; see their probabilities.")
            )
        else:
            self.leave_out([keys.OUTPUT_PROBABILITIES], tr("Class probabilities come from classification only."))

    def raster_output(self, name: Output) -> RasterOutput:
        """Return what goes in a raster. In classification, the main one holds the class."""
        if self.of_classes and name == keys.OUTPUT:
            return self.run.raster_output(name, "class")
        return super().raster_output(name)
