"""What agencies' own downloads hold, in small: a few odd cells, stacked tables, and columns that state the system."""

from datetime import date, datetime

import numpy as np
import pytest
from imported import loader, said, values
from numpy.testing import assert_allclose

from geostatmap.engine import GeostatError
from geostatmap.engine.cleaning.codes import find_codes
from geostatmap.engine.mapping.projection import Projection
from geostatmap.engine.reading.guesses import Question


@pytest.fixture
def load(tmp_path):
    return loader(tmp_path)


def test_sixty_seconds_carry_over_and_a_few_bad_angles_are_named(load):
    text = "lon,lat\n162960W,281500N\n" + "023000E,394500N\n" * 8 + "027500E,394500N\n"
    with pytest.raises(Question, match="packed=yes"):
        load(text)
    imported = load(text, guesses="packed=yes")
    assert_allclose(imported.xy[[0, 1, 9]], [[-16.5, 28.25], [2.5, 39.75], [np.nan, np.nan]])
    assert "11 ('027500E'" in said(imported, "rows-unplaced")
    assert_allclose(load("lon,lat\n3°60' W,40°30' N\n").xy, [[-4, 40.5]])


def test_the_user_may_call_angles_packed_however_many_are_bad(load):
    text = "lon,lat\n023000E,394500N\n027500E,394500N\n"
    with pytest.raises(Question, match="Set the CRS"):
        load(text)
    assert_allclose(load(text, guesses="packed=yes").xy, [[2.5, 39.75], [np.nan, np.nan]])


@pytest.mark.parametrize(
    ("text", "side", "if_yes"),
    [
        ("lon;lat\n3º 15' W;40\n3º 45' O;41\n3º 30';42\n", "west", [-3.5, 42]),
        ("lon;lat\n3.5;40 S\n3.5;41 S\n3.5;42\n", "south", [3.5, -42]),
        ("lon;E/W;lat\n3.1;W;40\n3.2;W;41\n3.5;;42\n", "west", [-3.5, 42]),
    ],
)
def test_an_angle_that_lacks_the_others_letter_is_asked_about(load, text, side, if_yes):
    with pytest.raises(Question, match=f"row 4.*'unlettered-{side}=yes'"):
        load(text)
    assert load(text, guesses=f"unlettered-{side}=yes").xy[2].tolist() == if_yes
    assert load(text, guesses=f"unlettered-{side}=no").xy[2].tolist() == [3.5, 42]


def test_signed_numbers_and_eastern_letters_leave_no_doubt(load):
    assert load("lon,lat\n1 W,40\n-2,41\n3,42\n").xy[:, 0].tolist() == [-1, -2, 3]
    assert load("Länge,Breite\n13 O,50 N\n14,51\n").xy[:, 0].tolist() == [13, 14]


ASSAYS = "lon,lat,{},VALUE,UNIT\n1,2,Fe,1.5,%\n2,3,Au,0.01,ppm\n3,4,Fe,8,%\n4,5,Fe,700,ppm\n"


def test_units_are_converted_within_a_substance_only(load):
    assert values(load(ASSAYS.format("CHEM_CODE")))["VALUE"] == [1.5, 0.01, 8, 0.07]
    grouped = ASSAYS.format("Test,Analyte").replace("Fe,", "Metals,Fe,").replace("Au,", "Metals,Au,")
    assert values(load(grouped))["VALUE"] == [1.5, 0.01, 8, 0.07]
    unnamed = ASSAYS.format("Analyte").replace("Fe", "").replace("Au", "") + "5,6,Zn,1,%\n"
    assert values(load(unnamed))["VALUE"] == [1.5, 0.01, 8, 700, 1]


def test_a_column_of_any_title_may_name_the_substances(load):
    text = ASSAYS.format("What")
    assert values(load(text))["VALUE"] == [1.5, 0.01, 8, 700]
    assert "'What'" in said(load(text), "units-mixed")
    assert values(load(text, constituent="fe"))["VALUE"] == [1.5, 8, 0.07]
    assert values(load(text, guesses="units=yes"))["VALUE"][3] == 0.07
    with pytest.raises(GeostatError, match=r"No column of 'samples.csv' holds 'Zn'"):
        load(text, constituent="Zn")
    with pytest.raises(GeostatError, match="'a', 'b'"):
        load("lon,lat,a,b,value\n1,2,Fe,Au,1\n2,3,Au,Fe,2\n", constituent="Fe")


def test_a_conversion_that_was_declined_is_not_called_impossible(load):
    assert "not converted" in said(load(ASSAYS.format("Analyte"), guesses="units=no"), "units-mixed")


def test_places_may_stand_above_the_results_in_one_file(load, tmp_path):
    text = "Places\nWell\tlon\tlat\nA\t1\t2\nB\t3\t4\n\nChemistry\nWell\tCa\tCl\nB\t5\t6\nA\t7\t8\n"
    with pytest.raises(Question, match=r"'Header row' to 7.*same file as 'Table of places'"):
        load(text)
    imported = load(text, header_row=7, places=str(tmp_path / "samples.csv"))
    assert (imported.xy.tolist(), values(imported)["Ca"]) == ([[3, 4], [1, 2]], [5, 7])
    with pytest.raises(GeostatError, match="samples itself"):
        load(text, header_row=2, places=str(tmp_path / "samples.csv"))


def in_zones(places, zones):
    return [
        Projection("EPSG:4326", f"EPSG:327{zone}")(np.array([place]))[0].round().tolist()
        for place, zone in zip(places, zones)
    ]


PLACES = [[-71.7, -34.2], [-71.2, -34.9], [-70.9, -34.4], [-70.5, -34.7], [-71.4, -34.6], [-72.1, -34.8]]


def test_an_easting_from_the_next_zone_is_pointed_out(load):
    def warned(xy):
        return said(load("x,y\n" + "".join(f"{x},{y}\n" for x, y in xy), crs="EPSG:32719"), "coordinates-read")

    assert "row 7" in (text := warned(in_zones(PLACES, [19] * 5 + [18]))) and "zone 18" in text
    assert "zone 18" not in warned(in_zones(PLACES, [19] * 6))
    assert "zone 18" not in warned(in_zones([*PLACES[:5], [-66.2, -28]], [19] * 6))


@pytest.mark.parametrize("crs", ["", "EPSG:32719"])
def test_two_pairs_are_compared_zone_by_zone(load, crs):
    zones = [19] * 5 + [18]
    rows = [f"{lon},{lat},{x},{y},{zone}\n" for (lon, lat), (x, y), zone in zip(PLACES, in_zones(PLACES, zones), zones)]
    assert not any(item.is_warning for item in load("lon,lat,x,y,zone\n" + "".join(rows), crs=crs).findings)


@pytest.mark.parametrize(("title", "code"), [("EPSG", "25831"), ("srid", "EPSG:25831")])
def test_a_column_may_state_the_crs(load, title, code):
    text = f"x,y,{title}\n680971,5753243,{code}\n680000,5753000,{code}\n"
    assert load(text).crs == "EPSG:25831" and "'crs-column=no'" in said(load(text), "coordinates-read")
    assert load(text, crs="EPSG:32631").crs == "EPSG:32631"
    assert load(f"lon,lat,{title}\n5,52,{code}\n").crs == "EPSG:4326"
    with pytest.raises(Question, match="Set the CRS"):
        load(text, guesses="crs-column=no")
    with pytest.raises(Question, match="Set the CRS"):
        load(text.replace("25831", "99999"))
    with pytest.raises(Question, match="several systems"):
        load(text.replace("25831", "28992", 1))


def test_more_dates(load):
    text = "lon lat YYYY MM DD hh mm\n1 2 2021 05 18 16 30\n"
    assert values(load(text))["date"] == [datetime(2021, 5, 18, 16, 30)]
    assert values(load(text.replace("16", "61")))["date"] == [date(2021, 5, 18)]
    assert "date" not in values(load("lon,lat,year,mm\n1,2,2021,5\n"))
    imported = load("lon,lat,von_datum,other_datum\n1,2,19370101,19370101\n")
    assert (values(imported)["von_datum"], values(imported)["other_datum"]) == ([date(1937, 1, 1)], [19370101])
    assert "'dates:other_datum=yes'" in said(imported, "table-read")


@pytest.mark.parametrize("code", [-999999999, -9999999999, -32768])
def test_long_codes_for_no_value(load, code):
    assert f"{code}, which is a usual code" in said(load(f"lon,lat,v\n1,2,{code}\n"), "missing-values")
    assert find_codes(np.array([code, 1.0, 2.0])).tolist() == [True, False, False]


@pytest.mark.parametrize(("setting", "lacking"), [("x_field", "Y"), ("y_field", "X")])
def test_one_column_of_a_pair_asks_for_the_other(load, setting, lacking):
    with pytest.raises(Question, match=f"Set the {lacking} column too") as caught:
        load("a,b\n1,2\n", **{setting: "a"})
    assert "Grid references" not in str(caught.value)
    with pytest.raises(Question, match="Grid references"):
        load("a,b\nSU 123 456,2\n", **{setting: "a"})
