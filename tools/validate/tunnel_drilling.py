"""Do proposed boreholes put more tunnel into its right class than as many at even spacing? On generated ground.

Each site has 2 km of tunnel and holes at random. Both plans add four holes with the same three tests, the map is
made again, and its classes are compared with the truth. "Unknown" counts as wrong, except in the last column.
"""

import argparse

import numpy as np
import pandas as pd

from rockstrain.core.example.random_ground import DIAMETER, RandomGround
from rockstrain.core.tables.schema import X, Y, Z
from rockstrain.core.tunnel.drill_sites import drill_sites
from rockstrain.core.tunnel.drilling import propose_holes
from rockstrain.core.tunnel.evidence import usable_tests
from rockstrain.core.tunnel.ground import Ground
from rockstrain.core.tunnel.stability import Loading, screen
from rockstrain.core.tunnel.strain import classify

BUDGET = 4
RANGES = ((100, 10), (300, 30), (1000, 50))
SURVEYS = {"8 holes": {"holes": 8}, "20 holes": {"holes": 20}, "12 holes, half bounds": {"holes": 12, "bounds": 0.5}}


def trial(truth, survey):
    """Metres misclassified before, after the proposed holes and after even ones, and what the plan promised."""
    results, places = truth.investigate(**survey), truth.route.stations(40)
    length, right = places["to_m"] - places["from_m"], classify(truth.ratio(places[[X, Y, Z]].to_numpy()))

    def mapped(chainages):
        points = np.array([(x, 0, level * DIAMETER / 2) for x in chainages for level in (1, 0, -1)])
        tests = pd.concat([results, truth.test(points)], ignore_index=True) if len(points) else results
        ground = Ground.from_tests(usable_tests(tests).tests)
        classes = screen(places, ground, Loading())["class"]
        return ground, length[classes != right].sum(), length[(classes != right) & (classes != "unknown")].sum()

    ground, before, _ = mapped([])
    plan = propose_holes(places, drill_sites(truth.route, places, ground.reach), ground, Loading(), BUDGET)
    _, proposed, proposed_wrong = mapped(plan.holes["chainage_m"])
    _, even, even_wrong = mapped((np.arange(BUDGET) + 0.5) * truth.length / BUDGET)
    return before, before - proposed, before - even, plan.holes["gain_m"].sum(), even_wrong - proposed_wrong


def report(name, trials):
    before, proposed, even, promised, wrong_only = np.array(trials).T
    leads = [
        f"{lead.mean():+.0f} ± {lead.std(ddof=1) / len(lead) ** 0.5:.0f}" for lead in (proposed - even, wrong_only)
    ]
    means = [f"{each.mean():.0f}" for each in (before, promised, proposed, even)]
    score = f"{(proposed > even).sum()}-{(proposed < even).sum()}"
    print("| " + " | ".join([name, *means, leads[0], score, leads[1]]) + " |", flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seeds", type=int, default=8, help="for each of the three pairs of ranges")
    seeds = parser.parse_args().seeds
    print(
        "| Site | Before m | Cut promised m | Cut, proposed m | Cut, even m | Lead ± s.e. m | Won-lost | Wrong only m |"
    )
    print("|---" * 8 + "|")
    everything = []
    for name, survey in SURVEYS.items():
        sites = [RandomGround(seed, *RANGES[seed % len(RANGES)]) for seed in range(seeds * len(RANGES))]
        trials = [trial(truth, survey) for truth in sites]
        report(name, trials)
        everything += trials
    report("All", everything)


if __name__ == "__main__":
    main()
