"""Making real layers and files, running algorithms, and reading what they wrote."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from checkout import ROOT, start_qgis
from fields import reference
from osgeo import gdal, osr
from qgis.core import (
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingFeedback,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from geostatmap.algorithms.compat import make_field, without_nulls

start_qgis()
import processing  # noqa: E402

MEUSE = ROOT / "samples" / "meuse"
DIST, FFREQ, SOIL = (str(MEUSE / f"{name}.tif") for name in ("dist", "ffreq", "soil"))
AREA = str(MEUSE / "area.geojson")
UTM = "EPSG:32633"


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.lines, self.warnings, self.steps = [], [], []
        self.progressChanged.connect(self.steps.append)

    def pushInfo(self, text):
        self.lines.append(text)

    def pushWarning(self, text):
        self.lines.append(text)
        self.warnings.append(text)

    def reportError(self, text, fatalError=False):
        self.lines.append(text)

    @property
    def text(self):
        return "\n".join(self.lines)


def run(algorithm, log=None, **parameters):
    parameters = {name: str(value) if hasattr(value, "__fspath__") else value for name, value in parameters.items()}
    return processing.run(f"geostatmap:{algorithm}", parameters, feedback=log or Log())


def layer(shapes, crs=UTM, kind="Point", name="samples", **columns):
    """`shapes` are coordinates, WKT or None."""
    made = QgsVectorLayer(f"{kind}?crs={crs}" if crs else kind, name, "memory")
    if not crs:
        made.setCrs(type(made.crs())())
    columns = {
        key: [item.item() if isinstance(item, np.generic) else item for item in values]
        for key, values in columns.items()
    }
    kinds = {key: str if any(isinstance(item, str) for item in values) else float for key, values in columns.items()}
    made.dataProvider().addAttributes([make_field(key, kinds[key]) for key in columns])
    made.updateFields()
    features = []
    for row, shape in enumerate(shapes.to_numpy() if hasattr(shapes, "to_numpy") else shapes):
        features.append(QgsFeature(made.fields()))
        features[-1].setAttributes([values[row] for values in columns.values()])
        if isinstance(shape, str):
            features[-1].setGeometry(QgsGeometry.fromWkt(shape))
        elif shape is not None:
            features[-1].setGeometry(QgsGeometry.fromPointXY(QgsPointXY(float(shape[0]), float(shape[1]))))
    assert made.dataProvider().addFeatures(features)[0]
    made.updateExtents()
    return made


def saved_as(source, path, table=None):
    """Writes a layer to a file, as one more `table` if the file exists."""
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    options.layerName = table or path.stem
    if path.exists():
        options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    QgsVectorFileWriter.writeAsVectorFormatV3(source, str(path), QgsCoordinateTransformContext(), options)
    return str(path)


def box(left, bottom, right, top):
    return f"POLYGON(({left} {bottom}, {right} {bottom}, {right} {top}, {left} {top}, {left} {bottom}))"


def meuse_layer():
    table = reference("meuse")
    columns = {"z": np.log10(table.zinc), "ffreq": table.ffreq.astype(str), "soil": table.soil.astype(str)}
    return layer(table[["x", "y"]], "EPSG:28992", name="meuse", **columns, **table[["zinc", "lead", "dist", "elev"]])


def frame(source):
    """Attributes, with NULL as NaN or None."""
    source = QgsVectorLayer(source) if isinstance(source, str) else source
    rows = [without_nulls(feature.attributes()) for feature in source.getFeatures()]
    return pd.DataFrame(rows, columns=source.fields().names())


def write_raster(path, values, transform, crs=UTM, no_data=None, scale=None, offset=None):
    bands = np.asarray(values, dtype=float).reshape(-1, *np.shape(values)[-2:])
    dataset = gdal.GetDriverByName("GTiff").Create(
        str(path), bands.shape[2], bands.shape[1], len(bands), gdal.GDT_Float64
    )
    dataset.SetGeoTransform(transform)
    if crs:
        dataset.SetProjection(osr.GetUserInputAsWKT(crs))
    for number, cells in enumerate(bands, 1):
        band = dataset.GetRasterBand(number)
        band.WriteRaster(0, 0, cells.shape[1], cells.shape[0], cells.tobytes())
        for setter, value in ((band.SetNoDataValue, no_data), (band.SetScale, scale), (band.SetOffset, offset)):
            if value is not None:
                setter(value)
    return str(path)


@dataclass
class Raster:
    bands: np.ndarray
    transform: tuple
    epsg: str
    names: list
    metadata: dict

    @property
    def values(self):
        return self.bands[0]

    def at(self, points, band=0):
        x, y = np.asarray(points).T
        left, width, _, top, _, height = self.transform
        return self.bands[band][((y - top) // height).astype(int), ((x - left) // width).astype(int)]

    def centres(self):
        left, width, _, top, _, height = self.transform
        rows, columns = np.indices(self.values.shape) + 0.5
        return np.column_stack([left + columns.ravel() * width, top + rows.ravel() * height])


def read(path):
    dataset = gdal.Open(str(path))
    shape = dataset.RasterCount, dataset.RasterYSize, dataset.RasterXSize
    bands = np.frombuffer(dataset.ReadRaster(buf_type=gdal.GDT_Float64)).reshape(shape)
    bands = np.where(bands == dataset.GetRasterBand(1).GetNoDataValue(), np.nan, bands)
    crs = dataset.GetSpatialRef()
    names = [dataset.GetRasterBand(number + 1).GetDescription() for number in range(shape[0])]
    return Raster(bands, dataset.GetGeoTransform(), crs and crs.GetAuthorityCode(None), names, dataset.GetMetadata())


def mapped(algorithm, log=None, **parameters):
    """The prediction raster."""
    return read(run(algorithm, log, **{"OUTPUT": "TEMPORARY_OUTPUT", "VALIDATION": 1, **parameters})["OUTPUT"])
