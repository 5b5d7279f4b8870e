PYTHON := .venv/bin/python

SUITE ?= trixie

.PHONY: demo test test-qgis package lint test-newest bench study screenshots reference

demo:
	@bash scripts/install.sh run
	@$(PYTHON) scripts/demo.py

test:
	@bash scripts/install.sh dev
	OPENBLAS_NUM_THREADS=1 $(PYTHON) -m pytest -n logical --maxprocesses 4 --dist loadfile \
		--ignore tests/test_qt6_names.py $(TESTS)

test-qgis:
	bash scripts/in_debian.sh $(SUITE) make test TESTS='$(TESTS)'

package:
	@bash scripts/install.sh dev
	@bash scripts/package.sh dist

lint: package
	bash scripts/lint.sh

test-newest:
	@bash scripts/install.sh newest
	OPENBLAS_NUM_THREADS=1 .venv-newest/bin/python -m pytest -n logical --maxprocesses 4 --dist loadfile \
		tests/engine tests/test_qt6_names.py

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
