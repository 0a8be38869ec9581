"""The declaration of a table, from which layers, aliases and the manual's field lists are made."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from ..i18n import tr

if TYPE_CHECKING:
    import pandas as pd

#: Columns in which a data frame carries geometry: coordinates for points, WKB bytes for lines and polygons.
X, Y, Z, WKB = "geom_x", "geom_y", "geom_z", "geom_wkb"
#: Column of a frame read from a layer that holds QGIS's id of each feature.
FEATURE_ID = "feature_id_"
#: A Shapefile keeps this many characters of a field's name.
SHORT_NAME = 10


@dataclass(frozen=True)
class Field:
    """A column. In a data frame a missing number is NaN (integers too) and a missing text is None."""

    name: str
    kind: type
    label: str
    unit: str = ""

    @property
    def alias(self) -> str:
        return f"{tr(self.label)} ({self.unit})" if self.unit else tr(self.label)


@dataclass(frozen=True)
class Table:
    """A layer's name, title, geometry (a WKT type such as ``PointZ``, or None) and fields."""

    name: str
    title: str
    geometry: str | None
    fields: tuple[Field, ...]
    #: Columns that the code carries beside the fields, and never writes.
    working: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        short = [name[:SHORT_NAME] for name in self.names]
        clashes = [name for name in self.names if short.count(name[:SHORT_NAME]) > 1]
        if clashes:
            raise ValueError(f"A Shapefile could not tell these fields of {self.name} apart: {clashes}")

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(field.name for field in self.fields)

    def __getitem__(self, name: str) -> Field:
        return {field.name: field for field in self.fields}[name]

    def complete(self, frame: pd.DataFrame) -> pd.DataFrame:
        """A copy of the frame that has every declared field, empty where it had none. Other columns stay."""
        import numpy as np
        import pandas as pd

        # Through plain arrays, as pandas takes many times longer over each column.
        given = {name: column.to_numpy() for name, column in frame.items()}
        columns = {}
        for field in self.fields:
            cells = given.pop(field.name, None)
            if cells is None:
                cells = np.full(len(frame), np.nan if field.kind in (float, int) else None)
            elif field.kind in (float, int):
                cells = (np.where(pd.isna(cells), np.nan, cells) if cells.dtype == object else cells).astype(float)
            else:
                cells = np.where(pd.isna(cells), None, cells.astype(object))  # type: ignore[call-overload]
            # Left to itself, pandas 3 would make a column of text its own type, with NaN for None.
            columns[field.name] = pd.Series(cells, frame.index, object) if cells.dtype == object else cells
        columns.update({name: frame[name] for name in given})
        return pd.DataFrame(columns, index=frame.index)

    def require_declared(self, columns: Iterable[str], own: Iterable[str] = ()) -> None:
        """Refuse a column that is neither declared nor the user's ``own``: its field would be NULL without a word."""
        if strays := set(columns) - {*self.names, *self.working, *own, X, Y, Z, WKB, FEATURE_ID}:
            raise KeyError(f"The table {self.name} declares no column {', '.join(sorted(strays))}")

    def frame(self, rows: Iterable[Mapping[str, Any]] = ()) -> pd.DataFrame:
        """A complete frame of these rows."""
        import pandas as pd

        return self.complete(pd.DataFrame(list(rows)))
