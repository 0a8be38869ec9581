"""The CPU time to read the logs and find the ground at every station. Ten times the site may take 12 times as long."""

import resource
import sys
import time

import numpy as np
import pandas as pd

from rockstrain.core.geology.model import Geology
from rockstrain.core.tables.schema import X, Y

SPACING, LAYERS, STATIONS_PER_HOLE, TARGET = 40.0, 25, 25, 12


def seconds(count):
    rng = np.random.default_rng(1)
    x = np.arange(count) * SPACING
    holes = pd.DataFrame({"hole_id": x.astype(str), X: x, Y: rng.normal(0, 30, count), "ground_level_m": 100.0})
    top = (np.arange(LAYERS) * rng.uniform(0.2, 3, (count, 1))).ravel()
    strata = pd.DataFrame({"hole_id": np.repeat(holes["hole_id"].to_numpy(), LAYERS), "top_m": top})
    strata["base_m"] = top + np.repeat(top[1::LAYERS], LAYERS)
    rock = top > np.repeat(15 + 8 * np.sin(x / 300), LAYERS)
    texts = np.where(rock, "Strong grey SANDSTONE. Joints are close, rough, clean", "Stiff sandy CLAY. Sand is fine")
    strata["description"] = [f"{text}. Sample {row}" for row, text in enumerate(texts)]
    along = np.linspace(0, x[-1], count * STATIONS_PER_HOLE)
    points = np.column_stack([along, 0 * along, 80 + 0 * along])
    start = time.process_time()
    geology = Geology.from_logs(holes, strata, holes[["hole_id"]].assign(depth_m=5.0))
    read = time.process_time()
    geology.face(points, 10)
    geology.water_level(points)
    end = time.process_time()
    print(f"{count} holes, {len(strata)} strata: {read - start:.1f} s; {len(points)} stations: {end - read:.1f} s")
    return end - start


small, large = seconds(400), seconds(4000)
print(f"Ratio {large / small:.1f}; peak memory {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6:.2f} GB")
sys.exit(int(large / small > TARGET))
