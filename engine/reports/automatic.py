"""What the automatic map used, in its report."""

from __future__ import annotations

from ..automatic.method import AutomaticModel
from ..runtime import tr
from .document import Block, Section, Table


def sections(model: AutomaticModel) -> list[Section]:
    """Return the tables of the covariates and of the models that were averaged."""
    members = model.tables()["members"]
    columns = {
        tr("Transform"): members["transform"],
        tr("Kind of variogram"): members["shape"],
        tr("Variogram"): members["variogram"],
        tr("CRPS near samples"): members["crps"],
        tr("CRPS in gaps"): members["crps_far"],
        tr("Weight near samples"): [f"{weight:.0%}" for weight in members["weight_near"]],
        tr("Weight in gaps"): [f"{weight:.0%}" for weight in members["weight_far"]],
    }
    caption = tr(
        "A model's weight falls with the evidence that its CRPS, the error of its whole distribution, is worse than "
        "the best one's. These scores chose the weights, so they flatter; the cross-validation repeats every choice."
    )
    return [*_covariates(model), Section(tr("Models in the average"), [Table.of(columns, caption)])]


def _covariates(model: AutomaticModel) -> list[Section]:
    if not model.samples.covariates:
        return []
    terms = model.candidates.terms
    in_forest = terms.forest.names if terms.forest else ()
    rows = [
        [
            name,
            tr("yes") if name in terms.linear else tr("no"),
            tr("yes") if name in in_forest else tr("no"),
            f"{max(model.gains[name], 0):.0%}" if name in model.gains else tr("not used"),
        ]
        for name in model.samples.covariates
    ]
    caption = tr(
        "The gain is how much lower the leave-one-out RMSE is with a covariate than without it, with the others in "
        "place and on the least skewed scale. Covariates that say the same thing each gain little."
    )
    blocks: list[Block] = [Table([tr("Covariate"), tr("Linear term"), tr("In the forest"), tr("Gain")], rows, caption)]
    return [Section(tr("Covariates"), blocks)]
