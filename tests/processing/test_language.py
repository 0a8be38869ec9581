import re
import sys
from contextlib import contextmanager
from html import unescape

import pytest
from installs import call
from qgis.core import QgsApplication, QgsSettings
from qgis_support import rows, run
from small_site import site_layers, table

from rockstrain.core.i18n import tr, translation_note
from rockstrain.core.plots.fonts import has_japanese
from rockstrain.processing.framework.language import install_translator, remove_translator
from rockstrain.processing.layers.geopackage import STYLES, row_counts

#: Fields that hold sentences, which are written in the language of the run.
PROSE = {"message", "advice", "note", "label"}
HEADLESS = """
import os, rockstrain
from qgis.core import QgsApplication
from rockstrain.core.i18n import tr
app = QgsApplication([], False)
app.initQgis()
plugin = rockstrain.classFactory(None)
plugin.initProcessing()
algorithm = app.processingRegistry().algorithmById("rockstrain:interpret")
said = [algorithm.displayName(), algorithm.parameterDefinition("POISSON").description()]
plugin.unload()
print(ascii([*said, tr("Crown"), app.translate("RockStrain", "Crown")]), flush=True)
os._exit(0)
"""


@contextmanager
def speaking(language):
    settings = QgsSettings()
    before = settings.value("locale/userLocale")
    settings.setValue("locale/userLocale", language)
    translator = install_translator()
    try:
        yield
    finally:
        settings.setValue("locale/userLocale", before)
        if translator is not None:
            remove_translator(translator)


@pytest.mark.parametrize(
    ("language", "expected"), [("ja", "限界ひずみ ε0"), ("ja_JP", "限界ひずみ ε0"), ("de", "Critical strain ε0")]
)
def test_the_language_chosen_in_qgis_is_used_if_there_is_a_catalogue(language, expected):
    with speaking(language):
        assert tr("Critical strain ε0") == expected
        assert tr("Not in the catalogue: φ") == "Not in the catalogue: φ"
        assert bool(translation_note()) == (language != "de")


def test_headless_qgis_follows_the_system_and_unloading_ends_it(tmp_path, monkeypatch):
    monkeypatch.setenv("QGIS_CUSTOM_CONFIG_PATH", str(tmp_path))
    monkeypatch.setenv("LC_ALL", "ja_JP.UTF-8")
    printed = call(sys.executable, "-c", HEADLESS, cwd=tmp_path)
    assert printed.strip() == ascii(["孔内載荷試験の解析", "ポアソン比 ν", "Crown", "Crown"])


def test_every_dialog_is_japanese_and_its_help_says_who_translated():
    registry = QgsApplication.processingRegistry()
    with speaking("ja"):
        for listed in registry.providerById("rockstrain").algorithms():
            algorithm = registry.createAlgorithmById(listed.id())
            texts = [algorithm.displayName(), algorithm.group()]
            texts += [text for item in algorithm.parameterDefinitions() for text in (item.description(), item.help())]
            assert [text for text in texts if not has_japanese(text)] == [], listed.id()
            assert "言語モデル" in algorithm.shortHelpString()


def screen(folder):
    """The small site's tables without their sentences, and its report."""
    folder.mkdir()
    path, report = folder / "site.gpkg", folder / "report.html"
    run("screen_site", **site_layers(), OUTPUT=path, REPORT=report)
    tables = {
        name: [
            {key: bool(value) if key in PROSE else value for key, value in row.items()}
            | {"geometry": row["geometry"].asWkt()}
            for row in rows(table(path, name))
        ]
        for name in row_counts(path)
        if name != STYLES
    }
    return tables, report.read_text(encoding="utf-8")


def figures(page):
    """The numbers in the report's columns of numbers."""
    cells = re.findall(r'<td class="r">(.*?)</td>', page)
    return [re.findall(r"\d[\d.]*", unescape(cell)) for cell in cells]


def test_a_run_in_japanese_gives_the_same_numbers_codes_and_fields(tmp_path):
    english, english_report = screen(tmp_path / "en")
    with speaking("ja"):
        japanese, japanese_report = screen(tmp_path / "ja")
    assert {"results", "stations", "boreholes", "gaps"} <= {name for name in english if english[name]}
    assert japanese == english
    assert len(figures(english_report)) > 100 and figures(japanese_report) == figures(english_report)
    assert '<html lang="ja">' in japanese_report and "言語モデル" in japanese_report
    assert not has_japanese(english_report) and "language model" not in english_report
    # Three English words in a row would be a text that escaped translation.
    shown = re.sub(r"<style>.*?</style>|<[^>]*>", "|", japanese_report, flags=re.DOTALL)
    assert re.findall(r"[A-Za-z]{2,} [a-z]{2,} [a-z]{2,}", shown) == []
