"""However a table is written, or damaged, what comes back is that table, a question or a message."""

import random
import zipfile
from datetime import date

import numpy as np
import pytest
from imported import loader, values
from numpy.testing import assert_allclose
from ordinary_files import GRIDS, SAME, XY, ZINC
from table_forms import some_table, written
from workbooks import write_workbook, xls_of

from geostatmap.engine import GeostatError
from geostatmap.engine.data.detection import read_readings
from geostatmap.engine.mapping.projection import Projection
from geostatmap.engine.reading.guesses import Question

ROWS = [["Lon", "Lat", "Zinc"], *np.c_[XY, ZINC].tolist()]
LONG = "Well,Analyte,Result,Units,Detection limit\nMW 1,Lead,0.5,mg/l,0.001\nmw-2,Lead,ND<5,µg/L,5\n"


@pytest.fixture
def load(tmp_path):
    return loader(tmp_path)


@pytest.mark.parametrize("first_seed", range(0, 600, 150))
def test_a_table_in_any_form_comes_back_or_is_asked_about(load, tmp_path, first_seed):
    questions = 0
    for seed in range(first_seed, first_seed + 150):
        rng = random.Random(seed)
        truth = some_table(rng)
        try:
            imported = load(written(truth, rng, tmp_path))
        except Question:
            questions += 1
            continue
        columns = values(imported)
        readings = read_readings(columns["Result"], "Result", truth.names, None)
        assert columns["Site"] == truth.names, seed
        assert_allclose(
            Projection(imported.crs, "EPSG:4326")(imported.xy), truth.xy, atol=1e-6, rtol=0, err_msg=str(seed)
        )
        assert_allclose(readings.numbers, truth.zinc, err_msg=str(seed))
        assert np.array_equal(readings.sides < 0, truth.is_limit), seed
        assert min(columns.get("Data value") or columns["Yield to date"]) >= 30_000, seed
    assert questions < 15


PIECES = [
    *",;\t|\"\n\r .-<°'0\0é",
    "1e999",
    "1e308",
    "9" * 400,
    "Total",
    "lat",
    "x",
    "ND<",
    "31/02/2024",
    "ug/l",
    "Date",
    *("#", "<tr>", "<td rowspan=9>", "POINT (", "Line 1\n", "W", "²", "٣", "min", "zone", "\n\n", "  ", "/*"),
]


GUESSES = ["west", "packed", "minutes", "hemisphere", "row-names", "long-rows", "side-by-side", "transposed", "dates"]


def mutated(content, generator):
    content = bytearray(content)
    for _ in range(generator.randint(1, 6)):
        at = generator.randrange(len(content) + 1)
        piece = generator.choice([generator.choice(PIECES).encode(), generator.randbytes(1), b""])
        content[at : at + generator.choice([0, 0, 1, 4, 30])] = piece
    return bytes(content)


@pytest.mark.slow
@pytest.mark.filterwarnings("error")
def test_damaged_files_give_a_result_or_a_message(load, tmp_path):
    generator = random.Random(0)
    places = tmp_path / "places.csv"
    places.write_text("Well,Site,lon,lat\nMW 1,007,1,2\nMW 2,008,3,4\n")
    books = [write_workbook(tmp_path / f"a.{ending}", Data=[*ROWS, [date(2024, 1, 1)]]) for ending in ("xlsx", "ods")]
    texts = [item if isinstance(item, bytes) else item.encode() for item in (*SAME.values(), *GRIDS.values(), LONG)]
    texts += [written(some_table(generator), generator, tmp_path) for _ in range(60)]

    def damaged():
        if generator.random() < 0.8:
            return mutated(generator.choice(texts + books), generator)
        with zipfile.ZipFile(tmp_path / generator.choice(["a.xlsx", "a.ods"])) as source:
            parts = {name: source.read(name) for name in source.namelist()}
        name = generator.choice([name for name in parts if name.startswith(("xl/", "content"))])
        values = parts[name].split(b'"')
        position = generator.randrange(len(values))
        values[position] = mutated(values[position], generator)
        with zipfile.ZipFile(tmp_path / "damaged.zip", "w") as archive:
            for each, content in {**parts, name: b'"'.join(values)}.items():
                archive.writestr(each, content)
        return (tmp_path / "damaged.zip").read_bytes()

    results = 0
    for _ in range(2500):
        settings = generator.choice([{}, {}, {"places": str(places)}, {"is_local_grid": True, "decimal_mark": ","}])
        settings["guesses"] = generator.choice(["", "; ".join(f"{name}=yes" for name in GUESSES)])
        try:
            imported = load(damaged(), **settings)
        except GeostatError:
            continue
        results += 1
        assert {len(column.values) for column in imported.columns} == {len(imported.xy)}
    assert results > 200


@pytest.mark.slow
def test_damaged_old_workbooks_give_a_result_or_a_message(load):
    generator, results = random.Random(0), 0
    for _ in range(200):
        content = bytearray(xls_of(ROWS))
        content[generator.randrange(800)] = generator.randrange(256)
        try:
            results += len(load(bytes(content), "old.xls").xy) > 0
        except GeostatError:
            continue
    assert results > 50
