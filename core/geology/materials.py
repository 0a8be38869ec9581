"""The soils and rocks that logs name, in English and Japanese."""

from __future__ import annotations

import math

MADE_GROUND, BOULDERS = "made ground", "boulders"

#: Each soil, with the other words for it. "soil" and "rock" stand for one that the log does not name.
SOILS = {
    MADE_GROUND: "madeground fill backfill landfill rockfill embankment concrete tarmac tarmacadam macadam asphalt "
    "bitmac bituminous brick brickwork masonry hardcore pavement paving ballast timber "
    "盛土 盛り土 埋土 埋め土 埋戻 埋め戻 埋立 客土 改良土 廃棄物 砕石 捨石 舗装 路盤 コンクリート アスファルト 人工",
    "topsoil": "turf 表土 耕土 耕作土 黒ボク 黒ぼく",
    "clay": "gault 粘土 粘性土 泥 ヘドロ",
    "silt": "loess mud brickearth シルト",
    "sand": "greensand 砂 砂質土 マサ まさ 真砂",
    "gravel": "shingle 礫 レキ れき 砂利 礫質土",
    "cobbles": "cobble 玉石",
    BOULDERS: "boulder 転石 巨礫 岩塊",
    "peat": "泥炭 腐植土 腐植物 有機質土 ピート",
    "loam": "ローム",
    "volcanic ash": "火山灰 シラス しらす 軽石 浮石 スコリア",
    "till": "moraine diamicton",
    "alluvium": "沖積層 氾濫原",
    "talus": "scree colluvium rubble 崖錐 崩積土 崩土 崩壊土 岩屑 岩砕 岩片 ずり ズリ 土石流",
    "residual soil": "saprolite laterite 風化土 残積土",
    "fault gouge": "gouge 断層粘土 断層角礫 ガウジ 破砕帯",
    "soil": "overburden drift superficial superficials subsoil 土 土砂 堆積物 洪積層",
}
#: Soils that lie on the bedrock, so that a rock logged within one is a boulder.
COVER = (MADE_GROUND, BOULDERS, "cobbles", "topsoil", "till", "alluvium", "talus")

#: Each rock, with the other words for it and its mi, after the table in Hoek's Practical Rock Engineering (2007).
#: Mudstone is the table's claystone, limestone the middle of its three, and a rock that it lacks has NaN.
ROCKS = {
    "conglomerate": (21, "礫岩 れき岩 レキ岩"),
    "breccia": (19, "角礫岩"),
    "sandstone": (17, "gritstone arkose arenite 砂岩"),
    "siltstone": (7, "シルト岩"),
    "greywacke": (18, "graywacke wacke 硬砂岩"),
    "mudstone": (4, "mudrock argillite seatearth 泥岩 土丹"),
    "claystone": (4, "粘土岩"),
    "shale": (6, "頁岩"),
    "marl": (7, "marlstone 泥灰岩"),
    "limestone": (10, "calcarenite calcilutite calcrete 石灰岩"),
    "dolomite": (9, "dolostone 苦灰岩 ドロマイト"),
    "gypsum": (8, "石膏"),
    "anhydrite": (12, ""),
    "chalk": (7, "チョーク"),
    "marble": (9, "大理石"),
    "hornfels": (19, "ホルンフェルス"),
    "quartzite": (20, "珪岩"),
    "metasandstone": (19, "psammite"),
    "migmatite": (29, ""),
    "amphibolite": (26, "角閃岩"),
    "gneiss": (28, "片麻岩"),
    "schist": (12, "片岩"),
    "phyllite": (7, "千枚岩"),
    "slate": (7, "粘板岩 スレート"),
    "granite": (32, "microgranite 花崗岩 花こう岩"),
    "granodiorite": (29, "tonalite 花崗閃緑岩"),
    "diorite": (25, "閃緑岩"),
    "gabbro": (27, "斑れい岩 斑糲岩 はんれい岩 ハンレイ岩"),
    "norite": (20, ""),
    "dolerite": (16, "microgabbro whinstone trap ドレライト 粗粒玄武岩"),
    "diabase": (15, "輝緑岩"),
    "porphyry": (20, "porphyrite 斑岩 ひん岩 ヒン岩 玢岩"),
    "peridotite": (25, "かんらん岩 橄欖岩"),
    "rhyolite": (25, "流紋岩"),
    "dacite": (25, "デイサイト 石英安山岩"),
    "andesite": (25, "安山岩"),
    "basalt": (25, "玄武岩"),
    "obsidian": (19, "黒曜石"),
    "agglomerate": (19, "集塊岩"),
    "tuff": (13, "tuffite ignimbrite 凝灰岩 凝灰角礫岩"),
    "chert": (math.nan, "チャート"),
    "coal": (math.nan, "石炭"),
    "ironstone": (math.nan, ""),
    "halite": (math.nan, "岩塩"),
    "serpentinite": (math.nan, "蛇紋岩"),
    "greenstone": (math.nan, "緑色岩"),
    "lava": (math.nan, "溶岩"),
    "flysch": (math.nan, ""),
    "rock": (
        math.nan,
        "bedrock igneous metamorphic pegmatite aplite syenite monzonite trachyte felsite lamprophyre pelite mylonite "
        "granulite molasse 岩 岩盤",
    ),
}

#: The material that each word means.
WORDS = {word: name for name, words in SOILS.items() for word in (name, *words.split())}
WORDS.update({word: name for name, (_, words) in ROCKS.items() for word in (name, *words.split())})
