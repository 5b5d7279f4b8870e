"""Coordinates that are mistakes, and remote points that are not."""

import numpy as np
import pytest

from geostatmap.engine.data.strays import far_rows, stray_rows

UNIT = np.random.default_rng(0).uniform(0, 1, (120, 2))
FIELD, FARM = UNIT * 800 + (512_000, 5_034_000), UNIT * 0.01 + (-93.62, 41.53)
FIJI = np.column_stack([(UNIT[:, 0] * 3 + 357.1) % 360 - 180, UNIT[:, 1] * 2 - 18])


@pytest.mark.parametrize(
    ("body", "wrong", "cause"),
    [
        (FIELD, (0, 0), "stored as 0"),
        (FIELD[:6], (0, 0), "stored as 0"),
        (FIELD, (0, 5_034_400), "stored as 0"),
        (FIELD, (5_034_400, 512_400), "swapped"),
        (FIELD, (51_240, 5_034_400), "digit"),
        (FIELD, (512_400, 5_304_400), "digit"),
        (FIELD, (542_400, 5_034_400), "digit"),
        (FIELD, (15.2, 45.4), "degrees"),
        (FIELD, (-9999, -9999), "mistyped"),
        (FARM, (0, 0), "stored as 0"),
        (FARM, (93.615, 41.535), "minus"),
        (FARM, (41.535, -93.615), "swapped"),
        (FARM, (-93.615, 47.535), "digit"),
        (FARM, (448_000, 4_598_000), "projected"),
        (FIJI, (0, 0), "stored as 0"),
        (FIJI, (178, 17), "minus"),
        (UNIT * (9, 8) + (6, 47), (0, 0), "stored as 0"),
    ],
)
def test_a_mistake_is_found_with_its_cause(body, wrong, cause):
    found = far_rows(np.vstack([wrong, body]))
    assert list(found) == [0]
    assert cause in found[0]


def test_several_mistakes_and_many_rows_at_zero():
    xy = np.vstack([FARM, FARM[:8] * (-1, 1), FARM[:3, ::-1], FARM[:2] * (1, 0.1), np.zeros((200, 2))])
    assert stray_rows(xy).tolist() == list(range(120, len(xy)))


@pytest.mark.parametrize(
    "xy",
    [
        FIELD[:0],
        FIELD[[0] * 30],
        FIELD[[0] * 200 + list(range(9))],
        FIJI,
        np.vstack([FIELD, FIELD[:5] + np.array([20_000, 0])]),
        np.vstack([FIELD, FIELD[:5] + np.array([900_000, 2_000_000])]),
        np.vstack([UNIT * (3, 5) + (-9.5, 37), (-28.6, 38.5), (-16.9, 32.7)]),
        np.vstack([UNIT * 100, (0, 0)]),
        np.column_stack([[*range(0, 100, 5), 5000], np.zeros(21)]),
        np.vstack([FIELD, FIELD[0] + np.random.default_rng(1).normal(0, 1e6, (20, 2))]),
    ],
    ids=["none", "one", "repeats", "date line", "next farm", "far site", "islands", "origin", "transect", "regional"],
)
def test_what_may_be_right_is_no_stray(xy):
    assert len(stray_rows(xy)) == 0


def test_a_lone_reference_station_is_remote_and_no_more():
    assert far_rows(np.vstack([FIELD, (530_000, 5_060_000), (0, 0)])) == {
        120: "",
        121: "missing coordinates, stored as 0",
    }
