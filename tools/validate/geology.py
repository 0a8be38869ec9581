"""Foretells soil or rock at each metre of each real log from the other holes. The target is nine times in ten.

The model is built afresh without each hole, and is given only the ground level at its collar. "Unsafe" is the share of
the answers that say rock where the log has soil. Rows with a reach of 2,000 m are for comparison and have no target.
"""

import logging
import os
import sys
from pathlib import Path

import numpy as np
import pandas as pd

from rockstrain.core.boreholes.holes import along_holes, gather_holes
from rockstrain.core.geodesy import LocalPlane
from rockstrain.core.geology.kinds import describe_strata
from rockstrain.core.geology.model import Geology
from rockstrain.core.tables.schema import X, Y
from rockstrain.core.workflow import load

DATA = Path(os.environ.get("ROCKSTRAIN_DATA") or Path(__file__).resolve().parents[3] / "shared" / "data")
ROCK_SITES = ("E52A4379.ags", "24C39411.ags", "20-0183.ags", "D7053-17.ags", "sada-tunnel")
SITES = (*(f"rock-sites/{name}" for name in ROCK_SITES), "ags/A1031.ags")
TARGET, REACH, FAR = 0.9, 200.0, 2000.0


def leave_out(holes, strata, reach):
    whole, found = Geology.from_logs(holes, strata), []
    for name, base in strata.groupby("hole_id")["base_m"].max().dropna().items():
        depths = np.arange(0.5, base)
        hole = holes[holes["hole_id"] == name].iloc[[0] * len(depths)]
        points, logged = along_holes(hole, depths), whole.logged(hole["hole_id"], depths)["ground"].to_numpy()
        others = Geology.from_logs(holes[holes["hole_id"] != name], strata, reach=reach)
        told = others.at(points, ground_levels=hole["ground_level_m"]).assign(logged=logged)
        found.append(told[told["logged"].notna() & np.isfinite(points).all(axis=1)])
    return pd.concat(found)


def report(name, reach, found):
    said = found[found["ground"].notna()]
    right, sure = said["ground"] == said["logged"], ~said["guess"].astype(bool)
    unsafe = ~right & (said["ground"] == "rock")
    cells = (name, f"{reach:.0f}", len(found), len(said), f"{right.mean():.1%}", f"{unsafe.mean():.1%}", sure.sum())
    print("", *cells, f"{right[sure].mean():.1%}", "", sep=" | ", flush=True)
    return right.mean()


def main():
    logging.disable(logging.WARNING)
    print(" | Site | Reach (m) | Depths | Answered | Right | Unsafe | Not a guess | Right, of those |")
    missed, every = [], []
    for path in (DATA / name for name in SITES):
        if not path.exists():
            print(f"{path.name} is not here; set ROCKSTRAIN_DATA to its folder")
            continue
        site = load(path)
        holes, strata = gather_holes(site.boreholes, site.tests, site.strata), describe_strata(site.strata)
        if site.in_degrees:
            holes[[X, Y]] = LocalPlane(*holes[[X, Y]].median()).to_metres(holes[[X, Y]].to_numpy())
        every.append(leave_out(holes, strata, REACH))
        if not report(path.name, REACH, every[-1]) >= TARGET:
            missed.append(path.name)
        if every[-1]["ground"].notna().mean() < 0.5:
            report(path.name, FAR, leave_out(holes, strata, FAR))
    if every:
        report("All", REACH, pd.concat(every))
    if missed:
        print(f"Under {TARGET:.0%}: {', '.join(missed)}")
    return int(bool(missed))


if __name__ == "__main__":
    sys.exit(main())
