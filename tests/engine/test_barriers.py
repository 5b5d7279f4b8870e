import numpy as np
import pandas as pd
import pytest
from fields import codes, field, public, rmse
from numpy.testing import assert_allclose
from scipy import sparse
from scipy.sparse.linalg import splu

from geostatmap.engine import BarrierKriging, GeostatError, OrdinaryKriging, Samples, Transformed, cross_validate
from geostatmap.engine.numerics.segments import Segments
from geostatmap.engine.numerics.stencil import BandedFactor, DissectedFactor, Stencil

GIVEN = "0.01 Nug + 1 Mat(200, nu=1)"
WALL = [[500, -9000], [500, 9000]]
ANGLES = np.linspace(0, 2 * np.pi, 200)


def box(left, bottom, right, top):
    return [np.array([[left, bottom], [right, bottom], [right, top], [left, top]], dtype=float)]


def circle(radius):
    return [500 + radius * np.column_stack([np.cos(ANGLES), np.sin(ANGLES)])]


def places(count, seed=0):
    return np.random.default_rng(seed).uniform(0, 1000, (count, 2))


def two_sides(count=80, step=10.0):
    points = places(count)
    return Samples(points, np.sin(points[:, 1] / 200) + step * (points[:, 0] > 500))


def tallied(prediction):
    return {finding.code: count for finding, count in prediction.tallies.items() if count}


@pytest.mark.parametrize("seed", range(3))
def test_the_factors_equal_dense_algebra_on_any_set_of_cells(seed):
    rng = np.random.default_rng(seed)
    cells = np.argwhere(rng.uniform(size=(31, 23)) > 0.25)
    root = rng.normal(size=(len(cells),) * 2) * (np.abs(cells[:, None] - cells).max(axis=2) <= 1)
    matrix, stencil, columns = root @ root.T + np.eye(len(cells)), Stencil(cells), rng.normal(size=(len(cells), 2))
    stored = stencil.of(sparse.csr_matrix(matrix))
    for factor in (BandedFactor(stencil, stored), DissectedFactor(stencil, stored)):
        assert factor.log_determinant == pytest.approx(np.linalg.slogdet(matrix)[1])
        assert_allclose(factor.solve(columns), np.linalg.solve(matrix, columns), atol=1e-10)
    expected = np.take_along_axis(np.linalg.inv(matrix), stencil.neighbours, 1) * (stencil.neighbours >= 0)
    assert_allclose(factor.inverse(), expected, atol=1e-10)


def test_polygons_may_overlap_have_holes_and_run_either_way():
    shapes = Segments.of_polygons([[*box(0, 0, 6, 6), *box(1, 1, 2, 2)], [box(4, 4, 9, 9)[0][::-1]]])
    inside = shapes.contain(np.array([[3, 3], [1.5, 1.5], [5, 5], [8, 8], [8, 1]]))
    assert inside.tolist() == [True, False, True, True, False]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("count", "variogram"),
    [
        (60, "0.01 Nug + 1 Mat(150, nu=1)"),
        (150, "0.05 Nug + 1 Mat(60, nu=1)"),
        (150, "1 Mat(300, nu=1)"),
        (1000, "0.02 Nug + 1 Mat(40, nu=1)"),
    ],
)
def test_far_from_any_barrier_it_is_matern_kriging(count, variogram):
    samples, cells = field(count, variogram), places(4000, 1)
    model = BarrierKriging([[[90_000, 0], [90_000, 1000]]], variogram=variogram).fit(samples)
    ours, plain = model.predict(cells), OrdinaryKriging(variogram).fit(samples).predict(cells)
    assert_allclose(ours.mean, plain.mean, atol=0.02 * samples.values.std())
    assert_allclose(ours.sd, plain.sd, atol=0.02 * samples.values.std())
    assert "no-barriers" in codes(model)


@pytest.mark.slow
def test_the_horseshoe_is_mapped_as_well_as_by_a_soap_film():
    table, truth, outline = (
        pd.read_csv(public(f"barriers/horseshoe{end}.csv.gz")) for end in ("", "_truth", "_outline")
    )
    model = BarrierKriging(outline=[[outline.to_numpy()]]).fit(Samples.from_frame(table, "z"))
    assert rmse(model.predict(truth[["x", "y"]]).mean, truth.z) <= 0.066


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(3))
def test_a_fault_that_dies_out_has_under_a_third_of_ordinary_krigings_error(seed):
    def head(points):
        x, y = (points - (500, 700)).T
        return np.sin(x / 300) + y / 400 + 8 * np.sqrt(np.hypot(x, y) / 700) * np.sin(np.arctan2(x, y) / 2) ** 3

    points, cells = places(150, seed), places(5000, 9)
    samples = Samples(points, head(points) + np.random.default_rng(seed).normal(0, 0.05, 150))
    ours, plain = (
        method.fit(samples).predict(cells).mean
        for method in (BarrierKriging([[[500, -100], [500, 700]]]), OrdinaryKriging())
    )
    assert rmse(ours, head(cells)) < rmse(plain, head(cells)) / 3


def walled_fields(count, side=125):
    """Noisy draws on cells in a square with two walls, made without the plugin; and each cell's distance to one."""
    number = np.arange(side**2).reshape(side, side)
    across, up = np.ones((side, side - 1), dtype=bool), np.ones((side - 1, side), dtype=bool)
    across[:85, 49], up[74, 75:] = False, False
    one, other = np.r_[number[:, :-1][across], number[:-1][up]], np.r_[number[:, 1:][across], number[1:][up]]
    links = sparse.csr_matrix((np.ones(len(one)), (one, other)), shape=(side**2,) * 2)
    links = links + links.T
    solver = splu((sparse.diags(np.asarray(links.sum(axis=1)).ravel() + (8 / 120) ** 2) - links).tocsc())
    rng = np.random.default_rng(0)
    draws = solver.solve(rng.normal(size=(side**2, 600)))
    draws = draws[:, :count] / draws.std(axis=1)[:, None]
    cells = 8 * (np.column_stack([number.ravel() % side, number.ravel() // side]) + 0.5)
    x, y = cells.T
    to_wall = np.min([np.hypot(x - 400, (y - 680).clip(0)), np.hypot((600 - x).clip(0), y - 600)], axis=0)
    return cells, draws + rng.normal(0, 0.2, draws.shape), np.min([to_wall, x, y, 1000 - x, 1000 - y], axis=0)


@pytest.mark.slow
def test_intervals_cover_near_walls_and_far_from_them():
    cells, draws, to_wall = walled_fields(8)
    method = BarrierKriging([[[400, -9], [400, 680]], [[600, 600], [1009, 600]]], outline=[box(0, 0, 1000, 1000)])
    covered = []
    for seed, values in enumerate(draws.T):
        known = np.random.default_rng(seed).choice(len(cells), 200, replace=False)
        low, high = method.fit(Samples(cells[known], values[known])).predict(cells).interval()
        covered.append(np.where(np.isin(np.arange(len(cells)), known), np.nan, (low <= values) & (values <= high)))
    for part in (to_wall < 20, to_wall > 80):
        assert 0.92 <= np.nanmean(np.array(covered)[:, part]) <= 0.97


@pytest.mark.slow
@pytest.mark.parametrize(
    "barrier",
    [
        {"lines": [WALL]},
        {"polygons": [box(499.99, -9000, 500.01, 9000)]},
        {"lines": [[WALL[0], [500, 300]], [[500, 300], WALL[1]]]},
    ],
)
def test_nothing_leaks_through_a_barrier_however_thin(barrier):
    beside = np.array([(x, y) for x in (499.9, 500.1) for y in np.linspace(50, 950, 60)])
    mean = BarrierKriging(**barrier).fit(two_sides()).predict(beside).mean
    assert_allclose(mean, np.sin(beside[:, 1] / 200) + 10 * (beside[:, 0] > 500), atol=0.6)


def test_the_map_has_no_kinks_where_the_lattice_has_lines():
    samples = field(40, GIVEN)
    line = np.column_stack([np.linspace(100, 400, 1201), np.full(1201, 333.0)])
    prediction = BarrierKriging([WALL], variogram=GIVEN).fit(samples).predict(line)
    for values in (prediction.mean, prediction.sd):
        slope = np.diff(values)
        assert np.abs(np.diff(slope)).max() < 0.04 * np.abs(slope).max()


@pytest.mark.parametrize("transform", ["none", "sqrt"])
def test_a_lake_is_no_depth_at_its_shore(transform):
    def depth(points):
        return 12 * (1 - np.square(points - 500).sum(axis=1) / 500**2)

    points, cells = (own[depth(own) > least] for own, least in ((places(80), 3), (places(2000, 1), 0)))
    method = Transformed(BarrierKriging(outline=[circle(500)], edge_value=0), transform)
    model = method.fit(Samples(points, depth(points)))
    shore = model.predict(circle(499.9)[0])
    assert np.abs(shore.mean).max() < 0.05
    assert shore.sd.max() < 0.05
    assert rmse(model.predict(cells).mean, depth(cells)) < 0.6


def test_a_basin_with_no_samples_has_the_mean_and_the_whole_uncertainty():
    samples = field(60, GIVEN)
    model = BarrierKriging(outline=[box(-1, -1, 1001, 1001), box(1100, 0, 1400, 300)], variogram=GIVEN).fit(samples)
    prediction = model.predict([[1101, 10], [1250, 150]])
    assert_allclose(prediction.mean, model.posterior.trend.coefficients[0])
    assert ((prediction.sd > 1) & (prediction.sd < 1.3)).all()
    assert tallied(prediction) == {"basin-unsampled": 2}


def test_a_channel_narrower_than_the_lattice_still_joins_two_basins():
    shore = [[0, 0], [400, 0], [400, 199], [450, 199], [450, 0], [850, 0], [850, 400], [450, 400], [450, 201]]
    shore += [[400, 201], [400, 400], [0, 400]]
    points = 0.4 * places(40)
    model = BarrierKriging(outline=[[shore]], variogram=GIVEN).fit(Samples(points, points[:, 0] / 100))
    prediction = model.predict([[399, 200], [425, 200], [600, 200]])
    assert model.posterior.solver.field.lattice.step > 2
    assert not tallied(prediction)
    assert prediction.sd[0] < prediction.sd[1] < prediction.sd[2]


def test_samples_just_beyond_a_shore_are_moved_and_those_far_beyond_it_are_skipped():
    points = np.vstack([places(40), [[1000, 300], [1004, 600], [1400, 500], [500, 500]]])
    model = BarrierKriging([[[500, 400], [500, 600]]], outline=[box(0, 0, 1000, 1000)], variogram=GIVEN).fit(
        Samples(points, np.sin(points[:, 1] / 200))
    )
    assert sorted(model.samples.rows) == list(range(42))
    assert "samples-moved" in codes(model)
    prediction = model.predict([[1000, 100], [1400, 500]])
    assert np.isnan(prediction.mean).tolist() == [False, True]
    assert tallied(prediction) == {"in-barrier": 1}


@pytest.mark.slow
def test_leave_one_out_equals_kriging_without_the_sample():
    samples = two_sides(30, 2.0)
    method = BarrierKriging([WALL], outline=[box(0, 0, 1000, 1000)], variogram=GIVEN)
    model = method.fit(samples)
    left_out, rest = cross_validate(model, "loo").prediction, method.fit(model.samples.take(np.arange(30) != 12))
    direct = rest.predict(model.samples.coordinates[12:13])
    assert_allclose([left_out.mean[12], left_out.sd[12]], [direct.mean[0], direct.sd[0]], rtol=1e-4)


@pytest.mark.slow
def test_the_fitted_text_repeats_the_map():
    model = BarrierKriging([WALL]).fit(two_sides())
    again = BarrierKriging([WALL], variogram=model.results()["variogram"]).fit(two_sides())
    assert_allclose(again.predict(places(50, 1)).mean, model.predict(places(50, 1)).mean)


@pytest.mark.parametrize(
    ("method", "message"),
    [
        (BarrierKriging([WALL], variogram="1 Sph(300)"), "Matérn of smoothness 1"),
        (BarrierKriging([WALL], edge_value=0), "needs an edge"),
        (Transformed(BarrierKriging(outline=[box(0, 0, 1000, 1000)], edge_value=0)), "square root"),
    ],
)
def test_settings_that_cannot_work_are_refused_with_a_remedy(method, message):
    with pytest.raises(GeostatError, match=message):
        method.fit(field(30))
