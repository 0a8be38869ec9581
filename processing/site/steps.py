"""The main job as a list of algorithms, with the tables that each takes from and gives to the site's GeoPackage."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass

from ...core.i18n import mark, tr
from ...core.tables import closure, tunnel
from ...core.tables.site import BOREHOLES
from ..algorithms.check_data import CheckData
from ..algorithms.compare_lab_field import CompareLabField
from ..algorithms.compare_monitoring import CompareMonitoring
from ..algorithms.coverage import Coverage
from ..algorithms.depth_profiles import DepthProfiles
from ..algorithms.interpret import Interpret
from ..algorithms.long_section import LongSection
from ..algorithms.propose_boreholes import ProposeBoreholes
from ..algorithms.rock_mass_strength import RockMassStrength
from ..algorithms.strength_from_depth import StrengthFromDepth
from ..algorithms.tunnel_stability import TunnelStability
from ..algorithms.watch_reaches import WatchReaches
from ..algorithms.write_back import WriteBack
from ..framework import parameters
from ..framework.base import Algorithm
from ..framework.output import Output
from ..framework.parameters import Parameter
from ..inputs import import_parameters as imported
from ..styles.route import style_alignment, style_units
from .cores_alone import CoresAlone


@dataclass(frozen=True)
class Step:
    """An algorithm's layer inputs are the tables of the same name in lower case, or as ``GIVEN`` names them."""

    algorithm: type[Algorithm]
    #: The job fails with this step. Without any other, it goes on and says why that step's tables are missing.
    essential: bool = False
    #: Inputs that the step is better off without.
    leave_out: tuple[str, ...] = ()
    #: Unless one of these tables has rows the step has nothing to do, as in a site without a tunnel or without tests.
    works_on: tuple[str, ...] = ()
    #: Nor has it if an earlier step has made this table.
    unless: str = ""

    def takes(self, name: str) -> bool:
        return name not in (*self.leave_out, *_APPLIED, _LENGTH)

    def table(self, output: Output) -> str:
        return BOREHOLES.name if self.algorithm is WriteBack else output.table.name


STEPS = (
    Step(Interpret, essential=True),
    Step(StrengthFromDepth, works_on=("tests",)),
    Step(TunnelStability, essential=True, works_on=("alignments",)),
    Step(CoresAlone, works_on=("rock_tests",), unless="core_values"),
    Step(WriteBack, essential=True, leave_out=("IN_PLACE",)),
    Step(DepthProfiles, works_on=("tests", "core_values")),
    Step(Coverage),
    Step(WatchReaches),
    Step(LongSection),
    Step(CompareMonitoring),
    Step(CheckData, leave_out=("READINGS",)),
)

#: What the investigation measured.
IMPORTED = (
    imported.BOREHOLES,
    imported.STRATA,
    imported.TESTS,
    imported.READINGS,
    imported.REJECTED,
    imported.ROCK_TESTS,
    imported.CORE,
    imported.WATER,
)
#: The user's other layers. They are copied as they are, so that a refresh needs only the terrain model besides.
GIVEN = (
    Output("ALIGNMENT", tunnel.ALIGNMENTS, mark("The alignment."), style_alignment),
    Output("LEVEL_TABLE", tunnel.AXIS_LEVELS, mark("Axis levels by chainage.")),
    Output("GROUND_TABLE", tunnel.GROUND_LEVELS, mark("Ground levels by chainage.")),
    Output("UNITS", tunnel.UNITS, mark("Geological units."), style_units),
    Output("SETTLEMENTS", tunnel.SETTLEMENTS, mark("Crown settlements.")),
    Output("SUPPORT_CLASSES", closure.SUPPORT_CLASSES, mark("Support classes.")),
)
#: Each table that the job can make, with its title and style.
JOB_TABLES: Mapping[str, Output] = {
    **{output.table.name: output for output in (*IMPORTED, *GIVEN)},
    **{step.table(output): output for step in STEPS for output in step.algorithm.OUTPUTS},
}
#: These build on the job's tables. Their first output is made again with the site, if it is in the site's GeoPackage.
FOLLOWERS: tuple[type[Algorithm], ...] = (RockMassStrength, CompareLabField, ProposeBoreholes)
TABLES: Mapping[str, Output] = {**JOB_TABLES, **{kind.OUTPUTS[0].table.name: kind.OUTPUTS[0] for kind in FOLLOWERS}}
#: The import has turned these fields into the standard ones.
_APPLIED = ("HOLE_FIELD", "LEVEL_FIELD")
#: So it has this one, although the main job has the parameter from its steps.
_LENGTH = "LENGTH_FIELD"


def left_behind(tables: Collection[str]) -> str:
    """A warning of those of a site's tables that rest on its earlier results; empty if it has none."""
    titles = [tr(kind.TITLE) for kind in FOLLOWERS if kind.OUTPUTS[0].table.name in tables]
    text = tr("The layers from these algorithms still rest on the earlier results, so run them again: {names}.")
    return text.format(names=", ".join(titles)) if titles else ""


def table_for(parameter: str) -> str:
    """The table that a step's layer input takes."""
    return next((output.table.name for output in GIVEN if output.name == parameter), parameter.lower())


def step_parameters() -> dict[str, Parameter]:
    """The steps' own parameters that the user gives, by name. Where steps share one, the first describes it."""
    found: dict[str, Parameter] = {}
    given = [output.name for output in GIVEN]
    for step in STEPS:
        for parameter in step.algorithm().inputs():
            name = parameter.name()
            from_a_step = parameter.type() == "source" and name not in given
            if not (from_a_step or parameter.isDestination() or name in (*found, *_APPLIED, *step.leave_out)):
                found[name] = _without_parent(parameter)
    return found


def _without_parent(parameter: Parameter) -> Parameter:
    """A field of the results is typed, as there is no layer yet to choose it from."""
    if parameter.type() != "field" or parameter.parentLayerParameterName() != "RESULTS":
        return parameter
    default = parameter.defaultValue() or None
    return parameters.text(parameter.name(), parameter.description(), parameter.help(), default, optional=True)
