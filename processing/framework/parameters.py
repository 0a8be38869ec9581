"""Parameter definitions. Each takes its help text, so that none goes without."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any

from qgis import core as qgs
from qgis.core import QgsProcessingParameterDefinition as Parameter

from ...core.defaults import LIMITS, POISSON, UNIT_WEIGHT
from ...core.i18n import tr
from . import compat


def described(parameter: Parameter, help_text: str) -> Parameter:
    parameter.setHelp(help_text)
    return parameter


def advanced(*parameters: Parameter) -> list[Parameter]:
    """The same parameters, folded away in the dialog."""
    for parameter in parameters:
        parameter.setFlags(parameter.flags() | compat.ADVANCED)
    return list(parameters)


def with_defaults(definitions: Sequence[Parameter], values: Mapping[str, Any]) -> dict[str, Any]:
    """The values, with the default of each input that was left out. QGIS alone would read a NULL as 0 or False.

    An empty text counts as left out too, except for an optional text or field, where it can mean 'none'.
    """
    filled = dict(values)
    for definition in definitions:
        value, default = compat.from_qt(values.get(definition.name())), compat.from_qt(definition.defaultValue())
        may_be_empty = definition.type() in ("string", "field") and definition.flags() & compat.OPTIONAL
        left_out = value is None or (isinstance(value, str) and not value.strip() and not may_be_empty)
        if left_out and default is not None and not definition.isDestination():
            filled[definition.name()] = default
    return filled


def source(name: str, label: str, help_text: str, kind: Any = compat.ANY_TABLE, optional: bool = False) -> Parameter:
    return described(qgs.QgsProcessingParameterFeatureSource(name, label, [kind], optional=optional), help_text)


def raster(name: str, label: str, help_text: str, optional: bool = False) -> Parameter:
    return described(qgs.QgsProcessingParameterRasterLayer(name, label, optional=optional), help_text)


def field(
    name: str, label: str, help_text: str, parent: str, default: str | None = None, optional: bool = False
) -> Parameter:
    # QGIS 3.22 refuses a required field that is left out, even if it has a default.
    optional = optional or default is not None
    return described(qgs.QgsProcessingParameterField(name, label, default, parent, optional=optional), help_text)


def number(
    name: str,
    label: str,
    help_text: str,
    default: float | None = None,
    minimum: float | None = None,
    maximum: float | None = None,
    optional: bool = False,
    whole: bool = False,
) -> Parameter:
    kind = compat.NumberType.Integer if whole else compat.NumberType.Double
    parameter = qgs.QgsProcessingParameterNumber(name, label, kind, default, optional)
    if minimum is not None:
        parameter.setMinimum(minimum)
    if maximum is not None:
        parameter.setMaximum(maximum)
    return described(parameter, help_text)


def boolean(name: str, label: str, help_text: str, default: bool = False) -> Parameter:
    return described(qgs.QgsProcessingParameterBoolean(name, label, default), help_text)


def text(name: str, label: str, help_text: str, default: str | None = None, optional: bool = False) -> Parameter:
    return described(qgs.QgsProcessingParameterString(name, label, default, optional=optional), help_text)


def choice(name: str, label: str, help_text: str, options: Sequence[str]) -> Parameter:
    """One of several strings, of which the first is the default."""
    parameter = qgs.QgsProcessingParameterEnum(name, label, list(options), False, options[0], usesStaticStrings=True)
    return described(parameter, help_text)


def crs(name: str, label: str, help_text: str, optional: bool = True) -> Parameter:
    return described(qgs.QgsProcessingParameterCrs(name, label, optional=optional), help_text)


def file(name: str, label: str, help_text: str, file_filter: str = "", optional: bool = False) -> Parameter:
    return described(qgs.QgsProcessingParameterFile(name, label, optional=optional, fileFilter=file_filter), help_text)


def folder(name: str, label: str, help_text: str, optional: bool = False) -> Parameter:
    parameter = qgs.QgsProcessingParameterFile(name, label, compat.FileBehavior.Folder, optional=optional)
    return described(parameter, help_text)


def file_output(name: str, label: str, help_text: str, file_filter: str, optional: bool = True) -> Parameter:
    parameter = qgs.QgsProcessingParameterFileDestination(name, label, file_filter, None, optional, not optional)
    return described(parameter, help_text)


def figure_output(name: str, label: str, help_text: str) -> Parameter:
    return file_output(name, label, help_text, "PNG (*.png);;PDF (*.pdf);;SVG (*.svg)")


def setting(name: str, label: str, help_text: str, default: float | None = None) -> Parameter:
    """A number within the limits that ``core`` sets for its name. It is optional if it has no default."""
    low, high = LIMITS[name.lower()]
    return number(name, label, help_text, default, low, high if math.isfinite(high) else None, default is None)


def poisson() -> Parameter:
    return setting("POISSON", tr("Poisson's ratio ν"), tr("Usually 0.3 to 0.4 in soft rock."), POISSON)


def unit_weight() -> Parameter:
    help_text = tr("Mean unit weight of the overburden, which gives the vertical stress.")
    return setting("UNIT_WEIGHT", tr("Unit weight γ (kN/m³)"), help_text, UNIT_WEIGHT)


def include_disturbed() -> Parameter:
    help_text = tr("Use tests flagged as disturbed. Otherwise they count only where they worsen a tunnel's class.")
    return boolean("INCLUDE_DISTURBED", tr("Let disturbed tests in"), help_text)
