"""One table of samples, written in a random combination of the forms that people use."""

import csv
import io
from html import escape
from typing import NamedTuple

import numpy as np
from workbooks import write_workbook

from geostatmap.engine.mapping.projection import Projection

_NAMES = ["Max", "Old Mill", "S1", "Soma", "MW 2", "Media", "N3", "Peña", "Total", "E4", "Min", "W 10"]
_AXES = [
    ("lon", "lat"),
    ("Longitude (E/W)", "Latitude (N/S)"),
    ("Site's longitude", "Site's latitude"),
    ("Lon_W84", "Lat_W84"),
    ("Longitudine", "Latitudine"),
    ("Längengrad", "Breitengrad"),
    ("Долгота", "Широта"),
    ("经度", "纬度"),
]
_ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "cp1252", "cp1251", "gbk"]


class Truth(NamedTuple):
    """`zinc` is in mg/l, and NaN where it is missing. Places are whole seconds of arc."""

    names: list
    xy: np.ndarray
    zinc: np.ndarray
    is_limit: np.ndarray


def some_table(rng):
    count = rng.randint(7, len(_NAMES))
    corner = np.array([rng.choice([-71, -4, 8, 114]), rng.choice([-34, -2, 12, 50])])
    xy = corner + np.array([[rng.randint(1, 3599) / 3600 for _ in "xy"] for _ in range(count)])
    zinc = np.array([round(rng.lognormvariate(2, 2.5) + 0.01, rng.choice([2, 3])) for _ in range(count)])
    is_limit = np.array([rng.random() < 0.2 for _ in range(count)])
    zinc[rng.randrange(count) if rng.random() < 0.5 else slice(0)] = np.nan
    return Truth(rng.sample(_NAMES, count), xy, zinc, is_limit & np.isfinite(zinc))


def _place_columns(truth, rng, number):
    """Pairs of a title and its cells."""
    form = rng.choice(["plain", "named", "letters", "angles", "split", "unnamed", "packed", "one", "wkt", "utm"])
    if form == "one":
        return [("Lat/Long", [f"{y:.7f} / {x:.7f}" for x, y in truth.xy])]
    if form == "wkt":
        return [("WKT", [f"POINT ({x:.7f} {y:.7f})" for x, y in truth.xy])]
    if form == "utm":
        zones, is_north = ((truth.xy[:, 0] + 180) // 6 + 1).astype(int), truth.xy[0, 1] > 0
        grid = Projection("EPSG:4326", f"EPSG:{(32600 if is_north else 32700) + zones[0]}")(truth.xy)
        cells = [[number(value, 2) for value in axis] for axis in grid.T]
        return [("UTM zone", [f"{zones[0]}{'SN'[int(is_north)]}"] * len(grid)), *zip(("Easting", "Northing"), cells)]
    titles = rng.choice(_AXES) if form in ("plain", "angles", "packed", "unnamed") else _AXES[0]
    sides = [_axis(form, *own, number) for own in zip(titles, truth.xy.T, ("EW", "NS"))]
    return [column for side in rng.sample(sides, 2) for column in side]


def _axis(form, title, degrees, letters, number):
    letter, sign = letters[int(degrees[0] < 0)], "-" * int(degrees[0] < 0)
    parts = [
        (seconds // 3600, seconds // 60 % 60, seconds % 60) for seconds in np.rint(abs(degrees) * 3600).astype(int)
    ]
    unsigned = [number(abs(own), 7) for own in degrees]
    if form in ("split", "unnamed"):
        titles = [f"{title}_{end}" for end in ("deg", "min", "sec")] if form == "split" else [title, "", ""]
        return list(zip(titles, ([sign * (place == 0) + str(own[place]) for own in parts] for place in range(3))))
    return {
        "plain": [(title, [sign + cell for cell in unsigned])],
        "named": [(f"{title} ({letter})", unsigned)],
        "letters": [(title, unsigned), ("/".join(letters), [letter] * len(parts))],
        "angles": [(title, [f"{d}°{m}'{s}\"{letter}" for d, m, s in parts])],
        "packed": [(title, [sign + number(100 * d + m + s / 60, 5) for d, m, s in parts])],
    }[form]


def _result_columns(truth, rng, number):
    form, gap = (
        rng.choice(["<{}", "< {}", "{} U", "ND ({})", "ND<{}", "detect_flag", "Qualifier"]),
        rng.choice(["", "NA", "MM", "-"]),
    )
    is_small = [row in (0, 3) and rng.random() < 0.5 for row in range(len(truth.zinc))]
    cells = [gap if np.isnan(z) else number(z * 1000 if small else z, 3) for z, small in zip(truth.zinc, is_small)]
    columns = [("Unit", [rng.choice(["ug/l", "ug/L"]) if small else "mg/l" for small in is_small])]
    if "{}" in form:
        return [
            ("Result", [form.format(cell) if is_so else cell for cell, is_so in zip(cells, truth.is_limit)]),
            *columns,
        ]
    flags = ("Y", "N") if form == "detect_flag" else ("=", "<")
    return [("Result", cells), *columns, (form, [flags[int(is_so)] for is_so in truth.is_limit])]


def _rows(truth, rng, mark):
    def number(value, digits):
        return f"{value:.{digits}f}".rstrip("0").rstrip(".").replace(".", mark)

    places, results = _place_columns(truth, rng, number), _result_columns(truth, rng, number)
    noise = [(rng.choice(["Data value", "Yield to date"]), [str(rng.randint(30_000, 50_000)) for _ in truth.names])]
    if rng.random() < 0.1:
        order = rng.sample(range(len(truth.names)), len(truth.names))
        listed = [(title, [cells[row] for row in order]) for title, cells in [("Site", truth.names), *places]]
        columns = [("Site", truth.names), *results, *noise, ("", [""] * len(order)), *listed]
    else:
        groups = rng.sample([places, results, noise], 3)
        columns = [("Site", truth.names), *(column for group in groups for column in group)]
    return [[title for title, _ in columns], *map(list, zip(*(cells for _, cells in columns)))]


def written(truth, rng, folder):
    """The content of a file."""
    container = rng.choice([",", ";", "\t", "|", "aligned", "html", "xlsx", "ods"])
    rows = _rows(truth, rng, rng.choice(".,") if container in ";\t|" else ".")
    extra = rng.choice(["", "", "title", "comment", "total", "note", "repeat", "transposed"])
    if extra == "transposed" and container != "aligned" and all(rows[0]):
        rows = list(map(list, zip(*rows)))
    elif extra == "total":
        rows.append(["Count", *("" if title != "Result" else str(len(rows) - 1) for title in rows[0][1:])])
    elif extra == "repeat":
        rows.insert(4, rows[0])
    above = {"title": ["Survey of spring 2024"], "comment": ["# Survey, 2024", "# lon and lat; by GPS"]}.get(extra, [])
    beneath = ["Analysed by the laboratory"] * (extra == "note")
    whole = [*([line] for line in above), *rows, *([line] for line in beneath)]
    if container in ("xlsx", "ods"):
        return write_workbook(folder / f"book.{container}", Data=[[_typed(cell) for cell in row] for row in whole])
    if container == "html":
        text = "<table>" + "".join("<tr>" + "".join(f"<td>{escape(cell)}</td>" for cell in row) for row in whole)
    elif container == "aligned":
        widths, pad = [max(map(len, column)) for column in zip(*rows)], rng.choice([str.ljust, str.rjust])
        text = "\n".join([*above, *("  ".join(map(pad, row, widths)) for row in rows), *beneath])
    else:
        body = io.StringIO()
        csv.writer(body, delimiter=container).writerows(rows)
        text = "\n".join([*above, body.getvalue(), *beneath])
    encoding = rng.choice(_ENCODINGS)
    return text.encode(encoding if _suits(text, encoding) else "utf-8")


def _suits(text, encoding):
    """Whether a writer in the text's language would have used the encoding."""
    own = {"cp1251": "Долгота", "gbk": "经度"}.get(encoding, "")
    return own in text and text.encode(encoding, "replace").decode(encoding) == text and not (own and "ñ" in text)


def _typed(cell):
    try:
        return float(cell) if cell != "-0" else cell
    except ValueError:
        return cell or None
