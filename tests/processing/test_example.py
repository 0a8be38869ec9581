"""The demo, run as `make demo` runs it."""

import os
import sys
from collections import Counter

import numpy as np
import pytest
from installs import ROOT, call
from qgis.core import QgsProcessingContext, QgsProject, QgsRasterLayer
from qgis.PyQt.QtGui import QImage
from qgis_support import Log, rows
from small_site import table

from rockstrain.core.colours import CLASS_COLOURS
from rockstrain.core.example import site, terrain
from rockstrain.core.geology.hoek_brown import modulus_share, strength_index
from rockstrain.core.pressuremeter import models
from rockstrain.processing.site.followers import Site, remake


@pytest.fixture(scope="module")
def demo(qgis_app, tmp_path_factory):
    folder = tmp_path_factory.mktemp("demo")
    call(sys.executable, ROOT / "tools" / "demo.py", folder / "made", env={**os.environ, "HOME": str(folder)})
    # The project must not depend on where it was made.
    return (folder / "made").rename(folder / "moved")


def found(demo, name):
    return rows(table(demo / "example_site.gpkg", name))


def on_route(demo, name, route):
    return [row for row in found(demo, name) if row["alignment"] == route]


@pytest.mark.parametrize("route", terrain.ROUTES)
def test_demo_finds_its_weak_zone_and_its_untested_stretch(demo, route):
    in_fault = [x for x in np.arange(2000.0) if terrain.rock_at(*terrain.axis(x, route)[:2]) is terrain.FAULT]
    segments = on_route(demo, "segments", route)
    [critical] = [row for row in segments if row["class"] == "critical"]
    assert critical["from_m"] == pytest.approx(terrain.chainage(in_fault[0], route), abs=10)
    assert critical["to_m"] == pytest.approx(terrain.chainage(in_fault[-1], route), abs=10)
    assert [row for row in segments if (row["p_squeeze"] or 0) >= 0.5] == [critical]
    [shallow] = [terrain.chainage(hole.x, route) for hole in site.HOLES if hole.stops_at]
    unknown = [row for row in segments if row["class"] == "unknown" and row["ground"] != "soil"]
    gaps = [row for row in on_route(demo, "gaps", route) if row["reason"] == "no_test"]
    for stretch in (unknown, gaps):
        assert all(one["to_m"] == other["from_m"] for one, other in zip(stretch, stretch[1:]))
        assert stretch[0]["from_m"] + 100 < shallow < stretch[-1]["to_m"] - 100
    assert found(demo, "reaches")[0]["concern"] == "squeezing"
    assert {"stable", "caution", "no_cover"} <= {row["class"] for row in segments}


def test_stations_agree_with_the_ground_that_was_generated(demo):
    seen, inside = Counter(), []
    for route in terrain.ROUTES:
        eastings = np.linspace(0, 2000, 101)
        chainages = [terrain.chainage(x, route) for x in eastings]
        for row in (row for row in on_route(demo, "stations", route) if row["cover_m"] > 0):
            x, y, _ = map(float, terrain.axis(np.interp(row["chainage_m"], chainages, eastings), route))
            rock, in_soil = terrain.rock_at(x, y), terrain.weathered_depth(x) - row["cover_m"]
            seen.update([(row["class"], row["evidence"]), row["ground"]])
            # Between the holes, rockhead is known to about a metre.
            if in_soil > 1:
                assert row["class"] != "stable" and (in_soil < 3 or row["ground"] in ("soil", "mixed"))
            elif row["ratio"]:
                # Py = c cos φ + (1 + sin φ) σh over Kohmura's demand at the crown, for K = 0.5 and ν = 0.3.
                phi, stress = np.radians(rock.friction), 0.025 * row["cover_m"]
                py = rock.cohesion * np.cos(phi) + (1 + np.sin(phi)) * 0.5 * (stress + 0.125)
                inside.append(row["ratio_lo"] <= py / (1.2 * stress) <= row["ratio_hi"])
                assert row["class"] != "stable" or py / (1.2 * stress) >= 2
            if row["water_level_m"] is not None and "water" not in (row["guessed"] or ""):
                seen["water"] += 1
                assert row["water_level_m"] == pytest.approx(terrain.water_level(x, y), abs=12)
    assert np.mean(inside) > 0.85
    wanted = ("soil", "water", ("stable", "field"), ("stable", "laboratory"), ("critical", "laboratory"))
    assert all(seen[kind] >= 10 for kind in wanted), seen


def test_cores_are_biased_high_and_poor_in_the_fault_zone(demo):
    for rock in (terrain.SANDSTONE, terrain.MUDSTONE, terrain.TUFF):
        field = 1.3 * models.yield_pressure(rock.cohesion, rock.friction, 1.0)
        assert 1.3 < rock.ucs * modulus_share(strength_index(rock.rqd)) / field < 3
    runs = [row for row in found(demo, "core") if row["hole_id"] == "BH-04"]
    assert np.mean([row["rqd_pct"] for row in runs]) < 25 and np.mean([row["tcr_pct"] for row in runs]) < 80


def test_route_that_crosses_less_of_the_fault_is_the_better(demo):
    best, other = found(demo, "routes")
    assert (best["alignment"], best["better"], other["better"]) == (terrain.NORTH, True, False)
    assert best["message"].startswith(terrain.NORTH) and 2 * best["squeeze_m"] < other["squeeze_m"]
    assert len({row["support_class"] for row in found(demo, "support_reaches")} - {"none_suffices"}) == 3
    assert {row["alignment"] for row in found(demo, "rock_mass")} == set(terrain.ROUTES)
    assert {(row["alignment"], row["mapped_class"]) for row in found(demo, "monitoring")} == {
        (terrain.NORTH, "stable"),
        (terrain.NORTH, "critical"),
    }


def test_every_generated_test_has_its_outcome(demo):
    results = found(demo, "results")
    assert len(results) == len(list((demo / "input" / "curves").iterdir())) and not found(demo, "rejected")
    statuses = [row["status"] for row in results]
    assert statuses.count("unusable") == 1 and 3 <= statuses.count("no_yield") < statuses.count("yielded")
    assert {row["unit"] for row in results if row["hole_id"] == "BH-05"} == {"Mudstone", "Fault zone"}
    assert all(found(demo, name) for name in ("triaxial", "envelope", "rock_mass", "plate_tests", "monitoring"))
    assert not found(demo, "problems")


def test_rock_mass_and_laboratory_can_be_made_again_from_the_geopackage_alone(demo):
    path, log = demo / "example_site.gpkg", Log()
    remade = remake(Site(path, (), {}, {}, None), QgsProcessingContext(), log).layers
    for name, field in (("rock_mass", "fs_joint"), ("lab_field", "strength_ratio")):
        assert [row[field] for row in rows(remade[name])] == [row[field] for row in found(demo, name)]


def test_report_is_there(demo):
    assert "BH-05@" in (demo / "report.html").read_text(encoding="utf-8")


def test_generated_files_say_so(demo):
    texts = [path for path in (demo / "input").rglob("*") if path.suffix in (".csv", ".geojson", ".txt")]
    assert len(texts) > 80 and all("generated" in path.read_text(encoding="utf-8").lower() for path in texts)


def test_project_opens_and_the_picture_shows_every_class(demo):
    project = QgsProject()
    assert project.read(str(demo / "example_site.qgz"))
    layers = list(project.mapLayers().values())
    assert len(layers) > 25 and all(layer.isValid() for layer in layers)
    assert any(isinstance(layer, QgsRasterLayer) for layer in layers)
    project.clear()
    picture = QImage(str(demo / "map.png"))
    # Above the legend, which shows the colours in any case.
    places = [(x, y) for x in range(0, picture.width(), 9) for y in range(0, picture.height() * 3 // 4, 4)]
    colours = {picture.pixelColor(x, y).name() for x, y in places}
    assert {CLASS_COLOURS[name] for name in ("critical", "caution", "stable")} <= colours
