"""Files as people bring them give the right values, or a message that names the cause."""

import zipfile
from datetime import date, datetime

import numpy as np
import pytest
from imported import loader, said, values
from numpy.testing import assert_allclose
from workbooks import write_workbook, xlsx_of

from geostatmap.engine import GeostatError
from geostatmap.engine.reading.guesses import Question
from geostatmap.engine.tables import limits
from geostatmap.engine.tables.importing import Import
from geostatmap.engine.tables.model import Settings

PLAIN = "Site,Lon,Lat,Zinc,Note\n007,5.74,50.99,1022.5,Peña\n008,-5.75,50.98,141,dry\n009,5.76,50.97,0.25,wet clay\n"
EUROPEAN = PLAIN.replace(",", ";").replace(".", ",")
HEADER, BODY = PLAIN.split("\n", 1)
XY = [[5.74, 50.99], [-5.75, 50.98], [5.76, 50.97]]
ROWS = [["Lon", "Lat", "Zinc"], [5.74, 50.99, 1.234], [-5.75, 50.98, 141], [5.76, 50.97, 0.25]]


@pytest.fixture
def load(tmp_path):
    return loader(tmp_path)


def column_of(load, cells, name="v", mark=";", **settings):
    lines = [f"lon{mark}lat{mark}{name}", *(f"{i + 1}{mark}5{mark}{cell}" for i, cell in enumerate(cells))]
    return load("\n".join(lines), **settings)


SAME = {
    **{name: PLAIN.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")},
    "mixed line ends": PLAIN.replace("\n", "\r", 1).replace("\n", "\r\n", 1),
    "tabs": PLAIN.replace(",", "\t"),
    "bars": PLAIN.replace(",", " | "),
    "spaces": PLAIN.replace("wet clay", '"wet clay"').replace(",", "   "),
    "spaces and decimal commas": EUROPEAN.replace("wet clay", '"wet clay"').replace(";", "  "),
    "decimal commas": EUROPEAN,
    "thousands points": EUROPEAN.replace("1022", "1.022"),
    "thousands spaces": EUROPEAN.replace("1022", "1\u202f022"),
    "thousands commas": PLAIN.replace("1022.5", '"1,022.5"'),
    "sep line": "sep=;\n" + EUROPEAN,
    "titles": "Survey, spring, 2024\nRows:,3\n\n" + PLAIN,
    "titles with commas": "Survey, spring\nBy A, B, C\n" + EUROPEAN,
    "group names": ",Place,Place,Metals,\n" + PLAIN,
    "units": f"{HEADER}\n,deg,deg,mg/kg,\n{BODY}",
    "dashes": f"{HEADER}\n-,-,-,---,-\n{BODY}",
    "blank rows": PLAIN.replace("\n", "\n,,,,\n  \n"),
    "totals and notes": PLAIN + "Total,,,1163.75,\nAnalysed in March\n",
    "repeated header": PLAIN.replace("009", f"{HEADER}\n009"),
    "trailing separators": PLAIN.replace("\n", ",\n"),
    "typographic minus": PLAIN.replace("-", "−"),
}


@pytest.mark.parametrize("variant", SAME)
def test_other_ways_to_save_a_table_give_the_same_samples(load, variant):
    imported = load(SAME[variant])
    assert values(imported) == values(load(PLAIN))
    assert values(imported)["Site"] == ["007", "008", "009"]
    assert values(imported)["Zinc"] == [1022.5, 141, 0.25]
    assert (imported.xy.tolist(), imported.crs) == (XY, "EPSG:4326")
    assert not any(finding.is_warning for finding in imported.findings)


def test_what_was_assumed_is_said(load):
    imported = load(("Survey\n" + EUROPEAN + "Total;;;9;\n").encode("cp1252"))
    assert all(part in said(imported, "table-read") for part in ("Windows-1252", "semicolons", "row 2", "a comma"))
    assert "6 ('Total')" in said(imported, "rows-left-out")
    assert "EPSG:4326" in said(imported, "coordinates-read")
    assert said(load(PLAIN.replace("Peña", "河流").encode("gbk")), "encoding-doubtful")


def test_data_that_resembles_totals_or_units_is_kept(load):
    assert len(load("Fraction,lon,lat,v\nTotal,1,2,3\nTotal,2,2,3\nDissolved,2,3,4\nTotal,3,3,4\n").xy) == 4
    assert len(load("Site,lon,lat,v\nA,1,2,3\nMax,3,3,4\nB,2,2,3\n").xy) == 3
    assert "'totals=no'" in said(load("Site,lon,lat,v\nA,1,2,3\nB,2,2,3\nMax,2,2,3\n"), "rows-left-out")
    assert len(load("Site,lon,lat,v\nA,n/a,n/a,ND\nB,1,2,3\n").xy) == 2


def test_headers_are_made_unique_and_ragged_rows_named(load):
    imported = load("lon;lat;Zn;zn;;2020\n1;2;3;4;5;6\n2;3;4\n3;4;5;6;7;8;9\n")
    assert list(values(imported)) == ["lon", "lat", "Zn", "zn_2", "column_5", "2020", "column_7"]
    assert "Row 4 has more" in said(imported, "rows-ragged")
    assert "empty: 3" in said(imported, "rows-ragged")


def test_a_file_without_a_header_keeps_its_first_row(load):
    assert len(load("1 2 3\n4 5 6\n", x_field="column_1", y_field="column_2", is_local_grid=True).xy) == 2


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        (["<0.05", "ND<0.05", "T", "1.50", ""], ["<0.05", "ND<0.05", "T", "1.50", None]),
        (["<0,5", "1.250", "2"], ["<0,5", "1250", "2"]),
        (["1,234", "0,5"], [1.234, 0.5]),
        (["1,234", "0.5"], [1234, 0.5]),
        (["1.234", "0,5"], [1234, 0.5]),
        (["1", "NA", "#DIV/0!", "1.5E3"], [1, None, None, 1500]),
        (["12345678901234567", "1"], ["12345678901234567", "1"]),
        (["01/02/2024", "13/02/2024"], [date(2024, 2, 1), date(2024, 2, 13)]),
        (["01/02/2024", "01/13/2024"], [date(2024, 1, 2), date(2024, 1, 13)]),
        (["01/02/2024", "03/02/2024"], ["01/02/2024", "03/02/2024"]),
        (["5 de agosto de 2024", "2024-01-31 1:30 PM"], [datetime(2024, 8, 5), datetime(2024, 1, 31, 13, 30)]),
        (["40122"], [40122]),
    ],
)
def test_values(load, cells, expected):
    assert values(column_of(load, cells))["v"] == expected


def test_serial_numbers_are_dates_in_a_column_so_named(load):
    assert values(column_of(load, ["40122", ""], "SampleDate"))["SampleDate"] == [date(2009, 11, 5), None]
    assert values(column_of(load, ["2019"], "Fecha"))["Fecha"] == [2019]
    assert values(column_of(load, ["40122"], "Data"))["Data"] == [date(2009, 11, 5)]
    assert values(column_of(load, ["40122", "3"], "Data"))["Data"] == [40122, 3]


def test_other_columns_settle_a_number_unless_the_separator_disagrees(load):
    assert values(load("lon;lat;v\n5,5;50,5;1.234"))["v"] == [1234]
    assert values(load("lon;lat;v\n5.5;50.5;1.234"))["v"] == [1.234]
    for text in ("lon;lat;v\n5.5;50.5;1,234", 'lon,lat,v,plots\n5,50,1.234,"1,2"'):
        with pytest.raises(Question, match="decimal mark"):
            load(text)


def test_a_word_among_numbers_is_named(load):
    assert "'lost' in row 4" in said(column_of(load, ["1", "2", "lost"]), "cells-unread")


@pytest.mark.parametrize(("cell", "mark"), [('"1,234"', ","), ("1,234", "\t"), ("1.234", ";")])
def test_an_undecidable_number_is_asked_about(load, cell, mark):
    with pytest.raises(Question, match=r"row 2, which could be 1\.234 or 1234.*decimal mark"):
        column_of(load, [cell], mark=mark)
    answers = {values(column_of(load, [cell], mark=mark, decimal_mark=answer))["v"][0] for answer in ".,"}
    assert answers == {1.234, 1234}


@pytest.mark.parametrize(
    "names",
    ["XCoord;YCoord", "Este (m);Norte (m)", "UTM_E;UTM_N", "Coordenada X;Coordenada Y", "POINT_X;POINT_Y", "utmx;utmy"],
)
def test_projected_coordinates_are_found_and_their_crs_never_guessed(load, names):
    text = f"N (%);Y offset;{names}\n1;0;500000;4000000\n"
    with pytest.raises(Question, match=r"projected.*Set the CRS"):
        load(text)
    assert load(text, crs="EPSG:32633").xy.tolist() == [[500000, 4000000]]


@pytest.mark.parametrize(
    ("names", "cells"),
    [
        ("Longitud;Latitud", "3°30'36\" O;12°15'00\" S"),
        ("decimalLongitude;decimalLatitude", "W 3 30,6;S12 15"),
        ("x;y", "3.51W;12.25 S"),
        ("LONG;LAT", "-3º30’36”;-12:15:00"),
        ("Longitud Oeste;Latitud Sur", "3,51;12,25"),
        ("lon;lat", "356.49;-12.25"),
    ],
)
def test_angles(load, names, cells):
    imported = load(f"{names};v\n{cells};1\n")
    assert_allclose(imported.xy, [[-3.51, -12.25]])
    assert imported.crs == "EPSG:4326"


def test_the_pair_that_suits_the_crs_is_used(load):
    text = "Lon,Lat,Easting,Northing\n15,45,500000,4983000\n"
    assert load(text).xy.tolist() == [[15, 45]]
    assert load(text, crs="EPSG:32633").xy.tolist() == [[500000, 4983000]]


def test_rows_without_a_place_are_kept_and_named(load):
    imported = load(PLAIN + "010,,,1,a\n011,near 5,50,2,b\n012,5,95,3,c\n013,0,0,4,d\n014,5°61',50,5,e\n")
    assert np.isnan(imported.xy[:, 0]).tolist() == [False] * 3 + [True] * 5
    assert "6 ('near 5', '50')" in said(imported, "rows-unplaced")


@pytest.mark.parametrize(
    ("content", "settings", "message"),
    [
        ("", {}, "is empty"),
        (HEADER, {}, "no rows of data"),
        (PLAIN.replace("1022.5", "1022,5"), {}, "row 2 has more cells"),
        (PLAIN.replace("dry", '"dry'), {}, "quotation mark in row 3"),
        ("lon lat a b\n1 2 3 4\n1 2 4\n", {}, "row 3 does not have 4 cells"),
        ("a,b,c\n1,2,3\n", {}, "'a', 'b', 'c'.*X and Y columns.*Table of places"),
        ("x,y\n1,2\n", {}, "could be degrees"),
        ("lon1,lat1,lon2,lat2\n1,2,3,4\n", {}, "'lon1' and 'lat1'; 'lon2' and 'lat2'.*X and Y columns"),
        ("lon,lat\n45,120\n", {}, "swapped"),
        ("lon,lat\n500000,4000000\n", {}, "projected"),
        ("x,y\n500000,4000000\n", {"crs": "EPSG:4326"}, "not degrees"),
        (PLAIN, {"crs": "EPSG:32633"}, "are degrees"),
        (PLAIN, {"x_field": "Lon", "y_field": "Lot"}, "no column 'Lot'. Set the Y column"),
        (b"\xd0\xcf\x11\xe0", {}, "old Excel"),
        (b"PK\x03\x04 cut short", {}, "damaged"),
        (bytes(range(256)), {}, "neither text"),
    ],
)
def test_refusals_name_the_cause(load, content, settings, message):
    with pytest.raises(GeostatError, match=message):
        load(content, **settings)


@pytest.mark.parametrize("ending", ["xlsx", "ods"])
def test_workbooks(load, tmp_path, ending):
    rows = [["Survey"], [], ["Id", "Lon", "Lat", "Day", "Zinc", "Lead"]]
    rows += [["007", *XY[0], date(2024, 3, 5), 1.234, "<0.05"], ["a  b", *XY[1], None, "0,5", 0.3]]
    notes = [["Sampled by", "AB"], ["Rows", 2]]
    imported = load(write_workbook(tmp_path / f"a.{ending}", Notes=notes, Data=rows))
    assert imported.xy.tolist() == XY[:2]
    assert [values(imported)[name] for name in ("Day", "Zinc", "Lead")] == [
        [date(2024, 3, 5), None],
        [1.234, 0.5],
        ["<0.05", "0.3"],
    ]
    assert values(imported)["Id"][0] == "007"
    several = write_workbook(tmp_path / f"b.{ending}", Spring=ROWS, Autumn=ROWS[:3])
    with pytest.raises(Question, match="Set 'Sheet' to one of 'Spring', 'Autumn'"):
        load(several)
    assert len(load(several, sheet="autumn").xy) == 2


def test_dates_that_count_from_1904(load):
    names = "".join(f'<c t="inlineStr"><is><t>{name}</t></is></c>' for name in ("lon", "lat", "day"))
    rows = f'<row>{names}</row><row><c><v>1</v></c><c><v>2</v></c><c s="1"><v>366</v></c></row>'
    assert values(load(xlsx_of(rows, 'date1904="1"')))["day"] == [date(1905, 1, 1)]


LONG = """Well,Analyte,Result,Units,Detection limit
MW 1,Toluene,0.5,mg/l,0.001
mw-2,Toluene ,ND<5,µg/L,5
MW 2,Toluene,70,ug/l,5
MW 2,Toluene,2,mg/L,0.001
MW 9,Toluene,3,mg/l,0.001
MW 1,Lead,4,ug/l,1
MW 2,Lead,5,ug/l,1
MW 2,Lead,6,mg/kg,1
"""


def test_a_long_table_is_joined_to_its_places_and_put_in_one_unit(load, tmp_path):
    places = tmp_path / "wells.csv"
    places.write_text("WELL;Lon;Lat;Aquifer\nMW 1;1,5;2;A\nMW 2;3;4;B\nMW 3;5;6;C\n")
    imported = load(LONG, places=str(places))
    columns = values(imported)
    assert columns["Result"] == ["0.5", "ND<0.005", "0.07", "2", "3", "4", "5", "6"]
    assert columns["Detection limit"][:3] == [0.001, 0.005, 0.005]
    assert (columns["Units"][1], columns["Units_original"][1], columns["Result_original"][1]) == (
        "mg/l",
        "µg/L",
        "ND<5",
    )
    assert columns["Aquifer"][:5] == ["A", "B", "B", "B", None]
    assert_allclose(imported.xy[[0, 1, 4]], [[1.5, 2], [3, 4], [np.nan, np.nan]])
    assert "'MW 9'" in said(imported, "places-unmatched")
    assert "mw-2 as MW 2" in said(imported, "places-joined")
    assert "Lead: 1 result in mg/kg" in said(imported, "units-mixed")
    assert "'Toluene', 'Lead'" in said(imported, "several-constituents")
    assert values(load(LONG, places=str(places), constituent="lead"))["Result"] == [4, 5, 6]
    for text, message in [("Well,lon,lat\nMW 1,1,2\nMW 1,3,4", "two places"), ("Id,lon,lat\nA,1,2", "share no column")]:
        places.write_text(text)
        with pytest.raises(GeostatError, match=message):
            load(LONG, places=str(places))


def test_the_places_may_be_a_sheet_of_the_same_workbook(tmp_path):
    path = tmp_path / "site.xlsx"
    wells = [["Well", "Lon", "Lat"], ["A", 1, 2], ["B", 3, 4]]
    write_workbook(path, Wells=wells, Results=[["Well", "Zinc"], ["B", 7], ["A", 8]])
    assert Import(str(path), Settings(places=str(path))).read().xy.tolist() == [[3, 4], [1, 2]]


def test_files_past_the_limits_are_refused(load, tmp_path):
    with (tmp_path / "large.csv").open("wb") as file:
        file.truncate(limits.FILE_BYTES + 1)
    with pytest.raises(GeostatError, match="100,000,000 bytes"):
        Import(file.name, Settings()).read()
    for content, message in [
        ("1,2\n" * (limits.ROWS + 1), "2,000,000 rows"),
        (("1," * 99 + "1\n") * 210_000, "20,000,000 cells"),
        ("1," * limits.COLUMNS + "1", "1,000 columns"),
        (PLAIN + "a" * (limits.CELL_LENGTH + 1), "32,767 characters"),
        (PLAIN + "a" * 200_000, "32,767 characters"),
        (xlsx_of('<row><c r="XFD1"><v>1</v></c></row>'), "1,000 columns"),
    ]:
        with pytest.raises(GeostatError, match=message):
            load(content)


@pytest.mark.parametrize(
    ("rows", "columns", "message"), [(10**9, 1, "rows"), (1, 10**9, "columns"), (10**6, 99, "cells")]
)
def test_repeats_are_counted_before_they_are_made(tmp_path, rows, columns, message):
    cell = f'<table:table-cell table:number-columns-repeated="{columns}" office:value="1"/>'
    row = f'<table:table-row table:number-rows-repeated="{rows}">{cell}</table:table-row>'
    with zipfile.ZipFile(tmp_path / "a.ods", "w") as archive:
        archive.writestr("content.xml", f'<table:table table:name="a">{row}</table:table>')
    with pytest.raises(GeostatError, match=f"0 {message}, which is the limit"):
        Import(archive.filename, Settings()).read()


def test_a_workbook_is_measured_before_it_is_unpacked(load, monkeypatch):
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 10_000)
    with pytest.raises(GeostatError, match="when unpacked"):
        load(xlsx_of("not XML <" * 2000))
