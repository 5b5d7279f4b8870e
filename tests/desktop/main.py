"""Run inside the QGIS desktop: takes every step, and writes what went wrong in each to a file of its name."""

import time
import traceback

import actions
import steps
import watch
from in_desktop import FOLDER, start


def take(name, step):
    began, failures = time.perf_counter(), []
    (FOLDER / name).mkdir()
    try:
        try:
            step(FOLDER / name)
        finally:
            actions.tidy_up()
    except Exception:
        failures.append(traceback.format_exc())
    (FOLDER / f"{name}.txt").write_text("\n".join([*failures, *watch.take_problems()]), encoding="utf-8")
    print(f"{name} took {time.perf_counter() - began:.1f} s", flush=True)


def take_steps():
    watch.begin()
    for name, step in vars(steps).items():
        if name.startswith("step_"):
            take(name, step)
    # QGIS ends in mid-run. The test looks at what is left.
    (FOLDER / "last_run").mkdir()
    actions.start_long_run(actions.open_workbench(), FOLDER / "last_run/map.tif")


start(take_steps)
