"""The names that laboratories give to the columns and header entries of triaxial tests.

Case, width, spaces and punctuation do not count, and an earlier name outranks a later one.
"""

EFFECTIVE_SIGMA3 = (
    *("effective confining stress", "effective confining pressure", "effective cell pressure", "effective sigma3"),
    *("sigma3 eff", "s3 eff", "有効側圧", "有効拘束圧"),
)
SIGMA3 = (
    *("sigma3", "σ3", "sig3", "s3", "confining stress", "confining pressure", "confinement", "confining"),
    *("cell pressure", "cell", "pc", "radial stress", "lateral stress", "lateral pressure", "σr"),
    *("minor principal stress", "pression de confinement", "側圧", "拘束圧", "セル圧", "側方向応力"),
)
PORE_PRESSURE = ("pore pressure", "pore water pressure", "pwp", "pp", "back pressure", "間隙水圧", "背圧")
SIGMA1 = ("sigma1", "σ1", "sig1", "s1", "major principal stress", "axial stress", "σa", "軸応力", "軸方向応力")
SIGMA2 = ("sigma2", "σ2", "sig2", "s2", "intermediate principal stress")
DEVIATOR = (
    *("q", "deviator stress", "deviatoric stress", "deviator", "differential stress", "stress difference", "sigd"),
    *("sigma d", "σd", "σ1 σ3", "sigma1 sigma3", "s1 s3", "σa σr", "deviateur", "軸差応力", "主応力差", "偏差応力"),
)
LOAD = (
    "deviator load",
    "axial load",
    "load",
    "load cell",
    "axial force",
    "force",
    "軸荷重",
    "荷重",
    "軸力",
    "軸圧縮力",
)
AXIAL_STRAIN = (
    *("axial strain", "strain axial", "axial", "ε1", "εa", "eps1", "eps a", "eps axial", "epsilon1", "epsilon a"),
    *("e1", "ea", "vertical strain", "strain", "deformation axiale", "軸ひずみ", "軸歪", "軸歪み", "圧縮ひずみ"),
)
SHORTENING = (
    *("axial displacement", "axial deformation", "displacement", "shortening", "δh", "dh", "δl"),
    *("軸変位", "軸変位量", "圧縮量", "変位"),
)
LATERAL_STRAIN = (
    *("lateral strain", "radial strain", "circumferential strain", "diametral strain", "hoop strain", "lateral"),
    *("radial", "ε3", "εr", "eps3", "eps r", "epsilon3", "epsilon r", "e3", "er", "横ひずみ", "側方ひずみ", "周ひずみ"),
)
VOLUME_STRAIN = (
    *("volumetric strain", "volume strain", "vol strain", "volumetric", "εv", "eps v", "eps vol", "epsilon v", "ev"),
    *("evol", "体積ひずみ", "体積歪", "v", "volume"),
)
VOLUME_CHANGE = ("volume change", "δv", "dv", "体積変化", "体積変化量", "排水量")
#: Strains named after an axis. The readings show which of them is the axial one.
AXIS_STRAINS = (("ex", "εx", "exx"), ("ey", "εy", "eyy"), ("ez", "εz", "ezz"))

DIAMETER = ("diameter", "specimen diameter", "sample diameter", "dia", "d0", "diametre", "直径", "供試体直径")
HEIGHT = (
    "height",
    "specimen height",
    "sample height",
    "length",
    "specimen length",
    "h0",
    "hauteur",
    "高さ",
    "供試体高さ",
)
JOINT_ANGLE = ("joint angle", "joint", "joint inclination", "alpha", "α", "節理角度", "不連続面角度", "切断面角度")
SLIP_ANGLE = (
    "slip angle",
    "slip",
    "failure angle",
    "failure plane angle",
    "shear plane angle",
    "破断面角度",
    "すべり面角度",
)
#: What stands for "no joint" in a column of joint angles.
INTACT = ("", "intact", "none", "no", "na", "nan", "null", "なし", "無")
UNIT = ("geological unit", "unit", "stratum", "formation", "lithology", "rock type", "地層", "地層名", "岩種")

PEAK = (
    *("q peak", "peak q", "peak deviator stress", "peak deviator", "peak strength", "peak", "q max", "qf"),
    *("deviator stress at failure", "σ1 σ3 max", "最大強度", "ピーク強度", "最大軸差応力", "圧縮強さ"),
)
UNCONFINED = (
    "ucs",
    "unconfined compressive strength",
    "uniaxial compressive strength",
    "qu",
    "一軸圧縮強さ",
    "一軸圧縮強度",
)
RESIDUAL = (
    "q res",
    "q residual",
    "residual q",
    "residual deviator stress",
    "residual strength",
    "residual",
    "残留強度",
)
MODULUS = ("e", "young s modulus", "young modulus", "modulus", "e50", "ヤング率", "変形係数", "弾性係数")
VOLUME_AT_PEAK = ("v peak", "volumetric strain at peak", "peak volumetric strain")
VOLUME_AT_RESIDUAL = ("v res", "volumetric strain at residual", "residual volumetric strain")
