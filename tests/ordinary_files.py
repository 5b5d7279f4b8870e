"""Three samples, in each of the forms that should give them back."""

import numpy as np

XY = [[8.41, 47.25], [8.52, 47.5], [8.75, 47.31]]
ZINC = [1.5, 20, 300.25]


def table(header, row="{x},{y},{z}", places=XY):
    rows = (row.format(n=n, x=x, y=y, z=z) for n, ((x, y), z) in enumerate(zip(places, ZINC), 1))
    return "\n".join([header, *rows]) + "\n"


SAME = {
    "either hemisphere": table("Lon (E/W),Lat (N/S),Zn"),
    "a rule for signs": table("Longitude (negative west),Latitude (negative south),Zn"),
    "a datum's W": table("LON_W84,LAT_W84,Zn"),
    "a possessive": table("Well's longitude,Well's latitude,Zn"),
    "French": table("Longitude (°);Latitude (°);Zn", "{x};{y};{z}").replace(".", ","),
    "German": table("geogr. Länge,geogr. Breite,Zn"),
    "Italian": table("Longitudine,Latitudine,Zn"),
    "Dutch": table("Lengtegraad,Breedtegraad,Zn"),
    "Russian": table("Долгота,Широта,Zn").encode("cp1251"),
    "Chinese": table("采样点经度,采样点纬度,Zn").encode("gbk"),
    "one column": table("Lat/Lon,Zn", '"{y}, {x}",{z}'),
    "one column with letters": table("Position;Zn", "{y}N {x}E;{z}"),
    "WKT": table("geom,Zn", "POINT Z ({x} {y} 0),{z}"),
    "a commented header": table("# A survey\n# lon lat Zn\n# deg deg mg/kg", "{x} {y} {z}"),
    "comments": table("# One, two, three\n#\nlon\tlat\tZn\n8n\t8n\t5n", "{x}\t{y}\t{z}") + "# The end\n",
    "a block of comments": table("/* About:\nLATITUDE:\t47\tLONGITUDE:\t8\n*/\nlon\tlat\tZn", "{x}\t{y}\t{z}"),
    "row names": table('"lon" "lat" "Zn"', '"{n}" {x} {y} {z}'),
    "spaces in cells": table("Well id   lon     lat        Zn", "MW {n}     {x:<7} {y:<7} {z:>6}"),
    "a rule": table("lon   lat   Zn     name\n----- ----- ------ ----", "{x:<5} {y:<5} {z:<6} Old Mill"),
    "a loose header": table("lon lat Zn name", "   {x:<7} {y:<7} {z:>6} Old Mill {n}")
    .replace("Mill 2", "")
    .replace("Mill ", "Mill-"),
    "HTML": table("<html><table><tr><th>lon<th>lat<th><b>Zn</b>", "<tr><td>{x}</td><td>{y}<td>&nbsp;{z}</tr>"),
    "two rows of names": table("lon,lat,Metals,\n,,Zn,Pb", "{x},{y},{z},1"),
    "transposed": "\n".join(",".join(map(str, row)) for row in zip(["lon", "lat", "Zn"], *np.c_[XY, ZINC])),
    "totals that add up": table("id,lon,lat,Zn", "S{n},{x},{y},{z}") + "Mean,8.56,47.35,107.25\n",
}


GRIDS = {
    "GSLIB": table("Assays\n3\nX\nY\nZn", "{x} {y} {z}"),
    "Geo-EAS": table("A title\n3 1 1\nEasting m\nNorthing m\nZn", "{x}\t{y}\t{z}"),
    "Geosoft": table("/ An export\n/ X Y Zn\n/ === === ===", "Line {n}0\n{x} {y} {z}"),
    "x is north": table("X (Northing),Y (Easting),Zn", "{y},{x},{z}"),
    "German": table("Hochwert,Rechtswert,Zn", "{y},{x},{z}"),
    "Chinese": table("北坐标,东坐标,Zn", "{y},{x},{z}"),
}
