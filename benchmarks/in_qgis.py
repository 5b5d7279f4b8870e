"""Times one `processing.run`, in a QGIS that has already started and imported the plugin, as a user's has."""

import json
import os
import sys
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1] / "scripts"))
from checkout import start_qgis

for blocked in filter(None, os.environ.get("BENCH_WITHOUT", "").split(",")):
    sys.modules[blocked] = None
start_qgis()
import processing  # noqa: E402
from qgis.core import QgsApplication  # noqa: E402

import geostatmap.algorithms.run.mapping  # noqa: E402, F401

algorithm = f"geostatmap:{sys.argv[1]}"
QgsApplication.processingRegistry().algorithmById(algorithm).canExecute()
start = time.perf_counter()
results = processing.run(algorithm, json.loads(sys.argv[2]))
print(json.dumps({**results, "seconds": time.perf_counter() - start}, default=str))
