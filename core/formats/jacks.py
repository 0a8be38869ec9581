"""Borehole jacks, which push rigid plates: they give a modulus, but cavity expansion does not apply to them."""

from __future__ import annotations

import re

from ..i18n import tr
from .ids import loose
from .numbers import parse_number

#: JGS 1421 calls the jack type C, or the method of uniform displacement; JGS 3532 is its own standard.
_JACK = re.compile(r"kkt|goodman|jack|ジャッキ|ジヤツキ|グッドマン|等(分布)?変位|(?<![a-z])c型|jgs3532")
_MEMBRANE = re.compile(
    r"llt|elast|press[iu]|dilatom|m[eé]nard|エラスト|プレシオ|プレッシ|メナール|等分布荷重|等圧|室型|jgs[13]531"
    r"|(?<![a-z])[ab]型"
)
#: The exchange format's own table of 試験方法コード could not be checked. JGS 1421 lists two kinds of membrane and then
#: the jack, and real files of DTD 4.00 name 11 as LLT. No other code is taken on trust.
_MEMBRANE_CODES = (1, 2, 11)


def is_jack_probe(probe: str | None) -> bool:
    """Whether a test's ``probe`` names a jack.

    >>> [is_jack_probe(name) for name in ("ＫＫＴ", "等分布変位方式", "等分布荷重方式", "95HPD", None)]
    [True, True, False, False, False]
    """
    return isinstance(probe, str) and _JACK.search(loose(probe).replace("jacket", "")) is not None


def probe_doubt(name: str, code: str) -> str | None:
    """Why a test of borehole XML may be a jack's, where neither its method's name nor its code settles that."""
    if not code or is_jack_probe(name) or _MEMBRANE.search(loose(name)) or parse_number(code) in _MEMBRANE_CODES:
        return None
    text = tr(
        "The method code {code} may stand for a borehole jack, whose yield pressure gives no critical strain. "
        "Look it up in the report, write the probe's name in 'probe', and clear 'doubt'."
    )
    return text.format(code=code)
