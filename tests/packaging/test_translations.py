"""The catalogues in i18n/, and the tool that keeps them. After a change to any text, run `make translations`."""

import re
import runpy
import shutil
import zipfile
from string import Formatter

import pytest
from installs import ROOT, build_zip
from qgis.PyQt.QtCore import QTranslator

TOOL = runpy.run_path(str(ROOT / "tools" / "translate.py"))
CATALOGUE = ROOT / "i18n" / "rockstrain_ja.ts"
JAPANESE = TOOL["translations"](CATALOGUE)
#: A word in an English text, and the term that its translation has to use.
GLOSSARY = {
    "critical strain": "限界ひずみ",
    "yield pressure": "降伏圧",
    "pressuremeter": "孔内載荷試験",
    "crown": "天端",
    "chainage ": "追加距離",
    "lower bound": "下限",
    "residual": "残留",
    "pre-history": "先行履歴応力",
    "multiple yield": "複合降伏モデル",
    "geological unit": "地質区分",
    "cohesion": "粘着力",
    "invert": "インバート",
}


def places(text):
    return sorted((name, spec, turn or "") for _, name, spec, turn in Formatter().parse(text) if name is not None)


def test_every_text_is_translated_and_none_is_obsolete():
    assert {text for text, translation in JAPANESE.items() if translation} == TOOL["source_texts"]()


def test_translations_keep_their_places_and_formats():
    assert [text for text, translation in JAPANESE.items() if places(translation) != places(text)] == []


@pytest.mark.parametrize("word", GLOSSARY)
def test_one_term_is_used_throughout(word):
    # The titles of papers, in quotation marks, keep their authors' words. Residual soil is no kind of strength.
    texts = [text for text in JAPANESE if word in re.sub("“.*?”|residual soil", "", text.lower())]
    assert texts and [text for text in texts if GLOSSARY[word] not in JAPANESE[text]] == []


def test_the_zip_carries_a_compiled_catalogue_that_matches_its_source(tmp_path):
    with zipfile.ZipFile(build_zip(tmp_path)) as archive:
        compiled = archive.extract("rockstrain/i18n/rockstrain_ja.qm", tmp_path)
    translator = QTranslator()
    assert translator.load(compiled)
    assert {text: translator.translate("RockStrain", text.encode()) for text in JAPANESE} == JAPANESE


def test_texts_are_found_however_the_call_is_written():
    code = """
tr("One " "sentence"); i18n.mark("ε0"); tr("Yes" if given else "No"); tr(constant); other("Not shown")
Field("e_mpa", float, "Modulus", "MPa"); Field("id", str, label="Name"); tr("")
"""
    assert TOOL["texts_in"](code) == {"One sentence", "ε0", "Yes", "No", "Modulus", "Name"}
    with pytest.raises(ValueError, match="f-string"):
        TOOL["texts_in"]('tr(f"Hole {name}")')


def test_merging_keeps_translations_adds_new_texts_and_drops_old_ones(tmp_path):
    copy = tmp_path / CATALOGUE.name
    shutil.copy(CATALOGUE, copy)
    TOOL["merge"](copy, set(JAPANESE))
    assert copy.read_text(encoding="utf-8") == CATALOGUE.read_text(encoding="utf-8")
    TOOL["merge"](copy, {"Crown", "A <new>\n& odd text "})
    assert TOOL["translations"](copy) == {"Crown": "天端", "A <new>\n& odd text ": ""}
    assert "Model-made" in copy.read_text(encoding="utf-8")
