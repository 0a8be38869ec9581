import re
import runpy
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def test_reference_pages_match_the_code(qgis_app):
    for path, text in runpy.run_path(str(ROOT / "tools" / "make_reference.py"))["pages"]().items():
        assert path.read_text(encoding="utf-8") == text, f"{path.name} is out of date: run make reference"


def test_links_and_named_files_exist():
    for page in [ROOT / "README.md", *ROOT.glob("docs/*.md")]:
        text = page.read_text(encoding="utf-8")
        links = [page.parent / link for link in re.findall(r'(?:\]\(|src=")([\w./-]+)', text)]
        files = [ROOT / name for name in re.findall(r"\b(?:tools|tests|core|processing)/[\w/]+\.py\b", text)]
        assert [path for path in links + files if not path.exists()] == [], page.name
