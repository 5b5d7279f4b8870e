"""Scripts often compute a setting with numpy, whose numbers QGIS itself does not read."""

import numpy as np
import pytest
from every import TEMPORARY, run_any


@pytest.mark.parametrize("size", [np.float64(125), np.float32(125), np.int64(125)])
def test_a_numpy_number_counts_as_the_number(size, meuse, log):
    run_any("ordinarykriging", log, INPUT=meuse, FIELD="z", CELL_SIZE=size, OUTPUT=TEMPORARY)
    assert "cells of 125 metres" in log.text
