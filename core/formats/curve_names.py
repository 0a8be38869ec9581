"""What the columns and header entries of a pressuremeter record are called in English, French and Japanese.

Names match apart from case, width, accents, spaces and punctuation. The earliest name in a list wins.
"""

PRESSURE = (
    *("corrected pressure", "pressure corrected", "p corr", "pression corrigée", "補正圧力", "有効圧力"),
    *("pressure", "cavity pressure", "probe pressure", "cell pressure", "internal pressure", "radial pressure"),
    *("pression", "pression sonde", "圧力", "載荷圧力", "載荷圧", "加圧力", "孔壁圧力", "内圧", "セル圧"),
    *("press", "pres", "pe", "p", "p60", "tpc", "gauge pressure", "pump pressure", "ゲージ圧", "ゲージ圧力"),
    *("pr60", "pr"),
)
#: In order of preference: a logger that gives a radius has calibrated it.
MEASURES = {
    "radius": (
        *("corrected radius", "radius", "cavity radius", "borehole radius", "hole radius", "rayon", "rayon cavité"),
        *("rayon forage", "rayon trou", "半径", "孔半径", "孔壁半径", "孔内半径", "rad", "r"),
    ),
    "diameter": (
        *("diameter", "cavity diameter", "borehole diameter", "hole diameter", "diamètre", "直径", "孔径"),
        *("diamètre forage", "diamètre cavité", "diamètre trou", "dia", "diam", "ø", "d"),
    ),
    "displacement": (
        *("radial displacement", "displacement", "wall displacement", "arm displacement", "radial expansion"),
        *("radius change", "change in radius", "delta r", "Δr", "dr", "déplacement radial", "déplacement"),
        *("variation rayon", "半径変位", "半径方向変位", "半径変化", "半径変化量", "孔壁変位", "変位", "変位量"),
        *("radius increase", "radial deformation", "radial movement", "radial disp", "disp", "displ", "u"),
    ),
    "diameter_change": (
        *("diameter change", "change in diameter", "diametral displacement", "delta d", "Δd", "dd"),
        *("diameter increase", "diametral expansion", "diametral deformation"),
        *("déplacement diamétral", "variation diamètre", "直径変位", "直径変化", "直径変化量", "孔径変化"),
    ),
    "strain": (
        *("cavity strain", "radial strain", "hoop strain", "circumferential strain", "strain", "Δr/r", "Δr/r0"),
        *("dr/r0", "déformation cavité", "déformation radiale", "déformation", "孔壁ひずみ", "空洞ひずみ"),
        *("ひずみ", "歪み", "歪", "εc", "ε"),
    ),
    "volume": (
        *("corrected volume", "volume corrected", "volume corrigé", "v corr", "injected volume", "volume injected"),
        *("volume change", "volume injecté", "volume", "注入量", "注水量", "注入体積", "体積変化", "体積変化量"),
        *("注入水量", "送水量", "体積", "容積", "vol", "Δv", "dv", "v60", "v", "vr"),
    ),
}
TIME = ("elapsed time", "pass time", "time", "elapsed", "temps écoulé", "temps", "経過時間", "時間", "時刻", "t")
SEQUENCE = ("seq", "sequence", "reading", "reading no", "reading number", "number", "no", "番号", "測定番号")

PROBE_DIAMETER = (
    *("probe diameter", "initial diameter", "uninflated diameter", "diamètre sonde", "diamètre initial"),
    *("プローブ径", "プローブ直径", "ゾンデ径", "初期直径", "初期孔径", "d0"),
)
PROBE_RADIUS = ("probe radius", "initial radius", "rayon sonde", "rayon initial", "プローブ半径", "初期半径", "r0")
PROBE_LENGTH = (
    *("probe length", "cell length", "membrane length", "measuring length", "longueur sonde", "longueur cellule"),
    *("プローブ長", "載荷長", "測定長", "セル長", "length", "longueur", "l"),
)
PROBE_VOLUME = (
    "probe volume",
    "initial volume",
    "cell volume",
    "volume sonde",
    "volume initial",
    "初期体積",
    "v0",
    "vs",
)
PROBE = ("probe", "probe type", "instrument", "test type", "method", "sonde", "type sonde", "試験方法", "試験機")
GEOLOGY = ("geological unit", "geology", "lithology", "formation", "lithologie", "地層名", "地層", "地質", "岩種")
SIGMA_H = ("sigma h", "σh", "horizontal stress", "contrainte horizontale", "水平応力")
PRESSURE_UNIT = ("pressure unit", "pressure units", "unité pression", "圧力単位")
#: An entry that only a calibration in a steel pipe has.
PIPE = ("pipe diameter", "calibration pipe diameter", "diamètre tube étalonnage", "diamètre tube calibrage")
GAUGE_HEIGHT = (
    "gauge height",
    "control unit height",
    "cu height",
    "manometer height",
    "hauteur cpv",
    "hauteur manomètre",
)
AIR_CALIBRATION = (
    "air calibration",
    "membrane calibration",
    "pressure loss calibration",
    "ref étalonnage",
    "étalonnage",
)
PIPE_CALIBRATION = ("pipe calibration", "volume calibration", "volume loss calibration", "ref calibrage", "calibrage")

# The rest are patterns. They are tried on a heading's words in lower case, without accents.
CORRECTED = (
    r"\b(?:corrected|corr|reduced|calibrated|corrigee?s?|reduite?s?|korrigierte?[rs]?|korr|corregid[ao]|corrett[ao]"
    r"|corrigid[ao])\b|補正後の?|補正済み?|^補正|^修正"
)
RAW = r"\b(?:raw|uncorrected|uncorr|measured|brute?s?|lue?s?|mesuree?s?|non corrigee?)\b|補正前の?|未補正|実測|読み値?"
ARM = (
    r"(?:arm|displacement|armdisplacement|disp|lvdt|bras|deplacement|変位[計量]?)"
    r"(?:no)?[1-6a-f](?:displacement|corrected)*"
)
#: Other things than the pressure on the wall that are measured in its units.
NOT_THE_PRESSURE = (
    r"pore|poren|\bppc?[ab]?\b|\bpwp\b|^u\b|interstit|guard|garde|^pg|membran|\bloss|perte|correction|diff|modul"
    r"|^[eg]m?\b|hydrost|water|atmos|baro|shear|deviator|axial|confin|sigma|σ|horizontal|effective|間隙|係数|側圧|軸|補正[値量]"
)
NOT_THE_EXPANSION = (
    r"depth|prof|tiefe|level|elev|height|length|settle|tassement|axial|creep|fluage|\bloss|perte|correction"
    r"|^[xyz]\b|east|north|深|標高|沈下|軸|水位|クリ|補正[値量]"
)
RADIAL, DIAMETRAL = r"radi|rayon|raggio|raio|半径", r"diam|durchmesser|直径|孔径"
VOLUMETRIC = r"vol|[dδ] ?v\b|体積"
CREEP, VOLUME_WORD = r"creep|fluage|クリーフ", r"vr?\b|vol|注|体積"
#: The volume gained from one step to the next, as in DELT60 or ΔV60.
STEP_GAIN = r"delt|[dδ] ?v\b|diff"
CALIBRATION_WORD = (
    r"\b(?:calibration|calibrage|etalonnage|kalibrierung|in air|a l air|(?:pressure|volume) loss)\b|校正|較正"
)
CALIBRATION_TITLE = (
    r"(?:(?:probe|membrane|air|pipe|pressure loss|volume loss) )*(?:calibration|etalonnage|calibrage)"
    r"(?: (?:test|in|a|l|air|libre|steel|pipe|tube|of|the|de|la|en|probe|sonde|membrane))*"
)
