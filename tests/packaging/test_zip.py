"""The rules of the QGIS plugin repository, and the contents of the wheel."""

import configparser
import re
import subprocess
import sys
import zipfile
from pathlib import PurePosixPath

import pytest
from installs import ROOT, build_wheel, build_zip

import rockstrain
from rockstrain.processing.framework.base import GROUPS

#: The plugin repository takes nothing larger.
MOST_BYTES = 20 * 1024**2


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    with zipfile.ZipFile(build_zip(tmp_path_factory.mktemp("zip"))) as opened:
        yield opened


def test_zip_holds_one_folder_with_a_licence_and_nothing_to_run(archive):
    paths = [PurePosixPath(name) for name in archive.namelist()]
    assert {path.parts[0] for path in paths} == {"rockstrain"}
    assert {"LICENSE", "__init__.py", "metadata.txt"} <= {path.name for path in paths if len(path.parts) == 2}
    assert {path.suffix for path in paths if path.parts[1] != "manual"} <= {".py", ".svg", ".qm", ".txt", ".md", ""}
    assert {path.suffix for path in paths if path.parts[1] == "manual"} == {".html", ".png"}
    assert not [path for path in paths for part in path.parts if re.match(r"\.|__pycache__|test_|tests$|tools$", part)]
    assert not [entry for entry in archive.infolist() if entry.external_attr >> 16 & 0o111]
    assert sum(entry.compress_size for entry in archive.infolist()) < MOST_BYTES


def test_metadata_is_complete_and_its_icons_are_there(archive):
    parser = configparser.ConfigParser()
    parser.read_string(archive.read("rockstrain/metadata.txt").decode())
    # Reading every value fails on a bare per cent sign.
    metadata = dict(parser["general"])
    assert all(metadata[key] for key in ("name", "description", "about", "author", "license"))
    assert (metadata["qgisminimumversion"], metadata["qgismaximumversion"]) == ("3.22", "4.99")
    assert (metadata["version"], metadata["hasprocessingprovider"]) == (rockstrain.__version__, "yes")
    icons = [metadata["icon"], *(f"icons/{group}.svg" for group in GROUPS)]
    assert {f"rockstrain/{icon}" for icon in icons} <= set(archive.namelist())


def test_each_help_button_opens_its_own_page_and_no_link_of_the_manual_is_dead(archive, tmp_path):
    archive.extractall(tmp_path)
    script = (
        "from rockstrain.processing.provider import algorithm_classes\n"
        "for kind in algorithm_classes(): print(kind.ID, kind().helpUrl())"
    )
    done = subprocess.run([sys.executable, "-c", script], cwd=tmp_path, capture_output=True, text=True)
    manual, urls = tmp_path / "rockstrain" / "manual", dict(line.split() for line in done.stdout.splitlines())
    assert len(urls) > 20, done.stderr
    assert urls == {name: (manual / f"{name}.html").as_uri() for name in urls}
    pages = {path.name: path.read_text(encoding="utf-8") for path in manual.glob("*.html")}
    assert "<td><code>BOREHOLES</code></td>" in pages["check_data.html"]
    for name, text in pages.items():
        assert "](" not in text and "|---" not in text and 'src="http' not in text, name
        for file, anchor in re.findall(r'(?:href|src)="(?!http)([^"#]*)#?([^"]*)"', text):
            assert (manual / (file or name)).is_file(), (name, file)
            assert not anchor or f'id="{anchor}"' in pages[file or name], (name, file, anchor)


def test_bandit_finds_nothing(archive, tmp_path):
    archive.extractall(tmp_path)
    command = [sys.executable, "-m", "bandit", "-q", "-r", "rockstrain", "-f", "custom"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr


def test_wheel_holds_the_same_code_and_its_core_needs_no_qgis(archive, tmp_path):
    with zipfile.ZipFile(build_wheel(tmp_path)) as wheel:
        code = {name for name in wheel.namelist() if name.startswith("rockstrain/")}
        wheel.extractall(tmp_path / "installed")
    shipped = {name for name in archive.namelist() if not name.startswith("rockstrain/manual/")}
    assert code == shipped - {"rockstrain/LICENSE", "rockstrain/README.md"}
    script = (
        "import sys; sys.modules.update(dict.fromkeys(['qgis', 'PyQt5', 'PyQt6', 'osgeo']))\n"
        "from rockstrain.core.pressuremeter import critical_strain; print(critical_strain.__file__)"
    )
    done = subprocess.run([sys.executable, "-c", script], cwd=tmp_path / "installed", capture_output=True, text=True)
    assert done.stdout.startswith(str(tmp_path)) and not done.stdout.startswith(str(ROOT)), done.stderr
