"""Where a borehole summary goes among a layer's fields, so that it replaces an earlier one and nothing else."""

from __future__ import annotations

from collections.abc import Sequence
from string import ascii_lowercase

from qgis.core import QgsFeature, QgsFields, QgsVectorLayer

from ...core.errors import InputError
from ...core.i18n import tr
from ...core.tables.boreholes import PREFIX, SIGNATURE, STAMP, SUMMARY
from ...core.tables.schema import SHORT_NAME
from ..framework.compat import from_qt

#: All of one length, so that a Shapefile cuts every set of names alike.
_PREFIXES = (PREFIX, *(f"r{sign}_" for sign in "23456789" + ascii_lowercase.replace("s", "")))


def summary_names(fields: QgsFields, features: Sequence[QgsFeature]) -> dict[str, str]:
    """The layer's name for each field of SUMMARY: that of an earlier summary, or else one that nothing has."""
    taken = {name.lower()[:SHORT_NAME]: name for name in reversed(fields.names())}
    free = []
    for prefix in _PREFIXES:
        wanted = {name: name.replace(PREFIX, prefix, 1) for name in SUMMARY.names}
        found = {name: taken[own[:SHORT_NAME]] for name, own in wanted.items() if own[:SHORT_NAME] in taken}
        if not found:
            free.append(wanted)
        elif _is_earlier_summary(fields, features, wanted, found):
            return {**wanted, **found}
    if not free:
        raise InputError(tr("The layer's own fields take every name that the summary could use. Rename some of them."))
    return free[0]


def summary_prefix(layer: QgsVectorLayer) -> str:
    """The prefix of the summary that a layer holds."""
    for prefix in _PREFIXES:
        stamp = layer.fields().lookupField(STAMP.replace(PREFIX, prefix, 1))
        if stamp >= 0 and any(str(text).startswith(SIGNATURE) for text in layer.uniqueValues(stamp)):
            return prefix
    return PREFIX


def name_summary_fields(layer: QgsVectorLayer, prefix: str) -> dict[str, str]:
    """Give the summary's fields their aliases, and return the layer's name for each field of SUMMARY."""
    taken = {name.lower()[:SHORT_NAME]: name for name in layer.fields().names()}
    names = {name: taken.get(name.replace(PREFIX, prefix, 1)[:SHORT_NAME], "") for name in SUMMARY.names}
    for name, own in names.items():
        layer.setFieldAlias(layer.fields().indexOf(own), SUMMARY[name].alias)
    return names


def _is_earlier_summary(
    fields: QgsFields, features: Sequence[QgsFeature], wanted: dict[str, str], found: dict[str, str]
) -> bool:
    if STAMP not in found:
        return False
    for name, own in found.items():
        same_name = own.lower() in (wanted[name], wanted[name][:SHORT_NAME])
        if not same_name or fields.field(own).isNumeric() == (SUMMARY[name].kind is str):
            return False
    if any(str(feature[found[STAMP]]).startswith(SIGNATURE) for feature in features):
        return True
    # The rows at hand may all be new since the last run.
    empty = all(from_qt(feature[own]) is None for feature in features for own in found.values())
    return empty and len(found) == len(wanted)
