import numpy as np
import pytest
from fields import codes, meuse
from numpy.testing import assert_allclose

from geostatmap.engine import ExternalDriftKriging, GeostatError, Locations, Samples
from geostatmap.engine.trend.design import Design
from geostatmap.engine.trend.formula import Formula


def design(text, samples=None, degree=0):
    samples = samples or meuse("ffreq", "dist", "elev", "lime")
    return Design(Formula.read(text, samples, degree), samples)


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("", "(Intercept) ffreq2 ffreq3 dist elev lime"),
        ("~ ffreq * dist", "(Intercept) ffreq2 ffreq3 dist ffreq2:dist ffreq3:dist"),
        ("ffreq:dist", "(Intercept) ffreq1:dist ffreq2:dist ffreq3:dist"),
        ("ffreq/dist", "(Intercept) ffreq2 ffreq3 ffreq1:dist ffreq2:dist ffreq3:dist"),
        ("ffreq - 1", "ffreq1 ffreq2 ffreq3"),
        ("0 + dist", "dist"),
        ("(dist + elev + y)^2 - elev:y", "(Intercept) dist elev y dist:elev dist:y"),
        ("sqrt(dist) + I(dist^2) + factor(lime)", "(Intercept) sqrt(dist) I(dist^2) factor(lime)1"),
        ("poly(x, y, 2)", "(Intercept) x y x^2 x:y y^2"),
    ],
)
def test_terms_are_named_and_ordered_as_in_r(text, names):
    assert design(text).names == names.split()


def test_coefficients_come_back_in_the_users_units():
    rng = np.random.default_rng(0)
    x, y = rng.uniform(100, 200, (2, 50))
    samples = Samples(np.column_stack([x, y]), 3 + 2 * x - y + 0.5 * x * x + 0.1 * x * y - 0.3 * y * y)
    fitted = design("", samples, degree=2)
    working = np.linalg.lstsq(fitted.matrix, samples.values, rcond=None)[0]
    assert_allclose(fitted.to_user @ working, [3, 2, -1, 0.5, 0.1, -0.3], rtol=1e-7)


def test_arithmetic_has_rs_precedence():
    samples = meuse("dist")
    fitted = design("0 + I(-dist^2 * 3 - 2^-1 + 2^3^2 / (1 + dist))", samples)
    dist = samples.covariates["dist"]
    assert_allclose(fitted.matrix[:, 0] / fitted.to_user[0, 0], -(dist**2) * 3 - 0.5 + 512 / (1 + dist))


def test_names_with_spaces_and_aliases():
    base = meuse("dist")
    samples = Samples(base.coordinates, base.values, {"河 dist": base.covariates["dist"]}, aliases={"c1": "河 dist"})
    assert_allclose(design("sqrt(`河 dist`)", samples).matrix, design("sqrt(c1)", samples).matrix)


@pytest.mark.parametrize(
    ("text", "position", "words"),
    [
        ("__import__('os')", 12, "not allowed"),
        ("dist +", 7, "expected"),
        ("sqrt(dist", 10, "parenthesis"),
        ("dist + depth", 8, "no covariate 'depth'"),
        ("system(dist)", 1, "cannot be used"),
        ("dist^2", 5, r"I\(a\^2\)"),
        ("zinc ~ dist", 6, "right-hand side"),
        ("sqrt(ffreq)", 6, "holds classes"),
        ("s(dist)", 1, "GAM"),
        ("(" * 30 + "dist" + ")" * 30, 22, "nested"),
    ],
)
def test_faults_are_located(text, position, words):
    with pytest.raises(GeostatError, match=f"position {position}:.*{words}"):
        design(text)


def test_collinear_terms_are_dropped_with_a_finding():
    fitted = design("dist + I(2 * dist + 1) + elev")
    assert fitted.names == ["(Intercept)", "dist", "elev"]
    assert "term-dropped" in codes(fitted)


def test_places_where_a_term_is_undefined_are_counted():
    model = ExternalDriftKriging("1 Exp(300)", formula="sqrt(dist) + ffreq").fit(meuse("dist", "ffreq"))
    places = Locations([[180000, 331000]] * 4, {"dist": [0.5, -1, np.nan, 0.5], "ffreq": [1, 1, 1, 9]})
    prediction = model.predict(places)
    assert np.isfinite(prediction.mean).tolist() == [True, False, False, False]
    assert {item.code for item in +prediction.tallies} == {"term-undefined", "covariate-missing", "class-unsampled"}
