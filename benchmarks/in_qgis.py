"""Times `processing.run`, in a QGIS that has already started and imported the plugin, as a user's has.

The arguments are the algorithm, its parameters as JSON and, optionally, how often to repeat the run. `BENCH_CHECKOUT`
names another checkout of the plugin to time.
"""

import json
import os
import sys
import time
from pathlib import Path

sys.path.insert(0, str(Path(os.environ.get("BENCH_CHECKOUT") or Path(__file__).parents[1]) / "scripts"))
from checkout import start_qgis

for blocked in filter(None, os.environ.get("BENCH_WITHOUT", "").split(",")):
    sys.modules[blocked] = None
start_qgis()
import processing  # noqa: E402
from qgis.core import QgsApplication  # noqa: E402

import geostatmap.algorithms.run.mapping  # noqa: E402, F401

algorithm = f"geostatmap:{sys.argv[1]}"
QgsApplication.processingRegistry().algorithmById(algorithm).canExecute()
times = []
for _ in range(1 + (int(sys.argv[3]) if len(sys.argv) > 3 else 0)):
    start = time.perf_counter()
    results = processing.run(algorithm, json.loads(sys.argv[2]))
    times.append(time.perf_counter() - start)
print(json.dumps({**results, "seconds": times[0], "repeats": times[1:]}, default=str))
