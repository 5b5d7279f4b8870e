"""The form and the help of `geostatmap:mapseries`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ... import engine
from .. import keys, results
from ..base import MappingAlgorithm
from ..forms import kinds, observations, shared
from ..given import Given
from ..text import tr

if TYPE_CHECKING:
    from ..run.mapping import MapJob
    from ..run.outputs import Run
    from ..run.study import Study


class MapSeries(MappingAlgorithm):
    """Maps many dates or variables in one run."""

    ID = "mapseries"
    GROUP = "automatic"
    AVERAGES_CLASSES = False
    TAKES_ERRORS = True

    def displayName(self) -> str:
        """Return the translated title in the toolbox."""
        return tr("Map series")

    def about(self) -> list[str]:
        """Return the paragraphs of help: what it does, when to use it and when not."""
        return [
            tr(
                "Makes a map for each date or variable, as the bands of one raster. Each variable gets its own "
                "automatic model. The dates of one variable help each other, so a day with few stations still maps."
            ),
            tr(
                "Use it for a gauge network, monitoring wells, or all the elements of a soil report. With polygons it "
                "gives each one's mean for every date, such as a catchment's daily rainfall, and needs no raster."
            ),
            tr("Do not use it for depths, which 3-D kriging maps better, or to forecast."),
        ]

    def own_parameters(self) -> list[kinds.Parameter]:
        """Return what tells the maps apart, the covariates, the polygons and what the steps share."""
        group = kinds.optional_field(
            keys.GROUP_FIELD,
            tr("Date or group"),
            tr("For a long table: the field with each row's date, number or name. Each value gets a map."),
        )
        columns = kinds.fields(
            keys.FIELDS,
            tr("Or a column for each map"),
            tr("Fields to map, in the place of the variable and its group."),
        )
        sharing = kinds.choice(
            keys.SHARING,
            tr("What the maps share"),
            tr("Automatic keeps variables apart, and for the dates of one variable leaves stations out to choose."),
            [tr("Automatic"), tr("Each on its own"), tr("One variogram shape"), tr("Space and time")],
        )
        are = kinds.choice(
            keys.STEPS_ARE,
            tr("The maps are"),
            tr("Steps help each other and share a colour scale. Automatic goes by their names, and the log says how."),
            [tr("Automatic"), tr("Steps of one variable"), tr("Different variables")],
        )
        variogram = kinds.text(
            keys.VARIOGRAM,
            tr("Variogram"),
            tr(
                "Used as it stands for every map. With a range in time, in days, as in 1 Exp(500, temporal=30), the "
                "dates are kriged together. Empty fits one."
            ),
        )
        rasters, *more = shared.covariate_sources()
        on_steps = [*kinds.optional(are), sharing, observations.date_order()]
        advanced = kinds.advanced(*more, shared.formula(), shared.zones(), *on_steps, variogram)
        return [group, columns, rasters, *advanced, *shared.optional_barriers()]

    def own_outputs(self) -> list[kinds.Definition]:
        """Return the polygons' means, each step's scores, and what the steps share."""
        means = tr("A table with a row for each polygon and step: its mean, with the interval.")
        scores = tr("A table with a row for each step: its scores, or why it has no map.")
        return [
            kinds.feature_output(keys.OUTPUT_ZONES, tr("Polygon means"), means),
            kinds.feature_output(keys.OUTPUT_SCORES, tr("Scores"), scores),
            kinds.text_result(results.SHARING, tr("What the maps share")),
            kinds.text_result(results.VARIOGRAM, tr("Variogram")),
        ]

    def form(self) -> list[kinds.Definition]:
        """Return the shared form, with a transform that is automatic by default."""
        transform = kinds.choice(
            keys.TRANSFORM_OR_AUTOMATIC,
            tr("Transform"),
            tr(
                "Automatic chooses one for a skewed variable, unless the variogram is given, and keeps rain above zero."
            ),
            [tr("Automatic"), *shared.transform_names()[1:], tr("None")],
        )
        return kinds.replaced(super().form(), *kinds.advanced(transform))

    def method(self, given: Given) -> engine.Method:
        """Return the series, with the run's transform and bounds."""
        return engine.Series(
            sharing=given[keys.SHARING],
            transform=given[keys.TRANSFORM_OR_AUTOMATIC],
            date_order=given[keys.DATE_ORDER],
            steps_are=given[keys.STEPS_ARE],
            **shared.banded_arguments(given),
        )

    def study(self, given: Given) -> Study:
        """Return the layers, read as a long table."""
        from ..run.series_study import SeriesStudy

        return SeriesStudy(given)

    def job(self, run: Run) -> MapJob:
        """Return the job that writes a band for each step."""
        from ..run.series import SeriesJob

        return SeriesJob(run)
