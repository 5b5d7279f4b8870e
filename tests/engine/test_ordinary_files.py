"""Files in the forms that laboratories, loggers and agencies write are read right, or a question is asked."""

from datetime import date

import numpy as np
import pytest
from imported import loader, said, values
from numpy.testing import assert_allclose
from ordinary_files import GRIDS, SAME, XY, ZINC
from workbooks import ods_of, write_workbook, xls_of, xlsx_of, xlsx_rows

from geostatmap.engine import GeostatError
from geostatmap.engine.mapping.projection import Projection
from geostatmap.engine.reading.guesses import Question


@pytest.fixture
def load(tmp_path):
    return loader(tmp_path)


@pytest.mark.parametrize("form", SAME)
def test_forms_of_one_table(load, form):
    imported = load(SAME[form])
    assert (imported.xy.tolist(), imported.crs, values(imported)["Zn"]) == (XY, "EPSG:4326", ZINC)


@pytest.mark.parametrize("form", GRIDS)
def test_forms_of_a_grid(load, form):
    imported = load(GRIDS[form], is_local_grid=True)
    assert (imported.xy.tolist(), values(imported)["Zn"]) == (XY, ZINC)


def test_an_old_workbook_and_dates_as_titles(load, tmp_path):
    rows = [["lon", "lat", "Zn"], *np.c_[XY, ZINC].tolist()]
    old = load(xls_of(rows), "old.xls")
    assert (old.xy.tolist(), values(old)["Zn"]) == (XY, ZINC)
    rows = [["Rain", "of", "a province"], ["lon", "lat", date(2024, 3, 1)], *rows[1:]]
    assert values(load(write_workbook(tmp_path / "a.xlsx", a=rows)))["2024-03-01"] == ZINC


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("Lat,N/S,Lon,E/W", "12.25,S,3.51,W"),
        ("lat,lat_dir,lon,lon_dir", "12.25,South,3.51,West"),
        ("Latitude,,,Longitude,,", "12,15,0,3,30,36".replace("12", "-12").replace(",3,", ",-3,")),
        ("Latitude,,,,Longitude,,,", "12,15,0,S,3,30,36,W"),
        ("lat_deg,lat_min,lon_deg,lon_min", "-12,15,-3,30.6"),
        ("Lat deg,Lat min,Lat sec,Lon deg,Lon min,Lon sec", "-12,15,0,-3,30,36"),
        ("Latitude,Longitude", "-1215.0000,-330.6000"),
        ("Latitude,NS,Longitude,EW", "1215.0000,S,00330.6000,W"),
        ("Lat (S),Lon (positive west)", "12.25,3.51"),
        ("Широта,Долгота", "12.25 ю.ш.,3.51 з.д."),
    ],
)
def test_hemispheres_and_minutes(load, header, row):
    assert_allclose(load("\n".join([f"{header},v", *[f"{row},1"] * 3])).xy, [[-3.51, -12.25]] * 3)


def test_minus_zero_degrees_keep_their_sign(load):
    assert_allclose(load("lat_d,lat_m,lon_d,lon_m\n51,30,-0,7.5\n").xy, [[-0.125, 51.5]])


@pytest.mark.parametrize(
    ("text", "name", "if_yes", "if_no"),
    [
        ("Lon W,Lat\n3,40\n-4,41\n", "west", [-3, 40], [3, 40]),
        ("lon,lat,wind\n3,40,S\n4,41,N\n", "hemisphere:wind", [3, -40], [3, 40]),
        ("Location;v\n40.5, 3.5;1\n", "latitude-first", [3.5, 40.5], [40.5, 3.5]),
        ("# lon lat v\n3 40 41 7\n5 42 43 7\n", "row-names", [40, 41], [3, 40]),
        ("lon,lat,v\n3,40,1\n\nlon,lat,w\n4,41,2\n", "second-table", [3, 40], [3, 40]),
        ("lon,lat\n45,120\n", "swapped", [120, 45], None),
        ("lon,lat\n-1043000,394500\n", "packed", [-104.5, 39.75], None),
        ("name;lat;lon\nA;40;30.5;3;15\n", "long-rows", [30.5, 40], None),
    ],
)
def test_what_names_and_values_leave_open_is_asked_and_can_be_answered(load, text, name, if_yes, if_no):
    with pytest.raises(Question, match=f"'{name}=yes' or '{name}=no'"):
        load(text, crs="EPSG:4326")
    assert load(text, crs="EPSG:4326", guesses=f"{name}=yes").xy[0].tolist() == if_yes
    if if_no:
        assert load(text, crs="EPSG:4326", guesses=f"{name} = No").xy[0].tolist() == if_no


def test_every_guess_that_is_made_is_reported_and_can_be_undone(load):
    text = "id,Lon W,Lat,Date,v\nunits,deg,deg,-,mg/l\nA,3,40,45000,MM\nB,4,41,45001,2\nC,0,0,45002,3\nTotal,,,,5\n"
    names = ["units-row", "totals", "dates:Date", "gaps:v", "west", "no-fix"]
    assert all(f"'{name}=no'" in " ".join(map(str, load(text).findings)) for name in names)
    as_written = load(text, guesses="; ".join(f"{name}=no" for name in names))
    assert values(as_written)["v"] == ["mg/l", "MM", "2", "3", "5"]
    assert as_written.xy[1:4].tolist() == [[3, 40], [4, 41], [0, 0]]
    assert "'wets'" in said(load(text, guesses="wets=no"), "answer-unused")
    with pytest.raises(GeostatError, match="'Guesses' cannot be read"):
        load(text, guesses="west")


def test_each_row_is_placed_in_its_own_utm_zone(load):
    places = [[11.9, 47.0], [12.1, 47.1], [12.2, -3.0]]
    rows = [
        "{},{:.3f},{:.3f}".format(zone, *Projection("EPSG:4326", f"EPSG:{code}")(np.array([place]))[0])
        for zone, code, place in zip(("32T", "33N", "33M"), (32632, 32633, 32733), places)
    ]
    text = "\n".join(["Zone,Easting,Northing", *rows])
    for crs in ("", "EPSG:32632"):
        imported = load(text, crs=crs)
        assert_allclose(Projection(imported.crs, "EPSG:4326")(imported.xy), places, atol=1e-6)
    assert load("Zone,x,y\n1,500000,5e6\n2,500100,5e6\n", crs="EPSG:32633").xy[1].tolist() == [500100, 5e6]
    with pytest.raises(Question, match="latitude band"):
        load("Zone,x,y\n30S,500000,4000000\n")


def test_an_x_that_is_the_northing_is_asked_about(load):
    with pytest.raises(Question, match="swapped"):
        load("x,y\n5600100,3500100\n", crs="EPSG:31467")


@pytest.mark.parametrize(
    ("header", "rows"),
    [
        ("analyte,result,unit", ["Zn,700 U,µg/L", "Zn,2,mg/L", "Zn,3,mg/l"]),
        ("analyte,result,unit", ["Zn,ND (700),ug/L", "Zn,2,mg/L", "Zn,3,mg/l"]),
        ("Parameter,Qualifier,Value,Units", ["Zn,<,700,ug/L", "Zn,,2,mg/L", "ZN,J,3,mg/l"]),
        ("chemical_name,result_numeric,result_unit,detect_flag", ["Zn,700,ug/L,N", "Zn,2,mg/L,Y", "Zn,3,mg/l,Y"]),
        (
            "CharacteristicName,ResultDetectionConditionText,ResultMeasureValue,ResultMeasure/MeasureUnitCode,"
            "DetectionQuantitationLimitMeasure/MeasureValue,DetectionQuantitationLimitMeasure/MeasureUnitCode",
            ["Zn,Not Detected,,,700,ug/L", "Zn,,2,mg/L,5,ug/L", "Zn,,3,mg/l,,"],
        ),
    ],
)
def test_a_laboratorys_limits_are_converted_with_its_results(load, header, rows):
    imported = load("\n".join([f"lon,lat,{header}", *(f"1,2,{row}" for row in rows)]))
    result = next(
        own for name, own in values(imported).items() if name.lower().endswith(("result", "value", "numeric"))
    )
    assert result[0] in ("0.7 U", "ND (0.7)", "<0.7") and result[1:] == ["2", "3"]
    assert len(imported.constituents) == 1


def test_a_result_that_is_not_understood_keeps_its_unit_and_cobalt_is_no_gas(load):
    imported = load("lon,lat,result,unit\n1,2,about 7,ug/l\n1,2,3,mg/l\n1,2,4,mg/l\n")
    assert values(imported)["unit"][0] == "ug/l" and "row 2" in said(imported, "units-mixed")
    text = "lon,lat,parameter,result,unit\n1,2,Co,7,ug/l\n1,2,CO,3,mg/l\n1,2,CO,4,mg/l\n"
    assert (load(text).constituents, values(load(text, constituent="Co"))["result"]) == (["Co", "CO"], [7])


def test_tables_side_by_side_are_joined_by_name(load):
    text = "well,v,,{},lon,lat\nA,1,,A,1,2\nA,2,,B,3,4\nB,3,,,,\n"
    assert load(text.format("Well")).xy.tolist() == [[1, 2], [1, 2], [3, 4]]
    with pytest.raises(Question, match="side by side"):
        load(text.format("name"))
    assert len(load("well,v,,well,lon,lat\nA,1,,A,1,2\nB,2,,B,3,4\n").columns) == 5


@pytest.mark.parametrize("name", ["Data value", "Yield to date", "pct_data", "Update", "Date palms"])
def test_measurements_do_not_become_dates(load, name):
    text = f"lon,lat,{name}\n1,2,45000\n2,3,41000\n"
    assert values(load(text))[name] == [45000, 41000]
    assert values(load(text, guesses=f"dates:{name}=yes"))[name][0] == date(2023, 3, 15)


def test_dates_from_their_order_or_their_parts(load):
    assert values(load("lon,lat,day\n1,2,01/02/2024\n", date_order="mdy"))["day"] == [date(2024, 1, 2)]
    assert values(load("lon,lat,Year,Month\n1,2,2021,Sep\n"))["date"] == [date(2021, 9, 1)]
    assert values(load("lon,lat,Datum\n1,2,20240131\n"))["Datum"] == [date(2024, 1, 31)]


def test_a_row_with_coordinates_is_a_sample_whatever_its_name(load):
    assert len(load("id,lon,lat,v,note\nA,1,2,3,ok\nSum,2,3,4,\nB,3,1,2,ok\nMean,4,4,9,\n").xy) == 4


def test_short_names_are_a_header(load):
    assert load("s1,s2,z\n1,2,3\n", x_field="s1", y_field="s2", is_local_grid=True).xy.tolist() == [[1, 2]]


def test_layout_and_encoding_can_be_overruled(load):
    content = "lon;lat;v\n0;0;0\nx;y;Łódź\n1,5;2;3\n".encode("cp1250")
    imported = load(content, encoding="Windows-1250", header_row=3, separator=";", is_local_grid=True)
    assert values(imported) == {"x": [1.5], "y": [2], "Łódź": [3]}
    with pytest.raises(GeostatError, match="Set 'Encoding'"):
        load(content, encoding="rot13")


@pytest.mark.parametrize(
    ("code", "stored", "shown"),
    [
        ('"<"0', 5, "<5"),
        (r"\<\ 0.0", 0.5, "<0.5"),
        ('0.0;"<"0.0', -2, "<2"),
        ('[<1]"<1";0', 0, "<1"),
        ('0;-0;"ND"', 0, "ND"),
    ],
)
def test_a_limit_that_only_the_format_shows(load, code, stored, shown):
    rows = xlsx_rows([["lon", "lat", "v"], [1, 2, (stored,)], [2, 3, 7]])
    assert values(load(xlsx_of(rows, code=code)))["v"] == [shown, "7"]


def test_merged_cells_show_in_every_row(load):
    rows = xlsx_rows([["site", "lon", "lat"], [None, "deg", "deg"], ["A", 1, 2], [None, 3, 4], ["B", 5, 6]])
    assert values(load(xlsx_of(rows, merged="A1:A2 A3:A4")))["site"] == ["A", "A", "B"]
    html = "<table><tr><td>site<td>lon<td>lat<tr><td rowspan=2>A<td>1<td>2<tr><td>3<td>4<tr><td>B<td>5<td>6"
    assert values(load(html)) == {"site": ["A", "A", "B"], "lon": [1, 3, 5], "lat": [2, 4, 6]}

    def row(*cells):
        parts = (f"<table:table-cell {own}><text:p>{text}</text:p></table:table-cell>" for text, own in cells)
        return f"<table:table-row>{''.join(parts)}</table:table-row>"

    rows = row(("v", ""), ("lon", ""), ("lat", ""))
    rows += row(("&lt;5", 'office:value="5" table:number-rows-spanned="2"'), (1, ""), (2, ""))
    assert values(load(ods_of(rows + row(("", ""), (3, ""), (4, "")))))["v"] == ["<5", "<5"]


def test_missing_words_and_codes(load):
    text = "lon,lat,v,sex\n1,2,MM,M\n2,3,-999.0,M\n3,4,lost,F\n4,5,7,M\n"
    imported = load(text, missing="lost, -999")
    assert (values(imported)["v"], values(imported)["sex"]) == ([None, None, None, 7], ["M", "M", "F", "M"])
    assert "-999, which is a usual code" in said(load(text, missing="lost"), "missing-values")


def test_places_that_are_repeated_but_unused_or_titled_otherwise_or_stand_as_columns(load, tmp_path):
    places = tmp_path / "places.csv"
    places.write_text("Code,lon,lat\n101,1,2\n102,3,4\n999,5,6\n999,7,8\n")
    assert "No result is from there" in said(load("Code,v\n101,1\n", places=str(places)), "places-joined")
    with pytest.raises(Question, match="'gauge' of"):
        load("gauge,v\n101,1.5\n", places=str(places))
    wide = load("Date,101,102,103\n2024-01-01,1,2,3\n2024-01-02,4,NA,6\n", places=str(places))
    assert (values(wide)["Code"], values(wide)["value"]) == ([101, 102, 103] * 2, [1, 2, 3, 4, None, 6])
    assert wide.xy[4].tolist() == [3, 4] and "'103'" in said(wide, "places-unmatched")


def test_an_old_datum_in_a_column_is_pointed_out(load):
    assert "'NAD27'" in said(load("lon,lat,coord_datum\n-90,40,NAD27\n"), "coordinates-read")


def test_repeated_flags_belong_to_their_results_and_join_nothing(load):
    columns = values(load("id,lon,lat,Lead,Qual,Zinc,Qual\nA,1,2,5,U,13,J\nB,2,3,50,J,1,U\nC,3,3,7,,2,\n"))
    assert (columns["Lead"], columns["Zinc"]) == (["<5", "50", "7"], ["13", "<1", "2"])


@pytest.mark.parametrize(
    ("header", "first", "second"),
    [
        *(("Result,Qualifier", f'5,"{flag}"', "7,J") for flag in ("U H", "U*", "B,U", "UH", "<MDL")),
        ("Result,Lab Qualifier,Validation Qualifier", "5,B,U", "7,,"),
        ("Result,Code remarque", "5,10", "7,1"),
        ("Result,Remarks", "5,<LC", "7,below the bridge"),
        ("Pb,Pb_Q", "5,U", "7,"),
        ("Pb,", "<,5", ",7"),
    ],
)
def test_flags_in_many_forms(load, header, first, second):
    assert values(load(f"lon,lat,{header}\n1,2,{first}\n2,3,{second}\n"))[header.partition(",")[0]] == ["<5", "7"]


@pytest.mark.parametrize(
    ("usual", "odd", "converted"),
    [("mg/L as N", "ug/L as N", 0.003), ("uS/cm", "mS/cm", 3000), ("mg/kg", "%", 30_000), ("ug/l", "mg l-1", 3000)],
)
def test_more_units_and_those_of_a_wide_table(load, usual, odd, converted):
    text = f"lon,lat,N,N_unit\n1,2,1,{usual}\n2,3,2,{usual}\n3,4,3,{{}}\n"
    assert values(load(text.format(odd)))["N"] == [1, 2, converted]
    assert said(load(text.format("mg/L as NO3")), "units-mixed")


def test_a_rejected_result_is_named(load):
    assert "row 3 as rejected" in said(load("lon,lat,Result,Qualifier\n1,2,3,\n2,3,900,R\n"), "rows-kept")


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("Breite;Länge", "52°30' N;13°15' O"),
        ("Breedtegraad;Lengtegraad", "52°30' NB;13°15' OL"),
        ("Latitude;Longitude", "5230.000N;01315.000E"),
        ("Latitude;Longitude", "52-30-00N;13-15-00E"),
        ("Lat (DD.MMSS);Lon (DD.MMSS)", "52.3000;13.1500"),
    ],
)
def test_more_notations_of_angles(load, header, row):
    rows = [row, row, row.replace(".000", ".001")]
    assert_allclose(load("\n".join([header, *rows])).xy[0], [13.25, 52.5])


def test_a_hemisphere_or_an_angle_that_only_the_format_shows(load):
    for code, stored in (('0.00"W"', 3.5), ('[h]"°"mm\\\'ss', -3.5 / 24)):
        assert load(xlsx_of(xlsx_rows([["lon", "lat"], [(stored,), 40]]), code=code)).xy.tolist() == [[-3.5, 40]]


def test_a_side_can_always_be_chosen_and_is_asked_where_it_is_seldom_written(load):
    assert load("lon,lat\n3,40\n", guesses="west=yes; south=yes").xy.tolist() == [[-3, -40]]
    assert load("Lon (W),lat\n3,40\n-1,41\n", guesses="west-positive=yes").xy[:, 0].tolist() == [-3, 1]
    with pytest.raises(Question, match="west"):
        load("lat_va,long_va\n394500,0753000\n", guesses="packed=yes")


def test_zones_that_are_a_sites_own_or_a_prefix(load):
    with pytest.raises(Question, match="UTM zone"):
        load("x,y,Zona\n350100,6300100,18\n350200,6300300,19\n", crs="EPSG:32719")
    assert load("x,y\n32451000,5661000\n", crs="EPSG:25832").xy.tolist() == [[451000, 5661000]]
    assert "far from the region" in said(load("x,y\n451,5661\n", crs="EPSG:25832"), "coordinates-read")


def test_a_length_that_is_called_longitud_is_found_out(load):
    text = "Longitud,X,Y,Latitud\n23.5,440100,4470100,40.38\n25.1,440200,4470300,40.382\n23,440400,4470200,40.381\n"
    assert "do not show the same places" in said(load(text), "coordinates-read")


def test_repeated_titles_gain_their_groups(load):
    columns = values(load(",,Lead,,Zinc,\nlon,lat,Result,Q,Result,Q\n1,2,5,U,7,\n"))
    assert (columns["Lead Result"], columns["Zinc Result"]) == (["<5"], [7])


def test_the_places_are_found_in_another_sheet(load, tmp_path):
    wells, results = [["Well", "lon", "lat"], ["MW-1", 1, 2], ["MW-2", 3, 4]], [["Well", "v"], ["MW02", 7], ["MW01", 8]]
    book = write_workbook(tmp_path / "a.xlsx", Results=results, Wells=wells)
    assert load(book, sheet="Results").xy.tolist() == [[3, 4], [1, 2]]


def test_a_lone_unit_converts_no_column_that_merely_stands_beside_it(load):
    imported = load("lon,lat,depth,unit,Zn\n1,2,5,ug/l,700\n2,3,6,mg/l,2\n3,4,7,mg/l,3\n")
    assert (values(imported)["depth"], values(imported)["unit"][0]) == ([5, 6, 7], "ug/l")
    assert said(imported, "units-mixed")
