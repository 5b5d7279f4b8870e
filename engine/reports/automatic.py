"""What the automatic map used, in its report."""

from __future__ import annotations

from ..automatic.method import AutomaticModel
from ..runtime import tr
from .document import Section, Table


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
    terms, rows = model.candidates.terms, []
    for name in model.samples.covariates:
        ways = [tr("yes") if name in used else tr("no") for used in (terms.linear, terms.in_forest)]
        rows.append([name, *ways, f"{max(model.gains[name], 0):.0%}" if name in model.gains else tr("not used")])
    caption = tr(
        "The gain is how much lower the leave-one-out RMSE is with a covariate than without it, with the others in "
        "place and on the least skewed scale. Covariates that say the same thing each gain little."
    )
    headers = [tr("Covariate"), tr("Linear term"), tr("In the forest"), tr("Gain")]
    return [Section(tr("Covariates"), [Table(headers, rows, caption)])]
