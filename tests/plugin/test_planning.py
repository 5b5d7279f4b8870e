"""Simulation, cokriging and suggested sites, through Processing."""

from pathlib import Path

import numpy as np
import pytest
from every import LEFT, XY, Z, covariate
from fields import meuse as meuse_samples
from fields import meuse_grid, reference, rmse
from layers import AREA, DIST, box, frame, layer, read, run
from numpy.testing import assert_allclose
from qgis.core import QgsProcessingException, QgsVectorLayer

from geostatmap.engine import Locations, OrdinaryKriging, Samples

TEMPORARY = "TEMPORARY_OUTPUT"
VARIOGRAM = "0.01 Nug + 0.115 Sph(967)"


def report(results):
    return Path(results["OUTPUT_REPORT"]).read_text(encoding="utf-8")


def test_polygons_get_their_mean_and_share_with_intervals(meuse, log):
    shapes = [
        box(179000, 330000, 179400, 330400),
        box(179200, 330200, 180000, 331000),
        box(179001, 330001, 179002, 330002),
        None,
    ]
    settings = {
        "INPUT": meuse,
        "FIELD": "z",
        "VARIOGRAM": VARIOGRAM,
        "TEMPLATE": DIST,
        "REALISATIONS": 199,
        "THRESHOLD": 2.5,
    }
    settings.update(ZONES=layer(shapes, "EPSG:28992", "Polygon", plot=list("abcd")), OUTPUT_ZONES=TEMPORARY)
    results = run("simulate", log, OUTPUT=TEMPORARY, OUTPUT_REPORT=TEMPORARY, **settings)
    raster, zones = read(results["OUTPUT"]), frame(results["OUTPUT_ZONES"])
    assert (len(raster.bands), raster.names[-1]) == (199, "realisation 199")
    inside = raster.bands.reshape(199, -1)[:, (np.abs(raster.centres() - (179200, 330200)) < 200).all(axis=1)]
    means, shares = np.sort(inside.mean(axis=1)), np.sort((inside > 2.5).mean(axis=1))
    expected = [100, means.mean(), means[4], means[-5], shares.mean(), shares[4], shares[-5]]
    assert_allclose(
        zones.loc[0, ["n_cells", "mean", "mean_low", "mean_high", "share", "share_low", "share_high"]].astype(float),
        expected,
        rtol=1e-6,
    )
    block = OrdinaryKriging(VARIOGRAM, block_size=400).fit(meuse_samples()).predict([[179200, 330200]])
    assert (zones["mean"][0], zones.mean_sd[0]) == (
        pytest.approx(block.mean[0], abs=0.015),
        pytest.approx(block.sd[0], rel=0.25),
    )
    assert zones.n_cells.tolist() == [100, 400, 0, 0]
    assert "2 with no cell at all" in log.text
    assert "<h2>Polygons" in report(results)
    assert frame(run("simulate", **settings)["OUTPUT_ZONES"]).equals(zones)


def test_cokriging_beats_ordinary_kriging_on_meuse_lead(meuse):
    table = reference("meuse")
    known, hidden = (
        layer(part[["x", "y"]], "EPSG:28992", lead=part.lead) for part in (table[::3], table[table.index % 3 > 0])
    )
    common = {"INPUT": known, "FIELD": "lead", "TRANSFORM": 1, "PREDICT_AT": hidden, "OUTPUT_POINTS": TEMPORARY}
    helper = {"SECONDARY": meuse, "SECONDARY_FIELD": "zinc"}
    results = run("cokriging", OUTPUT_REPORT=TEMPORARY, **common, **helper)
    helped, alone = frame(results["OUTPUT_POINTS"]), frame(run("ordinarykriging", **common)["OUTPUT_POINTS"])
    assert rmse(helped.pred, helped.lead) < 0.6 * rmse(alone.pred, alone.lead)
    assert results["RMSE"] < results["ORDINARY_RMSE"]
    assert all(part in report(results) for part in ("a gain of", "cross variograms"))
    given = {name: results[name] for name in ("VARIOGRAM", "SECONDARY_VARIOGRAM", "CROSS_VARIOGRAM")}
    assert_allclose(frame(run("cokriging", **common, **helper, **given)["OUTPUT_POINTS"]).pred, helped.pred)
    with pytest.raises(QgsProcessingException, match="all three"):
        run("cokriging", VARIOGRAM=VARIOGRAM, **common, **helper)
    with pytest.raises(QgsProcessingException, match="do not overlap the secondary points"):
        run("cokriging", SECONDARY=layer(table[["x", "y"]], zinc=table.zinc), SECONDARY_FIELD="zinc", **common)


@pytest.mark.slow
def test_suggested_sites_beat_the_best_of_100_random_designs(meuse):
    outputs = {"OUTPUT_SITES": TEMPORARY, "OUTPUT_REPORT": TEMPORARY}
    results = run("suggestsamples", INPUT=meuse, FIELD="z", VARIOGRAM=VARIOGRAM, MASK=AREA, COUNT=12, **outputs)
    features, outline = list(results["OUTPUT_SITES"].getFeatures()), next(QgsVectorLayer(AREA).getFeatures()).geometry()
    sites = np.array([[item.geometry().asPoint().x(), item.geometry().asPoint().y()] for item in features])
    cells, rng = meuse_grid().coordinates, np.random.default_rng(0)

    def mean_variance(extra):
        points = np.vstack([meuse_samples().coordinates, extra])
        return np.mean(
            OrdinaryKriging(VARIOGRAM).fit(Samples(points, np.arange(len(points)))).predict(Locations(cells + 0.5)).sd
            ** 2
        )

    assert len(sites) == 12
    assert all(outline.contains(item.geometry()) for item in features)
    assert mean_variance(sites) < min(
        mean_variance(cells[rng.choice(len(cells), 12, replace=False)]) for _ in range(100)
    )
    assert results["VARIANCE_AFTER"] == pytest.approx(mean_variance(sites), rel=0.01)
    assert results["VARIANCE_BEFORE"] == pytest.approx(mean_variance(sites[:0]), rel=0.01)
    assert (np.diff(frame(results["OUTPUT_SITES"]).variance) < 0).all()
    assert "curve flattens" in report(results)


def test_sites_go_where_a_covariate_is_unsampled(tmp_path):
    cells, west = np.random.default_rng(0).normal(0, 0.1, (20, 20)), XY[:, 0] < LEFT + 700
    cells[9:11, 14:16] = 30
    settings = {"INPUT": layer(XY[west], z=Z[west]), "FIELD": "z", "VARIOGRAM": "0.1 Nug + 1 Exp(200)", "COUNT": 1}
    results = run("suggestsamples", COVARIATES=[covariate(tmp_path, cells=cells)], OUTPUT_SITES=TEMPORARY, **settings)
    site = next(results["OUTPUT_SITES"].getFeatures()).geometry().asPoint()
    assert read(tmp_path / "elev.tif").at([[site.x(), site.y()]]) == 30
