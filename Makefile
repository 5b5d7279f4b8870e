PYTHON := .venv/bin/python

SUITE ?= trixie

# A worker that runs out of tests takes some from another, so no file sets the pace.
PYTEST := -m pytest -n logical --maxprocesses 4 --dist worksteal
test test-all test-oldest test-32-bit test-newest: export OPENBLAS_NUM_THREADS = 1

.PHONY: demo test test-all test-qgis test-oldest test-32-bit test-newest package lint bench study screenshots reference

demo:
	@bash scripts/install.sh run
	@$(PYTHON) scripts/demo.py

test:
	@bash scripts/install.sh dev
	$(PYTHON) $(PYTEST) -m "not slow" --ignore tests/test_qt6_names.py $(TESTS)

# The tests that share a launch of the desktop are a group. pytest ends with 5 if TESTS has no slow ones.
test-all: test
	$(PYTHON) $(PYTEST) --dist loadgroup -m slow --ignore tests/test_qt6_names.py $(TESTS) || test $$? = 5

test-qgis:
	bash scripts/in_debian.sh $(SUITE) make test-all TESTS='$(TESTS)'

test-oldest:
	@bash scripts/install.sh oldest
	.venv-oldest/bin/python $(PYTEST) tests/engine

# The common checks use small samples, and would double the time.
test-32-bit:
	@bash scripts/install.sh oldest
	GEOSTATMAP_32_BIT=1 .venv-oldest/bin/python $(PYTEST) tests/engine --ignore tests/engine/test_common_checks.py

test-newest:
	@bash scripts/install.sh newest
	.venv-newest/bin/python $(PYTEST) tests/engine tests/test_qt6_names.py

package:
	@bash scripts/install.sh dev
	@bash scripts/package.sh dist

lint: package
	bash scripts/lint.sh

study:
	@bash scripts/install.sh bench
	$(PYTHON) benchmarks/study.py

screenshots: package
	bash scripts/in_debian.sh $(SUITE) bash -c \
		'bash scripts/install.sh dev && bash scripts/screenshots.sh dist/geostatmap.zip build/screenshots'
	cp $(addprefix build/screenshots/,workbench.png result.png variogram.png layout.png) docs/images

reference:
	@bash scripts/install.sh run
	$(PYTHON) scripts/reference.py

bench:
	@bash scripts/install.sh bench
	$(PYTHON) benchmarks/run.py $(JOBS)
