"""Maps zinc from the Meuse sample with Processing. Open this in the editor of the QGIS Python console, and run it."""

from pathlib import Path

from qgis import processing

import geostatmap

meuse = Path(geostatmap.__file__).parent / "samples" / "meuse"
results = processing.runAndLoadResults(
    "geostatmap:regressionkriging",
    {
        "INPUT": str(meuse / "meuse.geojson"),
        "FIELD": "zinc",
        "TRANSFORM": 1,  # Log. The maps are still in mg/kg.
        "COVARIATES": [str(meuse / "dist.tif")],
        "CATEGORICAL": [str(meuse / "ffreq.tif")],
        "FORMULA": "sqrt(dist) + ffreq",
        "THRESHOLD": 500,
        "OUTPUT": "TEMPORARY_OUTPUT",
        "OUTPUT_EXCEEDANCE": "TEMPORARY_OUTPUT",
        "OUTPUT_REPORT": "TEMPORARY_OUTPUT",
    },
)
print(f"RMSE {results['RMSE']:.0f} mg/kg with {results['VARIOGRAM']}; see {results['OUTPUT_REPORT']}")
