"""What all the algorithms share. Each subclass declares its form and says what to run."""

from __future__ import annotations

from html import escape
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputDefinition,
)
from qgis.PyQt.QtGui import QIcon

from ..engine.runtime import GeostatError
from ..engine.runtime.dependencies import problem_with
from . import keys
from .forms import kinds, observations, shared
from .given import Given
from .text import tr

if TYPE_CHECKING:
    from ..engine import Method
    from .run.mapping import MapJob
    from .run.outputs import Run
    from .run.study import Study

ICON = str(Path(__file__).parents[1] / "icon.svg")
# The feedback of every run that has started and not ended.
UNDER_WAY: list[QgsProcessingFeedback] = []


def group_names() -> dict[str, str]:
    """Return the translated title of each group in the toolbox, by its id."""
    return {
        # QGIS sorts groups and algorithms by title, so in every language this one, and its Automatic map, come first.
        "automatic": tr("Automatic mapping"),
        "explore": tr("Explore"),
        "kriging": tr("Kriging"),
        "regression": tr("Regression"),
        "machinelearning": tr("Machine learning"),
        "interpolation": tr("Interpolation"),
        "compare": tr("Compare and plan"),
    }


class Algorithm(QgsProcessingAlgorithm):
    """A Processing algorithm. A subclass sets `ID` and `GROUP`, and gives `displayName`, `about`, `form`, `execute`."""

    ID: ClassVar[str]
    GROUP: ClassVar[str]
    # Modules without which no setting could work. Others are asked for when a run reaches them.
    NEEDS: ClassVar[tuple[str, ...]] = ("scipy.spatial",)

    _given: Given | GeostatError | None = None

    def about(self) -> list[str]:
        """Paragraphs of help: what it does, when to use it and when not."""
        raise NotImplementedError

    def form(self) -> list[kinds.Definition]:
        """Parameter and output definitions."""
        raise NotImplementedError

    def execute(self, run: Run) -> None:
        """Do the work, on Processing's thread. A `GeostatError` becomes the message that the user sees."""
        raise NotImplementedError

    def study(self, given: Given) -> Study:
        """Read the samples and the other layers, for a run or for the workbench's preview."""
        from .run.study import Study

        return Study(given, of_classes=given.get(keys.TASK) == "classification")

    def method(self, given: Given) -> Method:
        """Return the engine's method with the user's settings, before any transform is put around it."""
        raise NotImplementedError

    def rival(self, given: Given) -> Method | None:
        """Return the kriging that lacks what this method adds, if the gain over it is to be measured."""
        return None

    def name(self) -> str:
        """Return the id that scripts and models use, after "geostatmap:"."""
        return self.ID

    def groupId(self) -> str:
        """Return the untranslated id of the toolbox group."""
        return self.GROUP

    def group(self) -> str:
        """Return the translated title of the toolbox group."""
        return group_names()[self.GROUP]

    def icon(self) -> QIcon:
        """Return the plugin's icon, which all its algorithms share."""
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        """Return the path of the icon's file, for the model designer."""
        return ICON

    def shortDescription(self) -> str:
        """Return the first paragraph of the help, for the toolbox's tooltip."""
        return self.about()[0]

    def shortHelpString(self) -> str:
        """Return the help as HTML, for the side of the dialog."""
        return "".join(f"<p>{escape(paragraph, quote=False)}</p>" for paragraph in self.about())

    def createInstance(self) -> Algorithm:
        """Return a fresh algorithm of this class. Processing makes one for each run."""
        return type(self)()

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        """Declare the parameters and outputs that `form` lists."""
        for definition in self.form():
            if isinstance(definition, QgsProcessingOutputDefinition):
                self.addOutput(definition)
            else:
                self.addParameter(definition)

    def canExecute(self) -> tuple[bool, str]:
        """Return whether numpy and the modules in `NEEDS` are usable and, if not, what to do about it."""
        problem = problem_with("numpy", *self.NEEDS)
        return not problem, problem

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        """Runs on the main thread. QGIS would reduce an error raised here to a generic one, so it is kept for later."""
        try:
            self._given = Given(self, parameters, context)
        except GeostatError as error:
            self._given = error
        return True

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        """Run `execute` and return the results. Errors that the user can mend become `QgsProcessingException`."""
        given, self._given = self._given or Given(self, parameters, context), None
        feedback = feedback or QgsProcessingFeedback()
        UNDER_WAY.append(feedback)
        try:
            if problem := self.canExecute()[1]:
                raise GeostatError(problem)
            if isinstance(given, GeostatError):
                raise given
            given.require_complete()
            from .run.outputs import running

            with running(self, given, context, feedback) as run:
                self.execute(run)
            return run.results
        except GeostatError as error:
            message = str(error)
        except MemoryError:
            message = tr(
                "There is not enough memory. Use fewer neighbours, covariates or threads, or close other programs."
            )
        finally:
            UNDER_WAY.remove(feedback)
        # Raised outside the handler, so that no traceback keeps the run's files and arrays alive.
        raise QgsProcessingException(message)


class MappingAlgorithm(Algorithm):
    """Fits one engine method to the points, and offers all the shared parameters and outputs."""

    HAS_UNCERTAINTY: ClassVar[bool] = True
    TAKES_ERRORS: ClassVar[bool] = False
    TAKES_TRANSFORM: ClassVar[bool] = True
    AVERAGES_POLYGONS: ClassVar[bool] = False
    # False for those whose rasters are more than one prediction for each cell.
    AVERAGES_CLASSES: ClassVar[bool] = True

    def own_parameters(self) -> list[kinds.Parameter]:
        """Return the method's own parameters, which follow the points and the variable on the form."""
        return []

    def own_outputs(self) -> list[kinds.Definition]:
        """A raster `OUTPUT_X` takes the prediction's layer "x", a table the model's table, a value its result."""
        return []

    def form(self) -> list[kinds.Definition]:
        """Return the shared parameters and outputs, with the algorithm's own among them."""
        own = self.own_parameters()
        has_classes = self.AVERAGES_CLASSES and any(item.name() == keys.CATEGORICAL for item in own)
        return [
            *shared.samples(),
            *own,
            *(shared.unsampled_classes() if has_classes else []),
            *shared.grid(),
            *(shared.transform() if self.TAKES_TRANSFORM else kinds.advanced(shared.duplicates())),
            *shared.bounds(),
            *observations.doubtful_values(),
            *(observations.error_field() if self.TAKES_ERRORS else []),
            *shared.validation(),
            *shared.prediction(self.HAS_UNCERTAINTY),
            *(kinds.advanced(shared.zones()) if self.AVERAGES_POLYGONS else []),
            *shared.outputs(self.HAS_UNCERTAINTY),
            *([shared.zone_means()] if self.AVERAGES_POLYGONS else []),
            *self.own_outputs(),
            shared.report(),
            *shared.counts(),
            *shared.scores(self.HAS_UNCERTAINTY),
        ]

    def job(self, run: Run) -> MapJob:
        """Return the job that makes the map. Override it to change a step."""
        from .run.mapping import MapJob

        return MapJob(run)

    def execute(self, run: Run) -> None:
        """Make the job and run all its steps."""
        self.job(run).execute()
