"""The order of the main job's parameters in its dialog: a few in plain view, and the rest by subject."""

from __future__ import annotations

from collections.abc import Mapping

from ...core.i18n import mark, tr
from ..framework import compat, parameters
from ..framework.parameters import Parameter

#: What the dialog shows before it is unfolded.
USUAL = ("INPUT", "FOLDER", "CRS", "ALIGNMENT", "DIAMETER", "AXIS_DEPTH", "DEM")
SUBJECTS = {
    mark("Levels"): "START_LEVEL END_LEVEL LEVEL_TABLE GROUND_TABLE",
    mark("Chainage"): "NAME_FIELD START_CHAINAGE START_FIELD STEP",
    mark("Ground"): "LATERAL_RATIO POISSON UNIT_WEIGHT WATER_LEVEL UNITS UNIT_FIELD",
    mark("Support"): "LINING_THICKNESS LINING_MODULUS LINING_STRENGTH SUPPORT_STIFFNESS SUPPORT_CAPACITY "
    "SUPPORT_CLASSES FACE_DISTANCE SAFETY_FACTOR SUPPORT_PRESSURE STRAIN_LIMIT",
    mark("Own layers"): "BOREHOLES HOLE_FIELD LEVEL_FIELD LENGTH_FIELD AZIMUTH_FIELD INCLINATION_FIELD "
    "INCLINATION_FROM CURVES ATTACHMENT_FIELD TABLE TESTS READINGS STRATA ROCK_TESTS CORE WATER",
    mark("Files"): "ENCODING DECIMAL UNIT_HEADING DATUM YIELD_PRESSURE",
    mark("Columns"): "HOLE_COLUMN DEPTH_COLUMN PRESSURE_COLUMN EXPANSION_COLUMN MEASURE TIME_COLUMN",
    mark("Units of measure"): "PRESSURE_UNIT LENGTH_UNIT STRAIN_UNIT VOLUME_UNIT TIME_UNIT DEPTH_UNIT",
    mark("Probe"): "PROBE_DIAMETER PROBE_LENGTH PROBE_VOLUME MEMBRANE_PRESSURE MEMBRANE_STIFFNESS MEMBRANE_FILE "
    "COMPLIANCE VOLUME_COMPLIANCE",
    mark("Interpretation"): "YIELD_METHOD LOOP_METHOD K0 SIGMA_H_UNCERTAINTY WATER_DEPTH PHI_RESIDUAL FIX_G "
    "FIX_SIGMA_H FIX_PHI_RESIDUAL GROUP_FIELD SAKURAI_LEVELS",
    mark("Estimate"): "MAX_DISTANCE VERTICAL_WEIGHT RANGE_HORIZONTAL RANGE_VERTICAL INCLUDE_DISTURBED DOUBT",
    mark("Checks"): "MAX_SPACING BELOW_INVERT TOLERANCE",
    mark("Monitoring"): "SETTLEMENTS CHAINAGE_FIELD DATE_FIELD SETTLEMENT_FIELD NEGATIVE_DOWN",
    mark("Profiles"): "FIELD AXIS SCALE HEIGHT",
    mark("Long section"): "MAX_OFFSET EXAGGERATION",
    mark("Output"): "TITLE LOAD",
}


def by_subject(named: Mapping[str, Parameter]) -> list[Parameter]:
    """The ``USUAL`` ones, then the others folded away with their subject in their label. One without any comes last."""
    left = dict(named)
    usual, folded = [left.pop(name) for name in USUAL], []
    for parameter in usual:
        if parameter.flags() & compat.ADVANCED:
            parameter.setFlags(parameter.flags() ^ compat.ADVANCED)
    for subject, names in SUBJECTS.items():
        for parameter in map(left.pop, names.split()):
            parameter.setDescription(f"{tr(subject)} › {parameter.description()}")
            folded.append(parameter)
    return [*usual, *parameters.advanced(*folded, *left.values())]
