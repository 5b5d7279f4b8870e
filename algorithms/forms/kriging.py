"""The parameters of variograms and kriging, and the engine settings that they stand for."""

from __future__ import annotations

from typing import TYPE_CHECKING, TypedDict

from ... import engine
from .. import keys, results
from ..text import tr
from . import kinds

if TYPE_CHECKING:
    from ..given import Given


class NeighbourhoodArguments(TypedDict):
    """The keywords of a method that uses the nearest points."""

    neighbours: int
    radius: float
    min_neighbours: int


class KrigingArguments(NeighbourhoodArguments):
    """The keywords of every kriging method."""

    variogram: engine.VariogramSettings
    block_size: float


def model_names() -> list[str]:
    """Return the translated names of the variogram models, in the order of their options."""
    return [
        *(tr("Spherical"), tr("Exponential"), tr("Gaussian"), tr("Matérn")),
        *(tr("Circular"), tr("Pentaspherical"), tr("Linear"), tr("Power")),
    ]


def variogram(prominent: bool = False) -> list[kinds.Parameter]:
    """Return the parameters that fit or fix a variogram. `prominent` puts the main choices on the plain form."""
    main = [
        kinds.choice(
            keys.MODEL,
            tr("Variogram model"),
            tr("Automatic starts from the exponential, and takes another only if it fits and predicts better."),
            [tr("Automatic"), *model_names()],
        ),
        kinds.choice(
            keys.FIT_METHOD,
            tr("Fitting method"),
            tr("Automatic is REML guided by the bins. Least squares fits only the bins, as gstat does."),
            [tr("Automatic"), tr("Weighted least squares"), tr("REML"), tr("Maximum likelihood"), tr("Iterated GLS")],
        ),
        kinds.choice(
            keys.ANISOTROPY,
            tr("Anisotropy"),
            tr("Whether the range depends on direction. Automatic keeps it when the data supports it."),
            [tr("Automatic"), tr("None"), tr("Fit")],
        ),
    ]
    return [
        *(main if prominent else kinds.advanced(*main)),
        *kinds.advanced(
            kinds.text(
                keys.VARIOGRAM,
                tr("Variogram"),
                tr("Text such as 0.01 Nug + 0.115 Sph(967), used as it stands, after any transform. Empty fits one."),
            ),
            kinds.choice(
                keys.SECOND_MODEL,
                tr("Second structure"),
                tr("Nests another model with the first, for variation at two scales."),
                [tr("None"), *model_names()],
            ),
            kinds.number(keys.NUGGET, tr("Fixed nugget"), tr("Unset fits the nugget."), minimum=0),
            *bins(),
            *kinds.optional(tracks()),
        ),
    ]


def tracks() -> kinds.Parameter:
    """Return the choice of whether the offsets of passes are taken out."""
    help_text = tr(
        "For points logged along passes, as by a harvester. Levelling takes out the error that a pass shares, which "
        "would stripe the map. Automatic levels unless the variogram, its nugget or its fitting method is set."
    )
    return kinds.choice(keys.TRACKS, tr("Tracks"), help_text, [tr("Automatic"), tr("Level"), tr("Ignore")])


def bins() -> list[kinds.Parameter]:
    """Return the empirical variogram's parameters: cutoff, lag width and estimator."""
    return [
        kinds.number(
            keys.CUTOFF,
            tr("Cutoff"),
            kinds.with_unit(
                tr("The longest distance in the empirical variogram. Unset is a third of the points' diagonal.")
            ),
            minimum=0,
        ),
        kinds.number(
            keys.LAG_WIDTH,
            tr("Lag width"),
            kinds.with_unit(tr("The width of a distance bin. Unset gives 15 bins.")),
            minimum=0,
        ),
        kinds.choice(
            keys.ESTIMATOR,
            tr("Estimator"),
            tr("For the empirical variogram. Cressie-Hawkins is less affected by outliers."),
            [tr("Matheron"), tr("Cressie-Hawkins")],
        ),
    ]


def neighbourhood() -> list[kinds.Parameter]:
    """Return the advanced parameters that limit which points a cell uses."""
    return kinds.advanced(
        kinds.number(
            keys.NEIGHBOURS,
            tr("Neighbours (0 for all)"),
            tr(
                "Each cell uses exactly this many nearest points. 0 is automatic: all points, while that is affordable."
            ),
            0,
            0,
            whole=True,
        ),
        kinds.number(
            keys.RADIUS,
            tr("Search radius"),
            kinds.with_unit(tr("Points farther than this are not used. Unset means no limit.")),
            minimum=0,
        ),
        kinds.number(
            keys.MIN_NEIGHBOURS,
            tr("Minimum neighbours"),
            tr("Cells with fewer points than this within the radius are no-data."),
            0,
            0,
            whole=True,
        ),
    )


def parameters() -> list[kinds.Parameter]:
    """Return what every kriging form has: the variogram, the neighbourhood and the block size."""
    help_text = kinds.with_unit(
        tr("Predicts the mean of a square with this side, which is more certain than the value at a point.")
    )
    return [
        *variogram(),
        *neighbourhood(),
        *kinds.advanced(kinds.number(keys.BLOCK_SIZE, tr("Block size"), help_text, minimum=0)),
    ]


def variogram_results() -> list[kinds.Definition]:
    """Return the results of a variogram's fit: its text and its log-likelihood."""
    return [
        kinds.text_result(results.VARIOGRAM, tr("Variogram")),
        kinds.number_result(results.LOG_LIKELIHOOD, tr("Log-likelihood")),
    ]


def variogram_settings(given: Given) -> engine.VariogramSettings:
    """Cokriging offers only the model, the anisotropy and the text."""
    text = (given[keys.VARIOGRAM] or "").strip()
    return engine.VariogramSettings(
        model=given[keys.MODEL],
        method=given.get(keys.FIT_METHOD, "auto"),
        anisotropy=given[keys.ANISOTROPY],
        nugget=given.get(keys.NUGGET),
        second_model=given.get(keys.SECOND_MODEL),
        cutoff=given.get(keys.CUTOFF),
        lag_width=given.get(keys.LAG_WIDTH),
        estimator=given.get(keys.ESTIMATOR, "matheron"),
        given=engine.Variogram.parse(text) if text else None,
        tracks=given.get(keys.TRACKS, "auto"),
    )


def neighbourhood_arguments(given: Given) -> NeighbourhoodArguments:
    """Return the values of `neighbourhood` as a method's keywords. An unset radius becomes 0, for no limit."""
    return {
        "neighbours": given[keys.NEIGHBOURS],
        "radius": given[keys.RADIUS] or 0.0,
        "min_neighbours": given[keys.MIN_NEIGHBOURS],
    }


def arguments(given: Given) -> KrigingArguments:
    """What every kriging method takes."""
    block_size = given[keys.BLOCK_SIZE] or 0.0
    return {"variogram": variogram_settings(given), "block_size": block_size, **neighbourhood_arguments(given)}
