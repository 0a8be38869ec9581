"""Damaging generated files at random, and reading them as the algorithms do."""

import random
import re
import warnings

from sample_files import AGS3, ags4, boring_xml, curve_rows, delimited, link, long_rows, save_book

from rockstrain.core.errors import RockStrainError
from rockstrain.core.formats.ags import read_ags
from rockstrain.core.formats.ags_site import read_site
from rockstrain.core.formats.ags_tests import read_tests
from rockstrain.core.formats.boring_xml import read_borings
from rockstrain.core.formats.gathering import folder_sources
from rockstrain.core.formats.placing import locate

PIECES = [
    *'",;\t\n\r -.<>&=:/()[]{}\0%²１，',
    *("", "", "0", "-1", "1e999", "1e308", "1e-320", "nan", "inf", "1,234", "1.2.3", "9" * 400, "12:30", "5 m", "٣"),
    *("<CONT>", "<UNITS>", "**HOLE", "*", "GROUP", "HEADING", "DATA", "UNIT", "Depth", "Hole", "Pressure", "kPa"),
]


def _read_ags(path):
    ags = read_ags(path)
    site = read_site(ags)
    return locate(read_tests(ags, site.boreholes).tests, site.boreholes, site.strata)


def _read_xml(path):
    borings = read_borings(folder_sources(path))
    return locate(borings.found.tests, borings.boreholes, borings.strata)


def _book(folder):
    save_book(folder / "whole.xlsx", {"BH-1_2m": curve_rows()})
    return (folder / "whole.xlsx").read_bytes()


_HORN = [["LOCA_ID", "HORN_TOP", "HORN_BASE", "HORN_ORNT", "HORN_INCL"], ["", "m", "m", "deg", "deg"]]
_HORN += [["001", "0", "5", "10", "80"], ["001", "5", "20", "20", "70"]]
_BLOCK = [["Logger"], ["Hole No.", "BH-1"], ["Depth[m]", "2.5"], ["Probe volume", "535", "cm3"], ["L (mm): 210"]]
#: For each kind of file: its name, how to make it, and how to read its tests.
KINDS = {
    "ags3": ("a.ags", lambda _: AGS3.encode(), _read_ags),
    "ags4": ("a.ags", lambda _: ags4(HORN=_HORN).encode(), _read_ags),
    "xml": ("a.xml", lambda _: boring_xml(angle="20", azimuth="45").encode(), _read_xml),
    "long table": ("a.csv", lambda _: delimited(long_rows(), ";").encode(), lambda path: link(path).tests),
    "header block": (
        "a.csv",
        lambda _: delimited([*_BLOCK, *curve_rows(radius="Volume (cm3)")]).encode(),
        lambda path: link(path).tests,
    ),
    "spreadsheet": ("a.xlsx", _book, lambda path: link(path).tests),
}


def damage(data, rng):
    for _ in range(rng.choice([1, 1, 2, 5])):
        way, at = rng.randrange(8), rng.randrange(len(data) + 1)
        lines, piece = data.split(b"\n"), rng.choice(PIECES).encode()
        if way == 0:
            data = data[:at] + rng.randbytes(rng.randint(1, 3)) + data[at + 1 :]
        elif way == 1:
            data = data[:at] + (data[at + rng.randint(1, 40) :] if rng.random() < 0.8 else b"")
        elif way == 2:
            data = data[:at] + piece + data[at:]
        elif way == 3:
            lines.insert(rng.randrange(len(lines)), rng.choice(lines))
            data = b"\n".join(lines)
        elif way == 4:
            lines.pop(rng.randrange(len(lines)))
            data = b"\n".join(lines)
        elif values := list(re.finditer(rb"[\w.]+", data)):
            value = rng.choice(values)
            data = data.replace(value[0], piece) if way == 5 else data[: value.start()] + piece + data[value.end() :]
    return data


def fuzz(kind, folder, seeds):
    """Read a damaged file for each seed, and count those that gave a test. Only our own error is let pass."""
    name, make, read = KINDS[kind]
    whole, survivors = make(folder), 0
    for seed in seeds:
        (folder / name).write_bytes(damage(whole, random.Random(seed)))
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("error", RuntimeWarning)
                survivors += len(read(folder / name)) > 0
        except RockStrainError:
            pass
        except Exception as error:
            raise AssertionError(f"{kind}, seed {seed}: {error!r}") from error
    return survivors
