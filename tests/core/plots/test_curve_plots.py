"""What is drawn over a test's readings, and what its sheet says."""

from dataclasses import replace
from itertools import permutations

import numpy as np
import pandas as pd
import pytest

from rockstrain.core.example.curves import Procedure, constant_strength_ground, generate_record
from rockstrain.core.plots.borehole import Logs
from rockstrain.core.plots.canvas import new_figure
from rockstrain.core.plots.constructions import draw_undrained
from rockstrain.core.plots.curve import draw_curve, draw_family, draw_strength_fit
from rockstrain.core.plots.key import Key
from rockstrain.core.pressuremeter.batch import interpret_site
from rockstrain.core.pressuremeter.interpret import interpret_record
from rockstrain.core.pressuremeter.settings import Picks
from rockstrain.core.progress import silent
from rockstrain.core.report.document import Grid, Paragraph, Picture, Sheet
from rockstrain.core.report.ground import unit_parameters
from rockstrain.core.report.parts import Frames, SiteToReport
from rockstrain.core.report.sheets import prepare_tests, sheets
from rockstrain.core.tables.results import RESULTS
from rockstrain.core.tables.tunnel import CORE_VALUES

PROCEDURE = Procedure(top=7, seated=0.5, loops=[4, 5])
RECORD = generate_record(400, constant_strength_ground(3.0, 0.5), PROCEDURE, np.random.default_rng(1))


def bold_lines(draw, found):
    axes = new_figure().add_subplot()
    draw(axes, found)
    return sum(line.get_linestyle() == "-" for line in axes.lines)


def test_a_curve_that_misses_the_readings_is_not_drawn_as_the_fit():
    found = interpret_record(RECORD, 0.5)
    assert (bold_lines(draw_family, found), bold_lines(draw_strength_fit, found)) == (1, 1)
    assert bold_lines(draw_family, interpret_record(RECORD, 0.5, picks=Picks(py=5.5))) == 0
    assert bold_lines(draw_strength_fit, replace(found, by_method={})) == 0


def test_the_undrained_line_passes_through_its_points_and_ends_at_the_limit_pressure():
    axes, found = new_figure().add_subplot(), interpret_record(RECORD, 0.5)
    draw_undrained(axes, found)
    _, points, whole, *_ = (line.get_xydata() for line in axes.lines)
    slope, limit = np.polyfit(np.log(points[:, 0] / 100), points[:, 1], 1)
    assert (*whole[-1], found.undrained.cu) == pytest.approx((100, limit, slope))


def test_a_curve_shows_nothing_of_the_one_drawn_before_it_on_the_same_axes():
    found = interpret_record(RECORD, 0.5)
    bare = replace(found, line=None, fit=None, yield_point=None)
    radii = (RECORD.radius, 1e9 * RECORD.radius, np.nan * RECORD.radius)
    curves = [found, None, *(replace(bare, record=replace(RECORD, radius=radius)) for radius in radii)]

    def shown(frames, curve):
        def draw(axes):
            draw_curve(axes, curve or found, legend=False)
            Key(axes, (1.02, 0.98))
            if curve is None:
                raise ValueError("half drawn")

        return getattr(frames.picture(draw, "", 2, (0.1, 0.2, 0.6, 0.7)), "png", None)

    alone, frames = [shown(Frames(), curve) for curve in curves], Frames()
    assert len(set(alone)) == len(curves)
    for pair in permutations(range(len(curves)), 2):
        assert all(shown(frames, curves[own]) == alone[own] for own in pair), pair


def sheet_of(results, **tables):
    site = SiteToReport({"results": results, **tables})
    [sheet] = [block for block in sheets(site, prepare_tests(site[RESULTS]), 1, silent) if isinstance(block, Sheet)]
    cells = [list(row) for block in sheet.blocks if isinstance(block, Grid) for row in block.rows]
    return sheet.blocks, {row[0]: row[1:] for row in cells}


def test_a_sheet_sets_our_values_beside_the_contractors():
    test = {"test_id": "A", "hole_id": "H", "depth_m": 20.0, "rep_cu_mpa": 7.77, "rep_phi_deg": 33.3}
    readings = pd.DataFrame({"test_id": "A", "pressure_mpa": RECORD.pressure, "radius_mm": RECORD.radius})
    found = interpret_site(pd.DataFrame([{**test, "rep_g_loops": "[654, null]"}]), readings)
    blocks, cells = sheet_of(found.results, readings=readings, loops=found.loops)
    assert "Hughes" in next(block for block in blocks if isinstance(block, Picture)).caption
    assert cells[RESULTS["cu_mpa"].alias][-1] == "7.77" and cells[RESULTS["phi_hughes_deg"].alias][-1] == "33.3"
    assert "–" in cells[f"{RESULTS['sigma_h_mpa'].alias}, from the curve"][1]
    assert "Cohesion c (MPa), total stress" in cells and (cells["1"][1], cells["2"][1]) == ("654", "–")

    # A construction that does not give the table's value is not drawn, and other loops are not paired with ours.
    typed = found.results.assign(cu_mpa=9.0, phi_hughes_deg=9.0, rep_g_loops="[654]")
    blocks, cells = sheet_of(typed, readings=readings, loops=found.loops)
    assert "Hughes" not in next(block for block in blocks if isinstance(block, Picture)).caption
    assert "654" not in cells["1"] and Paragraph("G of the loops, as reported: 654 MPa.") in blocks


def test_a_bounded_modulus_is_shown_as_a_bound():
    stiff = RESULTS.frame([{"test_id": "A", "status": "no_yield", "e_lo_mpa": 9000.0}])
    assert sheet_of(stiff)[1]["Modulus E (MPa)"] == ["> 9000"]


def test_cores_alone_fill_a_holes_plot_and_the_parameters_by_unit():
    cores = CORE_VALUES.frame([{"hole_id": "A", "depth_m": z, "ucs_mpa": 2 * z, "e_mpa": 90 * z} for z in (5.0, 9.0)])
    figure = new_figure()
    assert Logs(RESULTS.frame(), cores=cores).draw(figure, "A").empty
    assert [axes.get_xlabel() for axes in figure.axes] == ["E (MPa)", "σci (MPa)"]
    assert figure.axes[1].lines[-1].get_xydata().tolist() == [[10, 5], [18, 9]]
    table = unit_parameters(SiteToReport({"core_values": cores}), prepare_tests(RESULTS.frame()))[-1]
    assert table.rows[0][2:] == ("2", "10", "14", "18")
