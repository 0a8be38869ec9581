"""One run of an algorithm: its parameters, its progress, and its outputs."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any, Callable

import pandas as pd
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsField,
    QgsFields,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
)

from ...core.errors import InputError
from ...core.i18n import tr
from ..layers import writing
from ..layers.staging import Staging
from . import outputs
from .arguments import Arguments
from .output import Output
from .parameters import with_defaults

if TYPE_CHECKING:
    from matplotlib.figure import Figure


class Run(Arguments):
    """Outputs wait here until the algorithm has succeeded, so a failed or cancelled run writes nothing."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        super().__init__(algorithm, with_defaults(algorithm.parameterDefinitions(), parameters), context, feedback)
        self._pending: list[Callable[[Staging], None]] = []
        self._last: Callable[[], None] | None = None
        self.places = outputs.plan_places(self)

    def write(
        self,
        name: str,
        frame: pd.DataFrame,
        crs: QgsCoordinateReferenceSystem | None = None,
        extra: Sequence[QgsField] = (),
    ) -> None:
        """Write one of the algorithm's ``OUTPUTS`` when the run has succeeded, if the user asked for it."""
        table = self._output(name).table
        table.require_declared(frame.columns, [*self.read_columns, *(field.name() for field in extra)])
        fields = writing.table_fields(table, extra)
        rows = writing.features(frame, table, fields)
        self.write_features(name, fields, writing.wkb_type(table), crs or QgsCoordinateReferenceSystem(), rows)

    def write_features(
        self, name: str, fields: QgsFields, wkb_type: Any, crs: QgsCoordinateReferenceSystem, rows: Iterable[QgsFeature]
    ) -> None:
        """Like ``write``, for a layer whose fields and geometry are the user's own."""
        output = self._output(name)
        self._pending.append(lambda staging: outputs.deliver_layer(self, staging, output, fields, wkb_type, crs, rows))

    def _output(self, name: str) -> Output:
        return next(output for output in self.algorithm.OUTPUTS if output.name == name)

    def write_file(self, name: str, save: Callable[[str], None], drop: Sequence[str] = ()) -> None:
        """Call ``save`` with a path when the run has succeeded, if the user asked for this file output.

        The path is a draft's, with the file name that the user chose. The tables of a GeoPackage join those of an
        existing one, which loses the tables named in ``drop``.
        """
        if self.given(name):
            self._pending.append(lambda staging: outputs.deliver_file(self, staging, name, save, drop))

    def write_figure(self, name: str, draw: Callable[[], Figure]) -> None:
        """Draw a figure and save it to a file output, if the user asked for it."""
        if not self.given(name):
            return
        path, figure = self.file_place(name).path, draw()
        kind = path.suffix.lower().lstrip(".") or "png"
        if kind not in figure.canvas.get_supported_filetypes():
            raise InputError(tr("{path} is not the name of a picture. End it in .png, .pdf or .svg.").format(path=path))
        self.write_file(name, lambda draft: figure.savefig(draft, format=kind))

    def change_last(self, change: Callable[[], None]) -> None:
        """Make a change that cannot be taken back only when the outputs are ready. If it fails, they are undone."""
        self._last = change

    def finish(self) -> dict[str, Any]:
        """Write every output. No existing file changes until all of them have been written and checked."""
        self.progress(1)
        with Staging() as staging:
            for write in self._pending:
                write(staging)
            self.stop_if_cancelled()
            staging.commit(self._last)
        return self.results
