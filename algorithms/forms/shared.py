"""The parameters and outputs that mapping algorithms share. Names and enum positions never change."""

from __future__ import annotations

from typing import TYPE_CHECKING, TypedDict

from .. import keys, results
from ..key_types import Output
from ..text import tr
from . import kinds

if TYPE_CHECKING:
    from ..given import Given


class TrendArguments(TypedDict):
    """The keywords of a method that takes covariates."""

    formula: str
    degree: int


class BandedArguments(TypedDict):
    """The keywords that a series and 3-D kriging share."""

    variogram: str | None
    formula: str
    offset: float
    minimum: float | None
    maximum: float | None


def samples() -> list[kinds.Parameter]:
    """Return the parameters for the sample points and the field to map."""
    return [
        kinds.samples(
            keys.INPUT,
            tr("Sample points"),
            tr("The measured places. Polygons count by their centroids, and lines by points along them."),
        ),
        kinds.variable(keys.FIELD, tr("Variable"), tr("The field to map. Rows with no value are skipped and counted.")),
    ]


def covariate_sources() -> list[kinds.Parameter]:
    """Return the parameters for continuous rasters, class rasters and covariate fields."""
    return [
        kinds.rasters(
            keys.COVARIATES,
            tr("Covariate rasters"),
            tr("Continuous rasters, such as elevation, in any CRS and resolution. Each band is a covariate."),
        ),
        kinds.rasters(
            keys.CATEGORICAL,
            tr("Class rasters"),
            tr("Rasters whose values are classes, such as soil type or land use."),
        ),
        *kinds.advanced(
            kinds.fields(
                keys.COVARIATE_FIELDS,
                tr("Covariate fields"),
                tr(
                    "Fields of the sample points; text fields are classes. One named like a raster replaces that "
                    "raster's value at the points. One with no raster can be fitted, but not mapped."
                ),
            )
        ),
    ]


def unsampled_classes() -> list[kinds.Parameter]:
    """Return the parameter for cells whose class no sample has."""
    choice = kinds.choice(
        keys.UNSAMPLED_CLASSES,
        tr("Unsampled classes"),
        tr("For cells of a class that no sample has. Without the covariate, they average over the sampled classes."),
        [tr("No-data"), tr("Map them without that covariate")],
    )
    return kinds.advanced(*kinds.optional(choice))


def formula() -> kinds.Parameter:
    """Return the parameter for the trend's formula."""
    return kinds.text(
        keys.FORMULA,
        tr("Formula"),
        tr(
            "The right-hand side, as in R: sqrt(elev) + y, ffreq * dist, I(dist^2), factor(soil). Use the names of "
            "layers and fields, in backticks if they hold spaces, or c1, c2 for the rasters in order. Empty means all "
            "the covariates; for trees and forests, with x and y."
        ),
    )


def zones() -> kinds.Parameter:
    """Return the parameter for the polygons whose means are wanted."""
    return kinds.polygons(
        keys.ZONES,
        tr("Polygons to summarise"),
        tr("Fields, catchments or districts. Each gets its mean, with an interval."),
    )


def zone_means() -> kinds.Parameter:
    """Return the output for the polygons with their means."""
    help_text = tr("The polygons to summarise, each with its mean, the standard deviation of that, and an interval.")
    return kinds.feature_output(keys.OUTPUT_ZONES, tr("Polygon means"), help_text, "polygon")


def covariates(default_degree: int | None = 0) -> list[kinds.Parameter]:
    """Return the covariates' sources, the formula and the degree. With no default, the degree is on the plain form."""
    help_text = tr(
        "Adds a polynomial in the coordinates, of degree 0 (none) to 5. High degrees swing wildly near the edges."
    )
    key = keys.DEGREE_OR_AUTOMATIC if default_degree is None else keys.DEGREE
    degree = kinds.number(key, tr("Polynomial degree in x and y"), help_text, default_degree, 0, 5, whole=True)
    return [
        *covariate_sources(),
        *kinds.advanced(formula()),
        *([degree] if default_degree is None else kinds.advanced(degree)),
    ]


def grid() -> list[kinds.Parameter]:
    """Return the parameters that set the map's cells: mask, cell size, trimming, extent, template and CRS."""
    trim = kinds.choice(
        keys.TRIM,
        tr("Area to map"),
        tr("The sampled area follows the points, with a margin. Cells beyond it, and in large gaps, are no-data."),
        [tr("The whole extent or mask"), tr("Only the sampled area")],
    )
    return [
        kinds.polygons(keys.MASK, tr("Mask"), tr("Polygons to map. Cells outside them are no-data.")),
        kinds.number(
            keys.CELL_SIZE,
            tr("Cell size"),
            tr("In the output's units. Unset follows the template or first covariate, or gives about 250,000 cells."),
            minimum=0,
        ),
        *kinds.advanced(
            *kinds.optional(trim),
            kinds.extent(
                keys.EXTENT,
                tr("Extent"),
                tr("Unset follows the template, the first covariate, the mask or the points."),
            ),
            kinds.raster(keys.TEMPLATE, tr("Template raster"), tr("The map takes this raster's grid and CRS.")),
            kinds.crs(
                keys.TARGET_CRS,
                tr("Output CRS"),
                tr("Unset follows the template, the first covariate or the points. Lon/lat points get a metric CRS."),
            ),
        ),
    ]


def duplicates() -> kinds.Parameter:
    """Return the choice of what to do with points at one place."""
    return kinds.choice(
        keys.DUPLICATES,
        tr("Points at one place"),
        tr("What to do with repeated places. Regressions and trees keep rows whose covariates differ."),
        [tr("Average"), tr("Keep the first"), tr("Stop with an error")],
    )


def transform_names() -> list[str]:
    """Return the translated names of the transforms, in the order of their options."""
    return [tr("None"), tr("Log"), tr("Square root"), tr("Box-Cox"), tr("Normal score")]


def transform() -> list[kinds.Parameter]:
    """Return the parameters that prepare the values: the transform, its offset and the rule for repeated places."""
    return [
        kinds.choice(
            keys.TRANSFORM,
            tr("Transform"),
            tr("Helps with skewed variables, such as concentrations. Maps stay in the field's own units."),
            transform_names(),
        ),
        *kinds.advanced(
            kinds.number(
                keys.TRANSFORM_OFFSET,
                tr("Transform offset"),
                tr("Added before the transform, so that zeros can be used."),
                0,
            ),
            duplicates(),
        ),
    ]


def bounds() -> list[kinds.Parameter]:
    """Return the variable's lower and upper bounds."""
    return kinds.advanced(
        kinds.number(
            keys.LOWER_BOUND,
            tr("Lowest possible value"),
            tr("The variable is never below this. All outputs allow for that."),
        ),
        kinds.number(
            keys.UPPER_BOUND,
            tr("Highest possible value"),
            tr("The variable is never above this. All outputs allow for that."),
        ),
    )


def seed() -> kinds.Parameter:
    """Return the parameter for the seed of everything random in a run."""
    return kinds.number(keys.SEED, tr("Random seed"), tr("The same seed gives the same result."), 0, 0, whole=True)


def validation() -> list[kinds.Parameter]:
    """Return the advanced parameters of cross-validation: the scheme, the folds and the seed."""
    return kinds.advanced(
        kinds.choice(
            keys.VALIDATION,
            tr("Validation"),
            tr(
                "How the map's error is estimated. Leave-one-out keeps the fitted parameters; folds refit everything. "
                "Automatic uses spatial folds when the samples are clustered, because random ones would "
                "flatter the map."
            ),
            [tr("Automatic"), tr("None"), tr("Leave-one-out"), tr("Random folds"), tr("Spatial folds")],
        ),
        kinds.number(keys.FOLDS, tr("Number of folds"), tr("For random and spatial folds."), 10, 2, whole=True),
        seed(),
    )


def level() -> kinds.Parameter:
    """Return the parameter for the prediction interval's probability."""
    help_text = tr("The probability that the true value lies between the lower and upper limits.")
    return kinds.number(keys.LEVEL, tr("Interval probability"), help_text, 0.95, 0, 1)


def threshold(required: bool = False) -> kinds.Parameter:
    """Return the parameter for the value whose exceedance is mapped."""
    key = keys.REQUIRED_THRESHOLD if required else keys.THRESHOLD
    return kinds.number(
        key, tr("Threshold"), tr("The value whose probability of being exceeded is mapped."), required=required
    )


def prediction(has_uncertainty: bool) -> list[kinds.Parameter]:
    """Return the parameter for points to predict at and, with uncertainty, the level and the threshold."""
    places = kinds.points(
        keys.PREDICT_AT,
        tr("Points to predict at"),
        tr("If they carry the variable too, the report scores them as an independent test."),
        optional=True,
    )
    return kinds.advanced(places, *([level(), threshold()] if has_uncertainty else []))


def exceedance(key: Output, by_default: bool = False) -> kinds.Parameter:
    """Return a raster output, under `key`, for the probability of exceeding the threshold."""
    help_text = tr("The probability of a value above the threshold.")
    return kinds.raster_output(key, tr("Exceedance probability"), help_text, by_default, "probability")


def outputs(has_uncertainty: bool) -> list[kinds.Parameter]:
    """Return the map, any rasters of its uncertainty, the predicted points and the residuals."""
    uncertain = [
        kinds.raster_output(
            keys.OUTPUT_SD,
            tr("Standard deviation"),
            tr("The prediction's standard deviation, for a new observation without measurement error."),
            by_default=True,
            look="uncertainty",
        ),
        *kinds.advanced(
            kinds.raster_output(keys.OUTPUT_LOWER, tr("Lower limit"), tr("The lower end of the prediction interval.")),
            kinds.raster_output(keys.OUTPUT_UPPER, tr("Upper limit"), tr("The upper end of the prediction interval.")),
            exceedance(keys.OUTPUT_EXCEEDANCE),
            kinds.raster_output(
                keys.OUTPUT_MEDIAN,
                tr("Median"),
                tr("The value that is as likely to be exceeded as not. After a transform it lies below the mean."),
            ),
        ),
    ]
    return [
        kinds.raster_output(keys.OUTPUT, tr("Prediction"), tr("The map, in the field's own units."), by_default=True),
        *(uncertain if has_uncertainty else []),
        *kinds.advanced(
            kinds.feature_output(
                keys.OUTPUT_POINTS,
                tr("Predicted points"),
                tr("The points to predict at, with their predictions."),
                "any",
            ),
            kinds.feature_output(
                keys.OUTPUT_RESIDUALS,
                tr("Residuals"),
                tr("The points used, with their cross-validated predictions and residuals (observed minus predicted)."),
                "point",
            ),
        ),
    ]


def task() -> kinds.Parameter:
    """Return the choice between regression and classification."""
    help_text = tr("Regression predicts a number. Classification predicts a class, such as a soil type.")
    return kinds.choice(keys.TASK, tr("Task"), help_text, [tr("Regression"), tr("Classification")])


def classification_outputs() -> list[kinds.Definition]:
    """Return the raster of class probabilities and the accuracy."""
    help_text = tr("For classification: a band with the probability of each class.")
    return [
        *kinds.advanced(
            kinds.raster_output(keys.OUTPUT_PROBABILITIES, tr("Class probabilities"), help_text, look="probability")
        ),
        kinds.number_result(results.ACCURACY, tr("Share classified correctly")),
    ]


def coefficients() -> kinds.Parameter:
    """Return the output for the table of a trend's coefficients."""
    help_text = tr("Each term's estimate, standard error, t, p and 95 percent limits, on the scale of any transform.")
    return kinds.feature_output(keys.OUTPUT_COEFFICIENTS, tr("Coefficients"), help_text)


def smoothness() -> list[kinds.Definition]:
    """Return the results of a smoother: its effective degrees of freedom and its GCV score."""
    return [
        kinds.number_result(results.EFFECTIVE_DF, tr("Effective degrees of freedom")),
        kinds.number_result(results.GCV, tr("Generalised cross-validation score")),
    ]


def report() -> kinds.Parameter:
    """Return the output for the HTML report."""
    return kinds.html_output(
        keys.OUTPUT_REPORT, tr("Report"), tr("One HTML file: verdict, settings, tables and plots.")
    )


def counts() -> list[kinds.Definition]:
    """Return the results that count the points used and the rows skipped."""
    return [
        kinds.number_result(results.N_USED, tr("Points used")),
        kinds.number_result(results.N_SKIPPED, tr("Rows skipped")),
    ]


def errors() -> list[kinds.Definition]:
    """Return the results RMSE, MAE and ME."""
    return [
        kinds.number_result(results.RMSE, tr("Root mean squared error")),
        kinds.number_result(results.MAE, tr("Mean absolute error")),
        kinds.number_result(results.ME, tr("Mean error")),
    ]


def scores(has_uncertainty: bool) -> list[kinds.Definition]:
    """Return the results of validation; with uncertainty, also those that check the intervals."""
    definitions = [
        *errors(),
        kinds.number_result(results.R2, tr("R² against the 1:1 line")),
        kinds.number_result(results.CRPS, tr("Continuous ranked probability score")),
    ]
    if has_uncertainty:
        definitions += [
            kinds.number_result(results.COVERAGE, tr("Share of values inside the interval")),
            kinds.number_result(results.MSDR, tr("Mean squared z-score")),
        ]
    return definitions


def trend_arguments(given: Given) -> TrendArguments:
    """Return the formula and the degree as a method's keywords."""
    return {"formula": given[keys.FORMULA] or "", "degree": given[keys.DEGREE]}


def banded_arguments(given: Given) -> BandedArguments:
    """Return the variogram's text, the formula, the transform's offset and the bounds as a method's keywords."""
    return {
        "variogram": given[keys.VARIOGRAM],
        "formula": given[keys.FORMULA] or "",
        "offset": given[keys.TRANSFORM_OFFSET],
        "minimum": given[keys.LOWER_BOUND],
        "maximum": given[keys.UPPER_BOUND],
    }


def barriers() -> kinds.Parameter:
    """Return the parameter for lines and polygons that values do not carry across."""
    return kinds.shapes(
        keys.BARRIERS,
        tr("Barriers"),
        tr("Lines, such as faults, which may end anywhere. Or polygons that are not mapped, such as islands."),
    )


def optional_barriers() -> list[kinds.Parameter]:
    """Return the barriers of a method that does without them by default, and the switch that makes the mask one."""
    switch = kinds.switch(
        keys.MASK_IS_BARRIER,
        tr("The mask's edge is a barrier"),
        tr("For a lake or an estuary: values then carry through the water, and not across land."),
    )
    return kinds.advanced(barriers(), *kinds.optional(switch))
