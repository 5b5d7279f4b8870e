"""What a comparison shares between folds and contestants is honest, and changes no forest."""

import pytest
from fields import field, meuse
from numpy.testing import assert_array_equal

from geostatmap.engine import Comparison


def held_out(model, key):
    return next(item for item in model.standings if item.contestant.key == key).validation


def test_a_shared_variogram_knows_nothing_of_the_values_that_it_is_scored_on():
    comparison = Comparison(["ordinarykriging"])
    before = comparison.fit(field(130)).validation
    assert "without two folds" in before.description
    samples = before.samples
    for fold in (1, 2):
        rows = before.folds.number == fold
        shuffled = samples.values.copy()
        shuffled[rows] = shuffled[rows][::-1]
        after = comparison.fit(samples.changed(values=shuffled)).validation
        assert_array_equal(after.prediction.mean[rows], before.prediction.mean[rows])
        assert_array_equal(after.prediction.sd[rows], before.prediction.sd[rows])


@pytest.mark.parametrize(
    ("count", "settings"),
    [(60, {}), (200, {"folds": 5}), (130, {"scheme": "random"}), (130, {"transform": "normalscore"})],
)
def test_few_points_few_folds_a_chosen_scheme_and_a_fitted_transform_share_nothing(count, settings):
    validation = Comparison(["ordinarykriging"], **settings).fit(field(count)).validation
    assert validation.description.endswith("with everything refitted each time")


def test_the_kriged_forest_is_the_same_whether_or_not_it_borrows_its_trees():
    pytest.importorskip("sklearn")
    samples = meuse("dist")
    alone, borrowing = (
        held_out(Comparison([*others, "forestkriging"], folds=2).fit(samples), "forestkriging").prediction
        for others in ([], ["randomforest"])
    )
    assert_array_equal([borrowing.mean, borrowing.sd], [alone.mean, alone.sd])
