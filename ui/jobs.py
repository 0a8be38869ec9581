"""Work in the background, through QGIS's task manager or an algorithm's dialog."""

from __future__ import annotations

import traceback
from typing import Any, Callable

from qgis.core import QgsApplication, QgsMessageLog, QgsProcessingFeedback, QgsTask
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt

from ..core.errors import Cancelled, RockStrainError
from ..core.i18n import tr
from ..core.progress import Progress

#: Work notices a cancellation well within this many milliseconds.
_LONGEST_WAIT = 20_000


def explain(error: Exception) -> str:
    """What to tell the user. The details of an error that nobody foresaw go to QGIS's log."""
    if isinstance(error, RockStrainError):
        return str(error)
    QgsMessageLog.logMessage("".join(traceback.format_exception(type(error), error, error.__traceback__)), "RockStrain")
    text = tr("This failed unexpectedly: {cause}. Check the layers' values; the message log has the details.")
    return text.format(cause=error)


def progress_of(feedback: QgsProcessingFeedback) -> Progress:
    def report(fraction: float) -> None:
        if feedback.isCanceled():
            raise Cancelled
        feedback.setProgress(100 * fraction)

    return report


def open_dialog(algorithm: Any, values: dict[str, Any], tell: Callable[[str], None]) -> None:
    """Show an algorithm's dialog, or ``tell`` the user why there is none."""
    from qgis import processing, utils

    if "processing" in utils.plugins:
        processing.execAlgorithmDialog(algorithm, values)
    else:
        tell(tr("Turn on the plugin Processing under Plugins > Manage and Install Plugins."))


class Job(QgsTask):
    """Runs ``work`` in another thread, then calls ``done(result, problem)`` in the main one.

    Cancelled work gives neither a result nor a problem.
    """

    #: QGIS does not keep the Python half of a task alive.
    _running: set[Job] = set()  # noqa: RUF012

    def __init__(
        self,
        title: str,
        work: Callable[[QgsProcessingFeedback], Any],
        done: Callable[[Any, str], None],
        start: bool = True,
    ) -> None:
        super().__init__(title)
        self._work = work
        self._done: Callable[[Any, str], None] | None = done
        self._outcome: tuple[Any, str] = (None, "")
        self._feedback = QgsProcessingFeedback()
        self._feedback.progressChanged.connect(self.setProgress, Qt.ConnectionType.DirectConnection)
        if start:
            self.start()

    def start(self) -> None:
        self._running.add(self)
        QgsApplication.taskManager().addTask(self)

    def run(self) -> bool:
        try:
            self._outcome = self._work(self._feedback), ""
        except Cancelled:
            pass
        except Exception as error:
            self._outcome = None, explain(error)
        # ``done`` reports a failure, which QGIS's own notice would only repeat.
        return True

    def cancel(self) -> None:
        self._feedback.cancel()
        super().cancel()

    def finished(self, succeeded: bool) -> None:
        self._running.discard(self)
        if self._done is not None:
            self._done(*self._outcome)

    def abandon(self, wait: bool = False) -> None:
        """Stop the work, and never call ``done``."""
        self._done = None
        if not sip.isdeleted(self):
            self.cancel()
            if wait:
                self.waitForFinished(_LONGEST_WAIT)
