"""What nearly every module needs: errors, findings, messages, progress and threads. None of it needs numpy."""

from .errors import Cancelled, GeostatError, attempting, reason_of, require, require_choice
from .findings import Finding, counted, gravest_first, listing, notice, warning
from .messages import in_language, language, number, plural, tr, tr_later
from .progress import Progress, checkpoint, stage, watching
from .threads import in_parallel, single_threaded_blas
