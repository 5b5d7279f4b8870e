"""Maps zinc in the Meuse flood plain through headless QGIS, and draws the styled layers as a picture."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from checkout import ROOT, start_qgis

MEUSE = ROOT / "samples" / "meuse"
SIDE = 620


def draw(layers: list[Any], points: Any, path: Path) -> None:
    """Save a picture of the raster layers side by side, each with the points and a legend."""
    from qgis.core import QgsMapRendererSequentialJob, QgsMapSettings
    from qgis.PyQt.QtCore import QSize
    from qgis.PyQt.QtGui import QColor, QFont, QImage, QLinearGradient, QPainter

    width = SIDE * 3 // 4
    picture = QImage(width * len(layers), SIDE, QImage.Format.Format_RGB32)
    painter = QPainter(picture)
    painter.setFont(QFont("DejaVu Sans", 10))
    for index, layer in enumerate(layers):
        settings = QgsMapSettings()
        settings.setLayers([points, layer])
        settings.setDestinationCrs(layer.crs())
        settings.setOutputSize(QSize(width, SIDE))
        settings.setExtent(layer.extent().buffered(100))
        job = QgsMapRendererSequentialJob(settings)
        job.start()
        job.waitForFinished()
        left = index * width + 16
        painter.drawImage(index * width, 0, job.renderedImage())
        painter.drawText(left, 26, layer.name().split(" (")[0] + ", mg/kg")
        stops = layer.renderer().shader().rasterShaderFunction().colorRampItemList()
        gradient = QLinearGradient(0, 190, 0, 44)
        for position, stop in enumerate(stops):
            gradient.setColorAt(position / (len(stops) - 1), QColor(stop.color))
        painter.fillRect(left, 44, 16, 146, gradient)
        painter.drawText(left + 22, 54, f"{stops[-1].value:.0f}")
        painter.drawText(left + 22, 190, f"{stops[0].value:.0f}")
    painter.end()
    picture.save(str(path))


def main() -> None:
    """Map zinc into build/demo, and print the results and where the files are."""
    start_qgis()
    import processing
    from qgis.core import QgsMarkerSymbol, QgsProject, QgsVectorLayer

    folder = ROOT / "build" / "demo"
    folder.mkdir(parents=True, exist_ok=True)
    outputs = {"OUTPUT": "zinc.tif", "OUTPUT_SD": "zinc_sd.tif", "OUTPUT_REPORT": "report.html"}
    points = QgsVectorLayer(str(MEUSE / "meuse.geojson"), "meuse")
    parameters = {
        "INPUT": points,
        "FIELD": "zinc",
        "COVARIATES": [str(MEUSE / "dist.tif")],
        "CATEGORICAL": [str(MEUSE / "ffreq.tif")],
        "MASK": str(MEUSE / "area.geojson"),
        "CELL_SIZE": 10,
    }
    parameters.update({name: str(folder / file) for name, file in outputs.items()})
    results = processing.runAndLoadResults("geostatmap:automaticmap", parameters)

    points.renderer().setSymbol(QgsMarkerSymbol.createSimple({"color": "white", "size": "1.3"}))
    loaded = {layer.source(): layer for layer in QgsProject.instance().mapLayers().values()}
    draw([loaded[results["OUTPUT"]], loaded[results["OUTPUT_SD"]]], points, folder / "zinc.png")
    QgsProject.instance().clear()
    print(f"Cross-validated RMSE:  {results['RMSE']:.0f} mg/kg")
    print(f"95% intervals hold:    {results['COVERAGE']:.0%} of the held-out values")
    print(f"Prediction raster:     {results['OUTPUT']}")
    print(f"Standard deviation:    {results['OUTPUT_SD']}")
    print(f"Report:                {results['OUTPUT_REPORT']}")
    print(f"Picture of the map:    {folder / 'zinc.png'}")


if __name__ == "__main__":
    main()
