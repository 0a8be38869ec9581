"""What some file formats cannot hold as it is, and what the user is told about it."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Callable

from qgis.core import QgsFeature, QgsFields, QgsWkbTypes

from ...core.formats.numbers import parse_number
from ...core.i18n import tr
from ...core.tables.schema import SHORT_NAME
from .destinations import Place

#: These formats refuse an unknown Z. They get 0 beside an empty ``level_m``, which reading takes as unknown again.
FINITE_ONLY = (".shp", ".geojson", ".json", ".geojsonl", ".geojsons", ".gml", ".kml")
#: The longest text in a Shapefile, in bytes.
SHAPEFILE_TEXT_BYTES = 254
#: How a cell begins that a spreadsheet would run as a formula. An .xlsx file marks its text as text.
_FORMULA_STARTS = {".csv": ("=", "+", "-", "@"), ".tsv": ("=", "+", "-", "@"), ".ods": ("of:=",)}


def fit_to_format(
    rows: Iterable[QgsFeature], fields: QgsFields, place: Place, warn: Callable[[str], None]
) -> Iterator[QgsFeature]:
    """The features as the file's format can hold them. After the last, ``warn`` hears of every change."""
    suffix, names = place.path.suffix.lower(), fields.names()
    changed: Counter[str] = Counter()
    if suffix in FINITE_ONLY:
        rows = _with_finite_levels(rows, place, warn)
    if suffix in _FORMULA_STARTS:
        rows = _change_texts(rows, names, lambda text: _defused(text, _FORMULA_STARTS[suffix]), changed)
        note = tr(
            "{file}: {count} text(s) in {fields} begin like a formula. They got an apostrophe in front, so that a "
            "spreadsheet does not run them. A GeoPackage or an .xlsx file keeps them as they are."
        )
    elif suffix in (".shp", ".dbf"):
        rows = _change_texts(rows, names, _shortened, changed)
        short = [name[:SHORT_NAME].lower() for name in names]
        if renamed := [name for at, name in enumerate(names) if short[at] in short[:at]]:
            note = tr(
                "{file}: a Shapefile keeps ten characters of a field's name, so {fields} got a number to tell it from "
                "an earlier field. Write to a GeoPackage to keep the names."
            )
            warn(note.format(file=place.path.name, fields=", ".join(renamed)))
        note = tr(
            "{file}: {count} text(s) in {fields} are too long for a Shapefile and were cut. Write to a GeoPackage to "
            "keep them whole."
        )
    yield from rows
    if changed:
        warn(note.format(file=place.path.name, count=sum(changed.values()), fields=", ".join(changed)))


def _with_finite_levels(rows: Iterable[QgsFeature], place: Place, warn: Callable[[str], None]) -> Iterator[QgsFeature]:
    count = 0
    for row in rows:
        shape = row.geometry()
        points = list(shape.vertices()) if QgsWkbTypes.hasZ(shape.wkbType()) else []
        unknown = [(index, point) for index, point in enumerate(points) if not math.isfinite(point.z())]
        for index, point in unknown:
            point.setZ(0)
            shape.moveVertex(point, index)
        if unknown:
            row.setGeometry(shape)
            count += 1
        yield row
    if count:
        note = tr(
            "{file}: this format cannot store an unknown level, so {count} feature(s) got Z = 0 in its place. "
            "Write to a GeoPackage to keep it unknown."
        )
        warn(note.format(file=place.path.name, count=count))


def _change_texts(
    rows: Iterable[QgsFeature], names: list[str], change: Callable[[str], str], changed: Counter[str]
) -> Iterator[QgsFeature]:
    for row in rows:
        for index, value in enumerate(row.attributes()):
            if isinstance(value, str) and (new := change(value)) != value:
                row.setAttribute(index, new)
                changed[names[index]] += 1
        yield row


def _defused(text: str, starts: tuple[str, ...]) -> str:
    harmless = not text.lstrip().startswith(starts) or len(text) == 1 or not math.isnan(parse_number(text))
    return text if harmless else f"'{text}"


def _shortened(text: str) -> str:
    encoded = text.encode("utf-8", "replace")
    if len(encoded) <= SHAPEFILE_TEXT_BYTES:
        return text
    return encoded[: SHAPEFILE_TEXT_BYTES - len("...")].decode("utf-8", "ignore") + "..."
