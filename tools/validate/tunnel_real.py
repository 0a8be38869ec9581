"""The map on the real sites, for a tunnel drawn along the holes of each. Give a folder to have the sections drawn.

The exit status is 1 if a site's intervals, with ten checks or more, hold outside 80-97 % of them, or if under 80 % of
the tunnel in rock north of the Forth that has cores in reach gets a class.
"""

import logging
import sys
from pathlib import Path

import numpy as np
from scipy.spatial import cKDTree

sys.path.append(str(Path(__file__).resolve().parents[2] / "tests" / "support"))
from real_data import DATA
from real_tunnels import SITES, loaded, screened

from rockstrain.core.plots.section import section_figure
from rockstrain.core.progress import silent
from rockstrain.core.tables.schema import X, Y, Z
from rockstrain.core.tunnel.ground import CheckSummary
from rockstrain.core.tunnel.section import build_sections


def classed_share(found, tests):
    """Of the stations in rock that have a test on a core in reach, the share with a class."""
    stations, reach = found.stations[found.stations["ground"] == "rock"], found.ground.reach
    points = tests[[X, Y, Z]].dropna().to_numpy(float)
    if not (len(points) and len(stations)):
        return np.nan
    near = cKDTree(reach.scaled(points)).query(reach.scaled(stations[[X, Y, Z]].to_numpy()))[0] <= reach.distance
    return stations["class"][near].isin(["critical", "caution", "stable"]).mean()


def cores_against_field(found, results):
    """A line for each test that yielded beside a tested length of core of its own hole. The cores' bias is put back."""
    bias, cores = found.ground.bias, found.core_values[found.core_values["n_tests"] > 0]
    pairs = results.query("status == 'yielded'").merge(cores, on="hole_id", suffixes=("", "_core"))
    pairs["apart"] = abs(pairs["depth_m"] - pairs["depth_m_core"])
    for pair in pairs[pairs["apart"] <= 5].sort_values("apart").drop_duplicates("test_id").itertuples():
        stiffer = pair.e_mpa_core / pair.e_mpa
        stronger = stiffer * pair.eps0_pct_core / pair.eps0_pct * np.exp(bias.strength)
        yield f"{pair.test_id}: cores give {stronger:.1f} times its ε0·E, {stiffer * np.exp(bias.modulus):.1f} its E"


def main():
    if not DATA.exists():
        print("The real sites are not here; set ROCKSTRAIN_DATA.")
        return 0
    logging.disable()
    missed, pairs = False, []
    print("| Site | Rock; soil m | Stable; caution; critical m | Classed % | Checks | Held % | RMS |")
    print("|---" * 7 + "|")
    for name in sys.argv[2:] or SITES:
        (results, given), found = loaded(name), screened(name)
        stations, summary = found.stations, CheckSummary.of(found.checks)
        length, share = stations["to_m"] - stations["from_m"], classed_share(found, given.rock_tests)
        grounds = (length[stations["ground"].isin(kinds)].sum() for kinds in (["rock"], ["soil", "mixed"]))
        classes = (length[stations["class"] == kind].sum() for kind in ("stable", "caution", "critical"))
        cells = [name, *("; ".join(f"{metres:.0f}" for metres in own) for own in (grounds, classes))]
        cells += [f"{100 * share:.0f}", str(summary.count), f"{100 * summary.coverage:.0f}", f"{summary.rmse:.2f}"]
        pairs += cores_against_field(found, results)
        print("| " + " | ".join(cells).replace("nan", "–") + " |", flush=True)
        missed |= summary.count >= 10 and not 0.8 <= summary.coverage <= 0.97
        missed |= name == "North of the Forth" and not share >= 0.8
        if len(sys.argv) > 1:
            sections = build_sections(
                stations,
                results,
                given.boreholes,
                given.strata,
                levels=found.levels(silent),
                core_values=found.core_values,
            )
            section_figure(sections, None).savefig(Path(sys.argv[1]) / f"{name}.png")
    print(*pairs, sep="\n")
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
