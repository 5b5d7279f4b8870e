"""Times the workbench's first preview and then its run, and prints them with the estimate that it showed.

The arguments are the method and, as JSON, the states of any editors to set after loading the sample data or the
points in the file `INPUT`.
"""

import json
import sys
import time
from pathlib import Path
from typing import Any

sys.path.insert(0, str(Path(__file__).parents[1] / "scripts"))
from checkout import start_qgis

start_qgis()
from qgis.core import QgsProject, QgsVectorLayer  # noqa: E402
from qgis.PyQt.QtCore import QEventLoop  # noqa: E402
from qgis.PyQt.QtWidgets import QApplication  # noqa: E402

from geostatmap.ui.preview import Estimate, MapView  # noqa: E402
from geostatmap.ui.workbench import Workbench  # noqa: E402


def wait_for(signal: Any) -> None:
    """Run the event loop until the signal comes and the drawing is done."""
    loop = QEventLoop()
    signal.connect(loop.quit)
    loop.exec()
    QApplication.processEvents()


def hear(view: object) -> None:
    """Keep the times at which the maps and their scores arrive, and the estimate."""
    if isinstance(view, MapView):
        found.setdefault("map", time.perf_counter() - start)
        found["seconds"] = time.perf_counter() - start
    if isinstance(view, Estimate):
        found["estimate"] = view.seconds


found, states = {}, json.loads(sys.argv[2])
bench = Workbench()
bench.settings.choose(sys.argv[1])
bench.show()
wait_for(bench.previewed)
bench._background.produced.connect(hear)
start = time.perf_counter()
if "INPUT" in states:
    states["INPUT"] = {"layer": QgsProject.instance().addMapLayer(QgsVectorLayer(states["INPUT"], "points")).id()}
else:
    bench.load_samples()
for name, state in states.items():
    bench.settings.editors()[name].restore(state)
wait_for(bench.previewed)
start = time.perf_counter()
bench.run_button.click()
wait_for(bench.ran)
print(json.dumps({**found, "run": time.perf_counter() - start}))
bench.close_at_once()
