"""The parameters of closure and support. ``route_reading.read_options`` reads them."""

from __future__ import annotations

from ...core.i18n import tr
from ...core.tables.closure import FACE_DISTANCE, LINING_MODULUS, LINING_STRENGTH, SAFETY_FACTOR, STRAIN_LIMIT
from ..framework.parameters import Parameter, advanced, setting, source


def support_parameters() -> list[Parameter]:
    pressure = tr("An even pressure on the wall, under which the closure conv_pct is given.")
    limit = tr("The closure, over the radius, that support_mpa and a support class must hold.")
    thickness = tr("A closed ring of sprayed concrete, whose load, closure and factor of safety each station gets.")
    concrete = tr("Of the sprayed concrete as it takes its load, and of any support class that states none.")
    other = tr("Any other support, by its pressure over strain and its greatest pressure. Give both.")
    distance = tr("Where the support starts to take load. The ground has closed part of the way by then.")
    safety = tr("A support suffices from this median factor, if it has at most a 10 % chance of being overloaded.")
    classes = tr(
        "Rows with a name and thickness_m, or stiffness_mpa and capacity_mpa. The lightest that suffices is chosen."
    )
    return advanced(
        setting("SUPPORT_PRESSURE", tr("Support pressure (MPa)"), pressure, 0),
        setting("STRAIN_LIMIT", tr("Limit of closure (%)"), limit, STRAIN_LIMIT),
        setting("LINING_THICKNESS", tr("Thickness of sprayed concrete (m)"), thickness),
        setting("LINING_MODULUS", tr("Modulus of the concrete (MPa)"), concrete, LINING_MODULUS),
        setting("LINING_STRENGTH", tr("Strength of the concrete (MPa)"), concrete, LINING_STRENGTH),
        setting("SUPPORT_STIFFNESS", tr("Stiffness of the support (MPa)"), other),
        setting("SUPPORT_CAPACITY", tr("Capacity of the support (MPa)"), other),
        setting("FACE_DISTANCE", tr("Distance behind the face (m)"), distance, FACE_DISTANCE),
        setting("SAFETY_FACTOR", tr("Factor of safety wanted"), safety, SAFETY_FACTOR),
        source("SUPPORT_CLASSES", tr("Support classes"), classes, optional=True),
    )
