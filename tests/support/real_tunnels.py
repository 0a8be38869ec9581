"""Tunnels drawn along the holes of the real sites, for the tests and for tools/validate/tunnel_real.py."""

import shutil
import tempfile
from functools import cache

import numpy as np
from real_data import real

from rockstrain.core import workflow
from rockstrain.core.geodesy import LocalPlane
from rockstrain.core.progress import PythonLog
from rockstrain.core.tables.schema import X, Y
from rockstrain.core.tunnel.alignment import Alignment, Profile
from rockstrain.core.tunnel.investigation import Investigation
from rockstrain.core.tunnel.route import Route
from rockstrain.core.tunnel.screening import Options, screen_route

#: Each site's files, and the depth of the axis below the smoothed ground, in metres.
SITES = {
    "North of the Forth": (["rock-sites/E52A4379.ags"], 24),
    "Forth": (["ags/DB9E33D5.ags", "rock-sites/24C39411.ags"], 32),
    "Bridlington": (["ags/A1031.ags"], 18),
    "London": (["rock-sites/D7053-17.ags"], 35),
    "Irish site": (["rock-sites/20-0183.ags"], 12),
    "Sada": (["rock-sites/sada-tunnel"], 20),
}
DIAMETER = 8.0


@cache
def loaded(name):
    """A site's results and all else that its holes found, in metres."""
    paths = [real(path) for path in SITES[name][0]]
    with tempfile.TemporaryDirectory() as folder:
        copies = [shutil.copy(path, folder) for path in paths if path.is_file()]
        site = workflow.load(folder if copies else paths[0])
    results = workflow.interpret(site)
    if site.in_degrees:
        plane = LocalPlane(*site.boreholes[[X, Y]].median())
        for table in (results, site.boreholes, site.rock_tests):
            table[[X, Y]] = plane.to_metres(table.reindex(columns=[X, Y]).to_numpy(float))
    return results, Investigation(site.boreholes, site.strata, site.rock_tests, site.core, site.water)


def along_the_holes(name, depth=None):
    """A line through the middles of groups of the holes that are at least half as long as it is deep."""
    depth, holes = depth or SITES[name][1], loaded(name)[1].boreholes.dropna(subset=[X, Y, "ground_level_m"])
    logged = holes["hole_id"].map(loaded(name)[1].strata.groupby("hole_id")["base_m"].max())
    points = holes.loc[np.fmax(holes["final_depth_m"], logged) >= depth / 2, [X, Y, "ground_level_m"]].to_numpy()
    plan = points[:, :2] - points[:, :2].mean(axis=0)
    direction = np.linalg.svd(plan, full_matrices=False)[2][0]
    along = plan @ (direction * np.sign(direction.sum()))
    group = ((along - along.min()) / np.ptp(along) * 11.999).astype(int)
    middles = np.array([np.median(points[group == number], axis=0) for number in np.unique(group)])
    line = Alignment.from_lines(name, [middles - (0, 0, depth)])
    return Route((line,), DIAMETER, ground={name: Profile(line.parts[0].chainage, middles[:, 2])})


def screened(name, depth=None, **options):
    results, given = loaded(name)
    return screen_route(along_the_holes(name, depth), results, Options(**options), PythonLog(), given=given)
