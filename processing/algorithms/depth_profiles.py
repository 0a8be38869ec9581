"""Logs of a result beside each borehole on the map."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.errors import InputError
from ...core.i18n import mark, tr
from ...core.tables.boreholes import PROFILES
from ...core.tables.results import RESULTS
from ...core.tables.schema import Field, Table
from ...core.tables.tunnel import CORE_VALUES
from ..framework import compat, parameters
from ..framework.base import Algorithm
from ..framework.output import Output
from ..inputs.core_values import core_values_parameter, read_core_values
from ..styles.boreholes import style_profiles

if TYPE_CHECKING:
    from ..framework.run import Run
    from ..layers.reading import Layer

#: Without a choice, the first of these that has a value or a bound is drawn.
_USUAL = ("e_mpa", "eps0_pct", "py_mpa", "g_mpa", "c_mpa", "phi_deg", "g_loop_mpa")


class DepthProfiles(Algorithm):
    ID, GROUP = "depth_profiles", "tests"
    TITLE = mark("Draw depth profiles on the map")
    HELP = mark(
        "Draws a log of one result against depth or elevation beside each borehole. All logs share their scales. "
        "A circle is a value and a bar its 90 % interval; an arrow is a lower bound, from a test that did not yield; "
        "a hollow marker is a disturbed test, and a cross a test without this value. A green diamond is a value "
        "from cores. The logs are an ordinary line layer, drawn to the map's scale, so they print in a layout "
        "as they appear."
    )
    OUTPUTS = (Output("PROFILES", PROFILES, mark("The logs, with their axes and text."), style_profiles),)

    def inputs(self) -> list[parameters.Parameter]:
        return [
            parameters.source(
                "RESULTS", tr("Test results"), tr("Points with hole_id and depth_m."), compat.POINTS, True
            ),
            core_values_parameter(),
            parameters.field(
                "FIELD",
                tr("Result to draw"),
                tr("Any field of numbers, such as eps0_pct or py_mpa. Without one, the modulus E is drawn."),
                "RESULTS",
                optional=True,
            ),
            parameters.choice(
                "AXIS", tr("Vertical axis"), tr("Depth along the hole, or elevation."), ("depth", "elevation")
            ),
            parameters.choice(
                "SCALE",
                tr("Scale of the values"),
                tr("The automatic scale is logarithmic where the values differ by more than 30 times."),
                ("automatic", "linear", "logarithmic"),
            ),
            parameters.number(
                "HEIGHT",
                tr("Height of the tallest log on the map (m)"),
                tr("Leave it empty for the largest logs that fit. For 40 mm on paper at 1:5000, give 200."),
                minimum=0,
                optional=True,
            ),
        ]

    def execute(self, run: Run) -> None:
        from ...core.boreholes.logs import draw_logs
        from ..layers.grids import Grid

        cores = read_core_values(run, ["hole_id", "depth_m"])
        results, field = _read(run, cores)
        layers = [layer for layer in (results, cores) if layer is not None]
        grid = Grid.around(run, next((layer for layer in layers if len(layer.frame)), layers[0]))
        logs = draw_logs(
            RESULTS.frame() if results is None else grid.bring(results),
            field,
            by_level=run.choice("AXIS") == "elevation",
            scale=run.choice("SCALE"),
            height=run.optional_number("HEIGHT"),
            progress=run.progress,
            cores=None if cores is None else grid.bring(cores),
        )
        if cores is not None and len(cores.frame) and field not in CORE_VALUES.names:
            run.info(tr("The cores have no {field}, and are not drawn.").format(field=field))
        for note in logs.notes:
            run.warn(note)
        run.info(
            tr("The logs show {field}, and are up to {height:.0f} m tall.").format(field=field, height=logs.height)
        )
        run.results["HEIGHT"] = logs.height
        grid.write("PROFILES", logs.frame)


def _read(run: Run, cores: Layer | None) -> tuple[Layer | None, str]:
    """The results, and the column of their frame that is to be drawn."""
    from ...core.boreholes.values import measured, with_cores
    from ..layers.reading import match_fields

    chosen, table = run.text("FIELD"), RESULTS
    field = next(iter(match_fields([chosen], RESULTS)), chosen)
    results, own = None, bool(chosen) and field not in RESULTS.names
    of_cores = own and cores is not None and field in CORE_VALUES.names
    if any(field in kind.names and kind[field].kind is str for kind in (RESULTS, *[CORE_VALUES] * of_cores)):
        raise InputError(tr("The field {field} holds text. Choose a field of numbers.").format(field=chosen))
    if run.given("RESULTS"):
        if own and not (of_cores and run.source("RESULTS").fields().lookupField(chosen) < 0):
            # Declared under a name of its own, the user's field is read as numbers like any other.
            table = Table(table.name, table.title, table.geometry, (*table.fields, Field("own_", float, chosen)))
        results = run.read("RESULTS", table, ["hole_id", "depth_m"], None if table is RESULTS else {"own_": chosen})
        if table is not RESULTS:
            results.frame[field] = results.frame["own_"]
    both = with_cores(RESULTS.frame() if results is None else results.frame, None if cores is None else cores.frame)
    candidates = (field,) if chosen else _USUAL
    for name in candidates:
        if measured(both, name)[["value", "bound"]].notna().any(axis=None):
            return results, name
    text = tr("No usable test in '{layer}' has a number in {fields}, so the logs show only where the tests are.")
    layer = next(layer for layer in (results, cores) if layer is not None)
    run.warn(text.format(layer=layer.name, fields=", ".join(candidates)))
    return results, candidates[0]
