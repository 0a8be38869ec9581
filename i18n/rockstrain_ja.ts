<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
  <extra-credit>Model-made: a language model wrote this translation, and no Japanese-speaking engineer has checked it. The glossary is in README.md beside this file.</extra-credit>
  <context>
    <name>RockStrain</name>
    <message>
      <source>'auto' takes the first of these headings that most strata have.</source>
      <translation>「auto」は、これらの見出しのうち、多くの地層に記載がある最初のものを使います。</translation>
    </message>
    <message>
      <source>'auto' takes the first of these that has a column. A displacement is radial, and a strain is Δr/r0.</source>
      <translation>「auto」では、これらのうち列がある最初のものを用います。変位は半径方向、ひずみは Δr/r0 です。</translation>
    </message>
    <message>
      <source>'auto' takes the standard's kN/m², and flags holes whose values look like kgf/cm².</source>
      <translation>「auto」では要領どおり kN/m² とし、kgf/cm² と思われる値の孔にフラグを付けます。</translation>
    </message>
    <message>
      <source>'{heading}' differs within the test ({values}), so it cannot be used. Make its rows agree.</source>
      <translation>「{heading}」が同じ試験の中で異なる（{values}）ため、使用できません。各行の値をそろえてください。</translation>
    </message>
    <message>
      <source>'{heading}' has no unit, and is taken to be in cm³, as the standard has it.</source>
      <translation>「{heading}」には単位がないため、規格どおり cm³ とみなします。</translation>
    </message>
    <message>
      <source>'{heading}' has no unit. Write it in the header, as in '{name} ({example})', or choose a unit.</source>
      <translation>「{heading}」に単位がありません。「{name} ({example})」のように見出しに書くか、単位を選んでください。</translation>
    </message>
    <message>
      <source>'{heading}' is a change of volume, and is turned into Δr/r0.</source>
      <translation>「{heading}」は体積の変化なので、Δr/r0 に換算します。</translation>
    </message>
    <message>
      <source>'{heading}' is corrected already, and the corrections that you gave are applied to it as well.</source>
      <translation>「{heading}」は補正済みですが、指定された補正もさらに適用しました。</translation>
    </message>
    <message>
      <source>'{heading}' is in '{unit}', which cannot be turned into {example}. Correct the unit.</source>
      <translation>「{heading}」の単位「{unit}」は {example} に換算できません。単位を修正してください。</translation>
    </message>
    <message>
      <source>'{heading}' is taken as a fraction, not per cent.</source>
      <translation>「{heading}」は百分率ではなく比とみなしました。</translation>
    </message>
    <message>
      <source>'{heading}' is taken as the pressure, by its unit. PRESSURE_COLUMN names another.</source>
      <translation>単位から「{heading}」を圧力とみなしました。別の列は PRESSURE_COLUMN で指定できます。</translation>
    </message>
    <message>
      <source>'{heading}' is taken as {meaning}. EXPANSION_COLUMN and MEASURE can say otherwise.</source>
      <translation>「{heading}」を{meaning}とみなしました。EXPANSION_COLUMN と MEASURE で変更できます。</translation>
    </message>
    <message>
      <source>'{heading}' is used, and not '{other}'.</source>
      <translation>「{other}」ではなく「{heading}」を使用しました。</translation>
    </message>
    <message>
      <source>'{heading}' lacks most of its readings and is left out.</source>
      <translation>「{heading}」は測定値の大半が欠けているため、除外しました。</translation>
    </message>
    <message>
      <source>'{heading}' must give one size of plate for the test, but has: {values}.</source>
      <translation>「{heading}」には載荷板の寸法が試験ごとに 1 つだけ必要ですが、次の値があります：{values}。</translation>
    </message>
    <message>
      <source>'{heading}' never moved and is left out.</source>
      <translation>「{heading}」は変化がないため除外しました。</translation>
    </message>
    <message>
      <source>'{heading}' starts far below σ3, so it is taken as the deviator stress.</source>
      <translation>「{heading}」は σ3 よりはるかに小さい値から始まるため、軸差応力として扱います。</translation>
    </message>
    <message>
      <source>'{layer}' is a scratch layer. Make it permanent, or your picks end when QGIS closes.</source>
      <translation>「{layer}」はスクラッチレイヤです。保存しないと、QGIS の終了時に手動指定が失われます。</translation>
    </message>
    <message>
      <source>'{layer}' is being edited, so your picks are saved or discarded with its other edits.</source>
      <translation>「{layer}」は編集中のため、手動指定はほかの編集内容と一緒に保存または破棄されます。</translation>
    </message>
    <message>
      <source>'{layer}' is in a temporary file, so your picks end when QGIS closes. Run the algorithm again, and name a file for its output.</source>
      <translation>「{layer}」は一時ファイルにあるため、QGIS の終了時に手動指定が失われます。出力ファイルを指定して、アルゴリズムを再実行してください。</translation>
    </message>
    <message>
      <source>'{text}' is not a pressure. Type a positive number in MPa.</source>
      <translation>「{text}」は圧力として読めません。MPa 単位の正の数値を入力してください。</translation>
    </message>
    <message>
      <source>'{value}' is not a number.</source>
      <translation>「{value}」は数値ではありません。</translation>
    </message>
    <message>
      <source>'{value}' under '{heading}' may have a decimal mark or a thousands separator. Choose the decimal mark, or save the numbers without separators.</source>
      <translation>「{heading}」の値「{value}」は、小数点か桁区切りか判別できません。小数点の記号を選ぶか、桁区切りなしで保存してください。</translation>
    </message>
    <message>
      <source>(a guess)</source>
      <translation>(推測)</translation>
    </message>
    <message>
      <source>(no name)</source>
      <translation>（名前なし）</translation>
    </message>
    <message>
      <source>0 where the text would hide the tunnel or another hole</source>
      <translation>文字がトンネルやほかの孔を隠す場合は 0</translation>
    </message>
    <message>
      <source>1 where it is a guess</source>
      <translation>推測の場合は 1</translation>
    </message>
    <message>
      <source>1 where the wall was disturbed</source>
      <translation>孔壁が乱れていれば 1</translation>
    </message>
    <message>
      <source>90 % interval</source>
      <translation>90 % 区間</translation>
    </message>
    <message>
      <source>90 % interval, up to collapse</source>
      <translation>90 % 区間 (崩壊まで)</translation>
    </message>
    <message>
      <source>90 % interval, up to {closure:.3g} %</source>
      <translation>90 % 区間 ({closure:.3g} % まで)</translation>
    </message>
    <message>
      <source>A Ménard test has its own reduction, which is drawn with its curve.</source>
      <translation>メナール試験には専用の整理方法があり、曲線とともに描かれます。</translation>
    </message>
    <message>
      <source>A Ménard test needs the volume Vs of the probe's cell at rest. Enter it in PROBE_VOLUME.</source>
      <translation>メナール試験には、測定セルの初期体積 Vs が必要です。PROBE_VOLUME に入力してください。</translation>
    </message>
    <message>
      <source>A Shapefile holds at most {count} fields.</source>
      <translation>シェープファイルのフィールドは {count} 個までです。</translation>
    </message>
    <message>
      <source>A closed ring of sprayed concrete, whose load, closure and factor of safety each station gets.</source>
      <translation>閉合した吹付けコンクリート。各測点でその荷重、内空ひずみ、安全率を求めます。</translation>
    </message>
    <message>
      <source>A copy of the boreholes with the summary added.</source>
      <translation>集計を加えたボーリング孔のコピー。</translation>
    </message>
    <message>
      <source>A core run of {name} ends at {base_m:g} m, below the base of the hole at {length:g} m.</source>
      <translation>{name} のコア採取区間の下端 {base_m:g} m が、孔底 {length:g} m より深くなっています。</translation>
    </message>
    <message>
      <source>A depth below ground</source>
      <translation>地表からの深さ</translation>
    </message>
    <message>
      <source>A depth of {depth:g} m stands for no reading, and is left out.</source>
      <translation>深度 {depth:g} m は値がないことを表すため、使いません。</translation>
    </message>
    <message>
      <source>A diameter is given but no alignment, so the site has no tunnel.</source>
      <translation>直径は指定されていますが線形がないため、トンネルのない調査地になります。</translation>
    </message>
    <message>
      <source>A displacement or a strain gives no radius without the probe's diameter. Enter it.</source>
      <translation>変位やひずみから半径を求めるには、プローブの直径が必要です。入力してください。</translation>
    </message>
    <message>
      <source>A fault or weak band between boreholes is not seen. Unknown ground is not stable ground.</source>
      <translation>ボーリング孔の間にある断層や弱層は把握できません。「不明」の地山は「安定」を意味しません。</translation>
    </message>
    <message>
      <source>A field that gives each test its own value. Where it is empty, the value above is used.</source>
      <translation>試験ごとの値を与えるフィールド。空欄の試験には上の値を用います。</translation>
    </message>
    <message>
      <source>A field with the path of each hole's file or folder, or several with semicolons between them.</source>
      <translation>各孔のファイルまたはフォルダのパスを持つフィールド。複数の場合はセミコロンで区切ります。</translation>
    </message>
    <message>
      <source>A figure could not be drawn from these values ({cause}). It would have shown: {caption}</source>
      <translation>これらの値では図を描けませんでした（{cause}）。図の内容：{caption}</translation>
    </message>
    <message>
      <source>A file that Screen a site made.</source>
      <translation>「調査地の概略評価」で作成したファイル。</translation>
    </message>
    <message>
      <source>A gain of volume is positive</source>
      <translation>体積の膨張が正</translation>
    </message>
    <message>
      <source>A hole that passes the invert by less than this is reported as shallow.</source>
      <translation>インバート下の深さがこれに満たない孔を、孔長不足として報告します。</translation>
    </message>
    <message>
      <source>A jack pushes rigid plates, so cavity expansion does not apply: it gives a modulus only.</source>
      <translation>ジャッキ式は剛体載荷板で載荷するため、空洞膨張理論は適用できません。求まるのは変形係数だけです。</translation>
    </message>
    <message>
      <source>A joint needs some strength: give a cohesion above 0 or a friction angle below 90°.</source>
      <translation>不連続面には強度が必要です。正の粘着力、または 90° 未満の摩擦角を指定してください。</translation>
    </message>
    <message>
      <source>A joint's direction or the heading is unknown and matters here, so its worst case is given.</source>
      <translation>不連続面の方向またはトンネルの方位が不明で、この位置では結果に影響するため、最も不利な場合を示します。</translation>
    </message>
    <message>
      <source>A length's strength is typically in error by a factor of {factor}.</source>
      <translation>各区間の強度には、標準的に {factor} 倍の誤差があります。</translation>
    </message>
    <message>
      <source>A line needs yield pressures at two depths or more. See c over a range of φ instead.</source>
      <translation>直線を求めるには、2 深度以上の降伏圧が必要です。代わりに、φ を仮定したときの c を参照してください。</translation>
    </message>
    <message>
      <source>A long section needs a tunnel. Give the alignment, or ask for no picture.</source>
      <translation>縦断図にはトンネルが必要です。線形を指定するか、図の出力を外してください。</translation>
    </message>
    <message>
      <source>A margin of 2 on the critical strain is not shown. Measure settlement, and keep support ready.</source>
      <translation>限界ひずみに対する 2 倍の余裕は確認されていません。沈下を計測し、支保を準備してください。</translation>
    </message>
    <message>
      <source>A metre of level counts as this many metres in plan. At 5, a reach of 200 m is 40 m up or down.</source>
      <translation>標高差 1 m を、水平距離の何 m とみなすかを指定します。5 の場合、参照範囲 200 m は上下 40 m に当たります。</translation>
    </message>
    <message>
      <source>A modulus must be above zero, and Poisson's ratio from 0 to below 0.5.</source>
      <translation>弾性係数は正の値、ポアソン比は 0 以上 0.5 未満にしてください。</translation>
    </message>
    <message>
      <source>A net Py without Ps gives no gross Py.</source>
      <translation>正味の Py だけで Ps がないため、Ps を含む Py は求められません。</translation>
    </message>
    <message>
      <source>A net one is Py − Ps. 'auto' takes it as net only where it is not above Ps, and flags the hole.</source>
      <translation>正味 (net) の降伏圧は Py − Ps です。「auto」では、Ps 以下の場合だけ正味とみなし、その孔にフラグを付けます。</translation>
    </message>
    <message>
      <source>A plate cannot be {size:g} m across. Check the diameter's unit.</source>
      <translation>載荷板の直径が {size:g} m ということはあり得ません。直径の単位を確認してください。</translation>
    </message>
    <message>
      <source>A plate test needs a column such as 'Pressure (MPa)' or 'Load (kN)', and one such as 'Settlement (mm)'. The headings are: {headings}.</source>
      <translation>平板載荷試験には、「Pressure (MPa)」や「Load (kN)」のような列と、「Settlement (mm)」のような列が必要です。現在の見出し：{headings}。</translation>
    </message>
    <message>
      <source>A plate's width must be above zero, not {width:g} m.</source>
      <translation>載荷幅が {width:g} m になっています。正の値にしてください。</translation>
    </message>
    <message>
      <source>A point for each test, with its moduli.</source>
      <translation>試験ごとに 1 点。各係数を含みます。</translation>
    </message>
    <message>
      <source>A print layout cannot be made in the background. Run this algorithm by itself.</source>
      <translation>印刷レイアウトはバックグラウンドでは作成できません。このアルゴリズムを単独で実行してください。</translation>
    </message>
    <message>
      <source>A reported value is left out: {reason}</source>
      <translation>報告値を 1 つ除外しました：{reason}</translation>
    </message>
    <message>
      <source>A row for each width, with and without joints.</source>
      <translation>載荷幅ごとに 1 行。不連続面の有無それぞれの値を含みます。</translation>
    </message>
    <message>
      <source>A sea, lake or river at this level stands on any ground below it, and adds to the load.</source>
      <translation>この標高の海、湖、川の水が、それより低い地表の上にあるものとして荷重に加えます。</translation>
    </message>
    <message>
      <source>A stable station is listed if its chance of being critical is at least this.</source>
      <translation>「安定」の測点でも、危険である確率がこの値以上なら一覧に含めます。</translation>
    </message>
    <message>
      <source>A station takes the joints of the nearest place within this distance in plan.</source>
      <translation>各測点には、平面上でこの距離以内にある最も近い地点の不連続面を用います。</translation>
    </message>
    <message>
      <source>A step for joint angles pools tests at nearby angles.</source>
      <translation>不連続面の角度の刻みを指定すると、角度の近い試験をまとめられます。</translation>
    </message>
    <message>
      <source>A step of {step:g} m over {length:.0f} m gives more than {limit} stations. Use a longer step.</source>
      <translation>延長 {length:.0f} m を間隔 {step:g} m で区切ると、測点が {limit} 点を超えます。間隔を広げてください。</translation>
    </message>
    <message>
      <source>A stratum of {name} ends at {base_m:g} m, below the base of the hole at {length:g} m.</source>
      <translation>{name} の地層の下端 {base_m:g} m が、孔底 {length:g} m より深くなっています。</translation>
    </message>
    <message>
      <source>A support suffices from this median factor, if it has at most a 10 % chance of being overloaded.</source>
      <translation>安全率の中央値がこの値以上で、耐力を超える確率が 10 % 以下なら、支保は足りるものとします。</translation>
    </message>
    <message>
      <source>A table like a test's, or a .bor file. Its pressure at the same radius is taken off every reading.</source>
      <translation>試験と同じ形式の表、または .bor ファイル。同じ半径での圧力を、すべての測定値から差し引きます。</translation>
    </message>
    <message>
      <source>A table with a row for each reading, and columns for the hole and the depth.</source>
      <translation>測定値ごとに 1 行で、孔名と深度の列を持つテーブル。</translation>
    </message>
    <message>
      <source>A table with hole_id, top_m, base_m and unit, which gives each test its geological unit.</source>
      <translation>hole_id、top_m、base_m、unit を持つテーブル。各試験の地質区分をこれで決めます。</translation>
    </message>
    <message>
      <source>A table with hole_id, top_m, base_m and unit.</source>
      <translation>hole_id、top_m、base_m、unit を持つテーブル。</translation>
    </message>
    <message>
      <source>A test that did not yield gives a lower bound. That can prove ground stable, and nothing worse.</source>
      <translation>降伏しなかった試験から得られるのは下限値です。下限値で示せるのは地山が安定であることだけで、それより悪い判定の根拠にはなりません。</translation>
    </message>
    <message>
      <source>A test that was left out lies nearer than any that is used. See why it failed.</source>
      <translation>使用したどの試験よりも近くに、除外した試験があります。その原因を確認してください。</translation>
    </message>
    <message>
      <source>A test that was left out points to weaker ground, so it is not called stable. Settle it.</source>
      <translation>除外した試験がより弱い地盤を示しているため、安定とはしません。その試験を確認してください。</translation>
    </message>
    <message>
      <source>A test yielded</source>
      <translation>降伏した試験あり</translation>
    </message>
    <message>
      <source>A tunnel is not needed. You can add one afterwards.</source>
      <translation>トンネルは必須ではありません。後から追加できます。</translation>
    </message>
    <message>
      <source>A tunnel station: its ground, closure and support, and what it rests on.</source>
      <translation>トンネルの測点の地山、内空ひずみ、支保と、その根拠。</translation>
    </message>
    <message>
      <source>A volume gives no radius without two of the probe's diameter, length and volume. Enter them.</source>
      <translation>体積から半径を求めるには、プローブの直径、長さ、体積のうち 2 つが必要です。入力してください。</translation>
    </message>
    <message>
      <source>A volume probe needs two of its diameter, length and volume.</source>
      <translation>体積測定型のプローブでは、直径、長さ、体積のうち 2 つが必要です。</translation>
    </message>
    <message>
      <source>A width of {width:g} m is less than the joint spacing of {spacing:g} m, so the load may rest on one block and says little of the joints. Check the spacing, or use a larger plate.</source>
      <translation>幅 {width:g} m は不連続面の間隔 {spacing:g} m より小さいため、荷重が 1 つの岩塊に載っている可能性があり、不連続面の影響はほとんどわかりません。間隔を確認するか、大きな載荷板を用いてください。</translation>
    </message>
    <message>
      <source>A width of {width:g} m spans fewer than {count} joint spacings, so take the result as a rough guide.</source>
      <translation>幅 {width:g} m は不連続面の間隔の {count} 倍未満のため、結果は目安としてください。</translation>
    </message>
    <message>
      <source>A {width:g} m plate spans fewer than {count} joint spacings of {spacing:g} m, so the rock is not a continuum at this scale and the real settlement depends on where the joints lie.</source>
      <translation>幅 {width:g} m の載荷板は不連続面の間隔 {spacing:g} m の {count} 倍未満のため、この寸法では岩盤を連続体とみなせず、実際の沈下量は不連続面の位置に左右されます。</translation>
    </message>
    <message>
      <source>AGS edition</source>
      <translation>AGS の版</translation>
    </message>
    <message>
      <source>AGS file</source>
      <translation>AGS ファイル</translation>
    </message>
    <message>
      <source>AGS files</source>
      <translation>AGS ファイル</translation>
    </message>
    <message>
      <source>AGS files, borehole XML, logger files and tables of curves are read together as one site.</source>
      <translation>AGS ファイル、ボーリング XML、ロガーのファイル、曲線の表を、1 つの調査地としてまとめて読み込みます。</translation>
    </message>
    <message>
      <source>Accept</source>
      <translation>採用</translation>
    </message>
    <message>
      <source>Accept the test and go to the next (A)</source>
      <translation>この試験を採用して次へ (A)</translation>
    </message>
    <message>
      <source>Accepted by the engineer</source>
      <translation>技術者が採用</translation>
    </message>
    <message>
      <source>Add a tunnel to this site, or change its line, size, levels or support</source>
      <translation>この調査地にトンネルを追加する、または線形、大きさ、標高、支保を変更する</translation>
    </message>
    <message>
      <source>Add the GeoPackage's layers to the project, or reload those that are there.</source>
      <translation>GeoPackage のレイヤをプロジェクトに追加します。追加済みのものは再読み込みします。</translation>
    </message>
    <message>
      <source>Add the layer of readings to the project to see the curves and to pick on them.</source>
      <translation>曲線を表示して手動指定するには、測定値のレイヤをプロジェクトに追加してください。</translation>
    </message>
    <message>
      <source>Add the triaxial readings or the strength envelopes to the project to see plots.</source>
      <translation>グラフを表示するには、三軸試験の測定値または破壊包絡線をプロジェクトに追加してください。</translation>
    </message>
    <message>
      <source>Add the tunnel if there is one, and write the report.</source>
      <translation>トンネルがあれば追加し、報告書を作成します。</translation>
    </message>
    <message>
      <source>Add three or four unload-reload loops after yield: their stiffness is less harmed by drilling.</source>
      <translation>降伏後に除荷・再載荷ループを 3～4 回加えてください。ループの剛性は削孔による乱れの影響を受けにくいためです。</translation>
    </message>
    <message>
      <source>Adds a summary of each hole's tests to the borehole layer: their number by status, and the lowest, median and highest E, G, Py, ε0, c, φ and loop G, with cu, the limit pressure, σh and Ménard's values. Tests that did not yield give lower bounds, which have fields of their own and never enter the values. So have the values from cores. The new fields start with rs_, or with another prefix if fields of yours have those names. Running it again replaces the earlier summary. Your own fields never change.</source>
      <translation>各孔の試験の集計をボーリング孔のレイヤに追加します。内容は、状態別の試験数と、E、G、Py、ε0、c、φ、ループ G の最小値・中央値・最大値、および cu、極限圧、σh、メナール試験の値です。降伏しなかった試験の下限値は専用のフィールドに入れ、値の集計には含めません。コアによる値も同様です。新しいフィールドの名前は rs_ で始まります。同名のフィールドがすでにある場合は、別の接頭辞を用います。再実行すると前回の集計を置き換えます。元からあるフィールドは変更しません。</translation>
    </message>
    <message>
      <source>Adds an A3 print layout of a screened site to the project: the plan over the long section, with title block, legends, scale bar and north arrow. Open it under Project &gt; Layouts, and change it as you like. Each alignment has a sheet. Layouts that are there already stay.</source>
      <translation>概略評価を済ませた調査地の A3 印刷レイアウトをプロジェクトに追加します。平面図の下に縦断図を置き、表題欄、凡例、スケールバー、方位記号を付けます。プロジェクト &gt; レイアウト から開き、自由に変更できます。線形ごとに 1 枚になります。既存のレイアウトはそのまま残ります。</translation>
    </message>
    <message>
      <source>Adds the holes that have no test to the map and the section.</source>
      <translation>試験のない孔を位置図と縦断図に加えます。</translation>
    </message>
    <message>
      <source>Adds the holes that have no test, and the length of every hole.</source>
      <translation>試験のない孔と、各孔の孔長を加えます。</translation>
    </message>
    <message>
      <source>Adds the holes that have no test.</source>
      <translation>試験のない孔を加えます。</translation>
    </message>
    <message>
      <source>Adds three strengths to each station, at the crown and at the wall: the residual strength as a lower bound, the intact peak as an upper bound, and the strength for the weakest of the joints recorded nearby. Each is set against the elastic stress around a deep circular tunnel. A joint's angle to that stress follows from its dip and dip direction and the tunnel's heading. A missing direction is never guessed: the wall does not need it, and the crown gets the worst case as a lower bound.</source>
      <translation>各測点の天端と側壁について、下限値としての残留強度、上限値としての母岩の最大強度、近くで記録された最も弱い不連続面に対する強度の 3 つを求めます。それぞれを、深い円形トンネルの周りの弾性応力と比較します。応力に対する不連続面の角度は、傾斜角、傾斜方位、トンネルの方位から求めます。不明な方向は推測しません。側壁では方向は不要で、天端では最も不利な場合を下限値として示します。</translation>
    </message>
    <message>
      <source>Advice for the next test</source>
      <translation>次回の試験への助言</translation>
    </message>
    <message>
      <source>Against its 90 % interval: inside, outside or unchecked</source>
      <translation>90 % 区間との関係：inside、outside、unchecked</translation>
    </message>
    <message>
      <source>Against ε0</source>
      <translation>ε0 との比較</translation>
    </message>
    <message>
      <source>Agglomerate</source>
      <translation>集塊岩</translation>
    </message>
    <message>
      <source>Agrees with the laboratory: uniform rock</source>
      <translation>室内試験と一致：一様な岩盤</translation>
    </message>
    <message>
      <source>Alignment</source>
      <translation>線形</translation>
    </message>
    <message>
      <source>Alignment name field</source>
      <translation>線形名のフィールド</translation>
    </message>
    <message>
      <source>Alignments</source>
      <translation>線形</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>すべてのファイル</translation>
    </message>
    <message>
      <source>All or nothing: if it fails or is cancelled, the layer stays as it was. It needs a GeoPackage, Shapefile, PostGIS or scratch layer that is not being edited.</source>
      <translation>すべて書き込むか、まったく書き込まないかのどちらかです。失敗またはキャンセルした場合、レイヤは元のままです。編集中でない GeoPackage、シェープファイル、PostGIS、スクラッチレイヤが対象です。</translation>
    </message>
    <message>
      <source>All readings</source>
      <translation>全測定値</translation>
    </message>
    <message>
      <source>All settings of the run, as JSON</source>
      <translation>実行時の全設定（JSON）</translation>
    </message>
    <message>
      <source>All the AGS files and borehole XML in it and in its subfolders are read as one site.</source>
      <translation>このフォルダとサブフォルダの AGS ファイルとボーリング交換用データをすべて、1 つの調査地として読み込みます。</translation>
    </message>
    <message>
      <source>All the tables, with their styles. In an existing file, other layers and your picks stay.</source>
      <translation>すべてのテーブルとそのスタイル。既存のファイルでは、ほかのレイヤと手動指定は残ります。</translation>
    </message>
    <message>
      <source>Alluvium</source>
      <translation>沖積層</translation>
    </message>
    <message>
      <source>Amphibolite</source>
      <translation>角閃岩</translation>
    </message>
    <message>
      <source>An A3 drawing sheet is written beside it, as {path}.</source>
      <translation>A3 の図面も、同じ場所に {path} として書き出します。</translation>
    </message>
    <message>
      <source>An AGS 3.1 or AGS 4 file with boreholes and pressuremeter tests.</source>
      <translation>ボーリング孔と孔内載荷試験を含む AGS 3.1 または AGS 4 のファイル。</translation>
    </message>
    <message>
      <source>An AGS 3.1 or AGS 4 file.</source>
      <translation>AGS 3.1 または AGS 4 のファイル。</translation>
    </message>
    <message>
      <source>An AGS file with plate tests and their locations. Leave it empty to read tables.</source>
      <translation>平板載荷試験とその位置を含む AGS ファイル。表を読み込む場合は空欄にします。</translation>
    </message>
    <message>
      <source>An earlier write was cut off, and {spare} holds the file as it was before. If the layer's attributes look wrong, close QGIS and copy it over {path}. Then delete it.</source>
      <translation>前回の書き込みが中断されており、書き込み前の内容が {spare} に残っています。レイヤの属性がおかしい場合は、QGIS を閉じて、このファイルを {path} に上書きコピーしてください。その後、残っていたファイルを削除してください。</translation>
    </message>
    <message>
      <source>An even pressure on the wall, under which the closure conv_pct is given.</source>
      <translation>壁面に一様に働く圧力。内空ひずみ conv_pct はこの圧力の下での値です。</translation>
    </message>
    <message>
      <source>Andesite</source>
      <translation>安山岩</translation>
    </message>
    <message>
      <source>Angle of the slip plane (°)</source>
      <translation>破断面の角度 (°)</translation>
    </message>
    <message>
      <source>Angle of the slip plane in the area correction</source>
      <translation>断面積補正に用いた破断面の角度</translation>
    </message>
    <message>
      <source>Angle α of the joint to the plane on which σ1 acts; empty if intact</source>
      <translation>不連続面と σ1 の作用面のなす角 α（母岩は空欄）</translation>
    </message>
    <message>
      <source>Anhydrite</source>
      <translation>硬石膏</translation>
    </message>
    <message>
      <source>Another CRS…</source>
      <translation>その他の CRS…</translation>
    </message>
    <message>
      <source>Another file has a different test at this depth.</source>
      <translation>別のファイルに、同じ深度の異なる試験があります。</translation>
    </message>
    <message>
      <source>Another test has the same id, so their readings cannot be told apart. Give each its own id.</source>
      <translation>同じ ID の試験がほかにあり、測定値を区別できません。それぞれに別の ID を付けてください。</translation>
    </message>
    <message>
      <source>Any field of numbers, such as eps0_pct or py_mpa. Without one, the modulus E is drawn.</source>
      <translation>eps0_pct や py_mpa などの数値フィールド。指定しない場合は変形係数 E を描きます。</translation>
    </message>
    <message>
      <source>Any layer or table with a row for each hole.</source>
      <translation>孔ごとに 1 行のレイヤまたはテーブル。</translation>
    </message>
    <message>
      <source>Any number of sets, in place of the spacing and dip above: dip/spacing for each, as in '10/0.5; 70/1.2; 130/2'. Add /Kni/Ksi in GN/m³ to give a set its own stiffness. 'none' gives no joints.</source>
      <translation>上の間隔と傾斜角の代わりに、任意の数の節理群を指定します。「10/0.5; 70/1.2; 130/2」のように群ごとに 傾斜角/間隔 を書きます。/Kni/Ksi（GN/m³）を付けると、その群に固有の剛性を与えられます。「none」は不連続面なしです。</translation>
    </message>
    <message>
      <source>Any other support, by its pressure over strain and its greatest pressure. Give both.</source>
      <translation>その他の支保を、ひずみあたりの圧力と最大圧力で表します。両方を指定してください。</translation>
    </message>
    <message>
      <source>Any point layer of boreholes.</source>
      <translation>ボーリング孔のポイントレイヤ。</translation>
    </message>
    <message>
      <source>Any table with the fields sigma3_mpa and q_peak_mpa, where q = σ1 − σ3. It may also have q_res_mpa, joint_deg (empty for intact rock), unit, v_peak_pct, v_res_pct and sigma2_mpa.</source>
      <translation>フィールド sigma3_mpa と q_peak_mpa（q = σ1 − σ3）を持つテーブル。q_res_mpa、joint_deg（母岩は空欄）、unit、v_peak_pct、v_res_pct、sigma2_mpa も使えます。</translation>
    </message>
    <message>
      <source>Apparent modulus</source>
      <translation>見掛けのヤング率</translation>
    </message>
    <message>
      <source>Apparent modulus (MPa)</source>
      <translation>見掛けのヤング率 (MPa)</translation>
    </message>
    <message>
      <source>Apparent modulus over that without joints</source>
      <translation>見掛けのヤング率の、不連続面なしに対する比</translation>
    </message>
    <message>
      <source>Apparent modulus without joints</source>
      <translation>不連続面なしの見掛けのヤング率</translation>
    </message>
    <message>
      <source>Applies to</source>
      <translation>対象</translation>
    </message>
    <message>
      <source>Area</source>
      <translation>面積</translation>
    </message>
    <message>
      <source>Area: corrected here, or stresses as given</source>
      <translation>断面積：ここで補正したか、応力をそのまま使用したか</translation>
    </message>
    <message>
      <source>Assumption</source>
      <translation>仮定</translation>
    </message>
    <message>
      <source>Assumptions</source>
      <translation>仮定条件</translation>
    </message>
    <message>
      <source>At slip the shear stiffness has fallen to (1 − Rf)² of its first value. Usually 0.7 to 0.9.</source>
      <translation>すべり時のせん断剛性は、初期値の (1 − Rf)² 倍に低下します。一般に 0.7～0.9 です。</translation>
    </message>
    <message>
      <source>At the structure</source>
      <translation>構造物の幅で</translation>
    </message>
    <message>
      <source>At the structure's width</source>
      <translation>構造物の幅での値</translation>
    </message>
    <message>
      <source>At tunnel level, with no usable test anywhere on the site: {names}.</source>
      <translation>トンネルの標高にあり、調査地のどこにも使える試験がありません: {names}。</translation>
    </message>
    <message>
      <source>At {pressure:g} MPa</source>
      <translation>載荷圧 {pressure:g} MPa</translation>
    </message>
    <message>
      <source>Attaches pressuremeter curves to any point layer of boreholes, from a folder of CSV files or spreadsheets, an attachment field, or one long table. A curve needs a pressure, and a radius, diameter, displacement, cavity strain or injected volume, each with its unit, as in 'Pressure (kPa)'. Each test becomes a 3D point. Ménard tests come from a logger's .bor files or from tables of 30 s and 60 s volumes, and are corrected with the calibrations beside them. Where a heading is not recognised, name it in the advanced parameters. Whatever cannot be linked is listed, with the reason, as rejected input.</source>
      <translation>CSV や表計算ファイルのフォルダ、添付ファイルのフィールド、または 1 つの縦長のテーブルから、孔内載荷試験の曲線をボーリング孔のポイントレイヤに関連付けます。曲線には、圧力と、半径・直径・変位・空洞ひずみ・注入体積のいずれかが、「Pressure (kPa)」のように単位付きで必要です。各試験は 3 次元の点になります。メナール試験は、ロガーの .bor ファイルまたは 30 秒・60 秒の体積の表から読み込み、同じ場所にある校正で補正します。見出しが認識されない場合は、詳細パラメータで指定してください。関連付けられなかったものは、理由を付けて「使用しなかった入力」に一覧します。</translation>
    </message>
    <message>
      <source>Author</source>
      <translation>作成者</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>自動判定</translation>
    </message>
    <message>
      <source>Axial strain (%)</source>
      <translation>軸ひずみ (%)</translation>
    </message>
    <message>
      <source>Axial strain at the peak</source>
      <translation>最大強度時の軸ひずみ</translation>
    </message>
    <message>
      <source>Axial strain since shearing began</source>
      <translation>せん断開始からの軸ひずみ</translation>
    </message>
    <message>
      <source>Axis here: caution</source>
      <translation>この高さの場合: 注意</translation>
    </message>
    <message>
      <source>Axis here: critical</source>
      <translation>この高さの場合: 危険</translation>
    </message>
    <message>
      <source>Axis here: in soil</source>
      <translation>この高さの場合: 土砂</translation>
    </message>
    <message>
      <source>Axis here: not known</source>
      <translation>この高さの場合: 不明</translation>
    </message>
    <message>
      <source>Axis here: stable</source>
      <translation>この高さの場合: 安定</translation>
    </message>
    <message>
      <source>Axis level at the first portal (m)</source>
      <translation>起点側坑口のトンネル中心標高 (m)</translation>
    </message>
    <message>
      <source>Axis level at the last portal (m)</source>
      <translation>終点側坑口のトンネル中心標高 (m)</translation>
    </message>
    <message>
      <source>Axis levels</source>
      <translation>トンネル中心の標高</translation>
    </message>
    <message>
      <source>Axis levels by chainage</source>
      <translation>追加距離ごとのトンネル中心標高</translation>
    </message>
    <message>
      <source>Axis levels by chainage.</source>
      <translation>追加距離ごとのトンネル中心標高。</translation>
    </message>
    <message>
      <source>Axis of '{name}': {note}</source>
      <translation>「{name}」の中心線: {note}</translation>
    </message>
    <message>
      <source>Axis: {source}.</source>
      <translation>軸: {source}。</translation>
    </message>
    <message>
      <source>Azimuth field</source>
      <translation>方位角のフィールド</translation>
    </message>
    <message>
      <source>Azimuth, clockwise from north</source>
      <translation>方位角（北から時計回り）</translation>
    </message>
    <message>
      <source>B = {width:g} m settles {mm:.3g} mm: apparent E {jointed:.0f} MPa, {elastic:.0f} without joints.</source>
      <translation>B = {width:g} m の沈下量は {mm:.3g} mm、見掛けの E は {jointed:.0f} MPa（不連続面なしでは {elastic:.0f} MPa）。</translation>
    </message>
    <message>
      <source>B = {width:g} m, no joints</source>
      <translation>B = {width:g} m、不連続面なし</translation>
    </message>
    <message>
      <source>B = {width:g} m, with joints</source>
      <translation>B = {width:g} m、不連続面あり</translation>
    </message>
    <message>
      <source>Basalt</source>
      <translation>玄武岩</translation>
    </message>
    <message>
      <source>Best estimate</source>
      <translation>最良推定値</translation>
    </message>
    <message>
      <source>Best evidence in reach: measured, bounds_only, disturbed_only, untested or no_hole</source>
      <translation>参照範囲内で最良の根拠：measured、bounds_only、disturbed_only、untested、no_hole</translation>
    </message>
    <message>
      <source>Bias (factor)</source>
      <translation>偏り (倍率)</translation>
    </message>
    <message>
      <source>Borehole</source>
      <translation>ボーリング孔</translation>
    </message>
    <message>
      <source>Borehole XML files</source>
      <translation>ボーリング XML ファイル</translation>
    </message>
    <message>
      <source>Borehole {value}</source>
      <translation>孔名 {value}</translation>
    </message>
    <message>
      <source>Boreholes</source>
      <translation>ボーリング孔</translation>
    </message>
    <message>
      <source>Boreholes concerned, as a JSON list</source>
      <translation>関係するボーリング孔（JSON リスト）</translation>
    </message>
    <message>
      <source>Boreholes with results</source>
      <translation>結果付きボーリング孔</translation>
    </message>
    <message>
      <source>Boreholes: {holes}. Tests: {tests}. Readings: {readings}. Rejected: {rejected}.</source>
      <translation>ボーリング孔：{holes}。試験：{tests}。測定値：{readings}。使用しなかった入力：{rejected}。</translation>
    </message>
    <message>
      <source>Boulders</source>
      <translation>転石</translation>
    </message>
    <message>
      <source>Breccia</source>
      <translation>角礫岩</translation>
    </message>
    <message>
      <source>Bulk modulus K</source>
      <translation>体積弾性係数 K</translation>
    </message>
    <message>
      <source>By borehole</source>
      <translation>孔の順</translation>
    </message>
    <message>
      <source>By default the field called {name}.</source>
      <translation>既定では {name} という名前のフィールド。</translation>
    </message>
    <message>
      <source>By default the name of the file.</source>
      <translation>既定ではファイル名。</translation>
    </message>
    <message>
      <source>CRS of the AGS file</source>
      <translation>AGS ファイルの CRS</translation>
    </message>
    <message>
      <source>CRS of the coordinates</source>
      <translation>座標の CRS</translation>
    </message>
    <message>
      <source>CRS of the layers</source>
      <translation>レイヤの CRS</translation>
    </message>
    <message>
      <source>CSV files or spreadsheets. Hole and depth come from columns, a header block, or the name of the sheet or file, as in BH-1_12.5m.csv.</source>
      <translation>CSV または表計算ファイル。孔名と深度は、列、ヘッダ部、または BH-1_12.5m.csv のようなシート名やファイル名から読み取ります。</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>キャンセル</translation>
    </message>
    <message>
      <source>Cancel ({percent:.0f} %)</source>
      <translation>キャンセル ({percent:.0f} %)</translation>
    </message>
    <message>
      <source>Cancelled. Nothing was changed.</source>
      <translation>キャンセルしました。何も変更していません。</translation>
    </message>
    <message>
      <source>Cannot be matched</source>
      <translation>再現できず</translation>
    </message>
    <message>
      <source>Capacity (MPa)</source>
      <translation>耐力 (MPa)</translation>
    </message>
    <message>
      <source>Capacity of the support</source>
      <translation>支保の耐力</translation>
    </message>
    <message>
      <source>Capacity of the support (MPa)</source>
      <translation>支保の耐力 (MPa)</translation>
    </message>
    <message>
      <source>Caution</source>
      <translation>注意</translation>
    </message>
    <message>
      <source>Caution: ε0/εr 1 to 2, or held back</source>
      <translation>注意: ε0/εr 1～2、または判定保留</translation>
    </message>
    <message>
      <source>Caution: ε0/εr from 1 to 2</source>
      <translation>注意：ε0/εr が 1 以上 2 未満</translation>
    </message>
    <message>
      <source>Caution: ε0/εr from 1 to 2, or held back from stable</source>
      <translation>注意: ε0/εr が 1 から 2、または安定を保留</translation>
    </message>
    <message>
      <source>Cavity doubled</source>
      <translation>空洞体積 2 倍</translation>
    </message>
    <message>
      <source>Cavity strain</source>
      <translation>空洞ひずみ</translation>
    </message>
    <message>
      <source>Cavity strain Δr/r (%)</source>
      <translation>空洞ひずみ Δr/r (%)</translation>
    </message>
    <message>
      <source>Chainage</source>
      <translation>追加距離</translation>
    </message>
    <message>
      <source>Chainage (m)</source>
      <translation>追加距離 (m)</translation>
    </message>
    <message>
      <source>Chainage field (m)</source>
      <translation>追加距離のフィールド (m)</translation>
    </message>
    <message>
      <source>Chainage of each line's first vertex, where no field gives it.</source>
      <translation>フィールドで指定しない場合の、各線の最初の頂点の追加距離。</translation>
    </message>
    <message>
      <source>Chainage of the first vertex</source>
      <translation>最初の頂点の追加距離</translation>
    </message>
    <message>
      <source>Chainage of the lowest ratio</source>
      <translation>ひずみ比が最小となる追加距離</translation>
    </message>
    <message>
      <source>Chainage {chainage} m</source>
      <translation>追加距離 {chainage} m</translation>
    </message>
    <message>
      <source>Chalk</source>
      <translation>チョーク</translation>
    </message>
    <message>
      <source>Chance of closing by over 1 % unsupported</source>
      <translation>無支保で 1 % を超えて縮む確率</translation>
    </message>
    <message>
      <source>Chance of critical</source>
      <translation>危険の確率</translation>
    </message>
    <message>
      <source>Chance of critical (%)</source>
      <translation>危険の確率 (%)</translation>
    </message>
    <message>
      <source>Chance of squeezing</source>
      <translation>押出しの確率</translation>
    </message>
    <message>
      <source>Chance of squeezing (%)</source>
      <translation>押出しの確率 (%)</translation>
    </message>
    <message>
      <source>Chance that counts as doubt</source>
      <translation>疑義ありとする確率</translation>
    </message>
    <message>
      <source>Chance that the ratio is below 1</source>
      <translation>ひずみ比が 1 未満となる確率</translation>
    </message>
    <message>
      <source>Change of diameter</source>
      <translation>直径の変化量</translation>
    </message>
    <message>
      <source>Change of radius</source>
      <translation>半径の変化量</translation>
    </message>
    <message>
      <source>Check each test on its curve here. Drag a pick where you disagree, then accept or reject the test.</source>
      <translation>ここで各試験を曲線で確認します。自動判定が適切でなければドラッグで修正し、試験を採用または棄却します。</translation>
    </message>
    <message>
      <source>Check the data</source>
      <translation>データの点検</translation>
    </message>
    <message>
      <source>Check the report, and import again with YIELD_PRESSURE set.</source>
      <translation>報告書を確認し、YIELD_PRESSURE を指定して読み込み直してください。</translation>
    </message>
    <message>
      <source>Check σh, the unit, and whether the cores were damaged.</source>
      <translation>σh、地質区分、コアの損傷の有無を確認してください。</translation>
    </message>
    <message>
      <source>Checked by</source>
      <translation>照査者</translation>
    </message>
    <message>
      <source>Checked for tests that do not exist.</source>
      <translation>存在しない試験を参照していないか点検します。</translation>
    </message>
    <message>
      <source>Checks</source>
      <translation>点検</translation>
    </message>
    <message>
      <source>Chert</source>
      <translation>チャート</translation>
    </message>
    <message>
      <source>Choose a borehole above, or click one on the map.</source>
      <translation>上でボーリング孔を選ぶか、地図上でクリックしてください。</translation>
    </message>
    <message>
      <source>Choose a folder…</source>
      <translation>フォルダを選択…</translation>
    </message>
    <message>
      <source>Choose a layer, or draw</source>
      <translation>レイヤを選択、または描画</translation>
    </message>
    <message>
      <source>Choose files…</source>
      <translation>ファイルを選択…</translation>
    </message>
    <message>
      <source>Choose it.</source>
      <translation>選択してください。</translation>
    </message>
    <message>
      <source>Choose the CRS above.</source>
      <translation>上の欄で CRS を選んでください。</translation>
    </message>
    <message>
      <source>Choose the site's layers</source>
      <translation>調査地のレイヤを選択</translation>
    </message>
    <message>
      <source>Choose what the contractor delivered, or drop it here.</source>
      <translation>調査会社の納品データを選ぶか、ここにドロップしてください。</translation>
    </message>
    <message>
      <source>Choose…</source>
      <translation>選択…</translation>
    </message>
    <message>
      <source>Class</source>
      <translation>判定</translation>
    </message>
    <message>
      <source>Class by level</source>
      <translation>標高別の区分</translation>
    </message>
    <message>
      <source>Class by the measured strain</source>
      <translation>計測ひずみによる判定</translation>
    </message>
    <message>
      <source>Class limits</source>
      <translation>判定の境界</translation>
    </message>
    <message>
      <source>Class of the tunnel's rim, or doubtful</source>
      <translation>トンネルの縁の区分、または doubtful</translation>
    </message>
    <message>
      <source>Class on the stability map</source>
      <translation>安定性評価図での判定</translation>
    </message>
    <message>
      <source>Clay</source>
      <translation>粘土</translation>
    </message>
    <message>
      <source>Claystone</source>
      <translation>粘土岩</translation>
    </message>
    <message>
      <source>Click a borehole, a test or the tunnel on the map</source>
      <translation>地図上のボーリング孔、試験、トンネルをクリック</translation>
    </message>
    <message>
      <source>Click a column and say what it holds. This serves every file with these headings.</source>
      <translation>列をクリックして、その内容を指定してください。同じ見出しのファイルすべてに適用されます。</translation>
    </message>
    <message>
      <source>Click a station on the map or in the long section, or move the slider.</source>
      <translation>地図または縦断図で測点をクリックするか、スライダを動かしてください。</translation>
    </message>
    <message>
      <source>Click along the tunnel from its first portal. End with a right click; Backspace takes a point back.</source>
      <translation>起点側の坑口から、トンネルに沿ってクリックしてください。右クリックで終了し、Backspace で 1 点戻ります。</translation>
    </message>
    <message>
      <source>Click the heading of the column that holds the expansion: a radius, a movement or a volume.</source>
      <translation>膨張量（半径、変位、体積のいずれか）の列の見出しをクリックしてください。</translation>
    </message>
    <message>
      <source>Click the heading of the column that holds the pressure.</source>
      <translation>圧力の列の見出しをクリックしてください。</translation>
    </message>
    <message>
      <source>Client</source>
      <translation>発注者</translation>
    </message>
    <message>
      <source>Closure</source>
      <translation>内空ひずみ</translation>
    </message>
    <message>
      <source>Closure (%)</source>
      <translation>内空ひずみ (%)</translation>
    </message>
    <message>
      <source>Closure after the support is placed</source>
      <translation>支保設置後の内空変位</translation>
    </message>
    <message>
      <source>Closure and support</source>
      <translation>内空ひずみと支保</translation>
    </message>
    <message>
      <source>Closure and support are for a deep, circular tunnel under equal stress all round. Closure without support hangs on the cohesion, which tests fix poorly; the support pressure depends on it far less.</source>
      <translation>内空ひずみと支保は、等方応力下の深い円形トンネルに対するものです。無支保の内空ひずみは、試験では定めにくい粘着力に大きく左右されます。支保圧への影響はずっと小さくなります。</translation>
    </message>
    <message>
      <source>Closure is the wall's movement over the radius. It is known over {known:.0f} m, of which {likely:.0f} m is likely to close by over 1 % unsupported.</source>
      <translation>内空ひずみは壁面の変位を半径で割った値です。{known:.0f} m で求められ、そのうち {likely:.0f} m は無支保で 1 % を超える可能性が高い区間です。</translation>
    </message>
    <message>
      <source>Closure over the radius (%)</source>
      <translation>内空ひずみ (%)</translation>
    </message>
    <message>
      <source>Closure over the radius under the support pressure, median</source>
      <translation>支保圧の下での内空ひずみ (半径比) の中央値</translation>
    </message>
    <message>
      <source>Closure under the support pressure</source>
      <translation>支保内圧のもとでの内空変位</translation>
    </message>
    <message>
      <source>Closure when the support is placed</source>
      <translation>支保設置時の内空ひずみ</translation>
    </message>
    <message>
      <source>Closure with the support</source>
      <translation>支保後の内空ひずみ</translation>
    </message>
    <message>
      <source>Closure, high end of the 90 % interval; empty if it has none</source>
      <translation>内空ひずみの 90 % 区間の上端 (ない場合は空欄)</translation>
    </message>
    <message>
      <source>Closure, low end of the 90 % interval</source>
      <translation>内空ひずみの 90 % 区間の下端</translation>
    </message>
    <message>
      <source>Closure. The ground's curve is Duncan Fama's for Mohr-Coulomb ground, under the larger of the vertical and the horizontal stress all round. Many equally likely sets of c, φ and E give its median and interval. Squeezing begins at a closure of 1 %, after Hoek and Marinos, and is likely from an even chance.</source>
      <translation>【内空ひずみ】地山特性曲線は モール・クーロン地山に対する Duncan Fama の解で、鉛直応力と水平応力の大きい方を等方応力とします。同程度に確からしい多数の c、φ、E の組から中央値と区間を求めます。Hoek と Marinos に従い内空ひずみ 1 % から押出しとし、その確率が 5 割以上のとき可能性が高いとします。</translation>
    </message>
    <message>
      <source>Coal</source>
      <translation>石炭</translation>
    </message>
    <message>
      <source>Cobbles</source>
      <translation>玉石</translation>
    </message>
    <message>
      <source>Cohesion c</source>
      <translation>粘着力 c</translation>
    </message>
    <message>
      <source>Cohesion of lone and odd tests</source>
      <translation>単独の試験・外れた試験の粘着力</translation>
    </message>
    <message>
      <source>Colour of the stratum</source>
      <translation>地層の色</translation>
    </message>
    <message>
      <source>Columns</source>
      <translation>列</translation>
    </message>
    <message>
      <source>Columns of {source}</source>
      <translation>{source} の列</translation>
    </message>
    <message>
      <source>Comment (C). Up and Down step through the tests.</source>
      <translation>コメント (C)。↑↓ キーで試験を切り替えます。</translation>
    </message>
    <message>
      <source>Compare crown settlements</source>
      <translation>天端沈下の計測値との比較</translation>
    </message>
    <message>
      <source>Compare laboratory and field strength</source>
      <translation>室内試験と原位置試験の強度比較</translation>
    </message>
    <message>
      <source>Compares the ground's critical strain ε0 with the elastic strain εr of an unlined tunnel, at stations along the alignment (Kohmura). A ratio ε0/εr below 1 is critical, from 1 to 2 calls for caution, and from 2 is stable. The larger of the crown's and the wall's strain counts.
E and ε0 are kriged from the tests in reach, which gives a 90 % interval and the chance that the ratio is below 1. Tests that never yielded are lower bounds: alone, they can prove a station stable and nothing worse. Where no test is in reach, or a level is missing, the class is unknown.
Given logs, a test speaks only for its own kind of ground, and a tunnel in soil is never stable. Tests on cores join the estimate with a wide error, and field tests correct their bias.
Where the strength is known, stations also get their closure with its interval, the chance of squeezing, and the support that holds them. The log says how well each borehole is foretold by the others. This is screening for a deep circular tunnel, not a design.</source>
      <translation>線形に沿った測点で、地盤の限界ひずみ ε0 を無支保トンネルの弾性ひずみ εr と比べます (Kohmura)。ひずみ比 ε0/εr が 1 未満は危険、1 から 2 は注意、2 以上は安定です。天端と側壁のうち大きい方のひずみを使います。
E と ε0 は参照範囲の試験からクリギングで求め、90 % 区間とひずみ比が 1 を下回る確率を示します。降伏しなかった試験は下限値で、それだけでは安定の証明にしか使えません。参照範囲に試験がない箇所や標高のない箇所は不明です。
柱状図があれば、試験は同じ種類の地盤にだけ使い、土砂中のトンネルは安定としません。コア試験は大きな誤差とともに推定に加え、その偏りは原位置試験で補正します。
強度が分かる測点では、内空ひずみとその区間、押出しの確率、必要な支保も求めます。ログには各孔が他の孔からどれだけ予測できるかを示します。これは深い円形トンネルの概略評価であり、設計ではありません。</translation>
    </message>
    <message>
      <source>Competence factor σcm/pv</source>
      <translation>地山強度比 σcm/pv</translation>
    </message>
    <message>
      <source>Compliance of the radius (mm/MPa)</source>
      <translation>半径のコンプライアンス (mm/MPa)</translation>
    </message>
    <message>
      <source>Compliance of the volume (cm³/MPa)</source>
      <translation>体積のコンプライアンス (cm³/MPa)</translation>
    </message>
    <message>
      <source>Compression is written as negative; the signs were turned.</source>
      <translation>圧縮が負で書かれているため、符号を反転しました。</translation>
    </message>
    <message>
      <source>Concern</source>
      <translation>懸念事項</translation>
    </message>
    <message>
      <source>Conglomerate</source>
      <translation>礫岩</translation>
    </message>
    <message>
      <source>Contours</source>
      <translation>等高線</translation>
    </message>
    <message>
      <source>Converged</source>
      <translation>収束</translation>
    </message>
    <message>
      <source>Core</source>
      <translation>コア</translation>
    </message>
    <message>
      <source>Core runs</source>
      <translation>コア区間</translation>
    </message>
    <message>
      <source>Core, untested</source>
      <translation>コア (試験なし)</translation>
    </message>
    <message>
      <source>Core, with σci (MPa)</source>
      <translation>コアと σci (MPa)</translation>
    </message>
    <message>
      <source>Cores</source>
      <translation>コア</translation>
    </message>
    <message>
      <source>Cores are the pieces that survived, and each step from them to the rock mass is a loose correlation. Without field tests beside them, their bias on this site is not known.</source>
      <translation>コアは壊れずに残った部分であり、そこから岩盤に至る各段階は粗い相関によります。近くに原位置試験がなければ、この調査地での偏りは分かりません。</translation>
    </message>
    <message>
      <source>Cores only</source>
      <translation>コアのみ</translation>
    </message>
    <message>
      <source>Cores. σci is measured, or a multiple of the point load index, and ε0 = σci/Ei. Both multiples are fitted to the site's own pairs where it has them. GSI is given, or follows from RQD and core loss. The mass's modulus follows Hoek and Diederichs, and its c and φ follow Hoek, Carranza-Torres and Corkum (2002). Cores are taken to overstate the ground by a usual factor, which field tests beside them correct.</source>
      <translation>【コア】σci は測定値、または点載荷強さの倍数で、ε0 = σci/Ei です。どちらの倍率も、調査地に対になるデータがあればそれに合わせます。GSI は入力値、または RQD とコア欠損から求めます。岩盤の変形係数は Hoek と Diederichs に、c と φ は Hoek、Carranza-Torres、Corkum (2002) によります。コアは地山を標準的な倍率だけ過大に評価するものとし、近くの原位置試験でその倍率を補正します。</translation>
    </message>
    <message>
      <source>Cores: highest strength σci</source>
      <translation>コア：強度 σci の最大値</translation>
    </message>
    <message>
      <source>Cores: lowest critical strain ε0</source>
      <translation>コア：限界ひずみ ε0 の最小値</translation>
    </message>
    <message>
      <source>Cores: lowest modulus E of the mass</source>
      <translation>コア：岩盤の変形係数 E の最小値</translation>
    </message>
    <message>
      <source>Cores: lowest strength σci</source>
      <translation>コア：強度 σci の最小値</translation>
    </message>
    <message>
      <source>Cores: median RQD</source>
      <translation>コア：RQD の中央値</translation>
    </message>
    <message>
      <source>Cores: median cohesion c of the mass</source>
      <translation>コア：岩盤の粘着力 c の中央値</translation>
    </message>
    <message>
      <source>Cores: median critical strain ε0</source>
      <translation>コア：限界ひずみ ε0 の中央値</translation>
    </message>
    <message>
      <source>Cores: median friction angle φ of the mass</source>
      <translation>コア：岩盤の内部摩擦角 φ の中央値</translation>
    </message>
    <message>
      <source>Cores: median modulus E of the mass</source>
      <translation>コア：岩盤の変形係数 E の中央値</translation>
    </message>
    <message>
      <source>Cores: median strength σci</source>
      <translation>コア：強度 σci の中央値</translation>
    </message>
    <message>
      <source>Correct them from the report and clear 'doubt', or accept the test in review.</source>
      <translation>報告書に従って値を修正して「doubt」を空にするか、照査で試験を採用してください。</translation>
    </message>
    <message>
      <source>Corrected pressure against volume, and the creep of each step.</source>
      <translation>補正後の圧力と体積の関係、および各段階のクリープ量。</translation>
    </message>
    <message>
      <source>Corrected volume at 60 s, in a Ménard test</source>
      <translation>メナール試験の 60 秒時の補正体積</translation>
    </message>
    <message>
      <source>Corrected with {files}.</source>
      <translation>{files} で補正しました。</translation>
    </message>
    <message>
      <source>Correlation of ln ε0 with ln E</source>
      <translation>ln ε0 と ln E の相関係数</translation>
    </message>
    <message>
      <source>Could not write into the layer '{layer}', which is unchanged. {cause} Mend that, or write to a copy.</source>
      <translation>レイヤ「{layer}」に書き込めませんでした。レイヤは変更していません。{cause}原因を取り除くか、コピーに書き込んでください。</translation>
    </message>
    <message>
      <source>Could not write to {where}: {cause} Check that it is not locked and that the disk has room.</source>
      <translation>{where} に書き込めませんでした：{cause} ロックされていないか、ディスクに空きがあるかを確認してください。</translation>
    </message>
    <message>
      <source>Cover</source>
      <translation>土被り</translation>
    </message>
    <message>
      <source>Cover (m)</source>
      <translation>土被り (m)</translation>
    </message>
    <message>
      <source>Cover over the crown</source>
      <translation>天端の土被り</translation>
    </message>
    <message>
      <source>Coverage in plan</source>
      <translation>平面的な調査の充足度</translation>
    </message>
    <message>
      <source>Coverage. The default spacing and depth of holes follow EN 1997-2, annex B.3, at second hand.</source>
      <translation>【調査の充足度】孔の間隔と深さの既定値は EN 1997-2 附属書 B.3 によります（二次資料からの引用）。</translation>
    </message>
    <message>
      <source>Create the site</source>
      <translation>調査地を作成</translation>
    </message>
    <message>
      <source>Creep (cm³)</source>
      <translation>クリープ量 (cm³)</translation>
    </message>
    <message>
      <source>Creep pressure</source>
      <translation>クリープ圧</translation>
    </message>
    <message>
      <source>Creep, 30 to 60 s</source>
      <translation>クリープ量（30～60 秒）</translation>
    </message>
    <message>
      <source>Critical</source>
      <translation>危険</translation>
    </message>
    <message>
      <source>Critical strain against modulus, for the site and each unit.</source>
      <translation>調査地全体と地質区分ごとの、限界ひずみと変形係数の関係。</translation>
    </message>
    <message>
      <source>Critical strain against modulus.</source>
      <translation>限界ひずみと変形係数の関係。</translation>
    </message>
    <message>
      <source>Critical strain ε0</source>
      <translation>限界ひずみ ε0</translation>
    </message>
    <message>
      <source>Critical strain ε0 (%)</source>
      <translation>限界ひずみ ε0 (%)</translation>
    </message>
    <message>
      <source>Critical strain σc/E of an unconfined test</source>
      <translation>一軸圧縮試験の限界ひずみ σc/E</translation>
    </message>
    <message>
      <source>Critical strain. ε0 is the strain at Py along the straight line carried back to zero pressure, after Kohmura, “A study on critical strain of rock mass using pressuremeter test”. With reported values only, ε0 = (1 + ν)Py/E. A wall counts as disturbed where the straight part starts at 40 % of Py or later.</source>
      <translation>【限界ひずみ】ε0 は、甲村「プレッシャーメーター試験による岩盤の限界ひずみに関する考察」に従い、直線部を圧力 0 まで外挿した半径を基準とする、Py でのひずみです。報告値しかない場合は ε0 = (1 + ν)Py/E とします。直線部が Py の 40 % 以上から始まる場合は、孔壁が乱れているとみなします。</translation>
    </message>
    <message>
      <source>Critical: ε0/εr below 1</source>
      <translation>危険：ε0/εr が 1 未満</translation>
    </message>
    <message>
      <source>Crowded holes are drawn side by side</source>
      <translation>近接する孔は横に並べて表示</translation>
    </message>
    <message>
      <source>Crowded holes are moved apart, or drawn thin.</source>
      <translation>密集した孔は、ずらすか細く描いています。</translation>
    </message>
    <message>
      <source>Crown</source>
      <translation>天端</translation>
    </message>
    <message>
      <source>Crown settlement</source>
      <translation>天端沈下</translation>
    </message>
    <message>
      <source>Crown settlement (mm)</source>
      <translation>天端沈下 (mm)</translation>
    </message>
    <message>
      <source>Crown settlement at ε0 (mm)</source>
      <translation>ε0 に達する天端沈下 (mm)</translation>
    </message>
    <message>
      <source>Crown settlements</source>
      <translation>天端沈下の計測値</translation>
    </message>
    <message>
      <source>Crown settlements.</source>
      <translation>天端沈下の計測値。</translation>
    </message>
    <message>
      <source>Curve</source>
      <translation>曲線</translation>
    </message>
    <message>
      <source>Curves</source>
      <translation>曲線</translation>
    </message>
    <message>
      <source>Dacite</source>
      <translation>デイサイト</translation>
    </message>
    <message>
      <source>Dashed: a guess</source>
      <translation>破線: 推測</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>日付</translation>
    </message>
    <message>
      <source>Date field</source>
      <translation>日付のフィールド</translation>
    </message>
    <message>
      <source>Datum of files that state none</source>
      <translation>測地系の記載がないファイルの測地系</translation>
    </message>
    <message>
      <source>Days since the first reading</source>
      <translation>初回計測からの日数</translation>
    </message>
    <message>
      <source>Decimal mark</source>
      <translation>小数点の記号</translation>
    </message>
    <message>
      <source>Deformation D = {modulus} MPa</source>
      <translation>変形係数 D = {modulus} MPa</translation>
    </message>
    <message>
      <source>Deformation modulus (MPa)</source>
      <translation>変形係数 (MPa)</translation>
    </message>
    <message>
      <source>Deformation modulus D</source>
      <translation>変形係数 D</translation>
    </message>
    <message>
      <source>Degrees below the horizontal. Without a choice, the field dip_deg or dip.</source>
      <translation>水平からの下向きの角度。指定しない場合は、フィールド dip_deg または dip。</translation>
    </message>
    <message>
      <source>Degrees clockwise from north. Without a choice, dip_dir_deg, dip_dir or dip_direction.</source>
      <translation>北から時計回りの角度。指定しない場合は、dip_dir_deg、dip_dir または dip_direction。</translation>
    </message>
    <message>
      <source>Degrees clockwise from north. Without it, the field azimuth_deg is used if there is one.</source>
      <translation>北から時計回りの角度。指定しない場合は、フィールド azimuth_deg があればそれを用います。</translation>
    </message>
    <message>
      <source>Degrees. Without it, the field inclination_deg is used if there is one. A hole with none is vertical.</source>
      <translation>単位は度。指定しない場合は、フィールド inclination_deg があればそれを用います。値のない孔は鉛直とします。</translation>
    </message>
    <message>
      <source>Depends on joints that are not known</source>
      <translation>未把握の不連続面に依存</translation>
    </message>
    <message>
      <source>Depth (m)</source>
      <translation>深度 (m)</translation>
    </message>
    <message>
      <source>Depth / B</source>
      <translation>深さ / B</translation>
    </message>
    <message>
      <source>Depth along the hole</source>
      <translation>孔に沿った深度</translation>
    </message>
    <message>
      <source>Depth along the hole, or elevation.</source>
      <translation>孔に沿った深度 (depth)、または標高 (elevation)。</translation>
    </message>
    <message>
      <source>Depth column or label</source>
      <translation>深度の列または項目名</translation>
    </message>
    <message>
      <source>Depth m</source>
      <translation>深度 m</translation>
    </message>
    <message>
      <source>Depth of holes below the invert (diameters)</source>
      <translation>インバート下の孔の深さ（直径の倍数）</translation>
    </message>
    <message>
      <source>Depth of the axis below ground (m)</source>
      <translation>地表からのトンネル軸の深さ (m)</translation>
    </message>
    <message>
      <source>Depth of the base</source>
      <translation>下端深度</translation>
    </message>
    <message>
      <source>Depth of the deepest test</source>
      <translation>最も深い試験の深度</translation>
    </message>
    <message>
      <source>Depth of the lowest measured ε0</source>
      <translation>測定された ε0 が最小となる深度</translation>
    </message>
    <message>
      <source>Depth of the plate</source>
      <translation>載荷板の深度</translation>
    </message>
    <message>
      <source>Depth of the shallowest test</source>
      <translation>最も浅い試験の深度</translation>
    </message>
    <message>
      <source>Depth of the test</source>
      <translation>試験深度</translation>
    </message>
    <message>
      <source>Depth of the top</source>
      <translation>上端深度</translation>
    </message>
    <message>
      <source>Depth of the tunnel's axis</source>
      <translation>トンネル中心の深度</translation>
    </message>
    <message>
      <source>Depth of the water along the hole, negative above the ground</source>
      <translation>孔に沿った水位の深度 (地表より上は負)</translation>
    </message>
    <message>
      <source>Depth of the water level (m)</source>
      <translation>地下水位の深度 (m)</translation>
    </message>
    <message>
      <source>Depth profiles</source>
      <translation>深度分布図</translation>
    </message>
    <message>
      <source>Depth unit</source>
      <translation>深度の単位</translation>
    </message>
    <message>
      <source>Depth {value} m</source>
      <translation>深度 {value} m</translation>
    </message>
    <message>
      <source>Depths to test</source>
      <translation>試験する深度</translation>
    </message>
    <message>
      <source>Description</source>
      <translation>記事</translation>
    </message>
    <message>
      <source>Design early support for the {length:.0f} m that is critical or squeezing.</source>
      <translation>危険または押出しの {length:.0f} m には、早期の支保を設計してください。</translation>
    </message>
    <message>
      <source>Design the {length:.0f} m in soil for its face, water and settlement.</source>
      <translation>土砂の {length:.0f} m は、切羽、水、沈下に対して設計してください。</translation>
    </message>
    <message>
      <source>Detail</source>
      <translation>詳細</translation>
    </message>
    <message>
      <source>Deviator stress q</source>
      <translation>軸差応力 q</translation>
    </message>
    <message>
      <source>Diabase</source>
      <translation>輝緑岩</translation>
    </message>
    <message>
      <source>Diameter</source>
      <translation>直径</translation>
    </message>
    <message>
      <source>Diameter of the cavity</source>
      <translation>空洞の直径</translation>
    </message>
    <message>
      <source>Diameter of the plate</source>
      <translation>載荷板の直径</translation>
    </message>
    <message>
      <source>Diameter of the plate (m)</source>
      <translation>載荷板の直径 (m)</translation>
    </message>
    <message>
      <source>Did not converge</source>
      <translation>収束せず</translation>
    </message>
    <message>
      <source>Did not yield</source>
      <translation>未降伏</translation>
    </message>
    <message>
      <source>Difference between the gauges</source>
      <translation>変位計間の差</translation>
    </message>
    <message>
      <source>Dilation angle ψ</source>
      <translation>ダイラタンシー角 ψ</translation>
    </message>
    <message>
      <source>Diorite</source>
      <translation>閃緑岩</translation>
    </message>
    <message>
      <source>Dip</source>
      <translation>傾斜角</translation>
    </message>
    <message>
      <source>Dip direction field</source>
      <translation>傾斜方位のフィールド</translation>
    </message>
    <message>
      <source>Dip direction, clockwise from north</source>
      <translation>傾斜方位（北から時計回り）</translation>
    </message>
    <message>
      <source>Dip field</source>
      <translation>傾斜角のフィールド</translation>
    </message>
    <message>
      <source>Dip of the first joint set in the plane of the section. The second set is at right angles to it.</source>
      <translation>断面内での 1 組目の節理群の傾斜角。2 組目はこれに直交します。</translation>
    </message>
    <message>
      <source>Dip of the joints</source>
      <translation>不連続面の傾斜角</translation>
    </message>
    <message>
      <source>Dip of the joints (°)</source>
      <translation>不連続面の傾斜角 (°)</translation>
    </message>
    <message>
      <source>Distance at which the ground is no longer alike. If empty it is fitted to the tests, or is {default:g} m where they are too few.</source>
      <translation>地山の性質に相関がなくなる距離。空欄の場合は試験から推定し、試験が少なすぎるときは {default:g} m とします。</translation>
    </message>
    <message>
      <source>Distance behind the face</source>
      <translation>切羽からの距離</translation>
    </message>
    <message>
      <source>Distance behind the face (m)</source>
      <translation>切羽からの距離 (m)</translation>
    </message>
    <message>
      <source>Distance from the centre / B</source>
      <translation>中心からの距離 / B</translation>
    </message>
    <message>
      <source>Distance from the plate's centre</source>
      <translation>載荷板の中心からの距離</translation>
    </message>
    <message>
      <source>Distance to the nearest of them</source>
      <translation>最も近い不連続面までの距離</translation>
    </message>
    <message>
      <source>Distance to the nearest test in reach</source>
      <translation>参照範囲内で最も近い試験までの距離</translation>
    </message>
    <message>
      <source>Disturbance Ps/Py</source>
      <translation>乱れの指標 Ps/Py</translation>
    </message>
    <message>
      <source>Disturbed</source>
      <translation>孔壁の乱れ</translation>
    </message>
    <message>
      <source>Disturbed tests only</source>
      <translation>孔壁が乱れた試験のみ</translation>
    </message>
    <message>
      <source>Divides a site by the best evidence in reach: a test that yielded, lower bounds only, cores only, disturbed tests only, holes with no usable test, or nothing. It needs no alignment. To see the coverage of one horizon, give the levels between which tests count.</source>
      <translation>参照範囲内で最良の根拠によって調査地を区分します。区分は、降伏した試験、下限値のみ、コアのみ、孔壁が乱れた試験のみ、使用できる試験のない孔、何もなし、です。線形は不要です。特定の層準の充足度を見るには、対象とする試験の標高範囲を指定してください。</translation>
    </message>
    <message>
      <source>Does the whole job: reads the tests, interprets them, sums them up on the boreholes, draws depth profiles, classes the tunnel by ε0/εr, and finds the gaps, the reaches to watch and the long section. Everything goes into one GeoPackage, with its styles.
Give the tests in one of four ways: an AGS file; a folder of the site's files; boreholes with their curves; or layers of tests and readings. For a tunnel, give its alignment and diameter, and a depth if the line has no levels. Without a terrain model the ground comes from the collars. A site needs no tunnel, and Refresh a site can add one later.
You can run it again onto the same GeoPackage. Your picks and comments stay, as do the layers that you added. If the run fails or is cancelled, the file stays as it was.</source>
      <translation>一連の作業をまとめて行います。試験を読み込んで解析し、ボーリング孔ごとに集計して深度分布図を描き、ε0/εr でトンネルを判定して、調査不足区間、要注意区間、縦断図を求めます。結果はすべて、スタイルとともに 1 つの GeoPackage に保存します。
試験は、AGS ファイル、調査地のファイルのフォルダ、ボーリング孔とその曲線、試験と測定値のレイヤ、のいずれかで指定します。トンネルがある場合は線形と直径を指定し、線形に標高がなければ深さも指定します。地形モデルがない場合、地表面は孔口から求めます。トンネルは必須ではなく、調査地の再計算で後から追加できます。
同じ GeoPackage に再実行できます。手動指定、コメント、自分で追加したレイヤは残ります。失敗またはキャンセルした場合、ファイルは元のままです。</translation>
    </message>
    <message>
      <source>Dolerite</source>
      <translation>ドレライト</translation>
    </message>
    <message>
      <source>Dolomite</source>
      <translation>苦灰岩</translation>
    </message>
    <message>
      <source>Doubtful first</source>
      <translation>疑義のある順</translation>
    </message>
    <message>
      <source>Drag the blue rings and Py. The wheel zooms, a drag pans, and a double click zooms back.</source>
      <translation>青い輪と Py はドラッグで動かせます。ホイールで拡大・縮小、ドラッグで移動、ダブルクリックで元の表示に戻ります。</translation>
    </message>
    <message>
      <source>Draw depth profiles on the map</source>
      <translation>深度分布図を地図上に描画</translation>
    </message>
    <message>
      <source>Draw on the map</source>
      <translation>地図上に描く</translation>
    </message>
    <message>
      <source>Draw the long section</source>
      <translation>縦断図の作成</translation>
    </message>
    <message>
      <source>Drawing the sheet</source>
      <translation>図面を作成中</translation>
    </message>
    <message>
      <source>Drawn behind the long section.</source>
      <translation>縦断図の背景に描きます。</translation>
    </message>
    <message>
      <source>Draws a log of one result against depth or elevation beside each borehole. All logs share their scales. A circle is a value and a bar its 90 % interval; an arrow is a lower bound, from a test that did not yield; a hollow marker is a disturbed test, and a cross a test without this value. A green diamond is a value from cores. The logs are an ordinary line layer, drawn to the map's scale, so they print in a layout as they appear.</source>
      <translation>各ボーリング孔の横に、1 つの結果の深度分布または標高分布を柱状図として描きます。目盛はすべての柱状図で共通です。円は値、横棒はその 90 % 区間、矢印は降伏しなかった試験による下限値、白抜きは孔壁が乱れた試験、× はこの値のない試験を表します。緑のひし形はコアによる値です。柱状図は地図の縮尺で描いた通常のラインレイヤなので、レイアウトでも表示どおりに印刷されます。</translation>
    </message>
    <message>
      <source>Draws the curve that laboratory c and φ predict over each measured pressuremeter curve, as Takeuchi and Ohhashi do, and gives a verdict. Agreement means uniform rock. A weaker field curve points to joints, which the small specimens did not contain. The verdict compares the shear strength Py − σh; a test that did not yield can never prove the rock weaker.</source>
      <translation>武内・大橋と同様に、室内試験の c と φ から予測される曲線を孔内載荷試験の各実測曲線に重ねて描き、判定します。一致すれば一様な岩盤です。原位置の曲線の方が弱ければ、小さな供試体には含まれなかった不連続面の影響が考えられます。判定ではせん断強度 Py − σh を比較します。降伏しなかった試験は、岩盤の方が弱いという根拠にはなりません。</translation>
    </message>
    <message>
      <source>Draws the ground with rockhead and the water level, the tunnel in its classes, the boreholes with their logs, tests and cores, and the ratio ε0/εr with its 90 % band, against chainage. Behind them is the class that the tunnel would have at other levels. It gives a figure, and the same drawing as layers whose x is chainage and whose y is elevation. Those layers have no CRS: show them in a map view or layout map of their own. Further alignments are drawn below the first, each with its own axes.</source>
      <translation>地表、岩盤上面と水位、区分ごとのトンネル、柱状図・試験・コアを付けたボーリング孔、ひずみ比 ε0/εr とその 90 % 区間を、追加距離に対して描きます。背景には、トンネルをほかの高さに置いた場合の区分を示します。図のほか、x を追加距離、y を標高とするレイヤとしても出力します。これらのレイヤには CRS がないため、専用のマップビューまたはレイアウトの地図で表示してください。2 本目以降の線形は、それぞれの軸とともに下に描きます。</translation>
    </message>
    <message>
      <source>Drill the pocket closer to the probe's size: it took {volume:.0f} cm³ to reach the straight part.</source>
      <translation>試験孔をプローブの径に近づけて掘削してください。直線部に達するまでに {volume:.0f} cm³ を要しました。</translation>
    </message>
    <message>
      <source>E from the other holes</source>
      <translation>ほかの孔から推定した E</translation>
    </message>
    <message>
      <source>E in the tests that were too stiff to measure is above</source>
      <translation>硬すぎて測定できなかった試験の E の下限値</translation>
    </message>
    <message>
      <source>E of the mass (MPa)</source>
      <translation>岩盤の E (MPa)</translation>
    </message>
    <message>
      <source>E, lower bound where the movement was too small to measure</source>
      <translation>E の下限値（変位が測れないほど小さい場合）</translation>
    </message>
    <message>
      <source>E, ε0, c and φ of the rock mass are estimated from the cores' strength and fracturing, and were not measured in the ground. Only the lengths of core that the tunnel's map could use are counted.</source>
      <translation>岩盤の E、ε0、c、φ はコアの強度と割れ目の状態からの推定値で、原位置で測定した値ではありません。トンネルの評価に使えたコア区間のみを数えています。</translation>
    </message>
    <message>
      <source>Each file, test or row that was not used, with the reason.</source>
      <translation>使用しなかったファイル、試験、行、およびその理由。</translation>
    </message>
    <message>
      <source>Each hole was left out in turn, and its strength ε0·E foretold from the others. About 90 % of the values should lie inside their interval. A bias above 1 means that the other holes promise too much.</source>
      <translation>孔を 1 本ずつ除き、その強度 ε0·E を他の孔から予測しました。約 90 % の値が区間内に入るはずです。偏りが 1 を超えると、他の孔からの予測が過大であることを示します。</translation>
    </message>
    <message>
      <source>Each hole was left out in turn. Only lower bounds could be checked against the other holes.</source>
      <translation>孔を 1 本ずつ除いて確かめました。他の孔と照合できたのは下限値だけです。</translation>
    </message>
    <message>
      <source>Each hole's name. By default a field called hole_id.</source>
      <translation>各孔の名前。既定では hole_id という名前のフィールド。</translation>
    </message>
    <message>
      <source>Each joint set needs a dip and a spacing above zero.</source>
      <translation>各節理群には、傾斜角と正の間隔が必要です。</translation>
    </message>
    <message>
      <source>Each length of core against its level. Hollow marks have no test of their own.</source>
      <translation>各コア区間の値と標高。白抜きの印は、その区間に試験がないものです。</translation>
    </message>
    <message>
      <source>Each pressuremeter test with its verdict.</source>
      <translation>各孔内載荷試験とその判定。</translation>
    </message>
    <message>
      <source>Each reach has the lightest support that suffices: its median factor of safety and closure are within the limits under Assumptions, and it has at most one chance in ten of being overloaded.</source>
      <translation>各区間には、足りる支保のうち最も軽いものを選びます。安全率と内空ひずみの中央値が前提条件の限度内にあり、過負荷になる確率が 1 割以下であることが条件です。</translation>
    </message>
    <message>
      <source>Each reading, placed on the tunnel.</source>
      <translation>トンネル上に配置した各計測値。</translation>
    </message>
    <message>
      <source>Each test beside what the other boreholes foretell.</source>
      <translation>各試験の値と、ほかの孔からの予測値。</translation>
    </message>
    <message>
      <source>Each test that no station rests on, with the reason.</source>
      <translation>どの測点の根拠にもなっていない試験と、その理由。</translation>
    </message>
    <message>
      <source>Each test with its fitted joints and the structure's modulus, or the reason that it has none.</source>
      <translation>各試験と、同定した不連続面および構造物の変形係数。求まらない場合はその理由。</translation>
    </message>
    <message>
      <source>Each test's curve with the lines of its moduli. A PDF takes any number of tests.</source>
      <translation>各試験の曲線と、各係数を求めた直線。PDF には試験数の制限がありません。</translation>
    </message>
    <message>
      <source>Each test's modulus beside the structure's.</source>
      <translation>各試験の変形係数と、構造物の変形係数の比較。</translation>
    </message>
    <message>
      <source>Each water level that was met or measured in a borehole.</source>
      <translation>ボーリング孔で確認または測定した各水位。</translation>
    </message>
    <message>
      <source>Earth pressure coefficient K0</source>
      <translation>静止土圧係数 K0</translation>
    </message>
    <message>
      <source>Easting (m)</source>
      <translation>東西方向の座標 (m)</translation>
    </message>
    <message>
      <source>Edge stress over that without joints</source>
      <translation>端部応力の、不連続面なしに対する比</translation>
    </message>
    <message>
      <source>Effective confining stress σ3</source>
      <translation>有効拘束圧 σ3</translation>
    </message>
    <message>
      <source>Elements across the plate</source>
      <translation>載荷幅の要素分割数</translation>
    </message>
    <message>
      <source>Elev. m</source>
      <translation>標高 m</translation>
    </message>
    <message>
      <source>Elevation</source>
      <translation>標高</translation>
    </message>
    <message>
      <source>Elevation (m)</source>
      <translation>標高 (m)</translation>
    </message>
    <message>
      <source>Elevation (m), vertical scale × {times:g}</source>
      <translation>標高 (m)、鉛直方向 {times:g} 倍</translation>
    </message>
    <message>
      <source>Elevation {value} m</source>
      <translation>標高 {value} m</translation>
    </message>
    <message>
      <source>End the name in .html or .pdf.</source>
      <translation>拡張子は .html または .pdf にします。</translation>
    </message>
    <message>
      <source>Engineer's comment</source>
      <translation>技術者のコメント</translation>
    </message>
    <message>
      <source>Equally likely pairs of c in MPa and φ in degrees, as a JSON list</source>
      <translation>同程度に確からしい c (MPa) と φ (°) の組（JSON のリスト）</translation>
    </message>
    <message>
      <source>Equivalent peak cohesion c</source>
      <translation>最大強度の等価粘着力 c</translation>
    </message>
    <message>
      <source>Equivalent peak friction angle φ</source>
      <translation>最大強度の等価内部摩擦角 φ</translation>
    </message>
    <message>
      <source>Equivalent residual cohesion</source>
      <translation>残留強度の等価粘着力</translation>
    </message>
    <message>
      <source>Equivalent residual friction angle</source>
      <translation>残留強度の等価内部摩擦角</translation>
    </message>
    <message>
      <source>Error</source>
      <translation>エラー</translation>
    </message>
    <message>
      <source>Error in ln(ε0·E), positive where the other holes promise too much</source>
      <translation>ln(ε0·E) の誤差（ほかの孔からの推定が過大なら正）</translation>
    </message>
    <message>
      <source>Error in standard deviations</source>
      <translation>標準偏差を単位とした誤差</translation>
    </message>
    <message>
      <source>Estimate</source>
      <translation>推定</translation>
    </message>
    <message>
      <source>Even intact rock fails</source>
      <translation>母岩でも破壊</translation>
    </message>
    <message>
      <source>Every test in reach was made in a disturbed wall.</source>
      <translation>参照範囲内の試験は、すべて孔壁が乱れています。</translation>
    </message>
    <message>
      <source>Every value at each station, with the tests it rests on.</source>
      <translation>各測点のすべての値と、根拠とした試験。</translation>
    </message>
    <message>
      <source>Evidence</source>
      <translation>根拠</translation>
    </message>
    <message>
      <source>Evidence: field for a test, laboratory for a length of core</source>
      <translation>根拠: 試験は field、コア区間は laboratory</translation>
    </message>
    <message>
      <source>Evidence: field or laboratory</source>
      <translation>根拠: field または laboratory</translation>
    </message>
    <message>
      <source>Evidence: field, laboratory or both</source>
      <translation>根拠: field、laboratory、both</translation>
    </message>
    <message>
      <source>Evidence: field, or laboratory for a length of core</source>
      <translation>根拠：field、コア区間では laboratory</translation>
    </message>
    <message>
      <source>Example site (generated)</source>
      <translation>サンプル調査地（生成データ）</translation>
    </message>
    <message>
      <source>Excavated diameter. The crown is half of it above the axis.</source>
      <translation>掘削径。天端は、トンネル中心からその半分だけ上にあります。</translation>
    </message>
    <message>
      <source>Exclude readings: click one or drag a box, and again to take them back (X, or hold Shift)</source>
      <translation>測定値を除外：クリックまたは範囲をドラッグ。もう一度行うと元に戻ります（X、または Shift を押しながら）</translation>
    </message>
    <message>
      <source>Excluded</source>
      <translation>除外</translation>
    </message>
    <message>
      <source>Excluded readings, by number, as in 3,10-14</source>
      <translation>除外する測定値の番号（例：3,10-14）</translation>
    </message>
    <message>
      <source>Expansion column</source>
      <translation>膨張量の列</translation>
    </message>
    <message>
      <source>Expected strain from: support, pressure or elastic</source>
      <translation>見込みのひずみの根拠: support、pressure、elastic</translation>
    </message>
    <message>
      <source>Exponent, high end of the 90 % interval</source>
      <translation>指数の 90 % 区間の上端</translation>
    </message>
    <message>
      <source>Exponent, low end of the 90 % interval</source>
      <translation>指数の 90 % 区間の下端</translation>
    </message>
    <message>
      <source>Export an AGS file</source>
      <translation>AGS ファイルのエクスポート</translation>
    </message>
    <message>
      <source>Face</source>
      <translation>切羽</translation>
    </message>
    <message>
      <source>Face in rock</source>
      <translation>切羽は岩盤</translation>
    </message>
    <message>
      <source>Face in soil</source>
      <translation>切羽は土砂</translation>
    </message>
    <message>
      <source>Face is a guess</source>
      <translation>切羽の地質は推測</translation>
    </message>
    <message>
      <source>Factor of safety</source>
      <translation>安全率</translation>
    </message>
    <message>
      <source>Factor of safety of the support</source>
      <translation>支保の安全率</translation>
    </message>
    <message>
      <source>Factor of safety wanted</source>
      <translation>必要な安全率</translation>
    </message>
    <message>
      <source>Factor of safety, low end of the 90 % interval</source>
      <translation>安全率の 90 % 区間の下端</translation>
    </message>
    <message>
      <source>Fails along joints</source>
      <translation>不連続面に沿って破壊</translation>
    </message>
    <message>
      <source>Failure ratio Rf</source>
      <translation>破壊比 Rf</translation>
    </message>
    <message>
      <source>Fault gouge</source>
      <translation>断層粘土</translation>
    </message>
    <message>
      <source>Few readings lie in the range chosen for the moduli, so it was widened.</source>
      <translation>弾性係数を求める範囲に測定値が少ないため、範囲を広げました。</translation>
    </message>
    <message>
      <source>Fewer than two rows have numbers for both pressure and expansion, so there is no curve.</source>
      <translation>圧力と膨張量の両方が数値である行が 2 行未満のため、曲線になりません。</translation>
    </message>
    <message>
      <source>Field Py (MPa)</source>
      <translation>原位置の Py (MPa)</translation>
    </message>
    <message>
      <source>Field and laboratory agree when their shear strengths differ by less than this.</source>
      <translation>せん断強度の差がこの値より小さければ、原位置試験と室内試験は一致するとみなします。</translation>
    </message>
    <message>
      <source>Field of the intact modulus</source>
      <translation>母岩のヤング率のフィールド</translation>
    </message>
    <message>
      <source>Field of the joint spacing</source>
      <translation>不連続面の間隔のフィールド</translation>
    </message>
    <message>
      <source>Field of the unit</source>
      <translation>地質区分のフィールド</translation>
    </message>
    <message>
      <source>Field of the width</source>
      <translation>幅のフィールド</translation>
    </message>
    <message>
      <source>Field over laboratory shear strength, Py − σh</source>
      <translation>せん断強度 Py − σh の比（原位置/室内）</translation>
    </message>
    <message>
      <source>Fields chainage_m and ground_level_m, and alignment if there are several. The terrain model fills in where the table gives no level.</source>
      <translation>フィールド chainage_m と ground_level_m。線形が複数ある場合は alignment も必要です。テーブルに標高のない位置は、地形モデルで補います。</translation>
    </message>
    <message>
      <source>Fields chainage_m and level_m, and alignment if there are several. It replaces the line's Z.</source>
      <translation>フィールド chainage_m と level_m。線形が複数ある場合は alignment も必要です。線の Z の代わりに用います。</translation>
    </message>
    <message>
      <source>Fields chainage_m, settlement_mm and date (year first), and alignment if there are several.</source>
      <translation>フィールド chainage_m、settlement_mm、date（年が先頭）。線形が複数ある場合は alignment も必要です。</translation>
    </message>
    <message>
      <source>Fields unit, c_mpa and phi_deg, for second opinions where no test in reach has c and φ.</source>
      <translation>フィールド unit、c_mpa、phi_deg。参照範囲内の試験に c と φ がない場合の、別法による評価に用います。</translation>
    </message>
    <message>
      <source>Figure</source>
      <translation>図</translation>
    </message>
    <message>
      <source>Figures beside tests: ε0 (%)</source>
      <translation>試験の横の数値：ε0 (%)</translation>
    </message>
    <message>
      <source>Figures in the section are ε0 in per cent beside tests, and σci in MPa beside cores.</source>
      <translation>縦断図の数字は、試験の横が ε0 (%)、コアの横が σci (MPa) です。</translation>
    </message>
    <message>
      <source>File</source>
      <translation>ファイル</translation>
    </message>
    <message>
      <source>Files</source>
      <translation>ファイル</translation>
    </message>
    <message>
      <source>Files and rows that were not used, each with its reason.</source>
      <translation>使用しなかったファイルと行、およびその理由。</translation>
    </message>
    <message>
      <source>Files not used</source>
      <translation>使用しないファイル</translation>
    </message>
    <message>
      <source>Files of curves</source>
      <translation>曲線のファイル</translation>
    </message>
    <message>
      <source>Files, tests and rows that were not used, each with its reason.</source>
      <translation>使用しなかったファイル、試験、行、およびその理由。</translation>
    </message>
    <message>
      <source>Fill in: {label}.</source>
      <translation>{label} を入力してください。</translation>
    </message>
    <message>
      <source>Find gaps in the investigation</source>
      <translation>調査不足区間の抽出</translation>
    </message>
    <message>
      <source>Findings</source>
      <translation>評価結果</translation>
    </message>
    <message>
      <source>Finds c and φ for each geological unit from the growth of yield pressure with depth, after Takeuchi. Odd tests are set aside and named. A line outside the valid range gives no answer, with the reason.
φ is very sensitive to the slope and to K0: read its interval.</source>
      <translation>武内の方法により、深度に伴う降伏圧の増加から地質区分ごとの c と φ を求めます。外れた試験は除外し、その名前を示します。直線が有効範囲の外にある場合は解なしとし、理由を示します。
φ は勾配と K0 に非常に敏感です。必ず区間を確認してください。</translation>
    </message>
    <message>
      <source>Finds the stretches of a tunnel that have no usable test near its level, that rest on cores, lower bounds or disturbed tests alone, that run in a unit which nobody tested, or whose holes are too far apart or too short. Each gap has its chainages and its reason, and gaps of different reasons may overlap. A test is in reach by the same rule as in the stability map. The defaults for holes follow EN 1997-2, annex B.3. The terrain model only gives levels to holes and tests that have none.</source>
      <translation>トンネルのうち、その標高付近に使用できる試験がない区間、コア、下限値、孔壁が乱れた試験だけに基づく区間、未試験の地質区分を通る区間、孔の間隔が広すぎるか孔が短すぎる区間を抽出します。各区間には追加距離と理由が付き、理由の異なる区間は重なることがあります。参照範囲の考え方は安定性評価と同じです。孔についての既定値は EN 1997-2 附属書 B.3 によります。地形モデルは、標高のない孔と試験に標高を与えるためだけに用います。</translation>
    </message>
    <message>
      <source>First loading</source>
      <translation>処女載荷</translation>
    </message>
    <message>
      <source>First loading has no straight part to take a modulus from. Pick one by hand if you see it.</source>
      <translation>処女載荷に、変形係数を求められる直線部がありません。直線部が見て取れる場合は、手動で指定してください。</translation>
    </message>
    <message>
      <source>First reading</source>
      <translation>最初の測定値</translation>
    </message>
    <message>
      <source>Fits</source>
      <translation>当てはめ</translation>
    </message>
    <message>
      <source>Fits Adachi and Hayashi's power laws to triaxial tests. Each unit gets one peak law for intact rock, one for each joint angle, and one residual law, both as q against p and as q/2 against (σ1 + σ3)/2, with p0 = 1 kgf/cm². It also gives the volume at failure, the pre-history stress above which joints no longer matter, and the c and φ that stand for each envelope over a range of σ3. A law needs three tests and more than one σ3; otherwise its fields are empty and the message says why.</source>
      <translation>足立・林のべき関数を三軸試験に当てはめます。地質区分ごとに、母岩の最大強度、不連続面の角度ごとの最大強度、残留強度の式を、q と p の関係および q/2 と (σ1 + σ3)/2 の関係として求めます（p0 = 1 kgf/cm²）。破壊時の体積ひずみ、それ以上では不連続面が影響しなくなる先行履歴応力、σ3 の範囲内で各包絡線と等価な c と φ も求めます。式を求めるには、3 試験と 2 種類以上の σ3 が必要です。足りない場合はフィールドを空欄とし、理由をメッセージに示します。</translation>
    </message>
    <message>
      <source>Fitted initial normal stiffness Kni</source>
      <translation>同定した初期垂直剛性 Kni</translation>
    </message>
    <message>
      <source>Fitted initial shear stiffness Ksi</source>
      <translation>同定した初期せん断剛性 Ksi</translation>
    </message>
    <message>
      <source>Fitted largest closure Vm</source>
      <translation>同定した最大閉合量 Vm</translation>
    </message>
    <message>
      <source>Fix G in the c-φ fit</source>
      <translation>c-φ 解析で G を固定</translation>
    </message>
    <message>
      <source>Fix σh in the c-φ fit</source>
      <translation>c-φ 解析で σh を固定</translation>
    </message>
    <message>
      <source>Fix φr in the c-φ fit</source>
      <translation>c-φ 解析で φr を固定</translation>
    </message>
    <message>
      <source>Flags</source>
      <translation>フラグ</translation>
    </message>
    <message>
      <source>Flags of any of its stations</source>
      <translation>区間内の測点のフラグ</translation>
    </message>
    <message>
      <source>Flags on the strengths</source>
      <translation>強度のフラグ</translation>
    </message>
    <message>
      <source>Floor on the normal stress (MPa)</source>
      <translation>垂直応力の下限 (MPa)</translation>
    </message>
    <message>
      <source>Flysch</source>
      <translation>フリッシュ</translation>
    </message>
    <message>
      <source>Folder of XML files</source>
      <translation>XML ファイルのフォルダ</translation>
    </message>
    <message>
      <source>Folder of curves</source>
      <translation>曲線のフォルダ</translation>
    </message>
    <message>
      <source>For columns whose header gives no unit. With 'header', such a file is rejected, never guessed at.</source>
      <translation>見出しに単位のない列に用います。「header」では、単位を推測せず、そのようなファイルは使用しません。</translation>
    </message>
    <message>
      <source>For depths that are written without one.</source>
      <translation>単位なしで書かれた深度に用います。</translation>
    </message>
    <message>
      <source>For files that give loads, displacements or volumes but not the specimen's size.</source>
      <translation>荷重、変位、体積はあるが供試体の寸法がないファイルに用います。</translation>
    </message>
    <message>
      <source>For how well the holes foretell each other.</source>
      <translation>孔どうしの予測精度に使います。</translation>
    </message>
    <message>
      <source>For joint angles that were not tested. Without both, the residual envelope gives the joint.</source>
      <translation>試験していない角度の不連続面に用います。両方とも指定しない場合は、残留強度の包絡線を不連続面の強度とします。</translation>
    </message>
    <message>
      <source>For stations that do not record the value with which they were screened.</source>
      <translation>概略評価に用いた値が記録されていない測点に用います。</translation>
    </message>
    <message>
      <source>For tests whose file does not give it.</source>
      <translation>ファイルに記載のない試験に用います。</translation>
    </message>
    <message>
      <source>For text that is not Unicode. 'auto' tells Japanese cp932 from Western cp1252.</source>
      <translation>Unicode でないテキストに用います。「auto」では、日本語の cp932 と欧文の cp1252 を判別します。</translation>
    </message>
    <message>
      <source>For the chapter on the cores, and for the map and the long section.</source>
      <translation>コアの章、平面図、縦断図に使います。</translation>
    </message>
    <message>
      <source>For the curve on each test's sheet.</source>
      <translation>各試験の個票の曲線に用います。</translation>
    </message>
    <message>
      <source>For the curves of the plate load tests.</source>
      <translation>平板載荷試験の曲線に用います。</translation>
    </message>
    <message>
      <source>For the reaches to watch and the long section.</source>
      <translation>要注意区間と縦断図に用います。</translation>
    </message>
    <message>
      <source>For the title block. Left empty, it has room to be written in by hand.</source>
      <translation>表題欄に使います。空欄の場合は手書きの余白になります。</translation>
    </message>
    <message>
      <source>For the title block. Left empty, it is as in the site's last report, or as the site's files state.</source>
      <translation>表題欄に入ります。空欄なら、この調査地の前回の報告書、または調査地のファイルの記載に従います。</translation>
    </message>
    <message>
      <source>For which route is better, and why.</source>
      <translation>どのルートがよいかと、その理由に使います。</translation>
    </message>
    <message>
      <source>Free expansion</source>
      <translation>自由膨張</translation>
    </message>
    <message>
      <source>Free exponent</source>
      <translation>固定しない場合の指数</translation>
    </message>
    <message>
      <source>Friction angle under the plate (°)</source>
      <translation>載荷板底面の摩擦角 (°)</translation>
    </message>
    <message>
      <source>Friction angle φ</source>
      <translation>内部摩擦角 φ</translation>
    </message>
    <message>
      <source>From chainage</source>
      <translation>始点の追加距離</translation>
    </message>
    <message>
      <source>From cores</source>
      <translation>コアによる値</translation>
    </message>
    <message>
      <source>From the boreholes' collars</source>
      <translation>ボーリングの孔口から</translation>
    </message>
    <message>
      <source>From the horizontal, a vertical hole has 90°, as in AGS. From the vertical it has 0°.</source>
      <translation>水平 (horizontal) を基準とすると、AGS と同様に鉛直孔は 90° です。鉛直 (vertical) を基準とすると 0° です。</translation>
    </message>
    <message>
      <source>From the horizontal, for specimens that soften and whose file has no line 'Slip angle'.</source>
      <translation>水平からの角度。ひずみ軟化する供試体で、ファイルに「Slip angle」の行がない場合に用います。</translation>
    </message>
    <message>
      <source>G of the loops, as reported: {moduli} MPa.</source>
      <translation>ループの G (報告値): {moduli} MPa。</translation>
    </message>
    <message>
      <source>G that 5 % of the loops exceed</source>
      <translation>ループの G の 95 パーセンタイル</translation>
    </message>
    <message>
      <source>G that 5 % of the loops fall below</source>
      <translation>ループの G の 5 パーセンタイル</translation>
    </message>
    <message>
      <source>G without the engineer's picks</source>
      <translation>手動指定なしの G</translation>
    </message>
    <message>
      <source>G, K and ν need a volumetric or a lateral strain.</source>
      <translation>G、K、ν には、体積ひずみまたは側方ひずみが必要です。</translation>
    </message>
    <message>
      <source>GSI</source>
      <translation>GSI</translation>
    </message>
    <message>
      <source>Gabbro</source>
      <translation>斑れい岩</translation>
    </message>
    <message>
      <source>Gap</source>
      <translation>不足の種類</translation>
    </message>
    <message>
      <source>Gaps</source>
      <translation>調査不足区間</translation>
    </message>
    <message>
      <source>Gaps in the investigation</source>
      <translation>調査不足区間</translation>
    </message>
    <message>
      <source>Gaps in the investigation, for the figure.</source>
      <translation>図に示す調査不足区間。</translation>
    </message>
    <message>
      <source>Generated site, not measured · {title}</source>
      <translation>生成データ（実測ではありません） · {title}</translation>
    </message>
    <message>
      <source>Geological strength index GSI</source>
      <translation>地質強度指標 GSI</translation>
    </message>
    <message>
      <source>Geological unit</source>
      <translation>地質区分</translation>
    </message>
    <message>
      <source>Geological unit, as given or else of the nearest test</source>
      <translation>地質区分（指定値、なければ最も近い試験のもの）</translation>
    </message>
    <message>
      <source>Geological units</source>
      <translation>地質区分</translation>
    </message>
    <message>
      <source>Geological units.</source>
      <translation>地質区分。</translation>
    </message>
    <message>
      <source>Gibson and Anderson's line.</source>
      <translation>Gibson と Anderson の直線。</translation>
    </message>
    <message>
      <source>Give at most {limit} joint sets.</source>
      <translation>指定できる節理群は {limit} 組までです。</translation>
    </message>
    <message>
      <source>Give at most {limit} widths in one run.</source>
      <translation>1 回の実行で指定できる載荷幅は {limit} 個までです。</translation>
    </message>
    <message>
      <source>Give both portal levels for an even gradient between them, in place of the line's Z.</source>
      <translation>両坑口の標高を指定すると、線の Z の代わりに、その間を一定勾配とします。</translation>
    </message>
    <message>
      <source>Give both the cohesion and the friction angle of the joints, or neither.</source>
      <translation>不連続面の粘着力と摩擦角は、両方とも指定するか、両方とも空欄にしてください。</translation>
    </message>
    <message>
      <source>Give either an AGS file or a folder.</source>
      <translation>AGS ファイルかフォルダのどちらか一方を指定してください。</translation>
    </message>
    <message>
      <source>Give either an AGS file, or a layer of locations with the tables of its tests.</source>
      <translation>AGS ファイルか、試験位置のレイヤと試験の表か、どちらか一方を指定してください。</translation>
    </message>
    <message>
      <source>Give either the strength envelopes, or both a laboratory c and φ.</source>
      <translation>破壊包絡線か、室内試験の c と φ の両方か、どちらか一方を指定してください。</translation>
    </message>
    <message>
      <source>Give exactly one of: a folder of curves, an attachment field, or one long table.</source>
      <translation>曲線のフォルダ、添付ファイルのフィールド、1 つの縦長のテーブルのうち、1 つだけを指定してください。</translation>
    </message>
    <message>
      <source>Give the axis level at both portals, or at neither.</source>
      <translation>トンネル中心の標高は、両坑口とも指定するか、両方とも空欄にしてください。</translation>
    </message>
    <message>
      <source>Give the depth of the axis or its levels, not both.</source>
      <translation>軸の深さか軸の標高のどちらか一方だけを指定してください。</translation>
    </message>
    <message>
      <source>Give the joints as a layer or as an AGS file, not both.</source>
      <translation>不連続面は、レイヤか AGS ファイルのどちらか一方で指定してください。</translation>
    </message>
    <message>
      <source>Give the results of pressuremeter tests, tests on cores, or both.</source>
      <translation>孔内載荷試験の結果、コア試験、またはその両方を指定してください。</translation>
    </message>
    <message>
      <source>Give the tests in one way: an AGS file, or a folder, or boreholes with their curves, or a tests layer.</source>
      <translation>試験は、AGS ファイル、フォルダ、ボーリング孔とその曲線、試験のレイヤのうち、1 つの方法で指定してください。</translation>
    </message>
    <message>
      <source>Give the tunnel's diameter.</source>
      <translation>トンネル直径を指定してください。</translation>
    </message>
    <message>
      <source>Give {name} as two or more rows of numbers: ({columns}).</source>
      <translation>{name} は数値の行を 2 行以上で指定してください: ({columns})。</translation>
    </message>
    <message>
      <source>Given support</source>
      <translation>指定した支保</translation>
    </message>
    <message>
      <source>Gives each line its own start chainage. By default a field called start_m.</source>
      <translation>線ごとの起点の追加距離。既定では start_m という名前のフィールド。</translation>
    </message>
    <message>
      <source>Gneiss</source>
      <translation>片麻岩</translation>
    </message>
    <message>
      <source>Go back to the automatic picks (Delete)</source>
      <translation>自動判定に戻す (Delete)</translation>
    </message>
    <message>
      <source>Go on for three steps or more beyond the creep pressure, towards a volume of {volume:.0f} cm³.</source>
      <translation>クリープ圧を超えてから 3 段階以上、体積 {volume:.0f} cm³ を目標に載荷を続けてください。</translation>
    </message>
    <message>
      <source>Governing stations</source>
      <translation>支配的な測点</translation>
    </message>
    <message>
      <source>Granite</source>
      <translation>花崗岩</translation>
    </message>
    <message>
      <source>Granodiorite</source>
      <translation>花崗閃緑岩</translation>
    </message>
    <message>
      <source>Gravel</source>
      <translation>礫</translation>
    </message>
    <message>
      <source>Greatest closure with the support</source>
      <translation>支保後の最大内空ひずみ</translation>
    </message>
    <message>
      <source>Greatest cover</source>
      <translation>最大土被り</translation>
    </message>
    <message>
      <source>Greatest distance from the axis (m)</source>
      <translation>中心線からの最大距離 (m)</translation>
    </message>
    <message>
      <source>Greatest elastic crown settlement, unsupported</source>
      <translation>無支保での弾性天端沈下の最大値</translation>
    </message>
    <message>
      <source>Greatest load on the support</source>
      <translation>支保の最大荷重</translation>
    </message>
    <message>
      <source>Greatest median closure</source>
      <translation>内空ひずみ中央値の最大</translation>
    </message>
    <message>
      <source>Greatest pressure that holds the closure to its limit</source>
      <translation>内空ひずみを限度内に抑える圧力の最大</translation>
    </message>
    <message>
      <source>Greatest settlement</source>
      <translation>最大沈下量</translation>
    </message>
    <message>
      <source>Greenstone</source>
      <translation>緑色岩</translation>
    </message>
    <message>
      <source>Greywacke</source>
      <translation>硬砂岩</translation>
    </message>
    <message>
      <source>Grid</source>
      <translation>目盛線</translation>
    </message>
    <message>
      <source>Grid: {grid}.</source>
      <translation>座標系：{grid}。</translation>
    </message>
    <message>
      <source>Grid: {name}.</source>
      <translation>座標系: {name}。</translation>
    </message>
    <message>
      <source>Gross: keep them</source>
      <translation>Ps を含む値: そのまま使う</translation>
    </message>
    <message>
      <source>Ground</source>
      <translation>地盤</translation>
    </message>
    <message>
      <source>Ground at the face: soil, rock or mixed</source>
      <translation>切羽の地盤: soil、rock、mixed</translation>
    </message>
    <message>
      <source>Ground level</source>
      <translation>地盤高</translation>
    </message>
    <message>
      <source>Ground level field</source>
      <translation>地盤高のフィールド</translation>
    </message>
    <message>
      <source>Ground level in metres. Without it, the field ground_level_m or the point's Z is used.</source>
      <translation>地盤高 (m)。指定しない場合は、フィールド ground_level_m または点の Z を用います。</translation>
    </message>
    <message>
      <source>Ground levels</source>
      <translation>地盤高</translation>
    </message>
    <message>
      <source>Ground levels by chainage</source>
      <translation>追加距離ごとの地盤高</translation>
    </message>
    <message>
      <source>Ground levels by chainage.</source>
      <translation>追加距離ごとの地盤高。</translation>
    </message>
    <message>
      <source>Ground levels in metres, on the datum of the tunnel's levels. Without one, the collars of the boreholes serve.</source>
      <translation>トンネルの標高と同じ基準の地盤標高 (m)。ない場合はボーリングの孔口標高を使います。</translation>
    </message>
    <message>
      <source>Ground over '{name}': {note}</source>
      <translation>「{name}」の地表面: {note}</translation>
    </message>
    <message>
      <source>Ground, axis, holes, ratio and grid.</source>
      <translation>地表面、中心線、孔、ひずみ比、目盛線。</translation>
    </message>
    <message>
      <source>Ground, in place of the log's: soil or rock</source>
      <translation>柱状図に代わる地盤の種類: soil または rock</translation>
    </message>
    <message>
      <source>Ground, median</source>
      <translation>地山特性曲線 (中央値)</translation>
    </message>
    <message>
      <source>Ground. Each stratum is soil or rock by its description and legend, unless the engineer has said which. Rockhead, the ground at the face and the water level are estimated between the holes. Water that stands above the ground counts in the load.</source>
      <translation>【地山】技術者の指定がなければ、各地層を記事と凡例から土砂か岩かに分けます。岩盤上面、切羽の地山、水位は孔の間で推定します。地表より上の水は荷重に含めます。</translation>
    </message>
    <message>
      <source>Ground: soil or rock</source>
      <translation>地盤: soil または rock</translation>
    </message>
    <message>
      <source>Ground: {source}.</source>
      <translation>地表: {source}。</translation>
    </message>
    <message>
      <source>Group by</source>
      <translation>グループ化するフィールド</translation>
    </message>
    <message>
      <source>Gypsum</source>
      <translation>石膏</translation>
    </message>
    <message>
      <source>Halite</source>
      <translation>岩塩</translation>
    </message>
    <message>
      <source>Head of water over the axis</source>
      <translation>軸からの水頭</translation>
    </message>
    <message>
      <source>Head over the axis</source>
      <translation>軸からの水頭</translation>
    </message>
    <message>
      <source>Heading of the geological unit</source>
      <translation>地質区分の見出し</translation>
    </message>
    <message>
      <source>Heading, clockwise from grid north</source>
      <translation>トンネルの方位（座北から時計回り）</translation>
    </message>
    <message>
      <source>Heaviest support</source>
      <translation>最も重い支保</translation>
    </message>
    <message>
      <source>Height of the tallest log on the map (m)</source>
      <translation>最も長い柱状図の地図上の高さ (m)</translation>
    </message>
    <message>
      <source>Held back</source>
      <translation>安定を保留</translation>
    </message>
    <message>
      <source>Held back from stable by: {reasons}.</source>
      <translation>安定としなかった理由: {reasons}。</translation>
    </message>
    <message>
      <source>Highest</source>
      <translation>最大</translation>
    </message>
    <message>
      <source>Highest chance of closing by over 1 % unsupported</source>
      <translation>無支保で 1 % を超えて縮む確率の最大</translation>
    </message>
    <message>
      <source>Highest chance that the ratio is below 1</source>
      <translation>ひずみ比が 1 未満となる確率の最大値</translation>
    </message>
    <message>
      <source>Highest cohesion c</source>
      <translation>粘着力 c の最大値</translation>
    </message>
    <message>
      <source>Highest friction angle φ</source>
      <translation>内部摩擦角 φ の最大値</translation>
    </message>
    <message>
      <source>Highest level of interest (m)</source>
      <translation>対象とする標高の上限 (m)</translation>
    </message>
    <message>
      <source>Highest level of the axis</source>
      <translation>軸の最高標高</translation>
    </message>
    <message>
      <source>Highest loop G of a test</source>
      <translation>各試験のループ G の最大値</translation>
    </message>
    <message>
      <source>Highest measured critical strain ε0</source>
      <translation>測定された限界ひずみ ε0 の最大値</translation>
    </message>
    <message>
      <source>Highest measured yield pressure Py</source>
      <translation>測定された降伏圧 Py の最大値</translation>
    </message>
    <message>
      <source>Highest modulus E</source>
      <translation>変形係数 E の最大値</translation>
    </message>
    <message>
      <source>Highest of Sakurai's levels reached, 0 to 3</source>
      <translation>到達した桜井の注意レベル（0～3）</translation>
    </message>
    <message>
      <source>Highest pressure</source>
      <translation>最大圧力</translation>
    </message>
    <message>
      <source>Highest q reached</source>
      <translation>到達した q の最大値</translation>
    </message>
    <message>
      <source>Highest shear modulus G</source>
      <translation>せん断弾性係数 G の最大値</translation>
    </message>
    <message>
      <source>Highest undrained strength cu</source>
      <translation>非排水せん断強さ cu の最大値</translation>
    </message>
    <message>
      <source>Highest σ3 of the range for c and φ</source>
      <translation>c と φ を求めた σ3 の上限</translation>
    </message>
    <message>
      <source>Highest σ3 tested in the unit</source>
      <translation>地質区分内で試験した σ3 の最大値</translation>
    </message>
    <message>
      <source>Hoek and Brown's constant mi</source>
      <translation>Hoek-Brown の定数 mi</translation>
    </message>
    <message>
      <source>Hold</source>
      <translation>圧力保持</translation>
    </message>
    <message>
      <source>Hold the φr that you give. Untick to let it vary by about 4°, as it does when you give none.</source>
      <translation>指定した φr を固定します。チェックを外すと、指定しない場合と同様に約 4° の幅で変動させます。</translation>
    </message>
    <message>
      <source>Hold σh at the test's own value or at K0 γ z, and take nothing about it from the curve.</source>
      <translation>σh を試験ごとの値または K0 γ z に固定し、曲線からは求めません。</translation>
    </message>
    <message>
      <source>Holds even when broken</source>
      <translation>残留強度でも安定</translation>
    </message>
    <message>
      <source>Holds the units' names, as the tests spell them. By default a field called unit.</source>
      <translation>試験と同じ表記の地質区分名を持つフィールド。既定では unit という名前のフィールド。</translation>
    </message>
    <message>
      <source>Holds with its joints</source>
      <translation>不連続面があっても安定</translation>
    </message>
    <message>
      <source>Hole '{hole}' could be any of {holes}. Spell it exactly as one of them.</source>
      <translation>孔「{hole}」は {holes} のどれを指すか決められません。いずれかと完全に同じ表記にしてください。</translation>
    </message>
    <message>
      <source>Hole '{hole}' differs in {source}: {differences}. The values in {first} are used. Correct one of them.</source>
      <translation>孔「{hole}」は {source} では値が異なります: {differences}。{first} の値を使用します。どちらかを修正してください。</translation>
    </message>
    <message>
      <source>Hole '{hole}' in {source} has the collar of '{other}' in {first}, and is taken to be that hole. If it is another, correct its coordinates.</source>
      <translation>{source} の孔「{hole}」は {first} の「{other}」と孔口が同じため、同じ孔として扱います。別の孔であれば座標を修正してください。</translation>
    </message>
    <message>
      <source>Hole '{hole}' in {source} is named much like '{other}' in {first}.</source>
      <translation>{source} の孔「{hole}」は、{first} の「{other}」と名前がよく似ています。</translation>
    </message>
    <message>
      <source>Hole '{hole}' in {source} lies {distance:.1f} m from '{other}' in {first}.</source>
      <translation>{source} の孔「{hole}」は、{first} の「{other}」から {distance:.1f} m の位置にあります。</translation>
    </message>
    <message>
      <source>Hole '{hole}' is listed again with other values. The first listing is used.</source>
      <translation>孔「{hole}」が異なる値で重複して記載されています。最初の記載を用います。</translation>
    </message>
    <message>
      <source>Hole '{hole}' is not among the boreholes, and is written without a position.</source>
      <translation>孔「{hole}」はボーリング孔のレイヤにないため、位置なしで書き出します。</translation>
    </message>
    <message>
      <source>Hole '{hole}' lies {distance:.0f} m from the hole of that name in {first}, so it is kept apart as '{name}'. If they are one hole, correct its coordinates.</source>
      <translation>孔「{hole}」は {first} の同名の孔から {distance:.0f} m 離れているため、「{name}」として区別します。同じ孔であれば座標を修正してください。</translation>
    </message>
    <message>
      <source>Hole '{written}' is taken to be '{hole}'.</source>
      <translation>孔「{written}」は「{hole}」として扱います。</translation>
    </message>
    <message>
      <source>Hole and depths (m)</source>
      <translation>孔と深度 (m)</translation>
    </message>
    <message>
      <source>Hole column or label</source>
      <translation>孔名の列または項目名</translation>
    </message>
    <message>
      <source>Hole length field</source>
      <translation>孔長のフィールド</translation>
    </message>
    <message>
      <source>Hole name field</source>
      <translation>孔名のフィールド</translation>
    </message>
    <message>
      <source>Hole with a test that yielded</source>
      <translation>降伏した試験のある孔</translation>
    </message>
    <message>
      <source>Hole with lower bounds only</source>
      <translation>下限値のみの孔</translation>
    </message>
    <message>
      <source>Hole with no usable test</source>
      <translation>使用できる試験のない孔</translation>
    </message>
    <message>
      <source>Hole with tested cores</source>
      <translation>コア試験のある孔</translation>
    </message>
    <message>
      <source>Hole without tests</source>
      <translation>試験のない孔</translation>
    </message>
    <message>
      <source>Holes and tests are projected on the axis; L and R give their distance to its left and right.</source>
      <translation>孔と試験は中心線に投影しています。「左」「右」は中心線からの離れを示します。</translation>
    </message>
    <message>
      <source>Holes and tests farther from the axis in plan are not projected.</source>
      <translation>平面上で中心線からこれより遠い孔と試験は投影しません。</translation>
    </message>
    <message>
      <source>Holes of unknown length end at a test</source>
      <translation>孔長不明の孔は試験深度まで表示</translation>
    </message>
    <message>
      <source>Holes stop above the invert</source>
      <translation>孔がインバートに未到達</translation>
    </message>
    <message>
      <source>Holes stop just below the invert</source>
      <translation>インバート下の孔長が不足</translation>
    </message>
    <message>
      <source>Holes too far apart</source>
      <translation>孔の間隔が過大</translation>
    </message>
    <message>
      <source>Horizontal over vertical stress at the tunnel. Above 1 the wall strains more than the crown.</source>
      <translation>トンネル位置での鉛直応力に対する水平応力の比。1 を超えると、側壁のひずみが天端より大きくなります。</translation>
    </message>
    <message>
      <source>Horizontal stress σh</source>
      <translation>水平応力 σh</translation>
    </message>
    <message>
      <source>Hornfels</source>
      <translation>ホルンフェルス</translation>
    </message>
    <message>
      <source>How far a collar may be from the terrain model. Allow more for a coarse model on steep ground.</source>
      <translation>孔口標高と地形モデルの差の許容値。急傾斜地で粗いモデルを用いる場合は大きくしてください。</translation>
    </message>
    <message>
      <source>How far a joint can close.</source>
      <translation>不連続面が閉じることのできる量。</translation>
    </message>
    <message>
      <source>How far the rock reaches beside and below the plate. In plane strain the settlement grows with it.</source>
      <translation>載荷板の側方と下方の岩盤の範囲。平面ひずみでは、範囲が広いほど沈下量が増えます。</translation>
    </message>
    <message>
      <source>How further layers were made</source>
      <translation>追加レイヤの作成条件</translation>
    </message>
    <message>
      <source>How many holes to propose.</source>
      <translation>提案する孔の数。</translation>
    </message>
    <message>
      <source>How sure are we?</source>
      <translation>どの程度確かか</translation>
    </message>
    <message>
      <source>How the site was made</source>
      <translation>調査地の作成条件</translation>
    </message>
    <message>
      <source>How well the holes foretell each other</source>
      <translation>孔どうしの予測精度</translation>
    </message>
    <message>
      <source>Hughes's dilation angle</source>
      <translation>Hughes のダイラタンシー角</translation>
    </message>
    <message>
      <source>Hughes's friction angle, without cohesion</source>
      <translation>Hughes の内部摩擦角（粘着力なし）</translation>
    </message>
    <message>
      <source>Hughes's line.</source>
      <translation>Hughes の直線。</translation>
    </message>
    <message>
      <source>Hughes's φ and ψ</source>
      <translation>Hughes の φ と ψ</translation>
    </message>
    <message>
      <source>I cannot say: keep them marked as doubtful</source>
      <translation>不明: 疑わしい値として残す</translation>
    </message>
    <message>
      <source>I cannot say: leave them off the map</source>
      <translation>不明: 地図に表示しない</translation>
    </message>
    <message>
      <source>Import Japanese borehole XML</source>
      <translation>ボーリング交換用データ (XML) のインポート</translation>
    </message>
    <message>
      <source>Import an AGS file</source>
      <translation>AGS ファイルのインポート</translation>
    </message>
    <message>
      <source>Import and export</source>
      <translation>インポートとエクスポート</translation>
    </message>
    <message>
      <source>In effective stress</source>
      <translation>有効応力</translation>
    </message>
    <message>
      <source>In effective stress, disturbed</source>
      <translation>有効応力（孔壁の乱れあり）</translation>
    </message>
    <message>
      <source>In metres. By default a field called final_depth_m.</source>
      <translation>単位は m。既定では final_depth_m という名前のフィールド。</translation>
    </message>
    <message>
      <source>In metres. By default a field called ground_level_m.</source>
      <translation>単位は m。既定では ground_level_m という名前のフィールド。</translation>
    </message>
    <message>
      <source>In soil (m)</source>
      <translation>土砂 (m)</translation>
    </message>
    <message>
      <source>In soil, wholly or partly</source>
      <translation>全部または一部が土砂</translation>
    </message>
    <message>
      <source>Inclination below the horizontal</source>
      <translation>水平からの下向き傾斜角</translation>
    </message>
    <message>
      <source>Inclination field</source>
      <translation>傾斜角のフィールド</translation>
    </message>
    <message>
      <source>Inclination is measured from the</source>
      <translation>傾斜角の基準</translation>
    </message>
    <message>
      <source>Initial normal stiffness Kni (GN/m³)</source>
      <translation>初期垂直剛性 Kni (GN/m³)</translation>
    </message>
    <message>
      <source>Initial shear stiffness Ksi (GN/m³)</source>
      <translation>初期せん断剛性 Ksi (GN/m³)</translation>
    </message>
    <message>
      <source>Injected volume</source>
      <translation>注入量</translation>
    </message>
    <message>
      <source>Input that was not used</source>
      <translation>使用しなかった入力</translation>
    </message>
    <message>
      <source>Inside its 90 % interval</source>
      <translation>90 % 区間の内</translation>
    </message>
    <message>
      <source>Inside the interval (%)</source>
      <translation>区間内 (%)</translation>
    </message>
    <message>
      <source>Intact</source>
      <translation>母岩</translation>
    </message>
    <message>
      <source>Intact strength at the crown</source>
      <translation>天端の母岩の強度</translation>
    </message>
    <message>
      <source>Intact strength at the wall</source>
      <translation>側壁の母岩の強度</translation>
    </message>
    <message>
      <source>Intact strength over stress, the lower of crown and wall</source>
      <translation>母岩の強度/応力（天端と側壁の小さい方）</translation>
    </message>
    <message>
      <source>Intermediate stress σ2, if it was measured</source>
      <translation>中間主応力 σ2（測定した場合）</translation>
    </message>
    <message>
      <source>Interpret pressuremeter tests</source>
      <translation>孔内載荷試験の解析</translation>
    </message>
    <message>
      <source>Interpretation</source>
      <translation>解析</translation>
    </message>
    <message>
      <source>Interpreted tests, as points whose Z is their elevation. Without them, give tests on cores.</source>
      <translation>解析済みの試験 (Z が標高の点)。ない場合はコア試験を指定してください。</translation>
    </message>
    <message>
      <source>Interpreted tests, with their hole_id and status.</source>
      <translation>hole_id と status を持つ解析済みの試験。</translation>
    </message>
    <message>
      <source>Investigate the {length:.0f} m that is unknown and not logged as soil.</source>
      <translation>不明で、柱状図でも土砂とされていない {length:.0f} m を調査してください。</translation>
    </message>
    <message>
      <source>Ironstone</source>
      <translation>鉄鉱岩</translation>
    </message>
    <message>
      <source>It can be called the better route</source>
      <translation>より良いルートといえる</translation>
    </message>
    <message>
      <source>It has no settlement.</source>
      <translation>沈下量がありません。</translation>
    </message>
    <message>
      <source>It is being edited: save or discard the edits and stop editing.</source>
      <translation>編集中です。編集内容を保存または破棄して、編集を終了してください。</translation>
    </message>
    <message>
      <source>It is marked read-only in the project.</source>
      <translation>プロジェクトで読み取り専用に設定されています。</translation>
    </message>
    <message>
      <source>It is not known what '{heading}' measures. Choose that in MEASURE.</source>
      <translation>「{heading}」が何の測定値か分かりません。MEASURE で選択してください。</translation>
    </message>
    <message>
      <source>It is not linked to a borehole.</source>
      <translation>ボーリング孔に関連付けられていません。</translation>
    </message>
    <message>
      <source>It is open in QGIS, and a background task may not change it.</source>
      <translation>QGIS で開かれており、バックグラウンドのタスクからは変更できません。</translation>
    </message>
    <message>
      <source>It names none of the stations' alignments; fill in the field alignment.</source>
      <translation>測点のどの線形にも対応していません。フィールド alignment を入力してください。</translation>
    </message>
    <message>
      <source>It refused the values.</source>
      <translation>値の書き込みが拒否されました。</translation>
    </message>
    <message>
      <source>It rests on a single borehole.</source>
      <translation>1 孔だけに基づいています。</translation>
    </message>
    <message>
      <source>It rests on tests that never yielded, which can prove stable and nothing worse.</source>
      <translation>降伏しなかった試験に基づいています。示せるのは安定であることだけで、それより悪い判定の根拠にはなりません。</translation>
    </message>
    <message>
      <source>It rests partly on reported values that are in doubt; see the tests' field doubt.</source>
      <translation>疑義のある報告値に一部基づいています。試験のフィールド doubt を参照してください。</translation>
    </message>
    <message>
      <source>It rests partly on tests in a disturbed wall.</source>
      <translation>孔壁が乱れた試験にも一部基づいています。</translation>
    </message>
    <message>
      <source>It sets the fitted stiffness and whether the model applies, but hardly the modulus.</source>
      <translation>同定される剛性とモデルの適用可否を左右しますが、変形係数にはほとんど影響しません。</translation>
    </message>
    <message>
      <source>It was made from a selection, or from results that are not this site's own.</source>
      <translation>選択した地物、またはこの調査地のものではない試験結果から作成されています。</translation>
    </message>
    <message>
      <source>Items of input that were not used, listed at the end: {count}.</source>
      <translation>使用しなかった入力（巻末に一覧）：{count} 件。</translation>
    </message>
    <message>
      <source>Its .dbf file is damaged, or has changed since the layer was opened.</source>
      <translation>.dbf ファイルが壊れているか、レイヤを開いた後に変更されています。</translation>
    </message>
    <message>
      <source>Its chainage is missing or outside the stations.</source>
      <translation>追加距離がないか、測点の範囲外です。</translation>
    </message>
    <message>
      <source>Its date cannot be read; write the year first, as in 2024-03-31.</source>
      <translation>日付を読み取れません。2024-03-31 のように年を先頭に書いてください。</translation>
    </message>
    <message>
      <source>Its fields are: {names}.</source>
      <translation>このレイヤのフィールド: {names}。</translation>
    </message>
    <message>
      <source>Its file cannot be opened for writing.</source>
      <translation>ファイルを書き込み用に開けません。</translation>
    </message>
    <message>
      <source>Its filter on {table} finds no row now.</source>
      <translation>{table} に対するフィルタに該当する行がなくなりました。</translation>
    </message>
    <message>
      <source>Its input {table} is no longer in the GeoPackage.</source>
      <translation>入力の {table} が GeoPackage にありません。</translation>
    </message>
    <message>
      <source>Its lower bound, where the test did not yield</source>
      <translation>その下限値（降伏しなかった試験）</translation>
    </message>
    <message>
      <source>Its subfolders are read too.</source>
      <translation>サブフォルダも読み込みます。</translation>
    </message>
    <message>
      <source>Its table has no primary key.</source>
      <translation>テーブルに主キーがありません。</translation>
    </message>
    <message>
      <source>Its value</source>
      <translation>その値</translation>
    </message>
    <message>
      <source>Iwata has 48. Twice as many halve every element and take about seven times as long.</source>
      <translation>岩田らは 48 としています。2 倍にすると各要素の寸法が半分になり、計算時間は約 7 倍になります。</translation>
    </message>
    <message>
      <source>Iwata takes 0.2.</source>
      <translation>岩田らは 0.2 としています。</translation>
    </message>
    <message>
      <source>Iwata's is 1/6.</source>
      <translation>岩田らは 1/6 としています。</translation>
    </message>
    <message>
      <source>Iwata's plate is steel. 0 leaves the plate out and puts the pressure on the rock itself.</source>
      <translation>岩田らの載荷板は鋼製です。0 にすると載荷板を省き、岩盤に直接圧力を加えます。</translation>
    </message>
    <message>
      <source>JSON value</source>
      <translation>JSON の値</translation>
    </message>
    <message>
      <source>Joint angle α (°)</source>
      <translation>不連続面の角度 α (°)</translation>
    </message>
    <message>
      <source>Joint cohesion (MPa)</source>
      <translation>不連続面の粘着力 (MPa)</translation>
    </message>
    <message>
      <source>Joint cohesion c (MPa)</source>
      <translation>不連続面の粘着力 c (MPa)</translation>
    </message>
    <message>
      <source>Joint friction angle (°)</source>
      <translation>不連続面の摩擦角 (°)</translation>
    </message>
    <message>
      <source>Joint friction angle φ (°)</source>
      <translation>不連続面の摩擦角 φ (°)</translation>
    </message>
    <message>
      <source>Joint set</source>
      <translation>節理群</translation>
    </message>
    <message>
      <source>Joint sets, as dip/spacing</source>
      <translation>節理群（傾斜角/間隔）</translation>
    </message>
    <message>
      <source>Joint spacing</source>
      <translation>不連続面の間隔</translation>
    </message>
    <message>
      <source>Joint spacing (m)</source>
      <translation>不連続面の間隔 (m)</translation>
    </message>
    <message>
      <source>Joint α (°)</source>
      <translation>不連続面 α (°)</translation>
    </message>
    <message>
      <source>Jointed</source>
      <translation>不連続面を考慮</translation>
    </message>
    <message>
      <source>Jointed rock</source>
      <translation>不連続性岩盤</translation>
    </message>
    <message>
      <source>Jointed strength at the crown</source>
      <translation>天端の不連続面を考慮した強度</translation>
    </message>
    <message>
      <source>Jointed strength at the crown if unknown directions are the worst</source>
      <translation>天端の不連続面を考慮した強度（不明な方向を最も不利とした場合）</translation>
    </message>
    <message>
      <source>Jointed strength at the wall</source>
      <translation>側壁の不連続面を考慮した強度</translation>
    </message>
    <message>
      <source>Jointed strength at the wall if unknown directions are the worst</source>
      <translation>側壁の不連続面を考慮した強度（不明な方向を最も不利とした場合）</translation>
    </message>
    <message>
      <source>Jointed strength over stress if unknown directions are the worst</source>
      <translation>不連続面を考慮した強度/応力（不明な方向を最も不利とした場合）</translation>
    </message>
    <message>
      <source>Jointed strength over stress, the lower of crown and wall</source>
      <translation>不連続面を考慮した強度/応力（天端と側壁の小さい方）</translation>
    </message>
    <message>
      <source>Jointed, worst direction</source>
      <translation>不連続面を考慮（最も不利な方向）</translation>
    </message>
    <message>
      <source>Joints</source>
      <translation>不連続面</translation>
    </message>
    <message>
      <source>Joints at 40 to 50° give residual strengths about 15 % too high, and are normally left out.</source>
      <translation>40～50° の不連続面は残留強度が約 15 % 高く出るため、通常は除外します。</translation>
    </message>
    <message>
      <source>Joints considered</source>
      <translation>考慮した不連続面の数</translation>
    </message>
    <message>
      <source>Joints further above or below the axis count only where there are no others.</source>
      <translation>トンネル中心からこれより上方または下方の不連続面は、ほかにない場合にだけ用います。</translation>
    </message>
    <message>
      <source>Joints slip</source>
      <translation>不連続面のすべり</translation>
    </message>
    <message>
      <source>Joints slip at τ = c + σn tan φ.</source>
      <translation>不連続面は τ = c + σn tan φ ですべります。</translation>
    </message>
    <message>
      <source>Joints that were not used, each with its reason.</source>
      <translation>使用しなかった不連続面と、その理由。</translation>
    </message>
    <message>
      <source>K0, where σh is from depth</source>
      <translation>K0 (σh を深度から求める場合)</translation>
    </message>
    <message>
      <source>Keep extra support ready for {length:.0f} m of caution.</source>
      <translation>注意の {length:.0f} m には、追加の支保を用意してください。</translation>
    </message>
    <message>
      <source>Keep joints near 45° in the residual fit</source>
      <translation>45° 付近の不連続面も残留強度の回帰に含める</translation>
    </message>
    <message>
      <source>Keep loading to about twice the yield pressure; this test stopped at {times:.1f} times.</source>
      <translation>降伏圧の約 2 倍まで載荷を続けてください。この試験は {times:.1f} 倍で終わっています。</translation>
    </message>
    <message>
      <source>Keep the straight part's G instead of fitting it.</source>
      <translation>G を当てはめず、直線部の値を用います。</translation>
    </message>
    <message>
      <source>Keeps the axis this far below the ground all along, in place of the line's Z.</source>
      <translation>線の Z の代わりに、全区間で軸を地表からこの深さに置きます。</translation>
    </message>
    <message>
      <source>Key</source>
      <translation>キー</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>種類</translation>
    </message>
    <message>
      <source>Kind of problem</source>
      <translation>問題の種類</translation>
    </message>
    <message>
      <source>Kind: grid, limit, ground, rockhead, water, axis, rim, squeezing, hole, leader, ratio or ratio_min</source>
      <translation>種類: grid、limit、ground、rockhead、water、axis、rim、squeezing、hole、leader、ratio、ratio_min</translation>
    </message>
    <message>
      <source>Kind: ground, level, level_soil, stratum, tunnel, doubtful, soil, face or band</source>
      <translation>種類: ground、level、level_soil、stratum、tunnel、doubtful、soil、face、band</translation>
    </message>
    <message>
      <source>Kind: monitored, standing or strike</source>
      <translation>種類: monitored、standing、strike</translation>
    </message>
    <message>
      <source>Kind: yielded, no_yield, unusable, core, hole, chainage, scale, caption or title</source>
      <translation>種類: yielded、no_yield、unusable、core、hole、chainage、scale、caption、title</translation>
    </message>
    <message>
      <source>Kinds of doubt: unit, impossible, net or probe</source>
      <translation>疑義の種類: unit、impossible、net、probe</translation>
    </message>
    <message>
      <source>Kni, Ksi, Vm, the reference stress and the stress floor must all be above zero.</source>
      <translation>Kni、Ksi、Vm、基準応力、応力の下限は、すべて正の値にしてください。</translation>
    </message>
    <message>
      <source>Kriging range in level (m)</source>
      <translation>クリギングの鉛直方向のレンジ (m)</translation>
    </message>
    <message>
      <source>Kriging range in plan (m)</source>
      <translation>クリギングの水平方向のレンジ (m)</translation>
    </message>
    <message>
      <source>Kriging with default or given ranges, as a fit needs {tests} tests that yielded in {holes} holes: {horizontal:.0f} m in plan and {vertical:.0f} m in level, spread {spread:.2f} and test scatter {scatter:.2f} in ln(ε0·E).</source>
      <translation>当てはめには {holes} 孔で {tests} 件の降伏した試験が必要なため、既定値または指定値のレンジでクリギングを行います：水平 {horizontal:.0f} m、鉛直 {vertical:.0f} m。ln(ε0·E) の空間的なばらつきは {spread:.2f}、試験のばらつきは {scatter:.2f}。</translation>
    </message>
    <message>
      <source>Kriging, fitted to the site: ranges {horizontal:.0f} m in plan and {vertical:.0f} m in level, spread {spread:.2f} and test scatter {scatter:.2f} in ln(ε0·E).</source>
      <translation>調査地に当てはめたクリギング：レンジは水平 {horizontal:.0f} m、鉛直 {vertical:.0f} m。ln(ε0·E) の空間的なばらつきは {spread:.2f}、試験のばらつきは {scatter:.2f}。</translation>
    </message>
    <message>
      <source>LOCA_ID is empty. Name the location.</source>
      <translation>LOCA_ID が空です。試験位置の名前を入力してください。</translation>
    </message>
    <message>
      <source>Laboratory Py (MPa)</source>
      <translation>室内試験の Py (MPa)</translation>
    </message>
    <message>
      <source>Laboratory against field</source>
      <translation>室内試験と原位置試験の比較</translation>
    </message>
    <message>
      <source>Laboratory c and φ, after Takeuchi</source>
      <translation>室内試験の c・φ（武内の式）</translation>
    </message>
    <message>
      <source>Laboratory c and φ, frictional</source>
      <translation>室内試験の c・φ（摩擦性地盤）</translation>
    </message>
    <message>
      <source>Laboratory cohesion c</source>
      <translation>室内試験の粘着力 c</translation>
    </message>
    <message>
      <source>Laboratory friction angle φ</source>
      <translation>室内試験の内部摩擦角 φ</translation>
    </message>
    <message>
      <source>Largest closure Vm (mm)</source>
      <translation>最大閉合量 Vm (mm)</translation>
    </message>
    <message>
      <source>Largest shear strain in the loops</source>
      <translation>ループの最大せん断ひずみ</translation>
    </message>
    <message>
      <source>Last reading</source>
      <translation>最後の測定値</translation>
    </message>
    <message>
      <source>Last readings</source>
      <translation>最新計測値</translation>
    </message>
    <message>
      <source>Last readings on alignment {name}</source>
      <translation>線形 {name} の最新計測値</translation>
    </message>
    <message>
      <source>Lateral stress ratio K</source>
      <translation>側圧係数 K</translation>
    </message>
    <message>
      <source>Lava</source>
      <translation>溶岩</translation>
    </message>
    <message>
      <source>Layer '{layer}' runs from chainage {first:g} to {last:g} m, and '{name}' from {start:.0f} to {end:.0f} m. Check the table's unit and the start chainage.</source>
      <translation>レイヤ「{layer}」の追加距離は {first:g} から {last:g} m、「{name}」は {start:.0f} から {end:.0f} m です。表の単位と起点の追加距離を確認してください。</translation>
    </message>
    <message>
      <source>Layer '{layer}', field {field}: '{value}' in row {row} may have a decimal mark or a thousands separator. Save the numbers without thousands separators, and with other than three decimals.</source>
      <translation>レイヤ「{layer}」のフィールド {field}: {row} 行目の「{value}」は、小数点とも桁区切りとも読めます。桁区切りを付けず、小数の桁数を 3 桁以外にして保存してください。</translation>
    </message>
    <message>
      <source>Layer '{layer}', field {field}: {count} chainage(s) such as '{value}' in row {row} do not say how long a station is. Write metres, or kilometres and three digits, as in 1+050.</source>
      <translation>レイヤ「{layer}」のフィールド {field}: {row} 行目の「{value}」など {count} 個の追加距離は、測点の間隔が分かりません。メートルで書くか、1+050 のようにキロメートルと 3 桁の数で書いてください。</translation>
    </message>
    <message>
      <source>Layer '{layer}', field {field}: {count} value(s) are not plain numbers and count as missing, the first being '{value}' in row {row}. Write numbers with a decimal point and no thousands separator.</source>
      <translation>レイヤ「{layer}」のフィールド {field}：単純な数値でない {count} 件の値を欠測として扱います。最初は {row} 行目の「{value}」です。数値は小数点にピリオドを用い、桁区切りなしで書いてください。</translation>
    </message>
    <message>
      <source>Layer '{layer}', field {field}: {count} value(s) such as {value:.10g} in row {row} are marks for no value, and count as missing. If one was measured, change its last digit.</source>
      <translation>レイヤ「{layer}」のフィールド {field}: {row} 行目の {value:.10g} など {count} 個の値は欠測を表す数値なので、値なしとして扱います。実測値であれば、最後の桁を変えてください。</translation>
    </message>
    <message>
      <source>Layer '{layer}': '{field}' has no unit, and was taken to be in {unit}. Write it in the heading.</source>
      <translation>レイヤ「{layer}」: 「{field}」に単位がないため、{unit} とみなしました。見出しに単位を書いてください。</translation>
    </message>
    <message>
      <source>Layer '{layer}': '{field}' has no unit. Write it in the heading, as in '{field} ({unit})'.</source>
      <translation>レイヤ「{layer}」: 「{field}」に単位がありません。「{field} ({unit})」のように見出しに書いてください。</translation>
    </message>
    <message>
      <source>Layer '{layer}': rows for {strays} are left out, because the alignments are called {names}.</source>
      <translation>レイヤ「{layer}」：線形の名前は {names} のため、{strays} の行を除外しました。</translation>
    </message>
    <message>
      <source>Layer '{layer}': {count} row(s) are left out because one of {fields} is empty.</source>
      <translation>レイヤ「{layer}」：{fields} のいずれかが空欄の {count} 行を除外しました。</translation>
    </message>
    <message>
      <source>Layer '{layer}': {count} row(s) are left out because they have no polygon or no unit.</source>
      <translation>レイヤ「{layer}」：ポリゴンまたは地質区分のない {count} 行を除外しました。</translation>
    </message>
    <message>
      <source>Layer '{layer}': {count} row(s) are left out because they have no polygon.</source>
      <translation>レイヤ「{layer}」：ポリゴンのない {count} 行を除外しました。</translation>
    </message>
    <message>
      <source>Leader to the hole</source>
      <translation>孔への引出線</translation>
    </message>
    <message>
      <source>Least cover</source>
      <translation>最小土被り</translation>
    </message>
    <message>
      <source>Least crown settlement that reaches ε0</source>
      <translation>ε0 に達する天端沈下の最小値</translation>
    </message>
    <message>
      <source>Leave it empty for the largest logs that fit. For 40 mm on paper at 1:5000, give 200.</source>
      <translation>空欄にすると、収まる範囲で最大の大きさになります。縮尺 1:5000 の紙面で 40 mm にするには 200 とします。</translation>
    </message>
    <message>
      <source>Leave it empty for the value that the site's GeoPackage records, or else the usual one.</source>
      <translation>空欄の場合は調査地の GeoPackage に記録された値を、それもなければ既定値を使います。</translation>
    </message>
    <message>
      <source>Leave the test out of all maps and trends, and go to the next (R)</source>
      <translation>この試験をすべての地図と傾向分析から除いて次へ (R)</translation>
    </message>
    <message>
      <source>Leave-one-borehole-out checks</source>
      <translation>1 孔抜き交差検証</translation>
    </message>
    <message>
      <source>Leave-one-borehole-out, the other logs foretell soil or rock rightly at {right} of {count} depths.</source>
      <translation>1 孔ずつ除いた検証では、他の柱状図は {count} 深度のうち {right} 深度で土砂か岩盤かを正しく予測します。</translation>
    </message>
    <message>
      <source>Leave-one-borehole-out, {count} test(s) that yielded: RMS error {rmse:.2f} and bias {bias:+.2f} in ln ratio (a typical factor of {factor:.2f}); {percent:.0f} % lie inside their 90 % interval.</source>
      <translation>1 孔抜き交差検証（降伏した試験 {count} 件）：ひずみ比の自然対数で RMS 誤差 {rmse:.2f}、偏り {bias:+.2f}（典型的な誤差は {factor:.2f} 倍）。{percent:.0f} % が 90 % 区間に入ります。</translation>
    </message>
    <message>
      <source>Leave-one-borehole-out: no test that yielded has one from another hole in reach to check it.</source>
      <translation>1 孔抜き交差検証：降伏した試験のうち、参照範囲内に検証に使える別の孔の試験があるものはありません。</translation>
    </message>
    <message>
      <source>Left out for want of an undisturbed yield pressure or a depth: {count}.</source>
      <translation>乱れのない降伏圧または深度がないため除外：{count} 件。</translation>
    </message>
    <message>
      <source>Legend code</source>
      <translation>凡例コード</translation>
    </message>
    <message>
      <source>Length</source>
      <translation>延長</translation>
    </message>
    <message>
      <source>Length (m)</source>
      <translation>延長 (m)</translation>
    </message>
    <message>
      <source>Length of each support class, as JSON</source>
      <translation>支保パターン別の延長 (JSON)</translation>
    </message>
    <message>
      <source>Length of the hole</source>
      <translation>孔長</translation>
    </message>
    <message>
      <source>Length of the measuring cell (mm)</source>
      <translation>測定セルの長さ (mm)</translation>
    </message>
    <message>
      <source>Lengths</source>
      <translation>区間数</translation>
    </message>
    <message>
      <source>Lengths of core that count</source>
      <translation>有効なコア区間の数</translation>
    </message>
    <message>
      <source>Lengths of core that give values for the rock mass: {count}.</source>
      <translation>岩盤の値が得られたコア区間: {count}。</translation>
    </message>
    <message>
      <source>Lengths of core, the weakest first</source>
      <translation>コア区間 (弱い順)</translation>
    </message>
    <message>
      <source>Lengths of poor rock with no test ({count}) take the strength of the nearest that has one.</source>
      <translation>試験のない不良岩の区間 ({count}) には、試験のある最寄りの区間の強度を用いています。</translation>
    </message>
    <message>
      <source>Lengths that the map rests on, the weakest first</source>
      <translation>評価の根拠としたコア区間 (弱い順)</translation>
    </message>
    <message>
      <source>Let disturbed tests in</source>
      <translation>孔壁が乱れた試験も含める</translation>
    </message>
    <message>
      <source>Level</source>
      <translation>水位</translation>
    </message>
    <message>
      <source>Level of open water (m)</source>
      <translation>水面の標高 (m)</translation>
    </message>
    <message>
      <source>Level of rockhead</source>
      <translation>岩盤上面の標高</translation>
    </message>
    <message>
      <source>Level of the axis</source>
      <translation>トンネル中心の標高</translation>
    </message>
    <message>
      <source>Level of the water</source>
      <translation>水位の標高</translation>
    </message>
    <message>
      <source>Levels</source>
      <translation>標高</translation>
    </message>
    <message>
      <source>Levels I, II and III in per cent at E = 1 MPa. The defaults are recalled, not checked against his paper.</source>
      <translation>E = 1 MPa におけるレベル I、II、III のひずみ (%)。既定値は記憶に基づく値で、原論文とは照合していません。</translation>
    </message>
    <message>
      <source>Levels at the portals</source>
      <translation>坑口の標高</translation>
    </message>
    <message>
      <source>Levels of the axis</source>
      <translation>トンネル軸の標高</translation>
    </message>
    <message>
      <source>Lightest support that suffices</source>
      <translation>足りるうちで最も軽い支保</translation>
    </message>
    <message>
      <source>Likely to squeeze</source>
      <translation>押出しの可能性が高い</translation>
    </message>
    <message>
      <source>Limestone</source>
      <translation>石灰岩</translation>
    </message>
    <message>
      <source>Limit of closure (%)</source>
      <translation>内空ひずみの限度 (%)</translation>
    </message>
    <message>
      <source>Limit pressure</source>
      <translation>極限圧</translation>
    </message>
    <message>
      <source>Limits of screening</source>
      <translation>概略評価の適用限界</translation>
    </message>
    <message>
      <source>Line</source>
      <translation>行</translation>
    </message>
    <message>
      <source>Line {second} of the alignment is a copy of line {first}, and is left out.</source>
      <translation>線形のライン {second} はライン {first} の複製なので、除外します。</translation>
    </message>
    <message>
      <source>Link and reduce triaxial tests</source>
      <translation>三軸試験の関連付けと整理</translation>
    </message>
    <message>
      <source>Link curves to boreholes</source>
      <translation>曲線をボーリング孔に関連付け</translation>
    </message>
    <message>
      <source>List the reaches to watch</source>
      <translation>要注意区間の一覧</translation>
    </message>
    <message>
      <source>Listed among the assumptions.</source>
      <translation>前提条件に一覧します。</translation>
    </message>
    <message>
      <source>Listed among the findings, and drawn under the long section.</source>
      <translation>評価結果に一覧し、縦断図の下に描きます。</translation>
    </message>
    <message>
      <source>Listed as they are. Without them, the stations give them.</source>
      <translation>そのまま一覧にします。指定がなければ測点から求めます。</translation>
    </message>
    <message>
      <source>Listed on each test's sheet, and plotted against strain.</source>
      <translation>各試験の個票に一覧し、ひずみに対して図示します。</translation>
    </message>
    <message>
      <source>Listed, and drawn with their envelopes.</source>
      <translation>一覧にし、包絡線とともに図示します。</translation>
    </message>
    <message>
      <source>Listed, and the weakest tests drawn.</source>
      <translation>一覧にし、最も弱い試験を図示します。</translation>
    </message>
    <message>
      <source>Listed, with the total length of each support.</source>
      <translation>支保ごとの合計延長とともに一覧にします。</translation>
    </message>
    <message>
      <source>Load</source>
      <translation>荷重</translation>
    </message>
    <message>
      <source>Load at 0.5 to 1.0 MPa/min; this test ran at {rate:.2g}.</source>
      <translation>載荷速度は 0.5～1.0 MPa/分としてください。この試験は {rate:.2g} MPa/分です。</translation>
    </message>
    <message>
      <source>Load beyond {pressure:.3g} MPa if the probe allows: the creep pressure was not passed by two steps.</source>
      <translation>プローブが許せば {pressure:.3g} MPa を超えて載荷してください。クリープ圧を超えた段階が 2 つありません。</translation>
    </message>
    <message>
      <source>Load beyond {pressure:.3g} MPa if the probe allows: the ground had not yielded there.</source>
      <translation>{pressure:.3g} MPa では地盤が降伏していません。プローブの能力が許せば、さらに載荷してください。</translation>
    </message>
    <message>
      <source>Load beyond {pressure:.3g} MPa if the probe allows: the ground may have begun to yield.</source>
      <translation>地盤が降伏し始めている可能性があります。プローブの能力が許せば、{pressure:.3g} MPa を超えて載荷してください。</translation>
    </message>
    <message>
      <source>Load on the support</source>
      <translation>支保の荷重</translation>
    </message>
    <message>
      <source>Load on until the curve has rejoined its course before the next loop (loops: {loops}).</source>
      <translation>元の曲線に戻るまで載荷してから、次のループに入ってください（ループ：{loops}）。</translation>
    </message>
    <message>
      <source>Load steps</source>
      <translation>載荷ステップ数</translation>
    </message>
    <message>
      <source>Load unit</source>
      <translation>荷重の単位</translation>
    </message>
    <message>
      <source>Loads are always corrected. Tick this if stresses too are just the load over the initial area.</source>
      <translation>荷重は常に補正します。応力も荷重を初期断面積で割っただけの値である場合にチェックします。</translation>
    </message>
    <message>
      <source>Loads plates of several widths on jointed rock, by Iwata, Sasaki and Yoshinaka's multiple yield model in plane-strain finite elements. The joints stiffen under stress, slip and open, and the plate can slide and lift. The apparent modulus puts a strip's settlement into the formula for a round plate, so it is not the rock's modulus: read it beside the run without joints. A run that does not converge has no settlement and no modulus, and its message says how far it got. The defaults are those of Iwata's study.</source>
      <translation>岩田・佐々木・吉中の複合降伏モデルによる平面ひずみの有限要素解析で、幅の異なる載荷板を不連続性岩盤に載荷します。不連続面は応力とともに剛性を増し、すべりや開口を生じます。載荷板のすべりと剥離も考慮します。見掛けのヤング率は帯状荷重の沈下量を円形載荷板の式に代入した値で、岩盤のヤング率そのものではありません。不連続面なしの解析と比べて読んでください。収束しなかった解析には沈下量もヤング率もなく、どこまで進んだかをメッセージに示します。既定値は岩田らの解析と同じです。</translation>
    </message>
    <message>
      <source>Loads, displacements and volumes need the specimen's size. Add the header lines 'Diameter (mm)' and 'Height (mm)', or give them as parameters.</source>
      <translation>荷重、変位、体積を用いるには供試体の寸法が必要です。ヘッダ行「Diameter (mm)」と「Height (mm)」を追加するか、パラメータで指定してください。</translation>
    </message>
    <message>
      <source>Loam</source>
      <translation>ローム</translation>
    </message>
    <message>
      <source>Location</source>
      <translation>試験位置</translation>
    </message>
    <message>
      <source>Log</source>
      <translation>柱状図</translation>
    </message>
    <message>
      <source>Log more often, about every 2 s: there are {count} readings, and 300 to 1,000 are wanted.</source>
      <translation>約 2 秒ごとに記録してください。測定値は {count} 件ですが、300～1,000 件が望まれます。</translation>
    </message>
    <message>
      <source>Long section</source>
      <translation>縦断図</translation>
    </message>
    <message>
      <source>Long section of route {name}</source>
      <translation>ルート {name} の縦断図</translation>
    </message>
    <message>
      <source>Long section: {name}</source>
      <translation>縦断図：{name}</translation>
    </message>
    <message>
      <source>Looks for mistakes that would quietly spoil a map: missing, duplicate and orphan names; missing, zero, far-off and exchanged coordinates; tests below the base of their hole or away from it; overlapping strata; impossible values in tests on cores, core runs and water levels; and collars that disagree with the terrain model. Give whichever layers you have. It changes none of them.</source>
      <translation>気付かないうちに地図を誤らせる間違いを探します。対象は、名前の欠落・重複・対応先なし、座標の欠落・ゼロ・遠方・XY の入れ違い、孔底より深い試験や孔から離れた試験、地層の重なり、コアの試験・コア採取区間・水位のあり得ない値、地形モデルと合わない孔口標高です。手元にあるレイヤを指定してください。どのレイヤも変更しません。</translation>
    </message>
    <message>
      <source>Loop</source>
      <translation>ループ</translation>
    </message>
    <message>
      <source>Loop modulus</source>
      <translation>ループの解析法</translation>
    </message>
    <message>
      <source>Loop stiffness and its power law, for each unit.</source>
      <translation>地質区分ごとのループ剛性とそのべき関数。</translation>
    </message>
    <message>
      <source>Loop stiffness by unit</source>
      <translation>地質区分ごとのループ剛性</translation>
    </message>
    <message>
      <source>Loops</source>
      <translation>ループ</translation>
    </message>
    <message>
      <source>Loops. The slope of pressure on cavity strain in an unload-reload loop is 2G.</source>
      <translation>【ループ】除荷・再載荷ループにおける、空洞ひずみに対する圧力の勾配が 2G です。</translation>
    </message>
    <message>
      <source>Low cover</source>
      <translation>小土被り</translation>
    </message>
    <message>
      <source>Low, median and high closure under rising support pressure, as JSON</source>
      <translation>支保圧を上げたときの内空ひずみの下端・中央値・上端 (JSON)</translation>
    </message>
    <message>
      <source>Lower bound</source>
      <translation>下限値</translation>
    </message>
    <message>
      <source>Lower bound of that ratio, where the test did not yield</source>
      <translation>その比の下限値（降伏しなかった試験）</translation>
    </message>
    <message>
      <source>Lower bound on the ratio, where the tests never yielded</source>
      <translation>ひずみ比の下限値（降伏した試験がない場合）</translation>
    </message>
    <message>
      <source>Lower bound on ε0</source>
      <translation>ε0 の下限値</translation>
    </message>
    <message>
      <source>Lower bound on ε0, where the test did not yield</source>
      <translation>ε0 の下限値（降伏しなかった試験）</translation>
    </message>
    <message>
      <source>Lower bound on ε0, where the tests never yielded</source>
      <translation>ε0 の下限値（降伏した試験がない場合）</translation>
    </message>
    <message>
      <source>Lower bound, disturbed</source>
      <translation>下限値（孔壁の乱れ）</translation>
    </message>
    <message>
      <source>Lower bound: no test yielded</source>
      <translation>下限値（降伏した試験なし）</translation>
    </message>
    <message>
      <source>Lower bounds above their interval</source>
      <translation>区間を上回る下限値</translation>
    </message>
    <message>
      <source>Lower bounds come from tests that never yielded, and are not mixed with measured values.</source>
      <translation>下限値は降伏しなかった試験によるもので、測定された値とは分けて集計しています。</translation>
    </message>
    <message>
      <source>Lower bounds only</source>
      <translation>下限値のみ</translation>
    </message>
    <message>
      <source>Lowest</source>
      <translation>最小</translation>
    </message>
    <message>
      <source>Lowest Ménard limit pressure pLM</source>
      <translation>メナールの極限圧 pLM の最小値</translation>
    </message>
    <message>
      <source>Lowest Ménard modulus EM</source>
      <translation>メナール変形係数 EM の最小値</translation>
    </message>
    <message>
      <source>Lowest cohesion c</source>
      <translation>粘着力 c の最小値</translation>
    </message>
    <message>
      <source>Lowest factor of safety</source>
      <translation>最小安全率</translation>
    </message>
    <message>
      <source>Lowest friction angle φ</source>
      <translation>内部摩擦角 φ の最小値</translation>
    </message>
    <message>
      <source>Lowest jointed strength over stress</source>
      <translation>不連続面を考慮した強度/応力の最小値</translation>
    </message>
    <message>
      <source>Lowest level of interest (m)</source>
      <translation>対象とする標高の下限 (m)</translation>
    </message>
    <message>
      <source>Lowest level of the axis</source>
      <translation>軸の最低標高</translation>
    </message>
    <message>
      <source>Lowest loop G of a test</source>
      <translation>各試験のループ G の最小値</translation>
    </message>
    <message>
      <source>Lowest low end of the 90 % interval</source>
      <translation>90 % 区間の下端の最小値</translation>
    </message>
    <message>
      <source>Lowest lower bound on the ratio, where the tests never yielded</source>
      <translation>ひずみ比の下限値の最小値（降伏した試験がない場合）</translation>
    </message>
    <message>
      <source>Lowest measured critical strain ε0</source>
      <translation>測定された限界ひずみ ε0 の最小値</translation>
    </message>
    <message>
      <source>Lowest measured yield pressure Py</source>
      <translation>測定された降伏圧 Py の最小値</translation>
    </message>
    <message>
      <source>Lowest modulus E</source>
      <translation>変形係数 E の最小値</translation>
    </message>
    <message>
      <source>Lowest pressure that D is taken over</source>
      <translation>D を求めた範囲の最小圧力</translation>
    </message>
    <message>
      <source>Lowest ratio ε0/εr</source>
      <translation>ひずみ比 ε0/εr の最小値</translation>
    </message>
    <message>
      <source>Lowest shear modulus G</source>
      <translation>せん断弾性係数 G の最小値</translation>
    </message>
    <message>
      <source>Lowest undrained strength cu</source>
      <translation>非排水せん断強さ cu の最小値</translation>
    </message>
    <message>
      <source>Lowest ε0/εr</source>
      <translation>最小 ε0/εr</translation>
    </message>
    <message>
      <source>Lowest σ3 of the range for c and φ</source>
      <translation>c と φ を求めた σ3 の下限</translation>
    </message>
    <message>
      <source>Lowest σ3 tested in the unit</source>
      <translation>地質区分内で試験した σ3 の最小値</translation>
    </message>
    <message>
      <source>Made by Screen a site.</source>
      <translation>「調査地の概略評価」で作成したもの。</translation>
    </message>
    <message>
      <source>Made ground</source>
      <translation>盛土・埋土</translation>
    </message>
    <message>
      <source>Made with RockStrain {version} on {date}</source>
      <translation>RockStrain {version} で作成（{date}）</translation>
    </message>
    <message>
      <source>Main concern: squeezing, critical, caution, soil, doubtful, unknown or low_cover</source>
      <translation>主な懸念: squeezing、critical、caution、soil、doubtful、unknown、low_cover</translation>
    </message>
    <message>
      <source>Main soil or rock</source>
      <translation>主な土質・岩種</translation>
    </message>
    <message>
      <source>Main soil or rock at the face</source>
      <translation>切羽の主な土質・岩種</translation>
    </message>
    <message>
      <source>Major stress at the crown</source>
      <translation>天端の最大主応力</translation>
    </message>
    <message>
      <source>Major stress at the wall</source>
      <translation>側壁の最大主応力</translation>
    </message>
    <message>
      <source>Make a new site from the contractor's folder or files. You can also drop them here.</source>
      <translation>納品されたフォルダまたはファイルから、新しい調査地を作成します。ここにドロップすることもできます。</translation>
    </message>
    <message>
      <source>Make a print layout</source>
      <translation>印刷レイアウトの作成</translation>
    </message>
    <message>
      <source>Make each loop larger than the one before (loops: {loops}).</source>
      <translation>ループの幅は、前のループより順に大きくしてください（ループ：{loops}）。</translation>
    </message>
    <message>
      <source>Make pressuremeter tests at tunnel level in the {length:.0f} m that cores alone leave in doubt.</source>
      <translation>コアだけでは疑いが残る {length:.0f} m で、トンネルの標高で孔内載荷試験を行ってください。</translation>
    </message>
    <message>
      <source>Make the results, the boreholes' attributes, the profiles and the tunnel map again (F5)</source>
      <translation>試験結果、ボーリング孔の属性、深度分布図、トンネルの評価図を作り直します (F5)</translation>
    </message>
    <message>
      <source>Makes the results, the borehole summaries, the profiles and the tunnel map again from the tests, readings and alignment in a site's GeoPackage, with the parameters of the run that made it. Use it after you have changed picks or edited those layers. They may stay open in the project.
Rock mass strength, the comparison with the laboratory and the proposed boreholes are made again too, if you wrote them into this GeoPackage.
It also adds a tunnel to a site, or changes it, without the original files. What you give here is recorded in the GeoPackage, and what you leave empty stays as it was.</source>
      <translation>調査地の GeoPackage にある試験、測定値、線形から、作成時のパラメータで、試験結果、孔ごとの集計、深度分布図、トンネルの評価図を作り直します。手動指定を変更したり、これらのレイヤを編集したりした後に実行してください。レイヤはプロジェクトで開いたままでかまいません。
岩盤強度、室内試験との比較、追加ボーリングの提案も、この GeoPackage に書き込んであれば作り直します。
元のファイルがなくても、調査地にトンネルを追加したり変更したりできます。ここで指定した値は GeoPackage に記録し、空欄の値はそのままにします。</translation>
    </message>
    <message>
      <source>Making RockStrain's example site</source>
      <translation>RockStrain のサンプル調査地を作成中</translation>
    </message>
    <message>
      <source>Making the map</source>
      <translation>評価図を作成中</translation>
    </message>
    <message>
      <source>Making the site {site}</source>
      <translation>調査地 {site} を作成中</translation>
    </message>
    <message>
      <source>Manual</source>
      <translation>手動</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>位置図</translation>
    </message>
    <message>
      <source>Map and long section</source>
      <translation>平面図と縦断図</translation>
    </message>
    <message>
      <source>Map the coverage of a site in plan</source>
      <translation>平面的な調査の充足度の図化</translation>
    </message>
    <message>
      <source>Marble</source>
      <translation>大理石</translation>
    </message>
    <message>
      <source>Marl</source>
      <translation>泥灰岩</translation>
    </message>
    <message>
      <source>Matched</source>
      <translation>再現できた</translation>
    </message>
    <message>
      <source>Mean error in ln ratio</source>
      <translation>ln(ひずみ比) の平均誤差</translation>
    </message>
    <message>
      <source>Mean pressure</source>
      <translation>平均圧力</translation>
    </message>
    <message>
      <source>Mean stress p</source>
      <translation>平均応力 p</translation>
    </message>
    <message>
      <source>Mean stress p (MPa)</source>
      <translation>平均応力 p (MPa)</translation>
    </message>
    <message>
      <source>Mean unit weight of the overburden, which gives the vertical stress.</source>
      <translation>土被り部分の平均単位体積重量。鉛直応力の算定に用います。</translation>
    </message>
    <message>
      <source>Measure settlement as the tunnel advances. This is a screening, and does not replace design.</source>
      <translation>掘進に合わせて沈下を計測してください。これは概略評価であり、設計に代わるものではありません。</translation>
    </message>
    <message>
      <source>Measured along the tunnel, between holes that are in reach of it.</source>
      <translation>参照範囲内にある孔どうしの、トンネルに沿った距離。</translation>
    </message>
    <message>
      <source>Measured and predicted curves, the weakest test first.</source>
      <translation>実測曲線と予測曲線。強度の低い試験から順に示します。</translation>
    </message>
    <message>
      <source>Measured over expected strain</source>
      <translation>計測ひずみ/見込みのひずみ</translation>
    </message>
    <message>
      <source>Measured over predicted strain</source>
      <translation>計測ひずみ/予測ひずみ</translation>
    </message>
    <message>
      <source>Measured settlement has passed the critical strain at chainage {places} m.</source>
      <translation>追加距離 {places} m で、実測の沈下が限界ひずみを超えています。</translation>
    </message>
    <message>
      <source>Measured strain: settlement over radius</source>
      <translation>計測ひずみ（沈下量/半径）</translation>
    </message>
    <message>
      <source>Median</source>
      <translation>中央値</translation>
    </message>
    <message>
      <source>Median G of the loops</source>
      <translation>ループの G の中央値</translation>
    </message>
    <message>
      <source>Median Ménard limit pressure pLM</source>
      <translation>メナールの極限圧 pLM の中央値</translation>
    </message>
    <message>
      <source>Median Ménard modulus EM</source>
      <translation>メナール変形係数 EM の中央値</translation>
    </message>
    <message>
      <source>Median and range by rock</source>
      <translation>岩種別の中央値と範囲</translation>
    </message>
    <message>
      <source>Median cohesion c</source>
      <translation>粘着力 c の中央値</translation>
    </message>
    <message>
      <source>Median cohesion c in total stress</source>
      <translation>全応力での粘着力 c の中央値</translation>
    </message>
    <message>
      <source>Median creep pressure</source>
      <translation>クリープ圧の中央値</translation>
    </message>
    <message>
      <source>Median dilation angle ψ</source>
      <translation>ダイラタンシー角 ψ の中央値</translation>
    </message>
    <message>
      <source>Median friction angle φ</source>
      <translation>内部摩擦角 φ の中央値</translation>
    </message>
    <message>
      <source>Median friction angle φ in total stress</source>
      <translation>全応力での内部摩擦角 φ の中央値</translation>
    </message>
    <message>
      <source>Median limit pressure</source>
      <translation>極限圧の中央値</translation>
    </message>
    <message>
      <source>Median load and closure</source>
      <translation>荷重と内空ひずみの中央値</translation>
    </message>
    <message>
      <source>Median loop G of the tests</source>
      <translation>各試験のループ G の中央値</translation>
    </message>
    <message>
      <source>Median measured critical strain ε0</source>
      <translation>測定された限界ひずみ ε0 の中央値</translation>
    </message>
    <message>
      <source>Median measured yield pressure Py</source>
      <translation>測定された降伏圧 Py の中央値</translation>
    </message>
    <message>
      <source>Median modulus E</source>
      <translation>変形係数 E の中央値</translation>
    </message>
    <message>
      <source>Median of Hughes's dilation angle</source>
      <translation>Hughes のダイラタンシー角の中央値</translation>
    </message>
    <message>
      <source>Median of Hughes's friction angle</source>
      <translation>Hughes の内部摩擦角の中央値</translation>
    </message>
    <message>
      <source>Median shear modulus G</source>
      <translation>せん断弾性係数 G の中央値</translation>
    </message>
    <message>
      <source>Median start pressure Ps</source>
      <translation>初期圧 Ps の中央値</translation>
    </message>
    <message>
      <source>Median undrained strength cu</source>
      <translation>非排水せん断強さ cu の中央値</translation>
    </message>
    <message>
      <source>Median σh from the curves</source>
      <translation>曲線から求めた σh の中央値</translation>
    </message>
    <message>
      <source>Membrane: calibration in air</source>
      <translation>メンブレン：大気中での較正記録</translation>
    </message>
    <message>
      <source>Membrane: lift-off pressure (MPa)</source>
      <translation>メンブレン：膨張開始圧 (MPa)</translation>
    </message>
    <message>
      <source>Membrane: stiffness (MPa/mm)</source>
      <translation>メンブレン：剛性 (MPa/mm)</translation>
    </message>
    <message>
      <source>Message</source>
      <translation>メッセージ</translation>
    </message>
    <message>
      <source>Message on the strengths</source>
      <translation>強度のメッセージ</translation>
    </message>
    <message>
      <source>Metasandstone</source>
      <translation>変成砂岩</translation>
    </message>
    <message>
      <source>Methods</source>
      <translation>解析方法</translation>
    </message>
    <message>
      <source>Migmatite</source>
      <translation>ミグマタイト</translation>
    </message>
    <message>
      <source>Misfit of the c-φ model</source>
      <translation>c-φ モデルの残差</translation>
    </message>
    <message>
      <source>Misfit of the model drawn, as a share of the movement</source>
      <translation>描画したモデルの残差（変位に対する割合）</translation>
    </message>
    <message>
      <source>Misfit {misfit:.1f} µm</source>
      <translation>残差 {misfit:.1f} µm</translation>
    </message>
    <message>
      <source>Mixed face</source>
      <translation>土砂と岩の混在する切羽</translation>
    </message>
    <message>
      <source>Moduli found</source>
      <translation>係数を算定</translation>
    </message>
    <message>
      <source>Moduli from (% of the peak)</source>
      <translation>弾性係数を求める範囲の下限（最大強度の %）</translation>
    </message>
    <message>
      <source>Moduli up to (% of the peak)</source>
      <translation>弾性係数を求める範囲の上限（最大強度の %）</translation>
    </message>
    <message>
      <source>Modulus E</source>
      <translation>変形係数 E</translation>
    </message>
    <message>
      <source>Modulus E (MPa)</source>
      <translation>変形係数 E (MPa)</translation>
    </message>
    <message>
      <source>Modulus E, for stations with no test in reach</source>
      <translation>変形係数 E (参照範囲に試験のない測点用)</translation>
    </message>
    <message>
      <source>Modulus and settlement against width, and the settlement profiles.</source>
      <translation>載荷幅に対するヤング率と沈下量、および沈下形状。</translation>
    </message>
    <message>
      <source>Modulus and yield pressure. The straight part of first loading gives G = R0/(2k), with k its slope of radius on pressure and R0 its mid radius, and E = 2(1 + ν)G. Unless a method is chosen, Py comes from a model that follows the readings: that of Takeuchi and Ohhashi, “A consideration to the position of yield point in the stress-deformation curve obtained from borehole load test”, where it does, and else Abe's. Where none does, Py is the end of the straight part. Pressures are gross.</source>
      <translation>【変形係数と降伏圧】処女載荷の直線部から G = R0/(2k)、E = 2(1 + ν)G を求めます。k は圧力に対する半径の勾配、R0 は中央の半径です。方法の指定がなければ、Py は測定値に沿うモデルから求めます。武内・大橋「孔内載荷試験による応力～変位曲線の降伏点位置に関する考察」のモデルが沿えばそれを、そうでなければ阿部のモデルを使います。どれも沿わない場合は直線部の終点を Py とします。圧力は初期圧を差し引かない値です。</translation>
    </message>
    <message>
      <source>Modulus at the structure's width</source>
      <translation>構造物の幅での変形係数</translation>
    </message>
    <message>
      <source>Modulus of the concrete</source>
      <translation>コンクリートの弾性係数</translation>
    </message>
    <message>
      <source>Modulus of the concrete (MPa)</source>
      <translation>コンクリートの弾性係数 (MPa)</translation>
    </message>
    <message>
      <source>Modulus of the intact rock</source>
      <translation>母岩のヤング率</translation>
    </message>
    <message>
      <source>Modulus of the intact rock (MPa)</source>
      <translation>母岩のヤング率 (MPa)</translation>
    </message>
    <message>
      <source>Modulus of the intact rock Ei</source>
      <translation>母岩の弾性係数 Ei</translation>
    </message>
    <message>
      <source>Modulus of the mass (MPa)</source>
      <translation>岩盤の変形係数 (MPa)</translation>
    </message>
    <message>
      <source>Modulus of the mass, corrected for the cores' bias</source>
      <translation>コアの偏りを補正した岩盤の変形係数</translation>
    </message>
    <message>
      <source>Modulus of the plate (MPa)</source>
      <translation>載荷板の弾性係数 (MPa)</translation>
    </message>
    <message>
      <source>Mohr circles, envelopes, strength against joint angle and volume at failure, for each unit.</source>
      <translation>地質区分ごとの、モールの応力円、包絡線、強度と不連続面の角度の関係、破壊時の体積ひずみ。</translation>
    </message>
    <message>
      <source>Mohr circles: {unit}</source>
      <translation>モールの応力円：{unit}</translation>
    </message>
    <message>
      <source>Mohr circles: {which}</source>
      <translation>モールの応力円：{which}</translation>
    </message>
    <message>
      <source>Monitoring</source>
      <translation>計測管理</translation>
    </message>
    <message>
      <source>More than {offset:g} m from the axis, and not drawn: {names}.</source>
      <translation>中心線から {offset:g} m より遠いため、描いていません：{names}。</translation>
    </message>
    <message>
      <source>Most AGS files do not state it.</source>
      <translation>多くの AGS ファイルには記載がありません。</translation>
    </message>
    <message>
      <source>Most AGS files do not state it. Without one from here or from the file, the layers have no CRS.</source>
      <translation>多くの AGS ファイルには記載がありません。ここでもファイルでも指定がなければ、レイヤは CRS なしになります。</translation>
    </message>
    <message>
      <source>Most test sheets</source>
      <translation>個票の最大数</translation>
    </message>
    <message>
      <source>Move along the tunnel</source>
      <translation>トンネルに沿って移動</translation>
    </message>
    <message>
      <source>Moved from the Tokyo datum.</source>
      <translation>旧日本測地系から変換しました。</translation>
    </message>
    <message>
      <source>Mudstone</source>
      <translation>泥岩</translation>
    </message>
    <message>
      <source>Ménard limit pressure pLM</source>
      <translation>メナールの極限圧 pLM</translation>
    </message>
    <message>
      <source>Ménard modulus EM</source>
      <translation>メナールの変形係数 EM</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>名前</translation>
    </message>
    <message>
      <source>Name a file in a folder that exists.</source>
      <translation>存在するフォルダ内のファイル名を指定してください。</translation>
    </message>
    <message>
      <source>Name of the hole</source>
      <translation>孔名</translation>
    </message>
    <message>
      <source>Name of the stratum in the legend</source>
      <translation>凡例での地層の名称</translation>
    </message>
    <message>
      <source>Name of the unit</source>
      <translation>地質区分の名称</translation>
    </message>
    <message>
      <source>Named on the first page, and listed with their reasons.</source>
      <translation>1 ページ目に示し、理由とともに一覧にします。</translation>
    </message>
    <message>
      <source>Names each tunnel. By default a field called alignment or name, else the line's number.</source>
      <translation>各トンネルの名前。既定では alignment または name という名前のフィールド、なければ線の番号。</translation>
    </message>
    <message>
      <source>Natural joints are never at the same angle: 15 pools them in steps of 15°. 0 pools none.</source>
      <translation>天然の不連続面の角度はそろいません。15 とすると 15° 刻みでまとめ、0 ではまとめません。</translation>
    </message>
    <message>
      <source>Near a test that yielded</source>
      <translation>降伏した試験の近く</translation>
    </message>
    <message>
      <source>Near disturbed tests only</source>
      <translation>近くは孔壁が乱れた試験のみ</translation>
    </message>
    <message>
      <source>Near holes with no usable test</source>
      <translation>近くは使用できる試験のない孔のみ</translation>
    </message>
    <message>
      <source>Near lower bounds only</source>
      <translation>近くは下限値のみ</translation>
    </message>
    <message>
      <source>Near tests on cores only</source>
      <translation>コアの試験のみの近傍</translation>
    </message>
    <message>
      <source>Needed if the file does not state it and it differs from that of the stations.</source>
      <translation>ファイルに記載がなく、測点の CRS と異なる場合に必要です。</translation>
    </message>
    <message>
      <source>Needed only for a new terrain model, or if the site's own has moved.</source>
      <translation>新しい地形モデルを使う場合、または元の地形モデルを移動した場合にだけ必要です。</translation>
    </message>
    <message>
      <source>Needed only if the stations have no field diameter_m.</source>
      <translation>測点にフィールド diameter_m がない場合にだけ必要です。</translation>
    </message>
    <message>
      <source>Neither the curve nor a depth gives σh, so the fits could not be made. Enter σh.</source>
      <translation>曲線からも深度からも σh が得られないため、あてはめができませんでした。σh を入力してください。</translation>
    </message>
    <message>
      <source>Net: add Ps</source>
      <translation>正味の値: Ps を加える</translation>
    </message>
    <message>
      <source>New site</source>
      <translation>新しい調査地</translation>
    </message>
    <message>
      <source>New site…</source>
      <translation>新しい調査地…</translation>
    </message>
    <message>
      <source>No G, K or ν: the first change of volume is not elastic. Check its unit, and that a loss is positive.</source>
      <translation>G、K、ν は求まりません。初期の体積変化が弾性的ではありません。単位と、収縮が正になっているかを確認してください。</translation>
    </message>
    <message>
      <source>No RQD is above 1, so they seem to be fractions. Give them in per cent.</source>
      <translation>1 を超える RQD がないため、小数で入力されているようです。パーセントで指定してください。</translation>
    </message>
    <message>
      <source>No borehole given</source>
      <translation>孔の指定なし</translation>
    </message>
    <message>
      <source>No c and φ, for want of undisturbed yield pressures at two depths: {names}.</source>
      <translation>乱れのない降伏圧が 2 深度にないため、c と φ は求まりません: {names}。</translation>
    </message>
    <message>
      <source>No c and φ: no values that ground can have make the model follow the curve.</source>
      <translation>c と φ なし：地盤がとりうる値では、モデルが曲線に追従しません。</translation>
    </message>
    <message>
      <source>No c and φ: the chosen range of σ3 starts above the tests. Give its end as well.</source>
      <translation>指定した σ3 の範囲の下限が試験の範囲より高いため、c と φ は求まりません。上限も指定してください。</translation>
    </message>
    <message>
      <source>No c and φ: the test did not go far enough beyond yield.</source>
      <translation>c と φ なし：降伏後の載荷が足りません。</translation>
    </message>
    <message>
      <source>No c and φ: this curve cannot separate one from the other.</source>
      <translation>この曲線では両者を分離できないため、c と φ は求まりません。</translation>
    </message>
    <message>
      <source>No check of how well the holes foretell each other was given to this report.</source>
      <translation>孔どうしの予測精度の検証は、この報告書に与えられていません。</translation>
    </message>
    <message>
      <source>No check of the investigation's coverage was given to this report.</source>
      <translation>本報告書には、調査の充足度の確認結果が与えられていません。</translation>
    </message>
    <message>
      <source>No closure is expected here once the support is placed.</source>
      <translation>この位置では、支保の設置後に内空変位は生じない見込みです。</translation>
    </message>
    <message>
      <source>No column holds the load. Head one 'Deviator stress (MPa)', 'Sigma1 (MPa)' or 'Load (kN)'.</source>
      <translation>荷重の列がありません。「Deviator stress (MPa)」「Sigma1 (MPa)」「Load (kN)」のいずれかの見出しを付けてください。</translation>
    </message>
    <message>
      <source>No column of strain ever changes. Check that the gauges were connected.</source>
      <translation>どのひずみの列も変化していません。ゲージが接続されていたか確認してください。</translation>
    </message>
    <message>
      <source>No comparison of the routes was given to this report.</source>
      <translation>ルートの比較は、この報告書に与えられていません。</translation>
    </message>
    <message>
      <source>No confining stress is given. Add a column or a header line 'Confining stress (MPa)', 0 if none.</source>
      <translation>拘束圧がありません。「Confining stress (MPa)」の列またはヘッダ行を追加してください。拘束圧なしの場合は 0 とします。</translation>
    </message>
    <message>
      <source>No cover</source>
      <translation>土被りなし</translation>
    </message>
    <message>
      <source>No critical strain is known here.</source>
      <translation>この位置の限界ひずみは不明です。</translation>
    </message>
    <message>
      <source>No depth is given. Name the file as in BH-1_12.5m.csv, or name one of {columns} in DEPTH_COLUMN.</source>
      <translation>深度がありません。ファイル名を BH-1_12.5m.csv のようにするか、{columns} のいずれかを DEPTH_COLUMN に指定してください。</translation>
    </message>
    <message>
      <source>No file is AGS or borehole XML, and the project has no layer of points. For curves, add their boreholes to the project first, and choose the files again.</source>
      <translation>AGS ファイルもボーリング XML もなく、プロジェクトに点のレイヤもありません。曲線を読み込むには、先にボーリング孔をプロジェクトに追加してから、ファイルを選び直してください。</translation>
    </message>
    <message>
      <source>No file is AGS or borehole XML, so the boreholes come from this layer:</source>
      <translation>AGS ファイルもボーリング XML もないため、ボーリング孔は次のレイヤから読み込みます:</translation>
    </message>
    <message>
      <source>No gap was found.</source>
      <translation>調査不足区間は見つかりませんでした。</translation>
    </message>
    <message>
      <source>No geological unit is given here, so tests of any unit count.</source>
      <translation>この位置には地質区分の指定がないため、すべての地質区分の試験を用います。</translation>
    </message>
    <message>
      <source>No heading that AGS has for the pressure, or for the expansion, holds numbers.</source>
      <translation>AGS の圧力の見出し、または膨張量の見出しのいずれにも数値がありません。</translation>
    </message>
    <message>
      <source>No hole could be checked against the others, so the map's intervals are unproven on this site.</source>
      <translation>他の孔と照合できた孔がないため、この調査地では区間の妥当性は未確認です。</translation>
    </message>
    <message>
      <source>No hole in reach</source>
      <translation>参照範囲内に孔なし</translation>
    </message>
    <message>
      <source>No hole is in reach of these {length:.0f} m.</source>
      <translation>この {length:.0f} m の区間は、参照範囲内に孔がありません。</translation>
    </message>
    <message>
      <source>No hole is named. Name the file as in BH-1_12.5m.csv, or name one of {columns} in HOLE_COLUMN.</source>
      <translation>孔名がありません。ファイル名を BH-1_12.5m.csv のようにするか、{columns} のいずれかを HOLE_COLUMN に指定してください。</translation>
    </message>
    <message>
      <source>No joint is recorded within reach.</source>
      <translation>参照範囲内に不連続面の記録がありません。</translation>
    </message>
    <message>
      <source>No joint lies within reach of any station. Check their CRS, or raise the reach in plan.</source>
      <translation>どの測点の参照範囲内にも不連続面がありません。CRS を確認するか、水平方向の参照範囲を広げてください。</translation>
    </message>
    <message>
      <source>No joint stiffness gives the measured {measured:.0f} MPa; the last try gave {found:.0f} MPa. Check the modulus of the intact rock and the joints' strength.</source>
      <translation>実測値 {measured:.0f} MPa を再現する不連続面の剛性がありません。最後の試行は {found:.0f} MPa でした。母岩のヤング率と不連続面の強度を確認してください。</translation>
    </message>
    <message>
      <source>No joints are given, so the stations get the residual and the intact strength only.</source>
      <translation>不連続面の指定がないため、測点には残留強度と母岩の強度だけを求めます。</translation>
    </message>
    <message>
      <source>No list of the tests that the map did not use was given to this report.</source>
      <translation>評価に使わなかった試験の一覧は、この報告書に与えられていません。</translation>
    </message>
    <message>
      <source>No log says that this is rock, and the tests are in soil or as soft. It is not called stable.</source>
      <translation>岩盤であることを示す柱状図がなく、試験は土砂中のものか土砂並みに軟質です。安定とはしません。</translation>
    </message>
    <message>
      <source>No log shows that the tunnel is in rock, which the method is for.</source>
      <translation>この方法は岩盤が対象ですが、トンネルが岩盤内にあることを示す柱状図はありません。</translation>
    </message>
    <message>
      <source>No loop has enough readings on reloading for a power law.</source>
      <translation>べき関数を当てはめられるだけの再載荷の測定値があるループはありません。</translation>
    </message>
    <message>
      <source>No membrane takes {pressure:.3g} MPa in air. Choose the calibration in air, not that in a pipe.</source>
      <translation>空気中で {pressure:.3g} MPa に耐えるメンブレンはありません。鋼管内ではなく空気中の校正を選択してください。</translation>
    </message>
    <message>
      <source>No moduli: the start of loading has too few readings with a growing strain.</source>
      <translation>弾性係数は求まりません。載荷初期に、ひずみが増加している測定値が少なすぎます。</translation>
    </message>
    <message>
      <source>No modulus is known at the readings.</source>
      <translation>計測位置の変形係数が不明です。</translation>
    </message>
    <message>
      <source>No other hole to check it</source>
      <translation>検証に使える孔なし</translation>
    </message>
    <message>
      <source>No peak envelope: {reason}.</source>
      <translation>最大強度の包絡線は求まりません：{reason}。</translation>
    </message>
    <message>
      <source>No plate test could be matched. The table's messages say why.</source>
      <translation>再現できた平板載荷試験はありません。理由はテーブルのメッセージにあります。</translation>
    </message>
    <message>
      <source>No pre-history stress: it needs a residual envelope and a peak envelope of sound rock.</source>
      <translation>先行履歴応力は求まりません。残留強度の包絡線と、健全な岩石の最大強度の包絡線が必要です。</translation>
    </message>
    <message>
      <source>No pre-history stress: the peak and residual lines do not meet near the stresses tested.</source>
      <translation>先行履歴応力は求まりません。最大強度と残留強度の線が、試験した応力の近くで交わりません。</translation>
    </message>
    <message>
      <source>No pressuremeter test was found.</source>
      <translation>孔内載荷試験が見つかりませんでした。</translation>
    </message>
    <message>
      <source>No residual envelope: {reason}.</source>
      <translation>残留強度の包絡線は求まりません：{reason}。</translation>
    </message>
    <message>
      <source>No residual strength: the area after the peak needs the height and the diameter.</source>
      <translation>残留強度は求まりません。最大強度以降の断面積には、高さと直径が必要です。</translation>
    </message>
    <message>
      <source>No residual strength: the specimen carried no load after the peak.</source>
      <translation>残留強度は求まりません。最大強度以降、供試体が荷重を支えていません。</translation>
    </message>
    <message>
      <source>No residual strength: the stress was still changing when the test stopped.</source>
      <translation>残留強度は求まりません。試験終了時にも応力が変化していました。</translation>
    </message>
    <message>
      <source>No residual strength: the test stops too early.</source>
      <translation>残留強度は求まりません。試験の終了が早すぎます。</translation>
    </message>
    <message>
      <source>No residual strength: the volume was still changing when the test stopped.</source>
      <translation>残留強度は求まりません。試験終了時にも体積が変化していました。</translation>
    </message>
    <message>
      <source>No route can be called the better: over half of each is untested.</source>
      <translation>どのルートも半分以上が未調査のため、優劣はいえません。</translation>
    </message>
    <message>
      <source>No row has both a load and a settlement. Check that they are plain numbers.</source>
      <translation>荷重と沈下量の両方がある行がありません。単純な数値になっているか確認してください。</translation>
    </message>
    <message>
      <source>No row of headings was found in {file}. Head each column with its field's name.</source>
      <translation>{file} に見出しの行が見つかりません。各列の先頭にフィールド名を書いてください。</translation>
    </message>
    <message>
      <source>No run converged, so there is no settlement profile.</source>
      <translation>収束した解析がないため、沈下形状はありません。</translation>
    </message>
    <message>
      <source>No settlement was measured along the stations.</source>
      <translation>測点の範囲内に沈下の計測値がありません。</translation>
    </message>
    <message>
      <source>No sound test in reach yielded, so they can prove the ground stable but nothing worse.</source>
      <translation>参照範囲内の健全な試験はどれも降伏していません。示せるのは地山が安定であることだけで、それより悪い判定の根拠にはなりません。</translation>
    </message>
    <message>
      <source>No station has a chainage, so this report says nothing about a tunnel.</source>
      <translation>追加距離のある測点がないため、本報告書ではトンネルを扱いません。</translation>
    </message>
    <message>
      <source>No station has a chainage. Choose the stations that the tunnel's screening wrote.</source>
      <translation>追加距離のある測点がありません。トンネルの概略評価で出力した測点を選んでください。</translation>
    </message>
    <message>
      <source>No station has a ratio.</source>
      <translation>ひずみ比のある測点がありません。</translation>
    </message>
    <message>
      <source>No station has a result. Check the layers' CRSs, and that their levels share one datum.</source>
      <translation>結果の得られた測点がありません。各レイヤの CRS と、標高の基準がそろっているかを確認してください。</translation>
    </message>
    <message>
      <source>No station has both a cover and a strength envelope.</source>
      <translation>土被りと破壊包絡線の両方がある測点はありません。</translation>
    </message>
    <message>
      <source>No strata are given, so nothing shows that the tunnel is in rock, which the method is for.</source>
      <translation>地層が指定されていないため、この方法の対象である岩盤中にトンネルがあることは確認できません。</translation>
    </message>
    <message>
      <source>No strength</source>
      <translation>強度なし</translation>
    </message>
    <message>
      <source>No strength is known here, so the ground has no curve.</source>
      <translation>ここでは強度が不明なため、地山特性曲線はありません。</translation>
    </message>
    <message>
      <source>No support suffices</source>
      <translation>十分な支保なし</translation>
    </message>
    <message>
      <source>No support was given, so none was chosen.</source>
      <translation>支保が与えられていないため、選定していません。</translation>
    </message>
    <message>
      <source>No table of support by reach was given to this report.</source>
      <translation>区間別の支保の表は、この報告書に与えられていません。</translation>
    </message>
    <message>
      <source>No table was found. It needs a row of headings with rows of numbers below it.</source>
      <translation>表が見つかりません。見出しの行と、その下に数値の行が必要です。</translation>
    </message>
    <message>
      <source>No test has a critical strain or a bound on it.</source>
      <translation>限界ひずみまたはその下限値のある試験がありません。</translation>
    </message>
    <message>
      <source>No test has a yield pressure or a bound on it.</source>
      <translation>降伏圧またはその下限値のある試験がありません。</translation>
    </message>
    <message>
      <source>No test has both readings and a laboratory strength.</source>
      <translation>測定値と室内試験の強度の両方がある試験はありません。</translation>
    </message>
    <message>
      <source>No test in this unit has a usable yield pressure.</source>
      <translation>この地質区分には、使用できる降伏圧のある試験がありません。</translation>
    </message>
    <message>
      <source>No test yielded</source>
      <translation>降伏した試験なし</translation>
    </message>
    <message>
      <source>No tests cover this joint angle, so the joint is taken as a single plane of weakness.</source>
      <translation>この角度の不連続面の試験がないため、単一弱面として扱います。</translation>
    </message>
    <message>
      <source>No tests cover this joint angle. Give the joints' cohesion and friction angle.</source>
      <translation>この角度の不連続面の試験がありません。不連続面の粘着力と摩擦角を指定してください。</translation>
    </message>
    <message>
      <source>No three steps in a row lie on a straight line. Pick the straight part if you see it.</source>
      <translation>直線上に並ぶ連続した 3 段階がありません。直線部が見える場合は手動指定してください。</translation>
    </message>
    <message>
      <source>No tunnel was screened: this report covers the tests alone.</source>
      <translation>トンネルの概略評価は行っていません。本報告書は試験だけを対象とします。</translation>
    </message>
    <message>
      <source>No unit</source>
      <translation>地質区分なし</translation>
    </message>
    <message>
      <source>No unit given</source>
      <translation>地質区分の指定なし</translation>
    </message>
    <message>
      <source>No usable test</source>
      <translation>使用できる試験なし</translation>
    </message>
    <message>
      <source>No usable test in '{layer}' has a number in {fields}, so the logs show only where the tests are.</source>
      <translation>「{layer}」の使用できる試験には {fields} の数値がないため、柱状図には試験の位置だけを示します。</translation>
    </message>
    <message>
      <source>No usable test in reach</source>
      <translation>参照範囲内に使用できる試験なし</translation>
    </message>
    <message>
      <source>No usable test in {unit} lies within {reach:g} m, counting level {weight:g} times.</source>
      <translation>{reach:g} m 以内に {unit} の使用できる試験がありません（標高差を {weight:g} 倍して計算）。</translation>
    </message>
    <message>
      <source>No usable test is in reach.</source>
      <translation>参照範囲内に使用できる試験がありません。</translation>
    </message>
    <message>
      <source>No usable test is in this geological unit.</source>
      <translation>この地質区分には使用できる試験がありません。</translation>
    </message>
    <message>
      <source>No usable test lies within {reach:g} m, counting each metre of level as {weight:g} m.</source>
      <translation>{reach:g} m 以内に使用できる試験がありません（標高差 1 m を {weight:g} m として計算）。</translation>
    </message>
    <message>
      <source>No usable value</source>
      <translation>使用できる値なし</translation>
    </message>
    <message>
      <source>No yield up to {pressure:.3g} MPa, so Py and ε0 are lower bounds.</source>
      <translation>{pressure:.3g} MPa まで降伏していないため、Py と ε0 は下限値です。</translation>
    </message>
    <message>
      <source>No-drill areas</source>
      <translation>削孔禁止区域</translation>
    </message>
    <message>
      <source>None of the columns {columns} is plainly a radius, diameter, displacement, cavity strain or volume. Name it in EXPANSION_COLUMN, and say which it is in MEASURE.</source>
      <translation>列 {columns} のどれが半径・直径・変位・空洞ひずみ・体積か判断できません。EXPANSION_COLUMN で列を、MEASURE でその種類を指定してください。</translation>
    </message>
    <message>
      <source>None of the columns {columns} is plainly the pressure. Name it in PRESSURE_COLUMN, and the expansion in EXPANSION_COLUMN.</source>
      <translation>列 {columns} のどれが圧力か判断できません。PRESSURE_COLUMN で圧力の列を、EXPANSION_COLUMN で膨張量の列を指定してください。</translation>
    </message>
    <message>
      <source>None of the supports suffices. Support the face, go closer to it, or let the support yield.</source>
      <translation>どの支保でも足りません。切羽を補強するか、設置を切羽に近づけるか、可縮支保を検討してください。</translation>
    </message>
    <message>
      <source>None of the supports tried suffices over {length:.0f} m.</source>
      <translation>{length:.0f} m では、検討したどの支保も足りません。</translation>
    </message>
    <message>
      <source>None suffices</source>
      <translation>足りる支保なし</translation>
    </message>
    <message>
      <source>None: the site's own grid</source>
      <translation>なし: 調査地のローカル座標</translation>
    </message>
    <message>
      <source>Norite</source>
      <translation>ノーライト</translation>
    </message>
    <message>
      <source>Normal stiffness of a joint under no stress.</source>
      <translation>応力が作用していないときの不連続面の垂直剛性。</translation>
    </message>
    <message>
      <source>Normal stress σ (MPa)</source>
      <translation>垂直応力 σ (MPa)</translation>
    </message>
    <message>
      <source>Northing (m)</source>
      <translation>南北方向の座標 (m)</translation>
    </message>
    <message>
      <source>Not compared</source>
      <translation>比較なし</translation>
    </message>
    <message>
      <source>Not described</source>
      <translation>記載なし</translation>
    </message>
    <message>
      <source>Not in the fit</source>
      <translation>回帰から除外</translation>
    </message>
    <message>
      <source>Not loaded far enough to tell</source>
      <translation>載荷不足で判断できず</translation>
    </message>
    <message>
      <source>Not used</source>
      <translation>使用しない</translation>
    </message>
    <message>
      <source>Note from the import</source>
      <translation>インポート時の注記</translation>
    </message>
    <message>
      <source>Note under the title</source>
      <translation>表題の下の注記</translation>
    </message>
    <message>
      <source>Nothing has a position on the map.</source>
      <translation>地図上に位置のあるものがありません。</translation>
    </message>
    <message>
      <source>Number</source>
      <translation>件数</translation>
    </message>
    <message>
      <source>Number of holes</source>
      <translation>孔数</translation>
    </message>
    <message>
      <source>Number of loadings</source>
      <translation>載荷回数</translation>
    </message>
    <message>
      <source>Number of loops</source>
      <translation>ループ数</translation>
    </message>
    <message>
      <source>Number of tests</source>
      <translation>試験数</translation>
    </message>
    <message>
      <source>Number of tests it rests on</source>
      <translation>根拠とした試験数</translation>
    </message>
    <message>
      <source>Number of the site polygon</source>
      <translation>調査地ポリゴンの番号</translation>
    </message>
    <message>
      <source>Obsidian</source>
      <translation>黒曜石</translation>
    </message>
    <message>
      <source>Of the sprayed concrete as it takes its load, and of any support class that states none.</source>
      <translation>荷重を受ける時点の吹付けコンクリートの値。値のない支保パターンにも使います。</translation>
    </message>
    <message>
      <source>Of the two columns '{heading}', the corrected one is used.</source>
      <translation>2 つある列「{heading}」のうち、補正後の列を使用しました。</translation>
    </message>
    <message>
      <source>Of the {count} pressuremeter tests only {percent:.0f} % do: the map is less sure than it says.</source>
      <translation>孔内載荷試験 {count} 件に限ると {percent:.0f} % にとどまり、評価は表示ほど確かではありません。</translation>
    </message>
    <message>
      <source>Of {total:.0f} m of tunnel, {shares}.</source>
      <translation>トンネル {total:.0f} m の内訳は、{shares} です。</translation>
    </message>
    <message>
      <source>Offset to the right of the axis</source>
      <translation>中心線から右への離れ</translation>
    </message>
    <message>
      <source>Offset, positive to the right</source>
      <translation>離れ（右が正）</translation>
    </message>
    <message>
      <source>On a plane at {angle:g}° the two halves would have slid apart. Check the slip angle.</source>
      <translation>{angle:g}° の面では、供試体の上下がずれて離れてしまいます。破断面の角度を確認してください。</translation>
    </message>
    <message>
      <source>One 3D point for each strength test on a core.</source>
      <translation>コアの強度試験ごとに 1 つの 3 次元の点。</translation>
    </message>
    <message>
      <source>One 3D point for each test, with any reported values.</source>
      <translation>試験ごとに 3 次元の 1 点。報告値があればそれも含みます。</translation>
    </message>
    <message>
      <source>One c and φ for all tests, in place of a table.</source>
      <translation>テーブルの代わりに、全試験に共通の c と φ を指定します。</translation>
    </message>
    <message>
      <source>One line along the tunnel for each gap.</source>
      <translation>調査不足区間ごとに、トンネルに沿った 1 本の線。</translation>
    </message>
    <message>
      <source>One line for each reach, most pressing first.</source>
      <translation>区間ごとに 1 本の線。優先度の高い順です。</translation>
    </message>
    <message>
      <source>One line for each tunnel, drawn towards rising chainage. Its Z is the level of the axis, unless portal levels or a table of axis levels is given.</source>
      <translation>トンネルごとに 1 本の線で、追加距離が増える向きに描きます。坑口の標高や中心標高のテーブルを指定しない場合は、線の Z をトンネル中心の標高とします。</translation>
    </message>
    <message>
      <source>One line is fitted for each value of this field. Without the field, all tests form one group.</source>
      <translation>このフィールドの値ごとに直線を 1 本求めます。フィールドがなければ、全試験を 1 つのグループとします。</translation>
    </message>
    <message>
      <source>One or more polygons.</source>
      <translation>1 つ以上のポリゴン。</translation>
    </message>
    <message>
      <source>One point for each borehole.</source>
      <translation>ボーリング孔ごとに 1 点。</translation>
    </message>
    <message>
      <source>One point for each problem, with its cure.</source>
      <translation>問題ごとに 1 点を、対処法とともに出力します。</translation>
    </message>
    <message>
      <source>One point for each specimen, ready for the envelopes.</source>
      <translation>供試体ごとに 1 点。そのまま破壊包絡線の算定に使えます。</translation>
    </message>
    <message>
      <source>One point for each test, with its results, flags and advice.</source>
      <translation>試験ごとに 1 点。結果、フラグ、助言を含みます。</translation>
    </message>
    <message>
      <source>One row for each test, with test_id and its values.</source>
      <translation>試験ごとに 1 行で、test_id と各値を持つレイヤ。</translation>
    </message>
    <message>
      <source>One row for each test, with test_id, hole_id and depth_m.</source>
      <translation>試験ごとに 1 行で、test_id、hole_id、depth_m を持つレイヤ。</translation>
    </message>
    <message>
      <source>One row for each unit and joint angle. The row of intact rock has no angle.</source>
      <translation>地質区分と不連続面の角度ごとに 1 行。母岩の行には角度がありません。</translation>
    </message>
    <message>
      <source>One row for each unit.</source>
      <translation>地質区分ごとに 1 行。</translation>
    </message>
    <message>
      <source>One row for each unload-reload loop.</source>
      <translation>除荷・再載荷ループごとに 1 行。</translation>
    </message>
    <message>
      <source>One standard deviation of a σh that is given or from depth. It widens the intervals of Py, c and φ.</source>
      <translation>指定値または深度から求めた σh の標準偏差。Py、c、φ の区間を広げます。</translation>
    </message>
    <message>
      <source>Only AGS 4.2 has groups for Ménard tests, so in this file they are in PMTG and PMTD.</source>
      <translation>メナール試験用のグループは AGS 4.2 にしかないため、このファイルでは PMTG と PMTD に入ります。</translation>
    </message>
    <message>
      <source>Only GeoPackage, Shapefile, PostGIS and scratch layers can be changed all or nothing.</source>
      <translation>途中で失敗しても元に戻せるのは、GeoPackage、シェープファイル、PostGIS、スクラッチレイヤだけです。</translation>
    </message>
    <message>
      <source>Only a lower bound on the critical strain is known here.</source>
      <translation>この位置の限界ひずみは、下限値しかわかりません。</translation>
    </message>
    <message>
      <source>Only cores speak for the tunnel here, and their error is wide. A field test would narrow it.</source>
      <translation>ここではコアだけが根拠で、誤差が大きくなっています。原位置試験で誤差を小さくできます。</translation>
    </message>
    <message>
      <source>Only stated among the assumptions. Leave it empty for what the site's GeoPackage records.</source>
      <translation>前提条件に記載するだけです。空欄の場合は調査地の GeoPackage の記録を使います。</translation>
    </message>
    <message>
      <source>Only the first {shown} of {count} are drawn.</source>
      <translation>{count} 件のうち最初の {shown} 件だけを描いています。</translation>
    </message>
    <message>
      <source>Only {count} place(s) in reach have known ground above the crown and lie outside no-drill areas.</source>
      <translation>参照範囲内で、天端より上に地表面があることがわかり、削孔禁止区域の外にある位置は {count} か所だけです。</translation>
    </message>
    <message>
      <source>Only {count} reading(s) were taken while shearing at one cell pressure; a curve needs {least}.</source>
      <translation>一定の側圧でのせん断中の測定値が {count} 件しかありません。曲線には {least} 件が必要です。</translation>
    </message>
    <message>
      <source>Only {shown} of the {count} tests get a sheet. Raise MAX_SHEETS, or report part of the site.</source>
      <translation>個票を作成するのは {count} 試験のうち {shown} 試験だけです。MAX_SHEETS を大きくするか、調査地を分けて報告してください。</translation>
    </message>
    <message>
      <source>Open the example site</source>
      <translation>サンプル調査地を開く</translation>
    </message>
    <message>
      <source>Order of worth</source>
      <translation>効果の順位</translation>
    </message>
    <message>
      <source>Other concerns in the reach</source>
      <translation>区間内のその他の懸念事項</translation>
    </message>
    <message>
      <source>Other joint sets</source>
      <translation>その他の節理群</translation>
    </message>
    <message>
      <source>Other rock</source>
      <translation>その他の岩</translation>
    </message>
    <message>
      <source>Other soil</source>
      <translation>その他の土砂</translation>
    </message>
    <message>
      <source>Other steps</source>
      <translation>その他の段階</translation>
    </message>
    <message>
      <source>Other strata</source>
      <translation>その他の地層</translation>
    </message>
    <message>
      <source>Other support</source>
      <translation>その他の支保</translation>
    </message>
    <message>
      <source>Other tests in this hole look like net yield pressures. This one is taken as gross.</source>
      <translation>この孔のほかの試験は正味の降伏圧と思われますが、この試験は Ps を含む値として扱います。</translation>
    </message>
    <message>
      <source>Other units</source>
      <translation>その他の地質区分</translation>
    </message>
    <message>
      <source>Output</source>
      <translation>出力</translation>
    </message>
    <message>
      <source>Outside its 90 % interval</source>
      <translation>90 % 区間の外</translation>
    </message>
    <message>
      <source>Over the predicted</source>
      <translation>予測に対する比</translation>
    </message>
    <message>
      <source>Over {length:.0f} m no strength is known, so nothing is said of closure or support.</source>
      <translation>{length:.0f} m では強度が不明なため、内空ひずみと支保は示しません。</translation>
    </message>
    <message>
      <source>Over {length:.0f} m the ground cannot stand unsupported.</source>
      <translation>{length:.0f} m では地山が無支保で自立しません。</translation>
    </message>
    <message>
      <source>Over {length:.0f} m, soil or rock at the face is a guess.</source>
      <translation>{length:.0f} m では、切羽が土砂か岩かは推測です。</translation>
    </message>
    <message>
      <source>Over {length:.0f} m: {meaning}</source>
      <translation>延長 {length:.0f} m：{meaning}</translation>
    </message>
    <message>
      <source>Own layers</source>
      <translation>手持ちのレイヤ</translation>
    </message>
    <message>
      <source>PLTG gives no PLTG_PDIA for it. Add the plate's diameter there or in the dialog.</source>
      <translation>PLTG にこの試験の PLTG_PDIA がありません。載荷板の直径をファイルまたはダイアログで指定してください。</translation>
    </message>
    <message>
      <source>PLTT has no readings for it.</source>
      <translation>PLTT にこの試験の測定値がありません。</translation>
    </message>
    <message>
      <source>PLTT_LOAD or all of PLTT_SET1 to PLTT_SET4 are empty.</source>
      <translation>PLTT_LOAD、または PLTT_SET1～PLTT_SET4 のすべてが空です。</translation>
    </message>
    <message>
      <source>Page {page} of {count}</source>
      <translation>{page} / {count} ページ</translation>
    </message>
    <message>
      <source>Parameter</source>
      <translation>項目</translation>
    </message>
    <message>
      <source>Parameters by unit</source>
      <translation>地質区分ごとの地盤定数</translation>
    </message>
    <message>
      <source>Part of the alignment</source>
      <translation>線形のパート</translation>
    </message>
    <message>
      <source>Part of the log: leader, frame, grid, curve, interval, value, bound, missing or text</source>
      <translation>柱状図の要素：leader、frame、grid、curve、interval、value、bound、missing、text</translation>
    </message>
    <message>
      <source>Peak</source>
      <translation>最大強度</translation>
    </message>
    <message>
      <source>Peak (open) and residual (filled) strength</source>
      <translation>最大強度（白抜き）と残留強度（塗り）</translation>
    </message>
    <message>
      <source>Peak C in v = C log10(p/p0) − v0</source>
      <translation>最大強度時 v = C log10(p/p0) − v0 の C</translation>
    </message>
    <message>
      <source>Peak a</source>
      <translation>最大 a</translation>
    </message>
    <message>
      <source>Peak a in q/p0 = a (p/p0)^β</source>
      <translation>最大強度 q/p0 = a (p/p0)^β の a</translation>
    </message>
    <message>
      <source>Peak a* in q/2p0 = a* (σn/p0)^β*</source>
      <translation>最大強度 q/2p0 = a* (σn/p0)^β* の a*</translation>
    </message>
    <message>
      <source>Peak c (MPa)</source>
      <translation>最大 c (MPa)</translation>
    </message>
    <message>
      <source>Peak q</source>
      <translation>最大 q</translation>
    </message>
    <message>
      <source>Peak q (MPa)</source>
      <translation>最大強度 q (MPa)</translation>
    </message>
    <message>
      <source>Peak strength q = σ1 − σ3</source>
      <translation>最大強度 q = σ1 − σ3</translation>
    </message>
    <message>
      <source>Peak v0 in v = C log10(p/p0) − v0</source>
      <translation>最大強度時 v = C log10(p/p0) − v0 の v0</translation>
    </message>
    <message>
      <source>Peak β</source>
      <translation>最大 β</translation>
    </message>
    <message>
      <source>Peak β in q/p0 = a (p/p0)^β</source>
      <translation>最大強度 q/p0 = a (p/p0)^β の β</translation>
    </message>
    <message>
      <source>Peak β* in q/2p0 = a* (σn/p0)^β*</source>
      <translation>最大強度 q/2p0 = a* (σn/p0)^β* の β*</translation>
    </message>
    <message>
      <source>Peak β, high end of the 90 % interval</source>
      <translation>最大強度の β の 90 % 区間の上端</translation>
    </message>
    <message>
      <source>Peak β, low end of the 90 % interval</source>
      <translation>最大強度の β の 90 % 区間の下端</translation>
    </message>
    <message>
      <source>Peak φ (°)</source>
      <translation>最大 φ (°)</translation>
    </message>
    <message>
      <source>Peat</source>
      <translation>泥炭</translation>
    </message>
    <message>
      <source>Peridotite</source>
      <translation>かんらん岩</translation>
    </message>
    <message>
      <source>Phyllite</source>
      <translation>千枚岩</translation>
    </message>
    <message>
      <source>Picked end of the straight part</source>
      <translation>手動指定した直線部の終点</translation>
    </message>
    <message>
      <source>Picked start of the straight part</source>
      <translation>手動指定した直線部の始点</translation>
    </message>
    <message>
      <source>Picked yield pressure</source>
      <translation>手動指定した降伏圧</translation>
    </message>
    <message>
      <source>Place of the stratum in the legend</source>
      <translation>凡例での地層の順番</translation>
    </message>
    <message>
      <source>Place of the unit by thickness</source>
      <translation>層厚による地質区分の順位</translation>
    </message>
    <message>
      <source>Placed at its shallowest test.</source>
      <translation>最も浅い試験の位置に配置しました。</translation>
    </message>
    <message>
      <source>Places the logs, cores and water levels, and gives the length of every hole.</source>
      <translation>柱状図、コア、水位の位置を決め、各孔の長さを与えます。</translation>
    </message>
    <message>
      <source>Plan</source>
      <translation>平面図</translation>
    </message>
    <message>
      <source>Plane of weakness</source>
      <translation>単一弱面</translation>
    </message>
    <message>
      <source>Plate</source>
      <translation>平板</translation>
    </message>
    <message>
      <source>Plate load tests</source>
      <translation>平板載荷試験</translation>
    </message>
    <message>
      <source>Plate load tests, with the lines that give their moduli.</source>
      <translation>平板載荷試験と、各係数を求めた直線。</translation>
    </message>
    <message>
      <source>Plate load tests. A rigid plate of radius a gives E = π a (1 − ν²)/2 · Δp/Δδ.</source>
      <translation>【平板載荷試験】半径 a の剛体載荷板では E = π a (1 − ν²)/2 · Δp/Δδ です。</translation>
    </message>
    <message>
      <source>Plate readings</source>
      <translation>平板載荷試験の測定値</translation>
    </message>
    <message>
      <source>Plate test</source>
      <translation>平板載荷試験</translation>
    </message>
    <message>
      <source>Plate test {test}</source>
      <translation>平板載荷試験 {test}</translation>
    </message>
    <message>
      <source>Plate test {test} at {hole} ({count} readings): {reason}</source>
      <translation>{hole} の平板載荷試験 {test}（測定値 {count} 件）：{reason}</translation>
    </message>
    <message>
      <source>Plot</source>
      <translation>グラフ</translation>
    </message>
    <message>
      <source>Point load</source>
      <translation>点載荷</translation>
    </message>
    <message>
      <source>Point load index Is50</source>
      <translation>点載荷強さ Is50</translation>
    </message>
    <message>
      <source>Point load: axial, diametral or lump</source>
      <translation>点載荷: axial、diametral、lump</translation>
    </message>
    <message>
      <source>Points with a dip and a dip direction. A table without geometry holds for the whole tunnel.</source>
      <translation>傾斜角と傾斜方位を持つ点。ジオメトリのないテーブルは、トンネル全体に適用します。</translation>
    </message>
    <message>
      <source>Points with a status.</source>
      <translation>status を持つ点。</translation>
    </message>
    <message>
      <source>Points with hole_id and depth_m.</source>
      <translation>hole_id と depth_m を持つ点。</translation>
    </message>
    <message>
      <source>Poisson's ratio must be from 0 to 0.5, and the unit weight and K0 positive.</source>
      <translation>ポアソン比は 0～0.5、単位体積重量と K0 は正の値にしてください。</translation>
    </message>
    <message>
      <source>Poisson's ratio of the intact rock</source>
      <translation>母岩のポアソン比</translation>
    </message>
    <message>
      <source>Poisson's ratio of the plate</source>
      <translation>載荷板のポアソン比</translation>
    </message>
    <message>
      <source>Poisson's ratio ν</source>
      <translation>ポアソン比 ν</translation>
    </message>
    <message>
      <source>Poisson's ratio ν of the plate formula</source>
      <translation>平板載荷の式のポアソン比 ν</translation>
    </message>
    <message>
      <source>Polygons in which no hole may stand.</source>
      <translation>孔を設けられない範囲のポリゴン。</translation>
    </message>
    <message>
      <source>Pore pressure</source>
      <translation>間隙水圧</translation>
    </message>
    <message>
      <source>Porphyry</source>
      <translation>斑岩</translation>
    </message>
    <message>
      <source>Power laws q/p0 = a (p/p0)^β with p0 = {p0} MPa, and the c and φ that match them over a range of σ3.</source>
      <translation>べき関数 q/p0 = a (p/p0)^β（p0 = {p0} MPa）と、σ3 の範囲内でこれと等価な c と φ。</translation>
    </message>
    <message>
      <source>Pre-history stress {stress:.3g} MPa</source>
      <translation>先行履歴応力 {stress:.3g} MPa</translation>
    </message>
    <message>
      <source>Pre-history stress: p where peak meets residual</source>
      <translation>先行履歴応力（最大強度と残留強度が一致する p）</translation>
    </message>
    <message>
      <source>Predicted strain εr at the crown</source>
      <translation>天端の予測ひずみ εr</translation>
    </message>
    <message>
      <source>Predicted εr at the crown</source>
      <translation>天端の予測ひずみ εr</translation>
    </message>
    <message>
      <source>Pressure</source>
      <translation>圧力</translation>
    </message>
    <message>
      <source>Pressure (MPa)</source>
      <translation>圧力 (MPa)</translation>
    </message>
    <message>
      <source>Pressure against radius, where the ground responds.</source>
      <translation>圧力－半径曲線（地盤が応答する範囲）。</translation>
    </message>
    <message>
      <source>Pressure and mean settlement, in the order of the readings.</source>
      <translation>測定順の圧力と平均沈下量。</translation>
    </message>
    <message>
      <source>Pressure column</source>
      <translation>圧力の列</translation>
    </message>
    <message>
      <source>Pressure for the limit</source>
      <translation>限度に抑える圧力</translation>
    </message>
    <message>
      <source>Pressure for the limit (MPa)</source>
      <translation>限度に抑える圧力 (MPa)</translation>
    </message>
    <message>
      <source>Pressure that holds the closure to its limit, median</source>
      <translation>内空ひずみを限度内に抑える圧力の中央値</translation>
    </message>
    <message>
      <source>Pressure that proves stable if the test does not yield</source>
      <translation>降伏しなければ安定と示せる圧力</translation>
    </message>
    <message>
      <source>Pressure under the structure</source>
      <translation>構造物の接地圧</translation>
    </message>
    <message>
      <source>Pressure unit</source>
      <translation>圧力の単位</translation>
    </message>
    <message>
      <source>Pressuremeter</source>
      <translation>孔内載荷試験</translation>
    </message>
    <message>
      <source>Pressuremeter test report</source>
      <translation>孔内載荷試験報告書</translation>
    </message>
    <message>
      <source>Pressuremeter tests</source>
      <translation>孔内載荷試験</translation>
    </message>
    <message>
      <source>Print layout of plan and section</source>
      <translation>平面図・縦断図の印刷レイアウト</translation>
    </message>
    <message>
      <source>Probe</source>
      <translation>プローブ</translation>
    </message>
    <message>
      <source>Probe diameter (mm)</source>
      <translation>プローブの直径 (mm)</translation>
    </message>
    <message>
      <source>Probe: {value}</source>
      <translation>プローブ：{value}</translation>
    </message>
    <message>
      <source>Problems in the data</source>
      <translation>データの問題点</translation>
    </message>
    <message>
      <source>Producer</source>
      <translation>作成者</translation>
    </message>
    <message>
      <source>Profile</source>
      <translation>深度分布</translation>
    </message>
    <message>
      <source>Profile from cores</source>
      <translation>コアによる分布</translation>
    </message>
    <message>
      <source>Profiles</source>
      <translation>深度分布図</translation>
    </message>
    <message>
      <source>Project</source>
      <translation>業務名</translation>
    </message>
    <message>
      <source>Project id</source>
      <translation>プロジェクト ID</translation>
    </message>
    <message>
      <source>Proposed boreholes</source>
      <translation>追加ボーリングの候補</translation>
    </message>
    <message>
      <source>Proposes vertical boreholes, with test depths, that most reduce the doubt about the tunnel's class. Give it the same inputs as Tunnel stability.
Doubt is the length of tunnel expected to be in a wrong class or in none. Holes are chosen one at a time, and each says how many metres it is expected to settle, so the list can be cut short anywhere. The new tests are taken to reach yield; each hole also gives the pressure that proves the tunnel stable if they do not.
Holes stand over the axis, or at the nearest place beside it that is outside the no-drill areas. To keep holes off the tunnel itself, add a buffer of the alignment to those areas.</source>
      <translation>トンネルの判定の不確かさを最も減らす鉛直ボーリング孔を、試験深度とともに提案します。「トンネルの安定性評価」と同じ入力を指定してください。
不確かさとは、誤判定または未判定と見込まれるトンネルの延長です。孔は 1 本ずつ選び、それぞれで判定が確定すると見込まれる延長を示すため、一覧はどこで打ち切ってもかまいません。新しい試験は降伏に達すると仮定しますが、降伏しない場合にトンネルが安定と示せる圧力も孔ごとに示します。
孔は中心線の真上か、その脇で削孔禁止区域の外にある最も近い位置に置きます。孔がトンネルに当たらないようにするには、線形のバッファを削孔禁止区域に加えてください。</translation>
    </message>
    <message>
      <source>Ps is added to the net Py.</source>
      <translation>正味の Py に Ps を加えました。</translation>
    </message>
    <message>
      <source>Py against depth, with the c-φ line. Click a point to select its test.</source>
      <translation>Py と深度の関係と、c-φ の直線。点をクリックすると、その試験を選択します。</translation>
    </message>
    <message>
      <source>Py at the end of the straight part</source>
      <translation>直線部の終点による Py</translation>
    </message>
    <message>
      <source>Py at zero depth</source>
      <translation>深度 0 での Py</translation>
    </message>
    <message>
      <source>Py by Takeuchi's fit</source>
      <translation>武内の方法による Py</translation>
    </message>
    <message>
      <source>Py by the continuous fit</source>
      <translation>連続型の当てはめによる Py</translation>
    </message>
    <message>
      <source>Py in the tests that did not yield is above</source>
      <translation>降伏しなかった試験の Py の下限値</translation>
    </message>
    <message>
      <source>Py rises more slowly than σh, or falls, so there is no answer. The unit may not be uniform.</source>
      <translation>Py の増加が σh より遅いか、Py が減少するため、解はありません。地層が一様でない可能性があります。</translation>
    </message>
    <message>
      <source>Py rises too fast for any friction angle, so there is no answer. The unit may not be uniform.</source>
      <translation>Py の増加がどの内部摩擦角よりも速いため、解はありません。地層が一様でない可能性があります。</translation>
    </message>
    <message>
      <source>Py without the engineer's picks</source>
      <translation>手動指定なしの Py</translation>
    </message>
    <message>
      <source>Py, 90 % interval</source>
      <translation>Py の 90 % 区間</translation>
    </message>
    <message>
      <source>Py, high end of the 90 % interval</source>
      <translation>Py の 90 % 区間の上端</translation>
    </message>
    <message>
      <source>Py, lower bound or low end of the 90 % interval</source>
      <translation>Py の下限値または 90 % 区間の下端</translation>
    </message>
    <message>
      <source>Py–depth</source>
      <translation>Py–深度</translation>
    </message>
    <message>
      <source>QGIS could not export the layout.</source>
      <translation>QGIS がレイアウトをエクスポートできませんでした。</translation>
    </message>
    <message>
      <source>QGIS could not transform {source} to {target}. Check the layers' CRSs, or restart QGIS and try again.</source>
      <translation>QGIS は {source} から {target} へ座標変換できませんでした。レイヤの CRS を確認するか、QGIS を再起動してやり直してください。</translation>
    </message>
    <message>
      <source>QGIS does not know the CRS '{crs}'. Choose another.</source>
      <translation>QGIS は CRS「{crs}」を認識できません。別の CRS を選んでください。</translation>
    </message>
    <message>
      <source>Qt could not start the PDF. Write the report as HTML instead.</source>
      <translation>Qt が PDF の作成を開始できませんでした。代わりに HTML で報告書を作成してください。</translation>
    </message>
    <message>
      <source>Quartzite</source>
      <translation>珪岩</translation>
    </message>
    <message>
      <source>RMS error in ln E: {error:.2f}.</source>
      <translation>ln E の RMS 誤差：{error:.2f}。</translation>
    </message>
    <message>
      <source>RMS error in ln ratio</source>
      <translation>ln(ひずみ比) の RMS 誤差</translation>
    </message>
    <message>
      <source>RQD (%)</source>
      <translation>RQD (%)</translation>
    </message>
    <message>
      <source>Radial pressure on the wall. Without any, broken rock has next to no strength.</source>
      <translation>壁面に作用する半径方向の圧力。これがないと、破壊した岩盤の強度はほぼ 0 になります。</translation>
    </message>
    <message>
      <source>Radius</source>
      <translation>半径</translation>
    </message>
    <message>
      <source>Radius (mm)</source>
      <translation>半径 (mm)</translation>
    </message>
    <message>
      <source>Radius at the loop</source>
      <translation>ループ位置の半径</translation>
    </message>
    <message>
      <source>Radius of the cavity</source>
      <translation>空洞の半径</translation>
    </message>
    <message>
      <source>Radius of the plastic zone, unsupported</source>
      <translation>無支保での塑性領域の半径</translation>
    </message>
    <message>
      <source>Range of cavity strain Δr/r</source>
      <translation>空洞ひずみの幅 Δr/r</translation>
    </message>
    <message>
      <source>Range of pressure</source>
      <translation>圧力の幅</translation>
    </message>
    <message>
      <source>Rank</source>
      <translation>順位</translation>
    </message>
    <message>
      <source>Rank, 1 for the least trouble</source>
      <translation>順位 (問題が最も少ないものが 1)</translation>
    </message>
    <message>
      <source>Rank, 1 for the most pressing</source>
      <translation>順位（1 が最優先）</translation>
    </message>
    <message>
      <source>Ranks the reaches that need attention during excavation: critical, caution, squeezing, stable but in doubt, unknown, and under low cover. Each has its lowest ratio, the tests that it rests on, the elastic crown settlement to expect, and the settlement at which the ground reaches its critical strain.</source>
      <translation>掘削時に注意を要する区間（危険、注意、押し出し性、安定だが疑義あり、不明、小土被り）を順位付けします。各区間について、ひずみ比の最小値、根拠とした試験、予想される弾性天端沈下、地山が限界ひずみに達する沈下量を示します。</translation>
    </message>
    <message>
      <source>Rate (mm/d)</source>
      <translation>速度 (mm/d)</translation>
    </message>
    <message>
      <source>Rate since the reading before</source>
      <translation>前回の計測からの沈下速度</translation>
    </message>
    <message>
      <source>Ratio at the crown alone</source>
      <translation>天端だけのひずみ比</translation>
    </message>
    <message>
      <source>Ratio of strength</source>
      <translation>強度比</translation>
    </message>
    <message>
      <source>Ratio ε0/εr</source>
      <translation>ひずみ比 ε0/εr</translation>
    </message>
    <message>
      <source>Ratio ε0/εr against chainage (m)</source>
      <translation>ひずみ比 ε0/εr と追加距離 (m)</translation>
    </message>
    <message>
      <source>Ratio, high end of the 90 % interval</source>
      <translation>ひずみ比の 90 % 区間の上端</translation>
    </message>
    <message>
      <source>Ratio, low end of the 90 % interval</source>
      <translation>ひずみ比の 90 % 区間の下端</translation>
    </message>
    <message>
      <source>Reach of a hole in plan (m)</source>
      <translation>孔の平面上の参照範囲 (m)</translation>
    </message>
    <message>
      <source>Reach of a joint in level (m)</source>
      <translation>不連続面の鉛直方向の参照範囲 (m)</translation>
    </message>
    <message>
      <source>Reach of a joint in plan (m)</source>
      <translation>不連続面の水平方向の参照範囲 (m)</translation>
    </message>
    <message>
      <source>Reach of a test (m)</source>
      <translation>試験の参照範囲 (m)</translation>
    </message>
    <message>
      <source>Reaches and gaps</source>
      <translation>要注意区間と調査不足区間</translation>
    </message>
    <message>
      <source>Reaches to watch</source>
      <translation>要注意区間</translation>
    </message>
    <message>
      <source>Read the volume at 30 s as well as at 60 s, so that the creep pressure can be found.</source>
      <translation>クリープ圧を求められるよう、60 秒に加えて 30 秒でも体積を読み取ってください。</translation>
    </message>
    <message>
      <source>Reading number</source>
      <translation>測定値番号</translation>
    </message>
    <message>
      <source>Reading the site was cancelled. Close and open this panel to read it.</source>
      <translation>調査地の読み込みをキャンセルしました。読み込むには、このパネルを閉じて開き直してください。</translation>
    </message>
    <message>
      <source>Reading the site's files</source>
      <translation>調査地のファイルを読み込み中</translation>
    </message>
    <message>
      <source>Reading {file} needs GDAL's Python package, which comes with QGIS. Install it, or save as CSV.</source>
      <translation>{file} の読み込みには、QGIS に付属する GDAL の Python パッケージが必要です。インストールするか、CSV で保存してください。</translation>
    </message>
    <message>
      <source>Reading {site}</source>
      <translation>{site} を読み込み中</translation>
    </message>
    <message>
      <source>Readings</source>
      <translation>測定値</translation>
    </message>
    <message>
      <source>Readings without a pressure or a radius, or with a lone wild value, were left out.</source>
      <translation>圧力または半径のない測定値や、孤立した異常値を除外しました。</translation>
    </message>
    <message>
      <source>Reads a folder of borehole exchange files (ボーリング交換用データ, DTD 2.10 to 4.00): holes, strata, and the reported Ps, Py and modulus E of borehole load tests. Holes on the old Tokyo datum are moved to JGD2011. Values that look like kgf/cm² or like a net yield pressure get a reason in the field 'doubt'. Interpret the tests without readings to get their critical strain.</source>
      <translation>フォルダ内のボーリング交換用データ（DTD 2.10～4.00）から、孔、地層、孔内載荷試験の報告値（初期圧 Ps、降伏圧 Py、変形係数 E）を読み込みます。旧日本測地系の孔は JGD2011 に変換します。kgf/cm² や正味の降伏圧と思われる値には、フィールド「doubt」に理由を記します。限界ひずみは、測定値を指定せずに試験を解析すると得られます。</translation>
    </message>
    <message>
      <source>Reads boreholes, strata, pressuremeter tests and their readings, tests on cores, core runs and water levels from AGS 3.1 or 4.0 to 4.2. Each test becomes a 3D point with its geological unit, and the contractor's values go to the fields that start with rep_. A folder of files is read as one site. Whatever is not used is listed, with its line and the reason, as rejected input, and so are holes on which the files disagree.</source>
      <translation>AGS 3.1 または 4.0～4.2 から、ボーリング孔、地層、孔内載荷試験とその測定値、コアの試験、コア採取区間、水位を読み込みます。各試験は地質区分を持つ 3 次元の点になり、試験業者の報告値は rep_ で始まるフィールドに入ります。フォルダ内のファイルは 1 つの調査地として読み込みます。使用しなかったものは、行番号と理由を付けて「使用しなかった入力」に一覧します。ファイル間で食い違う孔も同様です。</translation>
    </message>
    <message>
      <source>Reads plate load tests from an AGS file (PLTG and PLTT), or from tables linked to a point layer, and writes their moduli to their locations. A table needs a pressure or a load, a settlement or numbered gauges, and the plate's diameter. Each modulus is E = π a (1 − ν²)/2 · Δp/Δδ. The deformation modulus follows the envelope of first loading. The secant modulus spans the last loading to the highest pressure, and the tangent modulus its upper half.</source>
      <translation>AGS ファイル（PLTG と PLTT）、またはポイントレイヤに関連付けた表から平板載荷試験を読み込み、各係数を試験位置に書き込みます。表には、圧力または荷重、沈下量または番号付きの変位計、載荷板の直径が必要です。各係数は E = π a (1 − ν²)/2 · Δp/Δδ で求めます。変形係数は処女載荷の包絡線から、割線弾性係数は最大圧力までの最後の載荷の全区間から、接線弾性係数はその上半分から求めます。</translation>
    </message>
    <message>
      <source>Reads triaxial tests, places them in their boreholes, and reduces each curve to G, K, E, ν, peak and residual strength, and the volumetric strain at both. An unconfined test also gives the critical strain σc/E. A test that stops early has no residual strength. A curve needs an axial strain or displacement, a deviator stress, σ1 or load, and a confining stress; loads are corrected for the area before and after the peak. A table without strains is read as one peak to a row. Tests that name no hole are kept, off the map.</source>
      <translation>三軸試験を読み込んでボーリング孔内に配置し、各曲線から G、K、E、ν、最大強度、残留強度と、それぞれの体積ひずみを求めます。一軸圧縮試験では限界ひずみ σc/E も求めます。早く終了した試験からは残留強度は求まりません。曲線には、軸ひずみまたは軸変位、軸差応力・σ1・荷重のいずれか、および拘束圧が必要です。荷重には最大強度の前後で断面積補正を行います。ひずみのない表は、1 行を 1 つの最大強度として読み込みます。孔名のない試験は、位置なしで残します。</translation>
    </message>
    <message>
      <source>Reason</source>
      <translation>理由</translation>
    </message>
    <message>
      <source>Reason: no_test, untested_unit, disturbed_only, bounds_only, wide_spacing, short_hole, shallow_hole, no_level, cores_only or other_ground</source>
      <translation>理由: no_test、untested_unit、disturbed_only、bounds_only、wide_spacing、short_hole、shallow_hole、no_level、cores_only、other_ground</translation>
    </message>
    <message>
      <source>Recipient</source>
      <translation>受領者</translation>
    </message>
    <message>
      <source>Recovery and RQD are written as fractions, and are multiplied by 100. Write them in per cent.</source>
      <translation>コア採取率と RQD が小数で書かれているため、100 倍します。パーセントで書いてください。</translation>
    </message>
    <message>
      <source>Redo (Ctrl+Shift+Z)</source>
      <translation>やり直す (Ctrl+Shift+Z)</translation>
    </message>
    <message>
      <source>Reference stress σref (MPa)</source>
      <translation>基準応力 σref (MPa)</translation>
    </message>
    <message>
      <source>Refresh</source>
      <translation>再計算</translation>
    </message>
    <message>
      <source>Refresh ({count})</source>
      <translation>再計算 ({count})</translation>
    </message>
    <message>
      <source>Refresh a site</source>
      <translation>調査地の再計算</translation>
    </message>
    <message>
      <source>Refresh first: the report shows the stored results, without your last changes.</source>
      <translation>先に再計算してください。報告書には保存済みの結果が載り、最新の変更は反映されません。</translation>
    </message>
    <message>
      <source>Refreshing {site}</source>
      <translation>{site} を再計算中</translation>
    </message>
    <message>
      <source>Reject</source>
      <translation>棄却</translation>
    </message>
    <message>
      <source>Rejected by the engineer</source>
      <translation>技術者が棄却</translation>
    </message>
    <message>
      <source>Rejected input</source>
      <translation>使用しなかった入力</translation>
    </message>
    <message>
      <source>Rejoining</source>
      <translation>曲線への復帰</translation>
    </message>
    <message>
      <source>Remark</source>
      <translation>備考</translation>
    </message>
    <message>
      <source>Replaces the diameter that the stations carry.</source>
      <translation>測点が持つ直径の代わりに用います。</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>報告書</translation>
    </message>
    <message>
      <source>Report on the cores</source>
      <translation>コアの報告書</translation>
    </message>
    <message>
      <source>Reported</source>
      <translation>報告値</translation>
    </message>
    <message>
      <source>Reported G of each loop, as a JSON list</source>
      <translation>各ループの G の報告値 (JSON のリスト)</translation>
    </message>
    <message>
      <source>Reported dilation angle</source>
      <translation>ダイラタンシー角の報告値</translation>
    </message>
    <message>
      <source>Reported friction angle</source>
      <translation>内部摩擦角の報告値</translation>
    </message>
    <message>
      <source>Reported gross yield pressure Py</source>
      <translation>降伏圧 Py の報告値（Ps を含む）</translation>
    </message>
    <message>
      <source>Reported horizontal stress</source>
      <translation>水平応力の報告値</translation>
    </message>
    <message>
      <source>Reported limit pressure</source>
      <translation>極限圧の報告値</translation>
    </message>
    <message>
      <source>Reported modulus E</source>
      <translation>変形係数 E の報告値</translation>
    </message>
    <message>
      <source>Reported residual friction angle</source>
      <translation>残留摩擦角の報告値</translation>
    </message>
    <message>
      <source>Reported shear modulus G</source>
      <translation>せん断弾性係数 G の報告値</translation>
    </message>
    <message>
      <source>Reported start pressure Ps</source>
      <translation>初期圧 Ps の報告値</translation>
    </message>
    <message>
      <source>Reported undrained strength</source>
      <translation>非排水せん断強さの報告値</translation>
    </message>
    <message>
      <source>Report…</source>
      <translation>報告書…</translation>
    </message>
    <message>
      <source>Residual</source>
      <translation>残留強度</translation>
    </message>
    <message>
      <source>Residual C in v = C log10(p/p0) − v0</source>
      <translation>残留状態 v = C log10(p/p0) − v0 の C</translation>
    </message>
    <message>
      <source>Residual a</source>
      <translation>残留 a</translation>
    </message>
    <message>
      <source>Residual a in q/p0 = a (p/p0)^β</source>
      <translation>残留強度 q/p0 = a (p/p0)^β の a</translation>
    </message>
    <message>
      <source>Residual a* in q/2p0 = a* (σn/p0)^β*</source>
      <translation>残留強度 q/2p0 = a* (σn/p0)^β* の a*</translation>
    </message>
    <message>
      <source>Residual c (MPa)</source>
      <translation>残留 c (MPa)</translation>
    </message>
    <message>
      <source>Residual friction angle φr (°)</source>
      <translation>残留摩擦角 φr (°)</translation>
    </message>
    <message>
      <source>Residual q</source>
      <translation>残留 q</translation>
    </message>
    <message>
      <source>Residual q (MPa)</source>
      <translation>残留強度 q (MPa)</translation>
    </message>
    <message>
      <source>Residual soil</source>
      <translation>残積土</translation>
    </message>
    <message>
      <source>Residual strength at the crown</source>
      <translation>天端の残留強度</translation>
    </message>
    <message>
      <source>Residual strength at the wall</source>
      <translation>側壁の残留強度</translation>
    </message>
    <message>
      <source>Residual strength over stress, the lower of crown and wall</source>
      <translation>残留強度/応力（天端と側壁の小さい方）</translation>
    </message>
    <message>
      <source>Residual strength q</source>
      <translation>残留強度 q</translation>
    </message>
    <message>
      <source>Residual v0 in v = C log10(p/p0) − v0</source>
      <translation>残留状態 v = C log10(p/p0) − v0 の v0</translation>
    </message>
    <message>
      <source>Residual β</source>
      <translation>残留 β</translation>
    </message>
    <message>
      <source>Residual β in q/p0 = a (p/p0)^β</source>
      <translation>残留強度 q/p0 = a (p/p0)^β の β</translation>
    </message>
    <message>
      <source>Residual β* in q/2p0 = a* (σn/p0)^β*</source>
      <translation>残留強度 q/2p0 = a* (σn/p0)^β* の β*</translation>
    </message>
    <message>
      <source>Residual β, high end of the 90 % interval</source>
      <translation>残留強度の β の 90 % 区間の上端</translation>
    </message>
    <message>
      <source>Residual β, low end of the 90 % interval</source>
      <translation>残留強度の β の 90 % 区間の下端</translation>
    </message>
    <message>
      <source>Residual φ (°)</source>
      <translation>残留 φ (°)</translation>
    </message>
    <message>
      <source>Rests on</source>
      <translation>根拠</translation>
    </message>
    <message>
      <source>Result to draw</source>
      <translation>描画する結果</translation>
    </message>
    <message>
      <source>Review of a test</source>
      <translation>試験の照査</translation>
    </message>
    <message>
      <source>Review the tests</source>
      <translation>試験の照査</translation>
    </message>
    <message>
      <source>Review: accepted or rejected</source>
      <translation>照査：accepted、rejected</translation>
    </message>
    <message>
      <source>Revision</source>
      <translation>版</translation>
    </message>
    <message>
      <source>Rhyolite</source>
      <translation>流紋岩</translation>
    </message>
    <message>
      <source>Rock</source>
      <translation>岩盤</translation>
    </message>
    <message>
      <source>Rock mass from cores</source>
      <translation>コアから推定した岩盤</translation>
    </message>
    <message>
      <source>Rock mass strength</source>
      <translation>岩盤強度</translation>
    </message>
    <message>
      <source>Rock mass strength along a tunnel</source>
      <translation>トンネル沿いの岩盤強度</translation>
    </message>
    <message>
      <source>Rock mass: {verdict}</source>
      <translation>岩盤強度：{verdict}</translation>
    </message>
    <message>
      <source>Rock quality designation RQD</source>
      <translation>岩盤良好度 RQD</translation>
    </message>
    <message>
      <source>RockStrain cannot load {name} ({cause}): {cure}, then restart QGIS.</source>
      <translation>RockStrain は {name} を読み込めません（{cause}）。{cure}してから、QGIS を再起動してください。</translation>
    </message>
    <message>
      <source>RockStrain generated every file in this folder as an example. Nothing here was measured.</source>
      <translation>このフォルダのファイルは、すべて RockStrain がサンプルとして生成したものです。実測値は含まれていません。</translation>
    </message>
    <message>
      <source>RockStrain needs {names}: {cure}, then restart QGIS.</source>
      <translation>RockStrain には {names} が必要です。{cure}してから、QGIS を再起動してください。</translation>
    </message>
    <message>
      <source>RockStrain review</source>
      <translation>RockStrain 試験の照査</translation>
    </message>
    <message>
      <source>RockStrain version</source>
      <translation>RockStrain のバージョン</translation>
    </message>
    <message>
      <source>Rockhead</source>
      <translation>岩盤上面</translation>
    </message>
    <message>
      <source>Rockhead at</source>
      <translation>岩盤上面の標高</translation>
    </message>
    <message>
      <source>Route</source>
      <translation>ルート</translation>
    </message>
    <message>
      <source>Route {name}</source>
      <translation>ルート {name}</translation>
    </message>
    <message>
      <source>Routes compared</source>
      <translation>ルートの比較</translation>
    </message>
    <message>
      <source>Routes. A metre that is critical, squeezing or in soil counts three times as much against a route as a metre of caution. What is untested counts as the worst, so that no route wins by it.</source>
      <translation>【ルート】危険、押出し、土砂の 1 m は、注意の 1 m の 3 倍不利として数えます。未調査の区間は最悪として数えるため、未調査であることで有利になるルートはありません。</translation>
    </message>
    <message>
      <source>Row {row:.0f}: {reason}</source>
      <translation>{row:.0f} 行目：{reason}</translation>
    </message>
    <message>
      <source>Row {row}</source>
      <translation>{row} 行目</translation>
    </message>
    <message>
      <source>Row {row} names the hole {hole_id}, which matches no borehole, or several. Correct it or add the hole.</source>
      <translation>{row} 行目の孔名 {hole_id} に一致するボーリング孔がないか、複数あります。孔名を修正するか、孔を追加してください。</translation>
    </message>
    <message>
      <source>Row {row} writes the hole {owner} as {hole_id}. It is linked, but other programs may not link it.</source>
      <translation>{row} 行目では、孔 {owner} が {hole_id} と表記されています。関連付けましたが、ほかのソフトウェアでは関連付けられないことがあります。</translation>
    </message>
    <message>
      <source>Rows of test_id, seq, pressure_mpa and radius_mm. Without them, reported values are used.</source>
      <translation>test_id、seq、pressure_mpa、radius_mm の行。指定しない場合は報告値を用います。</translation>
    </message>
    <message>
      <source>Rows that name no hole are taken to be in the hole above them.</source>
      <translation>孔名のない行は、その上の行と同じ孔とみなします。</translation>
    </message>
    <message>
      <source>Rows with a name and thickness_m, or stiffness_mpa and capacity_mpa. The lightest that suffices is chosen.</source>
      <translation>name と、thickness_m または stiffness_mpa と capacity_mpa を持つ行。足りるうちで最も軽いものを選びます。</translation>
    </message>
    <message>
      <source>Rows with hole_id and the water's depth_m or level_m.</source>
      <translation>hole_id と、水位の depth_m または level_m を持つ行。</translation>
    </message>
    <message>
      <source>Rows with hole_id, depth_m and ucs_mpa or is50_mpa, and if known the core's e_mpa, gsi and mi.</source>
      <translation>hole_id、depth_m と、ucs_mpa または is50_mpa を持つ行。分かればコアの e_mpa、gsi、mi も。</translation>
    </message>
    <message>
      <source>Rows with hole_id, top_m, base_m and rqd_pct or gsi, and if known the recovery tcr_pct.</source>
      <translation>hole_id、top_m、base_m と、rqd_pct または gsi を持つ行。分かれば採取率 tcr_pct も。</translation>
    </message>
    <message>
      <source>R² of the peak fit</source>
      <translation>最大強度の回帰の R²</translation>
    </message>
    <message>
      <source>R² of the residual fit</source>
      <translation>残留強度の回帰の R²</translation>
    </message>
    <message>
      <source>Sakurai's band
(recalled values)</source>
      <translation>桜井の範囲
原典未確認</translation>
    </message>
    <message>
      <source>Sakurai's level I; default coefficient recalled, not checked</source>
      <translation>桜井の注意レベル I（既定の係数は原典未確認）</translation>
    </message>
    <message>
      <source>Sakurai's level II; default coefficient recalled, not checked</source>
      <translation>桜井の注意レベル II（既定の係数は原典未確認）</translation>
    </message>
    <message>
      <source>Sakurai's level III; default coefficient recalled, not checked</source>
      <translation>桜井の注意レベル III（既定の係数は原典未確認）</translation>
    </message>
    <message>
      <source>Sakurai's levels (recalled, not checked)</source>
      <translation>桜井の注意レベル（原典未確認）</translation>
    </message>
    <message>
      <source>Sakurai's levels must be three rising numbers, as in 1.438, 3.372, 7.905.</source>
      <translation>桜井の注意レベルは、1.438, 3.372, 7.905 のように昇順の 3 つの数値にしてください。</translation>
    </message>
    <message>
      <source>Sakurai's warning levels</source>
      <translation>桜井の注意レベル</translation>
    </message>
    <message>
      <source>Sand</source>
      <translation>砂</translation>
    </message>
    <message>
      <source>Sandstone</source>
      <translation>砂岩</translation>
    </message>
    <message>
      <source>Save the site as</source>
      <translation>調査地の保存先</translation>
    </message>
    <message>
      <source>Scale effect</source>
      <translation>寸法効果</translation>
    </message>
    <message>
      <source>Scale effect of plate loading</source>
      <translation>平板載荷の寸法効果</translation>
    </message>
    <message>
      <source>Scale effect. Joint stiffness is fitted to each plate test in a plane-strain finite element model, which is then loaded at the structure's width, after Iwata, Sasaki and Yoshinaka, “Analytical studies concerning scale effect of deformation properties in plate loading test by multiple yield model”.</source>
      <translation>【寸法効果】岩田・佐々木・吉中「複合降伏モデルによる平板載荷試験における変形特性の寸法効果に関する解析的検討」に従い、平面ひずみの有限要素モデルで不連続面の剛性を各平板載荷試験に合わせ、そのモデルを構造物の幅で載荷します。</translation>
    </message>
    <message>
      <source>Scale of the values</source>
      <translation>値の目盛</translation>
    </message>
    <message>
      <source>Scales the stiffness of two joint sets until the multiple yield model is as much softer than the intact rock as each plate test found the ground, then loads the same model over the structure's width. Kni and Ksi keep their ratio, and Vm shrinks as they grow. The result is a deformation modulus for uniform ground. It is usually above the test's, as a wide load reaches joints that the rock's weight has stiffened; weaker rock or faults below the test's reach are not in it. A test that is stiffer than the intact rock, as soft as soil, or narrower than the joint spacing gets no modulus, and its message says why.</source>
      <translation>母岩に対する複合降伏モデルの剛性の低下が各平板載荷試験と一致するよう 2 組の節理群の剛性を調整し、同じモデルを構造物の幅で載荷します。Kni と Ksi の比は一定とし、これらが大きいほど Vm を小さくします。結果は、一様な地盤としての変形係数です。幅の広い荷重は自重で剛性の増した深部の不連続面にまで及ぶため、通常は試験値より大きくなります。試験の影響範囲より深い弱い岩盤や断層は考慮されません。母岩より剛性が高い試験、土のように軟らかい試験、載荷幅が不連続面の間隔より小さい試験では変形係数を求めず、理由をメッセージに示します。</translation>
    </message>
    <message>
      <source>Schist</source>
      <translation>片岩</translation>
    </message>
    <message>
      <source>Screen a site</source>
      <translation>調査地の概略評価</translation>
    </message>
    <message>
      <source>Screen a site…</source>
      <translation>調査地の概略評価…</translation>
    </message>
    <message>
      <source>Screening by critical strain, made with RockStrain. It does not replace design.</source>
      <translation>RockStrain で作成した、限界ひずみによる概略評価です。設計に代わるものではありません。</translation>
    </message>
    <message>
      <source>Seating</source>
      <translation>孔壁への密着</translation>
    </message>
    <message>
      <source>Secant Es = {modulus} MPa</source>
      <translation>割線 Es = {modulus} MPa</translation>
    </message>
    <message>
      <source>Secant modulus Es</source>
      <translation>割線弾性係数 Es</translation>
    </message>
    <message>
      <source>Section</source>
      <translation>縦断</translation>
    </message>
    <message>
      <source>Section: ground, holes and ratio</source>
      <translation>縦断図：地表面・孔・ひずみ比</translation>
    </message>
    <message>
      <source>Section: tests and text</source>
      <translation>縦断図：試験・文字</translation>
    </message>
    <message>
      <source>Section: tunnel, strata and band</source>
      <translation>縦断図：トンネル・地層・区間幅</translation>
    </message>
    <message>
      <source>Serpentinite</source>
      <translation>蛇紋岩</translation>
    </message>
    <message>
      <source>Set aside as far from the line: {tests}.</source>
      <translation>直線から大きく外れるため除外：{tests}。</translation>
    </message>
    <message>
      <source>Sets the dilation in the c-φ fit and in Hughes's. Leave empty for the contractor's, or else about 30°.</source>
      <translation>c-φ のあてはめと Hughes の方法でのダイラタンシーを決めます。空欄の場合は試験業者の値、それもなければ約 30° とします。</translation>
    </message>
    <message>
      <source>Sets σh = K0 γ z for tests without their own sigma_h_mpa. Leave empty to take σh from each curve, and K0 = ν/(1 − ν) where the curve gives none.</source>
      <translation>sigma_h_mpa のない試験で σh = K0 γ z とします。空欄の場合は σh を各曲線から求め、曲線から得られなければ K0 = ν/(1 − ν) とします。</translation>
    </message>
    <message>
      <source>Settle the weak tests that were left out beside {length:.0f} m.</source>
      <translation>{length:.0f} m の近くで除外された弱い試験の扱いを確定してください。</translation>
    </message>
    <message>
      <source>Settlement</source>
      <translation>沈下量</translation>
    </message>
    <message>
      <source>Settlement (mm)</source>
      <translation>沈下量 (mm)</translation>
    </message>
    <message>
      <source>Settlement / B (mm/m)</source>
      <translation>沈下量 / B (mm/m)</translation>
    </message>
    <message>
      <source>Settlement field (mm)</source>
      <translation>沈下量のフィールド (mm)</translation>
    </message>
    <message>
      <source>Settlement in time</source>
      <translation>沈下の経時変化</translation>
    </message>
    <message>
      <source>Settlement in time, and the last strains against the warning levels.</source>
      <translation>沈下の経時変化と、警戒レベルに対する最新のひずみ。</translation>
    </message>
    <message>
      <source>Settlement of the surface</source>
      <translation>地表面の沈下</translation>
    </message>
    <message>
      <source>Settlement profiles</source>
      <translation>沈下形状</translation>
    </message>
    <message>
      <source>Settlement unit</source>
      <translation>沈下量の単位</translation>
    </message>
    <message>
      <source>Settlement without joints</source>
      <translation>不連続面なしの沈下量</translation>
    </message>
    <message>
      <source>Settlements are negative</source>
      <translation>沈下を負の値で記録</translation>
    </message>
    <message>
      <source>Settles numbers such as 1,234 where the rest of the file does not.</source>
      <translation>1,234 のような数値を、ファイルのほかの部分から判別できない場合に用います。</translation>
    </message>
    <message>
      <source>Several boreholes share a name, and each gets the same summary: {names}.</source>
      <translation>同じ名前のボーリング孔が複数あり、それぞれに同じ集計値を付けました：{names}。</translation>
    </message>
    <message>
      <source>Several columns are headed '{heading}'. Add its unit in {parameter}, or rename one in the file.</source>
      <translation>見出しが「{heading}」の列が複数あります。{parameter} に単位も書くか、ファイルの見出しを変更してください。</translation>
    </message>
    <message>
      <source>Several in one file are averaged, as arms.</source>
      <translation>1 つのファイルに複数あれば、アームとして平均します。</translation>
    </message>
    <message>
      <source>Several layers could be this site's {tables}. Check the choice with the button beside the site.</source>
      <translation>この調査地の{tables}に該当しそうなレイヤが複数あります。調査地の横のボタンで選択を確認してください。</translation>
    </message>
    <message>
      <source>Severity: error or warning</source>
      <translation>重大度：error、warning</translation>
    </message>
    <message>
      <source>Shale</source>
      <translation>頁岩</translation>
    </message>
    <message>
      <source>Share (%)</source>
      <translation>割合 (%)</translation>
    </message>
    <message>
      <source>Share of the checked tests inside their 90 % interval</source>
      <translation>検証した試験のうち 90 % 区間に入る割合</translation>
    </message>
    <message>
      <source>Share of the estimate that comes from lower bounds</source>
      <translation>推定値に占める下限値の寄与</translation>
    </message>
    <message>
      <source>Share of the site</source>
      <translation>調査地に占める割合</translation>
    </message>
    <message>
      <source>Shear modulus G</source>
      <translation>せん断弾性係数 G</translation>
    </message>
    <message>
      <source>Shear modulus G (MPa)</source>
      <translation>せん断弾性係数 G (MPa)</translation>
    </message>
    <message>
      <source>Shear stiffness of a joint under no shear and the reference normal stress.</source>
      <translation>せん断応力がなく、基準垂直応力が作用しているときの不連続面のせん断剛性。</translation>
    </message>
    <message>
      <source>Shear strain (%)</source>
      <translation>せん断ひずみ (%)</translation>
    </message>
    <message>
      <source>Shear strength under no normal stress.</source>
      <translation>垂直応力が 0 のときのせん断強度。</translation>
    </message>
    <message>
      <source>Shear stress τ (MPa)</source>
      <translation>せん断応力 τ (MPa)</translation>
    </message>
    <message>
      <source>Sheet as PDF</source>
      <translation>図面の PDF</translation>
    </message>
    <message>
      <source>Show the layers</source>
      <translation>レイヤを表示</translation>
    </message>
    <message>
      <source>Show the table and mark its columns…</source>
      <translation>表を表示して列を指定…</translation>
    </message>
    <message>
      <source>Show the whole record (W)</source>
      <translation>記録全体を表示 (W)</translation>
    </message>
    <message>
      <source>Silt</source>
      <translation>シルト</translation>
    </message>
    <message>
      <source>Siltstone</source>
      <translation>シルト岩</translation>
    </message>
    <message>
      <source>Site</source>
      <translation>調査地</translation>
    </message>
    <message>
      <source>Site GeoPackage</source>
      <translation>調査地の GeoPackage</translation>
    </message>
    <message>
      <source>Sites</source>
      <translation>調査地</translation>
    </message>
    <message>
      <source>Size of the domain (plate widths)</source>
      <translation>解析領域の大きさ（載荷幅の倍数）</translation>
    </message>
    <message>
      <source>Slate</source>
      <translation>粘板岩</translation>
    </message>
    <message>
      <source>Slope of Py on σh</source>
      <translation>σh に対する Py の勾配</translation>
    </message>
    <message>
      <source>Soil</source>
      <translation>土砂</translation>
    </message>
    <message>
      <source>Solid core recovery</source>
      <translation>柱状コア採取率</translation>
    </message>
    <message>
      <source>Some holes have grid coordinates only and others degrees only, so not all are on the map. Import the file in QGIS, and choose its grid as the CRS.</source>
      <translation>平面座標だけの孔と経緯度だけの孔があるため、一部の孔は地図に表示されません。QGIS でファイルを読み込み、その平面座標系を CRS に選んでください。</translation>
    </message>
    <message>
      <source>Some of its tests have changed since it was worked out.</source>
      <translation>算定後に、根拠とした試験の一部が変更されています。</translation>
    </message>
    <message>
      <source>Some results do not record that RockStrain made them. They are shown as given, whatever their method.</source>
      <translation>一部の結果には、RockStrain で作成した記録がありません。求め方によらず、与えられた値をそのまま示します。</translation>
    </message>
    <message>
      <source>Someone else has just changed its rows.</source>
      <translation>ほかのユーザーが直前に行を変更しました。</translation>
    </message>
    <message>
      <source>Source file</source>
      <translation>元のファイル</translation>
    </message>
    <message>
      <source>Source of the levels</source>
      <translation>標高の出所</translation>
    </message>
    <message>
      <source>Source of σh (number of tests)</source>
      <translation>σh の出所 (試験数)</translation>
    </message>
    <message>
      <source>Spacing of both joint sets. 0 gives rock without joints.</source>
      <translation>2 組の節理群に共通の間隔。0 にすると不連続面のない岩盤になります。</translation>
    </message>
    <message>
      <source>Specimen diameter (mm)</source>
      <translation>供試体の直径 (mm)</translation>
    </message>
    <message>
      <source>Specimen height (mm)</source>
      <translation>供試体の高さ (mm)</translation>
    </message>
    <message>
      <source>Splits each record into its phases and finds the modulus, σh, the yield pressure, the critical strain, c and φ, cu, the limit pressure and the stiffness of each loop, with no manual picks. A Ménard test gives EM, the creep pressure and pLM. Picks stored with the tests are honoured.
A test that never yielded gives lower bounds. A failed test is unusable, with the reason. A test without a curve gets its critical strain from the reported values.</source>
      <translation>各記録を載荷の段階に分け、変形係数、σh、降伏圧、限界ひずみ、c と φ、cu、極限圧、各ループの剛性を、手動指定なしで求めます。メナール試験からは EM、クリープ圧、pLM が得られます。試験に保存された手動指定があれば、それに従います。
降伏しなかった試験からは下限値が得られます。失敗した試験は、理由を付けて使用不可とします。曲線のない試験の限界ひずみは、報告値から求めます。</translation>
    </message>
    <message>
      <source>Spread evenly from the crown to the invert. A single test is at the axis.</source>
      <translation>天端からインバートまで等間隔に配置します。1 試験の場合はトンネル中心です。</translation>
    </message>
    <message>
      <source>Squeezing</source>
      <translation>押し出し性</translation>
    </message>
    <message>
      <source>Squeezing (m)</source>
      <translation>押出し (m)</translation>
    </message>
    <message>
      <source>Squeezing class after Hoek and Marinos</source>
      <translation>Hoek・Marinos による押し出し性の区分</translation>
    </message>
    <message>
      <source>Stability</source>
      <translation>安定性</translation>
    </message>
    <message>
      <source>Stable</source>
      <translation>安定</translation>
    </message>
    <message>
      <source>Stable, but in doubt</source>
      <translation>安定（疑義あり）</translation>
    </message>
    <message>
      <source>Stable, but may be critical</source>
      <translation>安定（危険の可能性あり）</translation>
    </message>
    <message>
      <source>Stable: ε0/εr from 2</source>
      <translation>安定：ε0/εr が 2 以上</translation>
    </message>
    <message>
      <source>Standard deviation of ln ε0 about the trend</source>
      <translation>回帰線まわりの ln ε0 の標準偏差</translation>
    </message>
    <message>
      <source>Standard deviation of ln(ε0·E), with that of the cores' bias</source>
      <translation>ln(ε0·E) の標準偏差 (コアの偏りの誤差を含む)</translation>
    </message>
    <message>
      <source>Start chainage (m)</source>
      <translation>起点の追加距離 (m)</translation>
    </message>
    <message>
      <source>Start chainage field</source>
      <translation>起点の追加距離のフィールド</translation>
    </message>
    <message>
      <source>Start loops only after yield, as earlier ones blur it (loops: {loops}).</source>
      <translation>降伏前のループは降伏点を不明瞭にするため、ループは降伏後に始めてください（ループ：{loops}）。</translation>
    </message>
    <message>
      <source>Start of the straight part Ps</source>
      <translation>初期圧 Ps（直線部の始点）</translation>
    </message>
    <message>
      <source>Station</source>
      <translation>測点</translation>
    </message>
    <message>
      <source>Stations</source>
      <translation>測点</translation>
    </message>
    <message>
      <source>Stations stand at whole multiples of this chainage, and at both ends.</source>
      <translation>追加距離がこの値の整数倍となる位置と両端に、測点を置きます。</translation>
    </message>
    <message>
      <source>Status</source>
      <translation>状態</translation>
    </message>
    <message>
      <source>Status without the engineer's picks</source>
      <translation>手動指定なしの状態</translation>
    </message>
    <message>
      <source>Stays elastic</source>
      <translation>弾性のまま</translation>
    </message>
    <message>
      <source>Steel has 0.3.</source>
      <translation>鋼は 0.3 です。</translation>
    </message>
    <message>
      <source>Step between stations (m)</source>
      <translation>測点の間隔 (m)</translation>
    </message>
    <message>
      <source>Step for joint angles (°)</source>
      <translation>不連続面の角度の刻み (°)</translation>
    </message>
    <message>
      <source>Steps without a pressure or a volume were left out.</source>
      <translation>圧力または体積のない段階を除外しました。</translation>
    </message>
    <message>
      <source>Stiffness</source>
      <translation>剛性</translation>
    </message>
    <message>
      <source>Stiffness (MPa)</source>
      <translation>剛性 (MPa)</translation>
    </message>
    <message>
      <source>Stiffness exponent nj</source>
      <translation>剛性係数 nj</translation>
    </message>
    <message>
      <source>Stiffness of the support (MPa)</source>
      <translation>支保の剛性 (MPa)</translation>
    </message>
    <message>
      <source>Stiffness of the support, pressure over strain</source>
      <translation>支保の剛性 (圧力 / ひずみ)</translation>
    </message>
    <message>
      <source>Stiffness of the unload-reload loops against strain.</source>
      <translation>除荷・再載荷ループの剛性とひずみの関係。</translation>
    </message>
    <message>
      <source>Straight</source>
      <translation>直線部</translation>
    </message>
    <message>
      <source>Straight part</source>
      <translation>直線部</translation>
    </message>
    <message>
      <source>Strain (%)</source>
      <translation>ひずみ (%)</translation>
    </message>
    <message>
      <source>Strain above half of ε0</source>
      <translation>ひずみが ε0 の半分を超過</translation>
    </message>
    <message>
      <source>Strain above ε0</source>
      <translation>ひずみが ε0 を超過</translation>
    </message>
    <message>
      <source>Strain after Hoek and Marinos</source>
      <translation>Hoek・Marinos によるひずみ</translation>
    </message>
    <message>
      <source>Strain along the tunnel, in time and on Sakurai's chart.</source>
      <translation>ひずみの縦断分布、経時変化、桜井の図へのプロット。</translation>
    </message>
    <message>
      <source>Strain that the readings should reach</source>
      <translation>計測値が達する見込みのひずみ</translation>
    </message>
    <message>
      <source>Strain unit</source>
      <translation>ひずみの単位</translation>
    </message>
    <message>
      <source>Strain up to half of ε0</source>
      <translation>ひずみが ε0 の半分以下</translation>
    </message>
    <message>
      <source>Strain with the plastic zone, unsupported</source>
      <translation>無支保での塑性領域を考慮したひずみ</translation>
    </message>
    <message>
      <source>Strata</source>
      <translation>地層</translation>
    </message>
    <message>
      <source>Strata with no known hole or no thickness are left out, in: {names}.</source>
      <translation>孔が不明な地層や層厚のない地層を除外しました：{names}。</translation>
    </message>
    <message>
      <source>Strength against joint angle</source>
      <translation>強度と不連続面の角度</translation>
    </message>
    <message>
      <source>Strength against joint angle needs
an intact envelope, and joints or residuals.</source>
      <translation>強度と不連続面の角度の図には、母岩の包絡線と、不連続面または残留強度の試験が必要です。</translation>
    </message>
    <message>
      <source>Strength against joint angle: {unit}</source>
      <translation>強度と不連続面の角度：{unit}</translation>
    </message>
    <message>
      <source>Strength against the wall stress</source>
      <translation>壁面の応力に対する強度の判定</translation>
    </message>
    <message>
      <source>Strength at the crown {name}</source>
      <translation>天端の強度 {name}</translation>
    </message>
    <message>
      <source>Strength at the wall {name}</source>
      <translation>側壁の強度 {name}</translation>
    </message>
    <message>
      <source>Strength envelopes</source>
      <translation>破壊包絡線</translation>
    </message>
    <message>
      <source>Strength envelopes from triaxial tests</source>
      <translation>三軸試験による破壊包絡線</translation>
    </message>
    <message>
      <source>Strength envelopes: {unit}</source>
      <translation>破壊包絡線：{unit}</translation>
    </message>
    <message>
      <source>Strength for the closure: curves, cores, table, or elastic where Py proves it</source>
      <translation>内空ひずみに用いた強度: curves、cores、table、または Py から弾性といえる場合は elastic</translation>
    </message>
    <message>
      <source>Strength from</source>
      <translation>強度の出所</translation>
    </message>
    <message>
      <source>Strength from depth</source>
      <translation>深度分布から求めた強度</translation>
    </message>
    <message>
      <source>Strength of the concrete</source>
      <translation>コンクリートの強度</translation>
    </message>
    <message>
      <source>Strength of the concrete (MPa)</source>
      <translation>コンクリートの強度 (MPa)</translation>
    </message>
    <message>
      <source>Strength of the units</source>
      <translation>地質区分ごとの強度</translation>
    </message>
    <message>
      <source>Strength σci (MPa)</source>
      <translation>一軸圧縮強さ σci (MPa)</translation>
    </message>
    <message>
      <source>Stress</source>
      <translation>応力</translation>
    </message>
    <message>
      <source>Stress and the three strengths against chainage.</source>
      <translation>追加距離に対する応力と 3 つの強度。</translation>
    </message>
    <message>
      <source>Stress and volume against axial strain, for all curves.</source>
      <translation>全曲線の、軸ひずみに対する応力と体積ひずみ。</translation>
    </message>
    <message>
      <source>Stress field</source>
      <translation>応力分布</translation>
    </message>
    <message>
      <source>Stress unit</source>
      <translation>応力の単位</translation>
    </message>
    <message>
      <source>Stresses still need the area correction</source>
      <translation>応力は断面積補正前の値</translation>
    </message>
    <message>
      <source>Stronger than the laboratory</source>
      <translation>室内試験より強い</translation>
    </message>
    <message>
      <source>Such as the name of the project.</source>
      <translation>業務名など。</translation>
    </message>
    <message>
      <source>Such as the report's status.</source>
      <translation>報告書の版や位置付けなど。</translation>
    </message>
    <message>
      <source>Summary written by</source>
      <translation>集計の作成元</translation>
    </message>
    <message>
      <source>Support</source>
      <translation>支保</translation>
    </message>
    <message>
      <source>Support by reach</source>
      <translation>区間別の支保</translation>
    </message>
    <message>
      <source>Support classes</source>
      <translation>支保パターン</translation>
    </message>
    <message>
      <source>Support classes.</source>
      <translation>支保パターン。</translation>
    </message>
    <message>
      <source>Support pressure</source>
      <translation>支保内圧</translation>
    </message>
    <message>
      <source>Support pressure (MPa)</source>
      <translation>支保内圧 (MPa)</translation>
    </message>
    <message>
      <source>Support pressure of that closure</source>
      <translation>その内空ひずみの支保圧</translation>
    </message>
    <message>
      <source>Support. It takes load after the share of closure that Vlachopoulos and Diederichs give for its distance behind the face, and is elastic up to its capacity. Sprayed concrete is a closed ring at full strength.</source>
      <translation>【支保】切羽からの距離に応じて Vlachopoulos と Diederichs が与える割合の変位が生じた後に荷重を受け、耐力まで弾性とします。吹付けコンクリートは所定強度に達した閉合リングとします。</translation>
    </message>
    <message>
      <source>Symmetry, 1 for a perfect lens</source>
      <translation>対称度（完全なレンズ形で 1）</translation>
    </message>
    <message>
      <source>Table</source>
      <translation>表</translation>
    </message>
    <message>
      <source>Table: boreholes, tests, strata, readings, rock_tests, core or water</source>
      <translation>テーブル: boreholes、tests、strata、readings、rock_tests、core、water のいずれか</translation>
    </message>
    <message>
      <source>Tables</source>
      <translation>テーブル</translation>
    </message>
    <message>
      <source>Takeuchi's family of curves</source>
      <translation>武内の曲線群</translation>
    </message>
    <message>
      <source>Takeuchi's family of curves, the c-φ fit, cu, and Hughes's φ and ψ.</source>
      <translation>武内の曲線群、c-φ の当てはめ、cu、Hughes の φ と ψ。</translation>
    </message>
    <message>
      <source>Takeuchi's model holds shear strength constant after yield. Where it gives Py in frictional ground, it can read Py, and with it ε0, up to a third too high, which is on the unsafe side.</source>
      <translation>武内のモデルは降伏後のせん断強度を一定とします。摩擦性の地山でこのモデルから Py を求めると、Py と ε0 を最大で 3 分の 1 ほど高く読むことがあり、これは危険側です。</translation>
    </message>
    <message>
      <source>Talus</source>
      <translation>崖錐</translation>
    </message>
    <message>
      <source>Tangent Et = {modulus} MPa</source>
      <translation>接線 Et = {modulus} MPa</translation>
    </message>
    <message>
      <source>Tangent and secant moduli are of the first loading</source>
      <translation>接線・割線弾性係数は処女載荷の値</translation>
    </message>
    <message>
      <source>Tangent modulus Et</source>
      <translation>接線弾性係数 Et</translation>
    </message>
    <message>
      <source>Terrain</source>
      <translation>地形</translation>
    </message>
    <message>
      <source>Terrain and stress</source>
      <translation>地形と応力</translation>
    </message>
    <message>
      <source>Terrain model</source>
      <translation>地形モデル</translation>
    </message>
    <message>
      <source>Test</source>
      <translation>試験</translation>
    </message>
    <message>
      <source>Test results</source>
      <translation>試験結果</translation>
    </message>
    <message>
      <source>Test without this value</source>
      <translation>この値のない試験</translation>
    </message>
    <message>
      <source>Tests</source>
      <translation>試験</translation>
    </message>
    <message>
      <source>Tests and cores</source>
      <translation>試験とコア</translation>
    </message>
    <message>
      <source>Tests checked by leaving their borehole out</source>
      <translation>1 孔抜きで検証した試験数</translation>
    </message>
    <message>
      <source>Tests farther from the axis than this, with differences in level weighted, are not used.</source>
      <translation>標高差に重みを付けた距離で、トンネル中心からこれより遠い試験は用いません。</translation>
    </message>
    <message>
      <source>Tests in a disturbed wall ({count}): {names}.</source>
      <translation>孔壁が乱れていた試験（{count} 件）：{names}。</translation>
    </message>
    <message>
      <source>Tests in a disturbed wall count for the moduli only.</source>
      <translation>孔壁が乱れた試験は、変形係数の集計にだけ用いています。</translation>
    </message>
    <message>
      <source>Tests in each hole</source>
      <translation>1 孔当たりの試験数</translation>
    </message>
    <message>
      <source>Tests in other ground only</source>
      <translation>別の地盤の試験のみ</translation>
    </message>
    <message>
      <source>Tests in the peak fit</source>
      <translation>最大強度の回帰に用いた試験数</translation>
    </message>
    <message>
      <source>Tests in the residual fit</source>
      <translation>残留強度の回帰に用いた試験数</translation>
    </message>
    <message>
      <source>Tests it rests on, as a JSON list</source>
      <translation>根拠とした試験（JSON リスト）</translation>
    </message>
    <message>
      <source>Tests it rests on, heaviest first, as a JSON list</source>
      <translation>根拠とした試験（重みの大きい順、JSON リスト）</translation>
    </message>
    <message>
      <source>Tests on cores</source>
      <translation>コア試験</translation>
    </message>
    <message>
      <source>Tests on cores: {tests}. Core runs: {runs}. Water levels: {levels}.</source>
      <translation>コアの試験: {tests}。コア採取区間: {runs}。水位: {levels}。</translation>
    </message>
    <message>
      <source>Tests on this length of core; with none, its strength is the nearest length's</source>
      <translation>このコア区間の試験数 (0 の場合、強度は最寄りの区間のもの)</translation>
    </message>
    <message>
      <source>Tests or results</source>
      <translation>試験または試験結果</translation>
    </message>
    <message>
      <source>Tests outside these levels, or with no level, do not count. Empty means no limit.</source>
      <translation>この標高範囲の外の試験と、標高のない試験は考慮しません。空欄は制限なしです。</translation>
    </message>
    <message>
      <source>Tests set aside</source>
      <translation>除外した試験</translation>
    </message>
    <message>
      <source>Tests that are linked already: points with test_id, hole_id and depth_m.</source>
      <translation>関連付け済みの試験。test_id、hole_id、depth_m を持つ点です。</translation>
    </message>
    <message>
      <source>Tests that are unusable or rejected</source>
      <translation>使用不可または棄却の試験数</translation>
    </message>
    <message>
      <source>Tests that count for Py, ε0, c and φ</source>
      <translation>Py、ε0、c、φ の集計に用いた試験数</translation>
    </message>
    <message>
      <source>Tests that did not yield</source>
      <translation>降伏しなかった試験数</translation>
    </message>
    <message>
      <source>Tests that the map did not use ({count}), among them: {tests}.</source>
      <translation>図に用いなかった試験 ({count}) の一部: {tests}。</translation>
    </message>
    <message>
      <source>Tests that the map did not use ({count}): {tests}.</source>
      <translation>図に用いなかった試験 ({count}): {tests}。</translation>
    </message>
    <message>
      <source>Tests that the map does not use</source>
      <translation>評価図に使われていない試験</translation>
    </message>
    <message>
      <source>Tests that were set aside, each with its reason.</source>
      <translation>除外した試験と、その理由。</translation>
    </message>
    <message>
      <source>Tests that yielded</source>
      <translation>降伏した試験数</translation>
    </message>
    <message>
      <source>Tests used</source>
      <translation>使用した試験数</translation>
    </message>
    <message>
      <source>Tests with no known status ({count}): {names}.</source>
      <translation>状態が不明な試験（{count} 件）：{names}。</translation>
    </message>
    <message>
      <source>Tests with status and py_mpa, and with sigma_h_mpa or a depth.</source>
      <translation>status と py_mpa、および sigma_h_mpa または深度を持つ試験。</translation>
    </message>
    <message>
      <source>Tests with the engineer's own picks ({count}): {names}.</source>
      <translation>技術者が手動指定した試験（{count} 件）：{names}。</translation>
    </message>
    <message>
      <source>Tests with the same value are fitted together. Without a choice, the field 'unit' is used.</source>
      <translation>値が同じ試験をまとめて回帰します。指定しない場合は、フィールド「unit」を用います。</translation>
    </message>
    <message>
      <source>Tests without a usable yield pressure</source>
      <translation>使用できる降伏圧のない試験数</translation>
    </message>
    <message>
      <source>Tests: {count} in all, of which {yielded} yielded, {no_yield} gave lower bounds only, and {unusable} gave no critical strain.</source>
      <translation>試験は全 {count} 件で、降伏したものが {yielded} 件、下限値だけが得られたものが {no_yield} 件、限界ひずみが求まらなかったものが {unusable} 件です。</translation>
    </message>
    <message>
      <source>Text</source>
      <translation>文字</translation>
    </message>
    <message>
      <source>Text encoding</source>
      <translation>文字コード</translation>
    </message>
    <message>
      <source>That is too few: the map is less sure than it says.</source>
      <translation>これは少なすぎ、評価は表示ほど確かではありません。</translation>
    </message>
    <message>
      <source>That modulus over the measured one</source>
      <translation>実測の変形係数に対する比</translation>
    </message>
    <message>
      <source>That pick does not fit the curve, and was not kept. The straight part needs two readings of first loading, and Py must lie between its start and the highest pressure.</source>
      <translation>この指定は曲線に合わないため、保存しませんでした。直線部には処女載荷の測定値が 2 点必要で、Py は直線部の始点と最大圧力の間になければなりません。</translation>
    </message>
    <message>
      <source>That pressure, high end of the 90 % interval</source>
      <translation>その圧力の 90 % 区間の上端</translation>
    </message>
    <message>
      <source>The CRS of '{layer}' is in feet, and nothing shows the unit of its levels. They were taken to be in metres; if they are feet, multiply them by 0.3048.</source>
      <translation>「{layer}」の CRS はフィート単位ですが、標高の単位を示すものがありません。メートルとみなしました。フィートであれば 0.3048 を掛けてください。</translation>
    </message>
    <message>
      <source>The GeoPackage does not record this of it: {what}.</source>
      <translation>GeoPackage に次の記録がありません: {what}。</translation>
    </message>
    <message>
      <source>The GeoPackage has lost its table {table}. Screen the site again.</source>
      <translation>GeoPackage からテーブル {table} がなくなっています。概略評価をやり直してください。</translation>
    </message>
    <message>
      <source>The XML is broken at line {line}: {cause}. Export the file again.</source>
      <translation>XML の {line} 行目が壊れています：{cause}。ファイルを出力し直してください。</translation>
    </message>
    <message>
      <source>The Z of '{layer}' was taken to be in feet, like its CRS, and turned into metres. If that is wrong, give the portal levels or a table of axis levels.</source>
      <translation>「{layer}」の Z は CRS と同じフィート単位とみなし、メートルに換算しました。誤りであれば、坑口の標高か中心線標高の表を指定してください。</translation>
    </message>
    <message>
      <source>The alignment '{name}' has Z = 0 throughout. If that is not its level, give the portal levels.</source>
      <translation>線形「{name}」は全区間で Z = 0 です。実際の標高でない場合は、坑口の標高を指定してください。</translation>
    </message>
    <message>
      <source>The alignment '{name}' has no length in plan. Draw it as a line.</source>
      <translation>線形「{name}」は平面上の長さがありません。線として描いてください。</translation>
    </message>
    <message>
      <source>The alignment '{name}' has no levels. Give it Z values, a depth, both portal levels or a table of axis levels.</source>
      <translation>線形「{name}」に標高がありません。Z 値、深さ、両坑口の標高、または軸標高の表を指定してください。</translation>
    </message>
    <message>
      <source>The alignment '{name}' is over {limit:g} km long. Check the layer's CRS.</source>
      <translation>線形「{name}」の延長が {limit:g} km を超えています。レイヤの CRS を確認してください。</translation>
    </message>
    <message>
      <source>The alignment in stretches of one class.</source>
      <translation>判定が同じ区間ごとに分けた線形。</translation>
    </message>
    <message>
      <source>The alignment is as it was, but the tunnel of {before:.6g} m would move or become {after:.6g} m.</source>
      <translation>線形は変わっていないのに、延長 {before:.6g} m のトンネルが移動するか {after:.6g} m になってしまいます。</translation>
    </message>
    <message>
      <source>The alignment.</source>
      <translation>線形。</translation>
    </message>
    <message>
      <source>The alignments side by side, the least troubled first.</source>
      <translation>線形の比較。問題の少ない順です。</translation>
    </message>
    <message>
      <source>The analysis did not converge beyond the load level {level:.3g}.</source>
      <translation>荷重レベル {level:.3g} を超えると解析が収束しませんでした。</translation>
    </message>
    <message>
      <source>The analysis did not converge beyond {pressure:.3g} MPa. The joints may be close to giving way: lower the pressure, or try more load steps.</source>
      <translation>{pressure:.3g} MPa を超えると解析が収束しませんでした。不連続面が破壊に近い可能性があります。圧力を下げるか、載荷ステップを増やしてください。</translation>
    </message>
    <message>
      <source>The analysis did not converge beyond {pressure:.3g} MPa: the ground gives way under the plate. Lower the pressure, or check the joints' strength and stiffness.</source>
      <translation>{pressure:.3g} MPa を超えると解析が収束しませんでした。載荷板の下で岩盤が破壊しています。圧力を下げるか、不連続面の強度と剛性を確認してください。</translation>
    </message>
    <message>
      <source>The analysis did not converge under the rock's own weight. Check the joints' strength.</source>
      <translation>岩盤の自重解析が収束しませんでした。不連続面の強度を確認してください。</translation>
    </message>
    <message>
      <source>The analysis failed on this record. Check its readings for wrong values.</source>
      <translation>この記録の解析に失敗しました。測定値に誤りがないか確認してください。</translation>
    </message>
    <message>
      <source>The angle of {angle:g}° from the vertical is not that of a downward hole.</source>
      <translation>鉛直から {angle:g}° という角度は、下向きの孔のものではありません。</translation>
    </message>
    <message>
      <source>The attachment of hole '{hole}' was not found. Correct its path.</source>
      <translation>孔「{hole}」の添付ファイルが見つかりません。パスを修正してください。</translation>
    </message>
    <message>
      <source>The automatic scale is logarithmic where the values differ by more than 30 times.</source>
      <translation>自動の場合、値の開きが 30 倍を超えると対数目盛になります。</translation>
    </message>
    <message>
      <source>The axial strain does not grow as the load rises. Check the columns and their signs.</source>
      <translation>荷重が増えても軸ひずみが増えていません。列とその符号を確認してください。</translation>
    </message>
    <message>
      <source>The axial strain reaches {strain:.0f} %. Check its unit, and write it as in 'Axial strain (%)'.</source>
      <translation>軸ひずみが {strain:.0f} % に達しています。単位を確認し、「Axial strain (%)」のように書いてください。</translation>
    </message>
    <message>
      <source>The axis levels fit the ground and the tests only as feet. Give them in metres.</source>
      <translation>中心線の標高は、フィートとした場合にのみ地表面および試験と整合します。メートルで指定してください。</translation>
    </message>
    <message>
      <source>The best c-φ curve does not follow the readings, and is not drawn.</source>
      <translation>最良の c-φ 曲線は測定値に沿わないため、描いていません。</translation>
    </message>
    <message>
      <source>The borehole's triaxial and plate load tests, and the strength of its units.</source>
      <translation>この孔の三軸試験と平板載荷試験、および地質区分ごとの強度。</translation>
    </message>
    <message>
      <source>The boreholes are not a layer that can be changed. Write to a copy.</source>
      <translation>このボーリング孔は変更できるレイヤではありません。コピーに書き込んでください。</translation>
    </message>
    <message>
      <source>The boreholes' CRS has no EPSG code, so the file states none. Tell the recipient what it is.</source>
      <translation>ボーリング孔の CRS に EPSG コードがないため、ファイルに CRS は記載されません。受領者に CRS を伝えてください。</translation>
    </message>
    <message>
      <source>The boreholes.</source>
      <translation>ボーリング孔。</translation>
    </message>
    <message>
      <source>The c-φ fit</source>
      <translation>c-φ 解析</translation>
    </message>
    <message>
      <source>The c-φ fit needs a test that went well beyond yield.</source>
      <translation>c-φ 解析には、降伏後も十分に載荷した試験が必要です。</translation>
    </message>
    <message>
      <source>The calibration in a pipe has too few steps at high pressure. Repeat it.</source>
      <translation>鋼管内の校正に、高い圧力の段階が足りません。校正をやり直してください。</translation>
    </message>
    <message>
      <source>The calibration {files} is missing or cannot be read. Put it beside the test.</source>
      <translation>校正 {files} が見つからないか、読み込めません。試験と同じフォルダに置いてください。</translation>
    </message>
    <message>
      <source>The cavity did not double in volume, so pLM is extrapolated.</source>
      <translation>空洞の体積が 2 倍に達しなかったため、pLM は外挿値です。</translation>
    </message>
    <message>
      <source>The cavity's radius comes out as {radius:.3g} mm. Check the unit, and what the column measures.</source>
      <translation>孔の半径が {radius:.3g} mm になります。単位と、その列が何の測定値かを確認してください。</translation>
    </message>
    <message>
      <source>The check of coverage found no gap.</source>
      <translation>充足度の確認では、調査不足区間は見つかりませんでした。</translation>
    </message>
    <message>
      <source>The chosen yield method has no solution for this curve and σh; the field 'method' names the one used.</source>
      <translation>選択した降伏圧の求め方では、この曲線と σh に対する解がありません。実際に用いた方法はフィールド「method」にあります。</translation>
    </message>
    <message>
      <source>The class at every chainage and level, for the long section.</source>
      <translation>縦断図のための、すべての追加距離と標高での区分。</translation>
    </message>
    <message>
      <source>The class that the tunnel would have at other levels, to draw behind the section.</source>
      <translation>縦断図の背景に描く、トンネルをほかの高さに置いた場合の区分。</translation>
    </message>
    <message>
      <source>The closure, over the radius, that support_mpa and a support class must hold.</source>
      <translation>support_mpa と支保パターンが抑えるべき内空ひずみ (半径比)。</translation>
    </message>
    <message>
      <source>The coefficients of Sakurai's band are recalled, not checked against his paper.</source>
      <translation>桜井の範囲の係数は記憶に基づく値で、原論文とは照合していません。</translation>
    </message>
    <message>
      <source>The collar of {name} is at {ground_level_m:.2f} m and the terrain model at {terrain:.2f} m, a difference of {difference:+.2f} m. Check the hole's position and both datums.</source>
      <translation>{name} の孔口標高は {ground_level_m:.2f} m、地形モデルの標高は {terrain:.2f} m で、差は {difference:+.2f} m です。孔の位置と、両者の高さの基準を確認してください。</translation>
    </message>
    <message>
      <source>The collars are compared with it.</source>
      <translation>孔口標高をこれと比較します。</translation>
    </message>
    <message>
      <source>The column of stress or load holds no numbers.</source>
      <translation>応力または荷重の列に数値がありません。</translation>
    </message>
    <message>
      <source>The columns '{first}' and '{second}' mean the same. Remove or rename one of them.</source>
      <translation>列「{first}」と「{second}」は同じ意味です。一方を削除するか、名前を変えてください。</translation>
    </message>
    <message>
      <source>The confining stress at the wall is outside the range that was tested.</source>
      <translation>壁面の拘束圧が、試験した範囲の外にあります。</translation>
    </message>
    <message>
      <source>The contractor marks this reading as invalid.</source>
      <translation>試験業者がこの測定値を無効としています。</translation>
    </message>
    <message>
      <source>The coordinates are 0, 0, which is taken to mean that they are unknown.</source>
      <translation>座標が 0, 0 のため、位置は不明として扱います。</translation>
    </message>
    <message>
      <source>The coordinates are a code for a missing value, so the hole is not on the map.</source>
      <translation>座標が欠測を表すコードのため、この孔は地図に表示されません。</translation>
    </message>
    <message>
      <source>The coordinates are in feet, and are converted to metres. For a grid in feet, choose its CRS.</source>
      <translation>座標がフィート単位のため、メートルに換算します。フィート単位の座標系の場合は、その CRS を選んでください。</translation>
    </message>
    <message>
      <source>The coordinates are not degrees, as {crs} needs. Choose their grid.</source>
      <translation>{crs} には度単位の座標が必要ですが、座標は度ではありません。該当する投影座標系を選んでください。</translation>
    </message>
    <message>
      <source>The coordinates of {name} cannot be in the layer's CRS. Correct them.</source>
      <translation>{name} の座標は、レイヤの CRS ではあり得ない値です。修正してください。</translation>
    </message>
    <message>
      <source>The core run has no top, or its base is not below its top. Correct its depths.</source>
      <translation>コア採取区間の上端深度がないか、下端が上端より深くありません。深度を修正してください。</translation>
    </message>
    <message>
      <source>The core run of {name} from {top_m:g} m has an RQD above its recovery. Check both columns.</source>
      <translation>{name} の {top_m:g} m からのコア採取区間で、RQD がコア採取率を上回っています。両方の列を確認してください。</translation>
    </message>
    <message>
      <source>The core run of {name} from {top_m:g} m starts inside the one above it. Correct their depths.</source>
      <translation>{name} の {top_m:g} m からのコア採取区間が、直上の区間と重なっています。深度を修正してください。</translation>
    </message>
    <message>
      <source>The core run of {name} in row {row} lacks a depth, or has its base above its top. Correct its depths.</source>
      <translation>{row} 行目の {name} のコア採取区間は、深度がないか、下端が上端より浅くなっています。深度を修正してください。</translation>
    </message>
    <message>
      <source>The cores have no {field}, and are not drawn.</source>
      <translation>コアには {field} がないため、描いていません。</translation>
    </message>
    <message>
      <source>The cover is not known here, so neither is the stress.</source>
      <translation>この位置は土被りが不明のため、応力も不明です。</translation>
    </message>
    <message>
      <source>The cover is under one diameter, too little for the deep-tunnel solution.</source>
      <translation>土被りがトンネル直径未満で、深いトンネルの解を適用するには不足しています。</translation>
    </message>
    <message>
      <source>The cover needs ground levels. Give a terrain model, a table of them, or boreholes that have them.</source>
      <translation>土被りの計算には地盤標高が必要です。地形モデル、地盤標高の表、または標高のあるボーリングを指定してください。</translation>
    </message>
    <message>
      <source>The critical strain is far from the trend of the other tests.</source>
      <translation>限界ひずみが、ほかの試験の傾向から大きく外れています。</translation>
    </message>
    <message>
      <source>The critical strain is outside Sakurai's band, whose coefficients are recalled, not checked.</source>
      <translation>限界ひずみが桜井の範囲の外にあります。ただし、範囲の係数は記憶に基づく値で、原典とは照合していません。</translation>
    </message>
    <message>
      <source>The crown is at or above the ground.</source>
      <translation>天端が地表面以上の高さにあります。</translation>
    </message>
    <message>
      <source>The crown or the wall is in tension, which the envelopes do not cover.</source>
      <translation>天端または側壁が引張状態で、包絡線の適用範囲外です。</translation>
    </message>
    <message>
      <source>The crown rose. If settlements are written as negative, say so in the dialog.</source>
      <translation>天端が上昇しています。沈下を負の値で記録している場合は、ダイアログでそのように指定してください。</translation>
    </message>
    <message>
      <source>The curve bends, but its creep is missing or shows no break. Py is where the bend begins.</source>
      <translation>曲線は曲がっていますが、クリープ量がないか、折れ点が見られません。曲がり始めの点を Py としました。</translation>
    </message>
    <message>
      <source>The curve from laboratory c and φ</source>
      <translation>室内試験の c と φ による曲線</translation>
    </message>
    <message>
      <source>The curve is stiffer than any rock. Check the units, and that this is not a calibration.</source>
      <translation>どの岩盤よりも剛性の高い曲線です。単位と、較正記録でないかを確認してください。</translation>
    </message>
    <message>
      <source>The curve keeps stiffening, so the modulus depends on the range of pressure chosen.</source>
      <translation>曲線の剛性が増し続けるため、変形係数は選んだ圧力範囲によって変わります。</translation>
    </message>
    <message>
      <source>The curve softens at its end, too little or too unevenly to fix a yield pressure.</source>
      <translation>曲線は終端で軟化していますが、程度が小さいか不規則なため、降伏圧を決められません。</translation>
    </message>
    <message>
      <source>The curve steps off the straight line and stiffens again, as when a crack opens.</source>
      <translation>亀裂が開いたときのように、曲線が直線から外れた後、再び剛性を増しています。</translation>
    </message>
    <message>
      <source>The database says: {cause}.</source>
      <translation>データベースからのメッセージ：{cause}。</translation>
    </message>
    <message>
      <source>The database says: {cause}. Check that no other program has it open and that the disk has room.</source>
      <translation>データベースからのメッセージ：{cause}。ほかのプログラムで開いていないか、ディスクに空きがあるかを確認してください。</translation>
    </message>
    <message>
      <source>The deep-tunnel solution does not hold under so little cover. Design this reach on its own.</source>
      <translation>土被りが小さく、深いトンネルの解は成り立ちません。この区間は個別に設計してください。</translation>
    </message>
    <message>
      <source>The default is half the widest spacing of holes in EN 1997-2, annex B.3.</source>
      <translation>既定値は、EN 1997-2 附属書 B.3 の孔の最大間隔の半分です。</translation>
    </message>
    <message>
      <source>The depth '{value}' is not a number from zero up. Correct it.</source>
      <translation>深度「{value}」が 0 以上の数値ではありません。修正してください。</translation>
    </message>
    <message>
      <source>The depth '{value}' is not a number. Correct it.</source>
      <translation>深度「{value}」は数値ではありません。修正してください。</translation>
    </message>
    <message>
      <source>The depth {depth:g} m is negative. Give it as a positive length along the hole.</source>
      <translation>深度 {depth:g} m が負の値です。孔に沿った正の長さで指定してください。</translation>
    </message>
    <message>
      <source>The dip direction is not between 0 and 360°, so it counts as unknown.</source>
      <translation>傾斜方位が 0～360° の範囲にないため、不明として扱います。</translation>
    </message>
    <message>
      <source>The dip is missing or not between 0 and 90°.</source>
      <translation>傾斜角がないか、0～90° の範囲にありません。</translation>
    </message>
    <message>
      <source>The edition that the recipient reads.</source>
      <translation>受領者が読み込める版。</translation>
    </message>
    <message>
      <source>The end of the range for c and φ. Without a value, the highest σ3 tested in the unit.</source>
      <translation>c と φ を求める範囲の上限。空欄の場合は、その地質区分で試験した σ3 の最大値。</translation>
    </message>
    <message>
      <source>The engineer rejected this test.</source>
      <translation>技術者がこの試験を棄却しました。</translation>
    </message>
    <message>
      <source>The engineer's picks do not fit these steps. Pick again, or clear the picks.</source>
      <translation>手動指定がこの試験の段階に合いません。指定し直すか、解除してください。</translation>
    </message>
    <message>
      <source>The engineer's picks do not fit this curve. Pick again, or clear the picks.</source>
      <translation>手動指定がこの曲線に合いません。指定し直すか、指定を消去してください。</translation>
    </message>
    <message>
      <source>The engineer's picks replace the automatic ones.</source>
      <translation>自動判定に代えて、技術者の手動指定を用いています。</translation>
    </message>
    <message>
      <source>The envelope curves upwards, so c and φ describe it poorly. Check the tests.</source>
      <translation>包絡線が下に凸のため、c と φ ではうまく表せません。試験を確認してください。</translation>
    </message>
    <message>
      <source>The envelopes fitted to triaxial tests.</source>
      <translation>三軸試験から求めた破壊包絡線。</translation>
    </message>
    <message>
      <source>The envelopes have no unit '{unit}'. Choose one of: {units}.</source>
      <translation>包絡線に地質区分「{unit}」がありません。次から選んでください：{units}。</translation>
    </message>
    <message>
      <source>The envelopes of unit '{unit}' need one row for each joint angle, from 0 to 90° or empty if intact.</source>
      <translation>地質区分「{unit}」の包絡線は、不連続面の角度（0～90°、母岩は空欄）ごとに 1 行にしてください。</translation>
    </message>
    <message>
      <source>The equations for cores, for closure behind the face and for the ring are recalled, and not checked against their papers.</source>
      <translation>コア、切羽後方の変位、リングの式は記憶によるもので、原論文とは照合していません。</translation>
    </message>
    <message>
      <source>The estimate is above every test in reach, because some never yielded and are stronger.</source>
      <translation>降伏しなかった強い試験があるため、推定値は参照範囲内のどの試験の値よりも大きくなっています。</translation>
    </message>
    <message>
      <source>The even pressure on top of the plate.</source>
      <translation>載荷板の上面に加える等分布圧力。</translation>
    </message>
    <message>
      <source>The excluded readings '{text}' cannot be read. Write their numbers as in 3,10-14.</source>
      <translation>除外する測定値の指定「{text}」を読み取れません。番号を 3,10-14 のように書いてください。</translation>
    </message>
    <message>
      <source>The expression for {name} cannot be used: {cause} Correct it, or give a value.</source>
      <translation>{name} の式は使用できません: {cause} 式を直すか、値を指定してください。</translation>
    </message>
    <message>
      <source>The expression for {name} is NULL, so the parameter counts as left out.</source>
      <translation>{name} の式が NULL なので、このパラメータは未指定として扱います。</translation>
    </message>
    <message>
      <source>The factor of safety has the low end of its interval in brackets.</source>
      <translation>安全率の括弧内は、区間の下端です。</translation>
    </message>
    <message>
      <source>The failure ratio Rf must be from 0 to below 1, and the exponent nj at least 0.</source>
      <translation>破壊比 Rf は 0 以上 1 未満、指数 nj は 0 以上にしてください。</translation>
    </message>
    <message>
      <source>The family of curves needs a test that yielded.</source>
      <translation>曲線群を描くには、降伏した試験が必要です。</translation>
    </message>
    <message>
      <source>The field curve against the laboratory's</source>
      <translation>室内試験に対する原位置の曲線の判定</translation>
    </message>
    <message>
      <source>The field that is drawn</source>
      <translation>描画したフィールド</translation>
    </message>
    <message>
      <source>The field with each hole's name. Names link apart from case, width and spaces.</source>
      <translation>各孔の名前のフィールド。大文字・小文字、全角・半角、空白の違いは無視して関連付けます。</translation>
    </message>
    <message>
      <source>The field with each hole's name. Names match apart from case, width and spaces.</source>
      <translation>各孔の名前のフィールド。大文字・小文字、全角・半角、空白の違いは無視して照合します。</translation>
    </message>
    <message>
      <source>The field {field} has values of zero or less, which a logarithmic scale cannot show. Choose linear.</source>
      <translation>フィールド {field} には 0 以下の値があり、対数目盛では表示できません。線形目盛 (linear) を選んでください。</translation>
    </message>
    <message>
      <source>The field {field} holds text. Choose a field of numbers.</source>
      <translation>フィールド {field} は文字列です。数値のフィールドを選んでください。</translation>
    </message>
    <message>
      <source>The file calls the hole '{written}'.</source>
      <translation>ファイル内の孔名は「{written}」です。</translation>
    </message>
    <message>
      <source>The file declares XML entities, which are never expanded. Remove the ENTITY lines.</source>
      <translation>このファイルは XML の実体を宣言していますが、実体は展開しません。ENTITY の行を削除してください。</translation>
    </message>
    <message>
      <source>The file gives latitudes and longitudes. Choose a geographic CRS for them.</source>
      <translation>ファイルの座標は緯度・経度です。地理座標系の CRS を選んでください。</translation>
    </message>
    <message>
      <source>The file is attached to '{attached}' but belongs to hole '{hole}'. Correct one of the two.</source>
      <translation>このファイルは「{attached}」に添付されていますが、孔「{hole}」のものです。どちらかを修正してください。</translation>
    </message>
    <message>
      <source>The file is empty.</source>
      <translation>ファイルが空です。</translation>
    </message>
    <message>
      <source>The file says that its coordinates are metres, but they are taken as the CRS's feet.</source>
      <translation>ファイルでは座標がメートル単位とされていますが、CRS のフィート単位として扱います。</translation>
    </message>
    <message>
      <source>The file states no CRS and none was chosen, so the layers have no CRS. Set it before mapping.</source>
      <translation>ファイルに CRS の記載がなく、指定もないため、レイヤは CRS なしになります。地図にする前に設定してください。</translation>
    </message>
    <message>
      <source>The file states no datum, so the hole is not on the map. Choose the datum to assume.</source>
      <translation>ファイルに測地系の記載がないため、この孔は地図に表示されません。仮定する測地系を選んでください。</translation>
    </message>
    <message>
      <source>The file states {stated} and {given} was chosen. The coordinates are taken to be in {crs}.</source>
      <translation>ファイルの記載は {stated}、指定は {given} です。座標は {crs} として扱います。</translation>
    </message>
    <message>
      <source>The file to write.</source>
      <translation>書き出すファイル。</translation>
    </message>
    <message>
      <source>The file {path} is read-only.</source>
      <translation>ファイル {path} は読み取り専用です。</translation>
    </message>
    <message>
      <source>The files could not be gathered: {cause}. Put them in one folder, and choose that.</source>
      <translation>ファイルをまとめられませんでした: {cause}。1 つのフォルダに入れて、そのフォルダを選んでください。</translation>
    </message>
    <message>
      <source>The files do not say which CRS their coordinates are in.</source>
      <translation>ファイルに座標の CRS が記載されていません。</translation>
    </message>
    <message>
      <source>The first is named among the next steps.</source>
      <translation>第 1 位のものを今後の対応に示します。</translation>
    </message>
    <message>
      <source>The first {count} of {total} alignments</source>
      <translation>線形 {total} 本のうち最初の {count} 本</translation>
    </message>
    <message>
      <source>The first {count} of {total} units</source>
      <translation>地質区分 {total} 件のうち最初の {count} 件</translation>
    </message>
    <message>
      <source>The fitted envelopes, or any table with c_mpa, phi_deg and, if there are several, unit.</source>
      <translation>求めた破壊包絡線、または c_mpa と phi_deg（複数ある場合は unit も）を持つテーブル。</translation>
    </message>
    <message>
      <source>The folder of the site's files</source>
      <translation>調査地のファイルのフォルダ</translation>
    </message>
    <message>
      <source>The folder {folder} does not exist. Make it, or choose another place for the output.</source>
      <translation>フォルダ {folder} がありません。作成するか、別の出力先を選んでください。</translation>
    </message>
    <message>
      <source>The further pressure that the membrane takes for each millimetre of radial expansion.</source>
      <translation>半径が 1 mm 膨張するごとにメンブレンが負担する圧力の増分。</translation>
    </message>
    <message>
      <source>The gauges differ by {spread:.2f} mm, so the plate tilted.</source>
      <translation>変位計の間に {spread:.2f} mm の差があり、載荷板が傾いています。</translation>
    </message>
    <message>
      <source>The gauges disagree, so the plate tilted</source>
      <translation>変位計の値が一致せず、載荷板が傾斜</translation>
    </message>
    <message>
      <source>The gauges fall as the load rises, so a fall is taken as settlement.</source>
      <translation>荷重の増加とともに変位計の読みが減るため、減少を沈下として扱います。</translation>
    </message>
    <message>
      <source>The gauges were set to zero between cycles, and the cycles are joined end to end.</source>
      <translation>サイクル間で変位計がゼロに戻されているため、各サイクルをつなぎ合わせました。</translation>
    </message>
    <message>
      <source>The geological unit comes from {heading}, which {count} of {total} strata have; {other} has {others}. UNIT_HEADING chooses another heading.</source>
      <translation>地質区分は {heading} から取ります（{total} 層中 {count} 層に記載。{other} は {others} 層）。別の見出しは UNIT_HEADING で選べます。</translation>
    </message>
    <message>
      <source>The ground at the face is a guess: the holes end above it, stand far off or disagree.</source>
      <translation>切羽の地盤は推測です。孔がその上で終わっているか、遠いか、互いに食い違っています。</translation>
    </message>
    <message>
      <source>The ground comes from the collars, which miss hills and valleys between the holes. If you have a terrain model, choose it under Terrain and stress.</source>
      <translation>地表面は孔口標高から求めており、孔と孔の間の山や谷は反映されません。地形モデルがあれば「地形と応力」で選んでください。</translation>
    </message>
    <message>
      <source>The ground could not be classed. Investigate it, or probe ahead of the face.</source>
      <translation>地山を判定できませんでした。追加調査または切羽前方探査を行ってください。</translation>
    </message>
    <message>
      <source>The ground has too little cohesion to stand unsupported.</source>
      <translation>地盤の粘着力が小さく、無支保では自立しません。</translation>
    </message>
    <message>
      <source>The ground level is not known here.</source>
      <translation>この位置の地盤高が不明です。</translation>
    </message>
    <message>
      <source>The ground level {value} is taken as a code for a missing value.</source>
      <translation>地盤高 {value} は欠測を表すコードとみなします。</translation>
    </message>
    <message>
      <source>The ground lies below the datum in places. If water stands on it, give the level of the open water.</source>
      <translation>地表が基準面より低い箇所があります。そこに水があれば、水面の標高を指定してください。</translation>
    </message>
    <message>
      <source>The ground's curve with its band, and the line of any support. The tunnel rests where they cross.</source>
      <translation>地山特性曲線とその幅、および支保の特性線。両者の交点でつり合います。</translation>
    </message>
    <message>
      <source>The ground's strength is low for its cover. Check the support against squeezing.</source>
      <translation>土被りに対して地山の強度が低い区間です。押し出しに対して支保を照査してください。</translation>
    </message>
    <message>
      <source>The heading as the files spell it, or several with ';' between them. Empty for a guess.</source>
      <translation>ファイルに書かれているとおりの見出し。複数の場合は「;」で区切ります。空欄なら推定します。</translation>
    </message>
    <message>
      <source>The heading {heading} is written twice, and its second column is left out. Correct it.</source>
      <translation>見出し {heading} が 2 回書かれているため、2 列目は使用しません。修正してください。</translation>
    </message>
    <message>
      <source>The heading {heading} is written twice, and the second is read as {other}. Check it.</source>
      <translation>見出し {heading} が 2 回書かれているため、2 列目を {other} として読み込みます。確認してください。</translation>
    </message>
    <message>
      <source>The hole bends, and is taken as straight in its mean direction.</source>
      <translation>この孔は曲がっているため、平均方向の直線として扱います。</translation>
    </message>
    <message>
      <source>The hole has no coordinates.</source>
      <translation>この孔には座標がありません。</translation>
    </message>
    <message>
      <source>The hole has no ground level, so the test has no elevation.</source>
      <translation>孔の地盤高がないため、この試験には標高がありません。</translation>
    </message>
    <message>
      <source>The hole has no longitude and latitude in Japan, so it is not on the map.</source>
      <translation>この孔には日本国内の経度・緯度がないため、地図には表示されません。</translation>
    </message>
    <message>
      <source>The hole has no name of its own.</source>
      <translation>この孔には固有の名前がありません。</translation>
    </message>
    <message>
      <source>The hole has no position, so the test is not on the map.</source>
      <translation>孔の位置がないため、この試験は地図に表示されません。</translation>
    </message>
    <message>
      <source>The hole has only the site's own coordinates, unlike the rest, so it is not on the map.</source>
      <translation>この孔は他の孔と異なり現場の任意座標しかないため、地図に表示されません。</translation>
    </message>
    <message>
      <source>The hole is inclined but has no azimuth, so the test is drawn below its collar.</source>
      <translation>斜孔ですが方位角がないため、試験は孔口の真下に描きます。</translation>
    </message>
    <message>
      <source>The hole is level or rises, so the test's depth gives no σh. Enter it in sigma_h_mpa.</source>
      <translation>水平または上向きの孔のため、試験深度から σh は求まりません。sigma_h_mpa に入力してください。</translation>
    </message>
    <message>
      <source>The hole is on the grid '{grid}' and the rest on '{other}', so it is not on the map.</source>
      <translation>この孔の座標系は「{grid}」で、ほかの孔の「{other}」と異なるため、地図には表示されません。</translation>
    </message>
    <message>
      <source>The hole is written as horizontal with no azimuth, or 0, and is taken to be vertical. North is 360°.</source>
      <translation>水平孔で方位が空欄または 0 と書かれているため、鉛直孔として扱います。北向きは 360° と書いてください。</translation>
    </message>
    <message>
      <source>The hole may point upward, or its angle of {angle:g}° and its bearing of {bearing:g}° may stand in each other's place. Check the log, and correct the direction.</source>
      <translation>上向きの孔であるか、角度 {angle:g}° と方位 {bearing:g}° が入れ違っている可能性があります。柱状図を確認し、方向を修正してください。</translation>
    </message>
    <message>
      <source>The hole's angle and bearing stand in each other's place, and are exchanged.</source>
      <translation>孔の角度と方位が入れ違っているため、入れ替えました。</translation>
    </message>
    <message>
      <source>The hole's grid coordinates look like degrees, so it is not on the map. Move them to LOCA_LON and LOCA_LAT, or choose a CRS in degrees.</source>
      <translation>この孔の平面座標は経緯度のように見えるため、地図には載せません。LOCA_LON と LOCA_LAT に移すか、経緯度の CRS を選んでください。</translation>
    </message>
    <message>
      <source>The hole's inclination of {angle:g}° is not between 0 and 90°, so the test has no elevation.</source>
      <translation>孔の傾斜角 {angle:g}° が 0～90° の範囲にないため、この試験には標高がありません。</translation>
    </message>
    <message>
      <source>The hole's negative inclination is taken as downward. If it points upward, add 360°.</source>
      <translation>孔の負の傾斜は下向きとして扱います。上向きの場合は 360° を加えてください。</translation>
    </message>
    <message>
      <source>The hole's position is converted from its other coordinates.</source>
      <translation>孔の位置は、もう一方の座標から変換しています。</translation>
    </message>
    <message>
      <source>The holes lie at {place}.</source>
      <translation>ボーリング孔の位置は {place} です。</translation>
    </message>
    <message>
      <source>The holes lie outside the area that this CRS is made for. Check the choice.</source>
      <translation>ボーリング孔がこの CRS の適用範囲の外にあります。選択を確認してください。</translation>
    </message>
    <message>
      <source>The holes, against which the other layers are checked.</source>
      <translation>ほかのレイヤを照合する基準となる孔。</translation>
    </message>
    <message>
      <source>The holes, best first, with what each buys.</source>
      <translation>効果の大きい順に並べた孔と、それぞれの効果。</translation>
    </message>
    <message>
      <source>The horizontal stress at the test is not known.</source>
      <translation>試験位置の水平応力が不明です。</translation>
    </message>
    <message>
      <source>The input that the import could not use, listed at the end.</source>
      <translation>インポートで使用できなかった入力。巻末に一覧します。</translation>
    </message>
    <message>
      <source>The interpreted pressuremeter tests.</source>
      <translation>解析済みの孔内載荷試験。</translation>
    </message>
    <message>
      <source>The interval of the slope leaves the valid range, so these tests hardly fix φ.</source>
      <translation>勾配の区間が有効範囲からはみ出しており、これらの試験では φ はほとんど定まりません。</translation>
    </message>
    <message>
      <source>The intervals are too narrow for this site. Give geological units, or a shorter reach.</source>
      <translation>この調査地に対して区間が狭すぎます。地質区分を指定するか、参照範囲を小さくしてください。</translation>
    </message>
    <message>
      <source>The joint angle must lie between 0 and 90°. Leave it empty for intact rock.</source>
      <translation>不連続面の角度は 0～90° にしてください。母岩の場合は空欄にします。</translation>
    </message>
    <message>
      <source>The joint has no position. Check its point, or that its hole has one.</source>
      <translation>この不連続面には位置がありません。その点、または孔の位置を確認してください。</translation>
    </message>
    <message>
      <source>The joint set '{entry}' cannot be read. Write dip/spacing for each set, as in '0/1.2; 90/0.6', or dip/spacing/Kni/Ksi, or 'none'.</source>
      <translation>節理群「{entry}」を読み取れません。「0/1.2; 90/0.6」のように群ごとに 傾斜角/間隔 を書くか、傾斜角/間隔/Kni/Ksi、または「none」と書いてください。</translation>
    </message>
    <message>
      <source>The joints in '{layer}' are not points. Make points of them first, with 'Centroids'.</source>
      <translation>「{layer}」の不連続面が点ではありません。先に「重心」で点に変換してください。</translation>
    </message>
    <message>
      <source>The joints of its group DISC are placed in the file's own boreholes.</source>
      <translation>グループ DISC の不連続面を、同じファイルのボーリング孔に配置します。</translation>
    </message>
    <message>
      <source>The joints slip or open widely at this pressure, so the real settlement may be greater.</source>
      <translation>この圧力では不連続面が広い範囲ですべるか開口するため、実際の沈下量はこれより大きい可能性があります。</translation>
    </message>
    <message>
      <source>The joints slip widely, so the real settlement may be greater</source>
      <translation>不連続面が広い範囲ですべり、実際の沈下量はより大きい可能性あり</translation>
    </message>
    <message>
      <source>The joints that could be used.</source>
      <translation>使用できた不連続面。</translation>
    </message>
    <message>
      <source>The joints were recorded well above or below the tunnel.</source>
      <translation>不連続面の記録は、トンネルよりかなり上方または下方のものです。</translation>
    </message>
    <message>
      <source>The laboratory gives no c and φ for this test's unit.</source>
      <translation>この試験の地質区分には、室内試験の c と φ がありません。</translation>
    </message>
    <message>
      <source>The laboratory's c and φ give no strength at this depth.</source>
      <translation>室内試験の c と φ では、この深度の強度が得られません。</translation>
    </message>
    <message>
      <source>The last loading has a single step, so it has no tangent modulus.</source>
      <translation>最後の載荷が 1 段階だけのため、接線弾性係数は求まりません。</translation>
    </message>
    <message>
      <source>The last measured strain along the tunnel, with the predicted and the critical strain.</source>
      <translation>トンネルに沿った最新の実測ひずみと、予測ひずみおよび限界ひずみ。</translation>
    </message>
    <message>
      <source>The last reading at this chainage</source>
      <translation>この追加距離での最新の計測値</translation>
    </message>
    <message>
      <source>The lateral strain is written with expansion positive; its sign was turned.</source>
      <translation>側方ひずみが膨張を正として書かれているため、符号を反転しました。</translation>
    </message>
    <message>
      <source>The latitudes and longitudes have no known datum, and are taken to be on WGS 84.</source>
      <translation>経緯度の測地系が不明のため、WGS 84 として扱います。</translation>
    </message>
    <message>
      <source>The layer '{layer}' did not keep the change to {test}. Check that it is not locked, and that its fields {fields} can hold decimals and long text. {cause}</source>
      <translation>レイヤ「{layer}」に {test} の変更が保存されませんでした。ロックされていないか、フィールド {fields} に小数や長い文字列を格納できるかを確認してください。{cause}</translation>
    </message>
    <message>
      <source>The layer '{layer}' has neither a class nor a ratio, so the whole tunnel counts as unknown.</source>
      <translation>レイヤ「{layer}」には class も ratio もないため、トンネル全体を「不明」とします。</translation>
    </message>
    <message>
      <source>The layer '{layer}' has neither named polygons nor the fields from_m and to_m. Choose another.</source>
      <translation>レイヤ「{layer}」には、名前付きのポリゴンも、フィールド from_m と to_m もありません。別のレイヤを選んでください。</translation>
    </message>
    <message>
      <source>The layer '{layer}' has no CRS, and is not in the alignment's degrees. Choose or set its CRS.</source>
      <translation>レイヤ「{layer}」には CRS がなく、線形のような経緯度でもありません。CRS を選ぶか設定してください。</translation>
    </message>
    <message>
      <source>The layer '{layer}' has no CRS, and was taken to be in that of the tests, which is in feet.</source>
      <translation>レイヤ「{layer}」には CRS がないため、試験と同じフィート単位の CRS とみなしました。</translation>
    </message>
    <message>
      <source>The layer '{layer}' has no field hole_id, so no test is tied to its holes. Choose the name field.</source>
      <translation>レイヤ「{layer}」にフィールド hole_id がないため、試験を孔に対応付けられません。孔名のフィールドを選んでください。</translation>
    </message>
    <message>
      <source>The layer '{layer}' has no field {fields}. Add or rename the field, or choose another layer.</source>
      <translation>レイヤ「{layer}」にフィールド {fields} がありません。フィールドを追加するか名前を変えるか、別のレイヤを選んでください。</translation>
    </message>
    <message>
      <source>The layer '{layer}' has no field {field}. Choose the field that names the holes.</source>
      <translation>レイヤ「{layer}」にフィールド {field} がありません。孔名のフィールドを選んでください。</translation>
    </message>
    <message>
      <source>The layer '{layer}' has no line. Draw the alignment in it.</source>
      <translation>レイヤ「{layer}」に線がありません。線形を描いてください。</translation>
    </message>
    <message>
      <source>The layer '{layer}' has no polygon. Draw the site in it.</source>
      <translation>レイヤ「{layer}」にポリゴンがありません。調査地の範囲を描いてください。</translation>
    </message>
    <message>
      <source>The layer '{layer}' has no station with a diameter. Give one.</source>
      <translation>レイヤ「{layer}」に直径のある測点がありません。直径を指定してください。</translation>
    </message>
    <message>
      <source>The layer '{layer}' has no usable row for the alignments {names}. Fill it in, or leave it out.</source>
      <translation>レイヤ「{layer}」には、線形 {names} に使用できる行がありません。入力するか、このレイヤの指定を外してください。</translation>
    </message>
    <message>
      <source>The layer '{layer}' has none of the fields {fields}. Add or rename one.</source>
      <translation>レイヤ「{layer}」にはフィールド {fields} のいずれもありません。追加するか名前を変えてください。</translation>
    </message>
    <message>
      <source>The layer '{layer}' holds no usable test, so there is no envelope.</source>
      <translation>レイヤ「{layer}」に使用できる試験がないため、包絡線は求まりません。</translation>
    </message>
    <message>
      <source>The layer '{layer}' is on a site grid in feet. Scale the layers to metres, or give them a map CRS.</source>
      <translation>レイヤ「{layer}」はフィート単位の現場座標系です。各レイヤをメートルに換算するか、地図の CRS を設定してください。</translation>
    </message>
    <message>
      <source>The layer '{layer}' is read-only, so picks cannot be stored. Export it to a GeoPackage and use that.</source>
      <translation>レイヤ「{layer}」は読み取り専用のため、手動指定を保存できません。GeoPackage にエクスポートして、そちらを使ってください。</translation>
    </message>
    <message>
      <source>The layer '{layer}' no longer has exactly one test {test}. Give each test its own id.</source>
      <translation>レイヤ「{layer}」の試験 {test} がなくなったか、重複しています。試験ごとに別の ID を付けてください。</translation>
    </message>
    <message>
      <source>The layer has fields of its own with the summary's names, so the summary's start with {prefix}.</source>
      <translation>集計と同じ名前のフィールドがレイヤにすでにあるため、集計のフィールド名は {prefix} で始めます。</translation>
    </message>
    <message>
      <source>The layer of tests is gone, so nothing can be stored. Add it again.</source>
      <translation>試験のレイヤがなくなったため、保存できません。もう一度追加してください。</translation>
    </message>
    <message>
      <source>The layer {name} is used in place of the {count} row(s) that the files have.</source>
      <translation>ファイルにある {count} 行の代わりに、レイヤ {name} を使用します。</translation>
    </message>
    <message>
      <source>The layer's own fields take every name that the summary could use. Rename some of them.</source>
      <translation>集計に使えるフィールド名が、すべてレイヤの既存のフィールドに使われています。いくつかの名前を変えてください。</translation>
    </message>
    <message>
      <source>The layers from these algorithms still rest on the earlier results, so run them again: {names}.</source>
      <translation>次のアルゴリズムのレイヤは以前の結果に基づいたままです。再実行してください：{names}。</translation>
    </message>
    <message>
      <source>The layers of each borehole, with their geological unit.</source>
      <translation>各ボーリング孔の地層と、その地質区分。</translation>
    </message>
    <message>
      <source>The layout '{name}' is under Project &gt; Layouts.</source>
      <translation>レイアウト「{name}」は［プロジェクト］&gt;［レイアウト］にあります。</translation>
    </message>
    <message>
      <source>The least normal stress that the shear laws use. Iwata does not state it.</source>
      <translation>せん断の式に用いる垂直応力の最小値。岩田らの論文には記載がありません。</translation>
    </message>
    <message>
      <source>The lengths of core, to draw beside the tests.</source>
      <translation>試験とともに描くコア区間。</translation>
    </message>
    <message>
      <source>The level goes to exactly 0 (Z = 0) at chainage {at:.0f} m, far from its neighbours. Check that level.</source>
      <translation>追加距離 {at:.0f} m で標高がちょうど 0 (Z = 0) になり、前後の標高から大きく離れています。この標高を確認してください。</translation>
    </message>
    <message>
      <source>The levels of '{layer}' fit its depths or the terrain only as feet, and were turned into metres.</source>
      <translation>「{layer}」の標高は、フィートとした場合にのみ深度または地形と整合するため、メートルに換算しました。</translation>
    </message>
    <message>
      <source>The line does not start with GROUP, HEADING, UNIT, TYPE or DATA.</source>
      <translation>この行は GROUP、HEADING、UNIT、TYPE、DATA のいずれでも始まっていません。</translation>
    </message>
    <message>
      <source>The line gives a negative cohesion, so there is no answer. The unit may not be uniform.</source>
      <translation>直線から求まる粘着力が負になるため、解はありません。この地質区分は一様でない可能性があります。</translation>
    </message>
    <message>
      <source>The line just drawn</source>
      <translation>いま描いた線</translation>
    </message>
    <message>
      <source>The line stands outside a group with headings.</source>
      <translation>この行は、見出しのあるグループの外にあります。</translation>
    </message>
    <message>
      <source>The line's own Z</source>
      <translation>線の Z 値</translation>
    </message>
    <message>
      <source>The lines make {count} tunnels, and each gets both portal levels. If they are one, join them.</source>
      <translation>ラインは {count} 本のトンネルになり、それぞれに両坑口の標高が適用されます。1 本のトンネルであれば、ラインをつないでください。</translation>
    </message>
    <message>
      <source>The lines {first} and {second} of the alignment end {gap:.2f} m apart, so they stay separate tunnels. If they are one, snap their ends together.</source>
      <translation>線形のライン {first} と {second} は端点が {gap:.2f} m 離れているため、別々のトンネルのままにします。1 本のトンネルであれば、端点をスナップしてください。</translation>
    </message>
    <message>
      <source>The lines {lines} of the alignment meet, but branch, turn back or differ in level or chainage, so they stay separate tunnels. Name each tunnel, or merge the lines of one.</source>
      <translation>線形のライン {lines} は接していますが、分岐している、折り返している、または標高か追加距離が異なるため、別々のトンネルのままにします。トンネルごとに名前を付けるか、同じトンネルのラインを結合してください。</translation>
    </message>
    <message>
      <source>The load never rises. List the readings in the order in which they were taken.</source>
      <translation>荷重が一度も増加していません。測定値を測定した順に並べてください。</translation>
    </message>
    <message>
      <source>The load or a gauge's settlement is missing or not a number, so the reading is left out.</source>
      <translation>荷重または変位計の沈下量がないか数値でないため、この測定値を除外しました。</translation>
    </message>
    <message>
      <source>The loaded width.</source>
      <translation>載荷される幅。</translation>
    </message>
    <message>
      <source>The loads are negative and are taken as compression.</source>
      <translation>荷重は負の値ですが、圧縮として扱います。</translation>
    </message>
    <message>
      <source>The location has no position, so the test is not on the map.</source>
      <translation>試験位置に座標がないため、この試験は地図に表示されません。</translation>
    </message>
    <message>
      <source>The logs do not say whether the tunnel is in soil or rock here.</source>
      <translation>ここでトンネルが土砂中か岩盤中かは、柱状図からは分かりません。</translation>
    </message>
    <message>
      <source>The logs leave a real chance of soil in the face, so it is not called stable.</source>
      <translation>柱状図からは切羽に土砂が現れる可能性を否定できないため、安定とはしません。</translation>
    </message>
    <message>
      <source>The logs of these holes found no room and overlap others: {names}. Give a smaller height.</source>
      <translation>次の孔の柱状図は置く場所がなく、ほかと重なっています：{names}。高さを小さくしてください。</translation>
    </message>
    <message>
      <source>The logs show {field}, and are up to {height:.0f} m tall.</source>
      <translation>柱状図は {field} を示し、高さは最大 {height:.0f} m です。</translation>
    </message>
    <message>
      <source>The logs, with their axes and text.</source>
      <translation>軸と文字を含む柱状図。</translation>
    </message>
    <message>
      <source>The long section as a picture.</source>
      <translation>縦断図の画像。</translation>
    </message>
    <message>
      <source>The long section. Click a test or a chainage, and the map follows.</source>
      <translation>縦断図。試験や追加距離をクリックすると、地図が連動します。</translation>
    </message>
    <message>
      <source>The loop has no number of its own, or no exported test.</source>
      <translation>このループには、固有の番号または書き出した試験がありません。</translation>
    </message>
    <message>
      <source>The loops of the interpretation.</source>
      <translation>解析で得たループ。</translation>
    </message>
    <message>
      <source>The loops' stiffness against strain. Click a point to select its test.</source>
      <translation>ループの剛性とひずみの関係。点をクリックすると、その試験を選択します。</translation>
    </message>
    <message>
      <source>The lowest level of interest is above the highest. Exchange them.</source>
      <translation>対象とする標高の下限が上限より高くなっています。入れ替えてください。</translation>
    </message>
    <message>
      <source>The lowest ratio of critical strain to tunnel strain, ε0/εr, is {ratio}, at chainage {at} m of {name}.</source>
      <translation>限界ひずみとトンネルのひずみの比 ε0/εr の最小値は {ratio} で、位置は {name} の追加距離 {at} m です。</translation>
    </message>
    <message>
      <source>The lowest ratio of critical strain to tunnel strain, ε0/εr, is {ratio}, at chainage {at} m.</source>
      <translation>限界ひずみとトンネルのひずみの比 ε0/εr の最小値は {ratio} で、位置は追加距離 {at} m です。</translation>
    </message>
    <message>
      <source>The major principal stress, with and without joints.</source>
      <translation>不連続面の有無それぞれの最大主応力。</translation>
    </message>
    <message>
      <source>The map does not show these values yet. Press Enter in a field to try again.</source>
      <translation>これらの値はまだ評価図に反映されていません。入力欄で Enter を押すと再実行します。</translation>
    </message>
    <message>
      <source>The map left out no test.</source>
      <translation>評価から除外した試験はありません。</translation>
    </message>
    <message>
      <source>The map rests on {evidence}.</source>
      <translation>評価の根拠: {evidence}。</translation>
    </message>
    <message>
      <source>The measured settlements, listed and drawn.</source>
      <translation>実測の沈下を一覧にし、図示します。</translation>
    </message>
    <message>
      <source>The membrane alone could take this pressure, so this may be a calibration in air. If it is a test, give its calibration in MEMBRANE_FILE, or head its column 'Corrected pressure'.</source>
      <translation>メンブレンだけでも受け持てる圧力のため、空気中の校正の可能性があります。試験であれば、MEMBRANE_FILE に校正を指定するか、列の見出しを「Corrected pressure」にしてください。</translation>
    </message>
    <message>
      <source>The membrane did not expand under pressure. Check the probe, the hoses and the columns.</source>
      <translation>加圧してもメンブレンが膨張していません。プローブ、ホース、列の指定を確認してください。</translation>
    </message>
    <message>
      <source>The membrane's calibration is in volumes, and this test is not. Give its own.</source>
      <translation>メンブレンの校正は体積によるものですが、この試験は体積を測っていません。この試験用の校正を指定してください。</translation>
    </message>
    <message>
      <source>The mesh would have over {limit:,} elements. Use fewer under the plate, or a smaller domain.</source>
      <translation>メッシュの要素数が {limit:,} を超えます。載荷板の下の要素を減らすか、解析領域を小さくしてください。</translation>
    </message>
    <message>
      <source>The method code {code} may stand for a borehole jack, whose yield pressure gives no critical strain. Look it up in the report, write the probe's name in 'probe', and clear 'doubt'.</source>
      <translation>試験方法コード {code} はボアホールジャッキの可能性があり、その降伏圧からは限界ひずみが求まりません。報告書で確認して「probe」に試験機の名称を書き、「doubt」を空にしてください。</translation>
    </message>
    <message>
      <source>The method is for rock. In soil the face, water and settlement govern: design this reach for them.</source>
      <translation>この方法は岩盤用です。土砂では切羽、湧水、沈下が支配的なため、この区間はそれらに対して設計してください。</translation>
    </message>
    <message>
      <source>The method is for rock. The ratio ε0/εr takes no account of support, water pressure in the ground, swelling, creep, the sequence of excavation or blocks that fall along joints. It does not hold under less than one diameter of cover. Below 2 it says that the ground yields, and not how badly.</source>
      <translation>この方法は岩盤を対象とします。ひずみ比 ε0/εr は、支保、地山内の水圧、膨潤、クリープ、掘削手順、不連続面に沿う岩塊の崩落を考慮しません。土被りが直径未満では成り立ちません。2 未満は地山が降伏することを示すだけで、その程度は示しません。</translation>
    </message>
    <message>
      <source>The middle curve does not follow the readings, so it is not drawn as a fit.</source>
      <translation>中央の曲線は測定値に沿わないため、当てはめ結果としては描いていません。</translation>
    </message>
    <message>
      <source>The model does not apply</source>
      <translation>モデルの適用範囲外</translation>
    </message>
    <message>
      <source>The model follows the curve only by yielding far from where the readings leave their line. Compare Py with the end of the straight part, and pick it if you disagree.</source>
      <translation>測定値が直線から離れる点から遠い位置で降伏させないと、モデルが曲線に追従しません。Py を直線部の終点と比べ、納得できなければ手動指定してください。</translation>
    </message>
    <message>
      <source>The model needs at least 2 elements under the plate, and rock beside and below it.</source>
      <translation>モデルには、載荷板の下に 2 個以上の要素と、その側方および下方の岩盤が必要です。</translation>
    </message>
    <message>
      <source>The moduli are the slopes of first loading between two shares of the peak strength.</source>
      <translation>弾性係数は、最大強度に対する 2 つの割合の間での、処女載荷の勾配とします。</translation>
    </message>
    <message>
      <source>The moduli of each plate load test.</source>
      <translation>各平板載荷試験の係数。</translation>
    </message>
    <message>
      <source>The modulus at a structure's width rests on the joint spacing and rock modulus that were assumed.</source>
      <translation>構造物の幅での変形係数は、仮定した不連続面の間隔と母岩のヤング率に依存します。</translation>
    </message>
    <message>
      <source>The name says hole '{named}', but the header's is used.</source>
      <translation>名前では孔「{named}」ですが、ヘッダの孔名を用います。</translation>
    </message>
    <message>
      <source>The name says {named:g} m, but the header's {depth:g} m is used.</source>
      <translation>名前では {named:g} m ですが、ヘッダの {depth:g} m を用います。</translation>
    </message>
    <message>
      <source>The nearest test, taken alone, gives a worse class.</source>
      <translation>最も近い試験だけで評価すると、より悪い判定になります。</translation>
    </message>
    <message>
      <source>The next borehole is worth most at chainage {at} m of {name}.</source>
      <translation>次のボーリングは {name} の追加距離 {at} m が最も有効です。</translation>
    </message>
    <message>
      <source>The next borehole is worth most at chainage {at} m.</source>
      <translation>次のボーリングは追加距離 {at} m が最も有効です。</translation>
    </message>
    <message>
      <source>The normal stress at which the shear stiffness is Ksi. Iwata does not state it.</source>
      <translation>せん断剛性が Ksi となる垂直応力。岩田らの論文には記載がありません。</translation>
    </message>
    <message>
      <source>The other collars foretell half of them within {usual:.1f} m, and all within {worst:.1f} m.</source>
      <translation>他の孔口からの推定誤差は、半数で {usual:.1f} m 以内、すべてで {worst:.1f} m 以内です。</translation>
    </message>
    <message>
      <source>The other holes foretell a hole's strength with a typical error of a factor of {factor}, and {percent:.0f} % of the {count} values checked lie inside their 90 % interval.</source>
      <translation>ある孔の強度を他の孔から予測すると標準的な誤差は {factor} 倍で、検証した {count} 個の値の {percent:.0f} % が 90 % 区間に入ります。</translation>
    </message>
    <message>
      <source>The output of 'Plate load tests', or any table with e_deform_mpa, diameter_m and p_max_mpa. It may also have p_from_mpa and poisson.</source>
      <translation>「平板載荷試験」の出力、または e_deform_mpa、diameter_m、p_max_mpa を持つテーブル。p_from_mpa と poisson も使えます。</translation>
    </message>
    <message>
      <source>The pale colours give the class that the tunnel would have with its axis at that level.</source>
      <translation>淡い色は、トンネルの軸をその標高に置いた場合の区分を示します。</translation>
    </message>
    <message>
      <source>The peak fit leaves out {count} test(s) above the pre-history stress.</source>
      <translation>先行履歴応力を超える {count} 試験は、最大強度の回帰から除外しました。</translation>
    </message>
    <message>
      <source>The peak strength q is missing or not positive.</source>
      <translation>最大強度 q がないか、正の値ではありません。</translation>
    </message>
    <message>
      <source>The picture shows the first {count} tests. Save it as a PDF to have all.</source>
      <translation>画像には最初の {count} 試験を示します。すべてを出力するには PDF で保存してください。</translation>
    </message>
    <message>
      <source>The plate needs a thickness above zero and a friction angle between 0 and 90°.</source>
      <translation>載荷板の厚さは正の値、摩擦角は 0～90° にしてください。</translation>
    </message>
    <message>
      <source>The plate slides on the rock at this angle, and lifts under any tension.</source>
      <translation>載荷板はこの角度で岩盤上をすべり、引張が生じると剥離します。</translation>
    </message>
    <message>
      <source>The plate tests' moduli, scaled to the structure.</source>
      <translation>構造物の寸法に換算した、平板載荷試験の変形係数。</translation>
    </message>
    <message>
      <source>The plate was not reloaded to its highest pressure, so Et and Es are of the first loading.</source>
      <translation>最大圧力までの再載荷がないため、Et と Es は処女載荷の値です。</translation>
    </message>
    <message>
      <source>The plate's diameter is not given. Add 'Plate diameter (mm)' or set it in the dialog.</source>
      <translation>載荷板の直径がありません。「Plate diameter (mm)」を追加するか、ダイアログで指定してください。</translation>
    </message>
    <message>
      <source>The pocket was so oversize that the probe had little travel left. Redrill it to size.</source>
      <translation>試験孔の径が大きすぎ、プローブの膨張の余地がほとんど残っていません。所定の径で削孔し直してください。</translation>
    </message>
    <message>
      <source>The point ({x:g}, {y:g}) cannot be in {crs}. Set the layer's CRS to the one its coordinates are in.</source>
      <translation>点 ({x:g}, {y:g}) は {crs} ではあり得ない座標です。レイヤの CRS を、座標に合ったものに設定してください。</translation>
    </message>
    <message>
      <source>The point load index is not corrected for size.</source>
      <translation>点載荷強さは寸法補正されていません。</translation>
    </message>
    <message>
      <source>The point load test has no result.</source>
      <translation>点載荷試験の結果がありません。</translation>
    </message>
    <message>
      <source>The pore pressure changed, so σ3 is that at the peak and no residual is given.</source>
      <translation>間隙水圧が変化しているため、σ3 は最大強度時の値とし、残留強度は求めません。</translation>
    </message>
    <message>
      <source>The portal level {value:.10g} is a mark for no value. Give the true level, or neither portal's.</source>
      <translation>坑口の標高 {value:.10g} は欠測を表す数値です。正しい標高を指定するか、両坑口とも空欄にしてください。</translation>
    </message>
    <message>
      <source>The power laws of each unit, with their c and φ.</source>
      <translation>地質区分ごとのべき関数と、その c と φ。</translation>
    </message>
    <message>
      <source>The pre-history stress lies beyond the stresses tested.</source>
      <translation>先行履歴応力は、試験した応力の範囲外にあります。</translation>
    </message>
    <message>
      <source>The prediction is: {names}.</source>
      <translation>予測に使った値: {names}。</translation>
    </message>
    <message>
      <source>The pressure and the cavity's radius at each reading.</source>
      <translation>各測定時の圧力と孔の半径。</translation>
    </message>
    <message>
      <source>The pressure at which the membrane starts to move in air. It is taken off every reading.</source>
      <translation>大気中でメンブレンが動き始める圧力。すべての測定値から差し引きます。</translation>
    </message>
    <message>
      <source>The pressure must be above zero, and the number of load steps from 1 to {limit:,}.</source>
      <translation>圧力は正の値、載荷ステップ数は 1～{limit:,} にしてください。</translation>
    </message>
    <message>
      <source>The pressure must be above zero. Leave it empty to use each test's highest.</source>
      <translation>圧力は正の値にしてください。空欄にすると、各試験の最大圧力を用います。</translation>
    </message>
    <message>
      <source>The pressure reaches {pressure:.0f} MPa, which no probe can. Check its unit.</source>
      <translation>圧力が {pressure:.0f} MPa に達しており、どのプローブでも出せない値です。単位を確認してください。</translation>
    </message>
    <message>
      <source>The pressure under the structure. Without a value, each test's highest.</source>
      <translation>構造物の接地圧。空欄の場合は、各試験の最大圧力。</translation>
    </message>
    <message>
      <source>The pressures are not corrected for the membrane. Give its calibration in MEMBRANE_FILE.</source>
      <translation>圧力はメンブレンの補正をしていません。MEMBRANE_FILE に校正を指定してください。</translation>
    </message>
    <message>
      <source>The probe expanded against almost nothing, as it does in air. Check that this is not a calibration.</source>
      <translation>プローブが空気中のように、ほとんど抵抗なく膨張しています。校正の記録でないか確認してください。</translation>
    </message>
    <message>
      <source>The probe expanded with almost no resistance, beyond the small strains that these methods assume. Use the loops' stiffness, or an analysis for soft soil.</source>
      <translation>プローブがほとんど抵抗なく膨張し、本手法が仮定する微小ひずみの範囲を超えています。ループの剛性を用いるか、軟弱地盤向けの解析を行ってください。</translation>
    </message>
    <message>
      <source>The probe swelled against almost nothing and never met a wall, as in a calibration in air. If this is a test of the ground, pick its straight part.</source>
      <translation>大気中での較正のように、プローブはほとんど抵抗なく膨らみ、孔壁に接していません。地盤の試験であれば、直線部を手動指定してください。</translation>
    </message>
    <message>
      <source>The project has neither the boreholes nor the tunnel of {path}. Add the site's layers first.</source>
      <translation>プロジェクトに {path} のボーリング孔もトンネルもありません。先に調査地のレイヤを追加してください。</translation>
    </message>
    <message>
      <source>The project shows no site. Make a new site, or open the example, first.</source>
      <translation>プロジェクトに調査地がありません。先に新しい調査地を作成するか、サンプルを開いてください。</translation>
    </message>
    <message>
      <source>The project shows several sites. Click a layer of the one to print, and try again.</source>
      <translation>プロジェクトに複数の調査地があります。印刷する調査地のレイヤをクリックして、やり直してください。</translation>
    </message>
    <message>
      <source>The proposed holes show no sign of no-drill areas. If you have some, propose them anew.</source>
      <translation>提案された孔には掘削禁止区域を用いた形跡がありません。禁止区域がある場合は、孔の提案をやり直してください。</translation>
    </message>
    <message>
      <source>The radius moved too little in this loop to give a modulus.</source>
      <translation>このループは半径の変化が小さすぎ、弾性係数が求まりません。</translation>
    </message>
    <message>
      <source>The radius that the probe shows for each MPa in a rigid pipe. It is taken off every reading.</source>
      <translation>剛な管の中でプローブが示す、1 MPa 当たりの半径の増分。すべての測定値から差し引きます。</translation>
    </message>
    <message>
      <source>The range for the moduli is empty. Its end must lie above its start.</source>
      <translation>弾性係数を求める範囲が空です。上限を下限より大きくしてください。</translation>
    </message>
    <message>
      <source>The range of σ3 for c and φ is empty. Its end must lie above its start.</source>
      <translation>c と φ を求める σ3 の範囲が空です。上限を下限より大きくしてください。</translation>
    </message>
    <message>
      <source>The range of σ3 for c and φ reaches beyond the tests.</source>
      <translation>c と φ を求める σ3 の範囲が、試験の範囲を超えています。</translation>
    </message>
    <message>
      <source>The ratio is 2 or more, but cores leave a real chance that it is below 1. Test in the field.</source>
      <translation>ひずみ比は 2 以上ですが、コアだけでは 1 を下回る可能性が残ります。原位置で試験してください。</translation>
    </message>
    <message>
      <source>The ratio reaches 2 only by a guess at the strength of tests that never yielded. Load higher.</source>
      <translation>ひずみ比が 2 に達するのは、降伏しなかった試験の強度を推測した場合だけです。より高い圧力まで載荷してください。</translation>
    </message>
    <message>
      <source>The reading has no number for the strain or for a stress, and is left out.</source>
      <translation>この測定値はひずみまたは応力が数値でないため、除外しました。</translation>
    </message>
    <message>
      <source>The reading has no pressure, no radius, or no exported test.</source>
      <translation>この測定値には、圧力、半径、書き出した試験のいずれかがありません。</translation>
    </message>
    <message>
      <source>The readings are left out: {reason}</source>
      <translation>測定値を除外しました：{reason}</translation>
    </message>
    <message>
      <source>The readings at 60 s are used, without corrections for the probe.</source>
      <translation>60 秒の測定値を、プローブの補正なしで用います。</translation>
    </message>
    <message>
      <source>The readings give {modulus:.0f} MPa, stiffer than any rock. Check the units and the gauges.</source>
      <translation>測定値からは {modulus:.0f} MPa となり、どの岩盤よりも高い剛性です。単位と変位計を確認してください。</translation>
    </message>
    <message>
      <source>The readings have no dates.</source>
      <translation>計測値に日付がありません。</translation>
    </message>
    <message>
      <source>The readings of those tests. Without them, their reported values are used.</source>
      <translation>それらの試験の測定値。指定しない場合は報告値を用います。</translation>
    </message>
    <message>
      <source>The recovery and the RQD of each core run.</source>
      <translation>コア採取区間ごとの採取率と RQD。</translation>
    </message>
    <message>
      <source>The report is written, but not the sheet. {cause}</source>
      <translation>報告書は書き出しましたが、図面は書き出せませんでした。{cause}</translation>
    </message>
    <message>
      <source>The reported Py is higher than the modulus, which no ground allows.</source>
      <translation>報告された Py が変形係数より大きく、地盤としてあり得ません。</translation>
    </message>
    <message>
      <source>The reported Py is not above Ps, so it looks like a net yield pressure, and Ps is added.</source>
      <translation>報告された Py が Ps 以下のため正味の降伏圧とみなし、Ps を加えました。</translation>
    </message>
    <message>
      <source>The reported Py is not above Ps, which a gross yield pressure must be.</source>
      <translation>報告された Py が Ps 以下です。Ps を含む降伏圧であれば、Ps より大きいはずです。</translation>
    </message>
    <message>
      <source>The reported Py is so near the modulus that the wall would move by over half its radius.</source>
      <translation>報告値の Py が変形係数に近すぎ、孔壁が半径の半分を超えて変位することになります。</translation>
    </message>
    <message>
      <source>The reported value '{value}' is not a plain number, and is left out.</source>
      <translation>報告値「{value}」は単純な数値ではないため、除外しました。</translation>
    </message>
    <message>
      <source>The reported values are converted from kgf/cm².</source>
      <translation>報告値は kgf/cm² から換算しました。</translation>
    </message>
    <message>
      <source>The reported values are higher than any rock mass has.</source>
      <translation>報告値が、どの岩盤でもあり得ないほど大きい値です。</translation>
    </message>
    <message>
      <source>The reported values are in doubt.</source>
      <translation>報告値に疑義があります。</translation>
    </message>
    <message>
      <source>The reported values of {count} tests are in doubt: see the field 'doubt'.</source>
      <translation>{count} 件の試験の報告値に疑義があります。フィールド「doubt」を参照してください。</translation>
    </message>
    <message>
      <source>The reported yield pressure is</source>
      <translation>報告された降伏圧の種類</translation>
    </message>
    <message>
      <source>The residual fit leaves out {count} test(s) with a joint near 45°, which read high.</source>
      <translation>不連続面が 45° 付近の {count} 試験は値が高めに出るため、残留強度の回帰から除外しました。</translation>
    </message>
    <message>
      <source>The residual strength is not between zero and the peak, so only the peak is used.</source>
      <translation>残留強度が 0 と最大強度の間にないため、最大強度だけを用います。</translation>
    </message>
    <message>
      <source>The results of the interpretation.</source>
      <translation>解析で得た試験結果。</translation>
    </message>
    <message>
      <source>The rock's weight stiffens deep joints.</source>
      <translation>岩盤の自重により、深部の不連続面は剛性が増します。</translation>
    </message>
    <message>
      <source>The row has no possible number for the pressure or for the expansion, so it is not a reading.</source>
      <translation>この行は圧力または膨張量があり得る数値でないため、測定値ではありません。</translation>
    </message>
    <message>
      <source>The row has {cells} values under {headings} headings, so they cannot be told apart. Give every column a heading, and use semicolons between numbers that have decimal commas.</source>
      <translation>この行は見出し {headings} 個に対して値が {cells} 個あり、対応が決まりません。すべての列に見出しを付け、小数点がコンマの数値はセミコロンで区切ってください。</translation>
    </message>
    <message>
      <source>The row has {cells} values, but group {group} has {width} headings. Check its quotes.</source>
      <translation>この行の値は {cells} 個ですが、グループ {group} の見出しは {width} 個です。引用符を確認してください。</translation>
    </message>
    <message>
      <source>The row names no hole.</source>
      <translation>この行には孔名がありません。</translation>
    </message>
    <message>
      <source>The row needs a σ3 of zero or more, and a σ1 above it.</source>
      <translation>この行には、0 以上の σ3 と、それより大きい σ1 が必要です。</translation>
    </message>
    <message>
      <source>The row sums up the table, and is not a reading.</source>
      <translation>この行は表の集計行で、測定値ではありません。</translation>
    </message>
    <message>
      <source>The screening marks no reach for special attention.</source>
      <translation>概略評価では、特に注意を要する区間はありません。</translation>
    </message>
    <message>
      <source>The section as a picture that fits an A3 sheet.</source>
      <translation>A3 用紙に収まる縦断図の画像。</translation>
    </message>
    <message>
      <source>The settlement across the surface.</source>
      <translation>地表面の沈下分布。</translation>
    </message>
    <message>
      <source>The settlement does not grow with the load. Check the gauges' readings.</source>
      <translation>荷重が増えても沈下量が増えていません。変位計の測定値を確認してください。</translation>
    </message>
    <message>
      <source>The shear stiffness grows with the normal stress to this power.</source>
      <translation>せん断剛性は、垂直応力のこの値のべき乗に比例して増加します。</translation>
    </message>
    <message>
      <source>The shear strength that each pressuremeter test met, over that which the laboratory's c and φ predict. Agreement means uniform rock. A weaker field points to joints, which the small specimens did not contain.</source>
      <translation>各孔内載荷試験で得たせん断強度を、室内試験の c と φ による予測値で割った値です。一致すれば均質な岩盤です。原位置の方が弱ければ、小さな供試体に含まれない不連続面が疑われます。</translation>
    </message>
    <message>
      <source>The shearing stage of each curve, with corrected stresses.</source>
      <translation>各曲線のせん断過程。応力は補正済みです。</translation>
    </message>
    <message>
      <source>The sheet at once, with the site's own layers and stored styles only.</source>
      <translation>図面をすぐに出力します。調査地のレイヤと保存済みのスタイルだけを用います。</translation>
    </message>
    <message>
      <source>The single curves give φ = {phi:.0f}°, below this interval. Takeuchi's Py reads high in frictional ground, and so does the φ from it.</source>
      <translation>個々の曲線から求めた φ = {phi:.0f}° は、この区間を下回ります。摩擦性の地盤では武内の Py が高めに出るため、そこから求めた φ も高めになります。</translation>
    </message>
    <message>
      <source>The site has no tunnel to change. Give its alignment too.</source>
      <translation>この調査地には変更するトンネルがありません。線形も指定してください。</translation>
    </message>
    <message>
      <source>The site is in degrees, so give the axis as rows of (longitude, latitude, level).</source>
      <translation>調査地の座標は経緯度です。軸は (経度, 緯度, 標高) の行で指定してください。</translation>
    </message>
    <message>
      <source>The site's files</source>
      <translation>調査地のファイル</translation>
    </message>
    <message>
      <source>The site's line</source>
      <translation>調査地の線形</translation>
    </message>
    <message>
      <source>The site's own settings could not be read, so the usual ones apply. {cause}</source>
      <translation>調査地の設定を読み取れなかったため、既定値を使います。{cause}</translation>
    </message>
    <message>
      <source>The site's parts, with their area and share.</source>
      <translation>調査地の各部分と、その面積および割合。</translation>
    </message>
    <message>
      <source>The site's table of levels</source>
      <translation>調査地の標高の表</translation>
    </message>
    <message>
      <source>The site's terrain model</source>
      <translation>調査地の地形モデル</translation>
    </message>
    <message>
      <source>The slip plane's angle is not given; the area after the peak assumes {angle:g}°.</source>
      <translation>破断面の角度の指定がないため、最大強度以降の断面積は {angle:g}° を仮定しています。</translation>
    </message>
    <message>
      <source>The specimen did not break between the points, so the rock may be stronger.</source>
      <translation>供試体が載荷点の間で破壊していないため、実際の強度はこれより高い可能性があります。</translation>
    </message>
    <message>
      <source>The start of the range for c and φ. Without a value, the lowest σ3 tested in the unit.</source>
      <translation>c と φ を求める範囲の下限。空欄の場合は、その地質区分で試験した σ3 の最小値。</translation>
    </message>
    <message>
      <source>The station has no unit, and the envelopes have several. Name the unit to use.</source>
      <translation>測点に地質区分がなく、包絡線には複数の地質区分があります。用いる地質区分を指定してください。</translation>
    </message>
    <message>
      <source>The stations are not points on a map, so no hole or test can be projected on them.</source>
      <translation>測点が地図上の点ではないため、孔や試験を投影できません。</translation>
    </message>
    <message>
      <source>The stations from Tunnel stability.</source>
      <translation>「トンネルの安定性評価」で出力した測点。</translation>
    </message>
    <message>
      <source>The stations of the tunnel screening, or any points with chainage_m and cover_m.</source>
      <translation>トンネルの概略評価の測点、または chainage_m と cover_m を持つ点。</translation>
    </message>
    <message>
      <source>The stations of the tunnel's screening, or any table with chainage_m and a class or ratio.</source>
      <translation>トンネルの概略評価の測点、または chainage_m と、class か ratio を持つテーブル。</translation>
    </message>
    <message>
      <source>The stations that close most. Closure is the median, with its 90 % interval, under a support pressure of {pressure} MPa.</source>
      <translation>内空ひずみが最も大きい測点です。内空ひずみは、支保内圧 {pressure} MPa のもとでの中央値と 90 % 区間です。</translation>
    </message>
    <message>
      <source>The stations with the strength of the jointed rock.</source>
      <translation>不連続性岩盤の強度を加えた測点。</translation>
    </message>
    <message>
      <source>The stations, with stresses, strengths and a class.</source>
      <translation>応力、強度、判定を加えた測点。</translation>
    </message>
    <message>
      <source>The step '{step}' was left out: {cause}</source>
      <translation>手順「{step}」を省略しました：{cause}</translation>
    </message>
    <message>
      <source>The steps grow with the load, so 16 do as well as Iwata's 150 even ones.</source>
      <translation>ステップ幅は荷重とともに大きくなるため、16 ステップで岩田らの等間隔 150 ステップと同等になります。</translation>
    </message>
    <message>
      <source>The straight part has fewer than four steps, so EM is uncertain.</source>
      <translation>直線部が 4 段階に満たないため、EM は不確かです。</translation>
    </message>
    <message>
      <source>The straight part starts at 40 % of the yield pressure or later, so the wall was probably disturbed. Trends leave the test out unless you let it in; maps use it where it makes the class worse.</source>
      <translation>直線部が降伏圧の 40 % 以上から始まるため、孔壁が乱れていたと考えられます。含める設定にしない限り傾向分析には用いません。地図では、判定を悪くする場合に用います。</translation>
    </message>
    <message>
      <source>The strata and the depth profiles. Click a test to select it.</source>
      <translation>地層と深度分布。試験をクリックすると選択できます。</translation>
    </message>
    <message>
      <source>The stratum has no depth for its base.</source>
      <translation>この地層には下端深度がありません。</translation>
    </message>
    <message>
      <source>The stratum has no depths of its own, or no exported hole.</source>
      <translation>この地層には、固有の深度または書き出した孔がありません。</translation>
    </message>
    <message>
      <source>The stratum has no top, or its base is above its top. Correct its depths.</source>
      <translation>この地層は、上端がないか、下端が上端より浅くなっています。深度を修正してください。</translation>
    </message>
    <message>
      <source>The stratum of {name} from {top_m:g} m starts inside the one above it. Correct their depths.</source>
      <translation>{name} の {top_m:g} m から始まる地層が、上の地層と重なっています。深度を修正してください。</translation>
    </message>
    <message>
      <source>The stratum of {name} in row {row} lacks a depth, or has its base above its top. Correct its depths.</source>
      <translation>{row} 行目の {name} の地層は、深度がないか、下端が上端より浅くなっています。深度を修正してください。</translation>
    </message>
    <message>
      <source>The stress was still rising when loading ended, so the highest q is a lower bound.</source>
      <translation>載荷終了時にも応力が増加していたため、q の最大値は下限値です。</translation>
    </message>
    <message>
      <source>The stresses are not those of a compression test. Write compression as positive.</source>
      <translation>圧縮試験の応力になっていません。圧縮を正として書いてください。</translation>
    </message>
    <message>
      <source>The stretches of each support class.</source>
      <translation>支保パターンごとの区間。</translation>
    </message>
    <message>
      <source>The structure's pressure is above the test's</source>
      <translation>構造物の圧力が試験の圧力を超過</translation>
    </message>
    <message>
      <source>The summary was written into '{layer}'.</source>
      <translation>集計を「{layer}」に書き込みました。</translation>
    </message>
    <message>
      <source>The support '{name}' needs a thickness in metres below the tunnel's radius, or both a stiffness and a capacity, and no negative distance from the face.</source>
      <translation>支保「{name}」には、トンネル半径より小さい厚さ (m)、または剛性と耐力の両方が必要です。切羽からの距離は負にできません。</translation>
    </message>
    <message>
      <source>The table has no rows that can be read.</source>
      <translation>この表には読み込める行がありません。</translation>
    </message>
    <message>
      <source>The table has the last crown settlement at each chainage (readings: {count}, chainages: {places}). Strain is settlement over radius.</source>
      <translation>表は各追加距離での最新の天端沈下です (測定値: {count}、追加距離: {places})。ひずみは沈下量を半径で割った値です。</translation>
    </message>
    <message>
      <source>The table of envelopes holds no fitted law. Read its messages, and add tests.</source>
      <translation>包絡線のテーブルに回帰式がありません。テーブルのメッセージを読み、試験を追加してください。</translation>
    </message>
    <message>
      <source>The table {source} gave no test.</source>
      <translation>表 {source} からは試験を読み込めませんでした。</translation>
    </message>
    <message>
      <source>The table {table} of {path} cannot be read. Check that no other program has it locked.</source>
      <translation>{path} のテーブル {table} を読み込めません。ほかのプログラムがロックしていないか確認してください。</translation>
    </message>
    <message>
      <source>The table {table} of {path} is damaged. Screen the site again, into a new file.</source>
      <translation>{path} のテーブル {table} が壊れています。新しいファイルに概略評価をやり直してください。</translation>
    </message>
    <message>
      <source>The table {table} was not made again: {cause}</source>
      <translation>テーブル {table} は再計算されませんでした: {cause}</translation>
    </message>
    <message>
      <source>The terrain model '{layer}' fits the levels of '{points}' only as feet, so it was converted.</source>
      <translation>地形モデル「{layer}」は、フィートとした場合にのみ「{points}」の標高と整合するため、換算しました。</translation>
    </message>
    <message>
      <source>The terrain model '{layer}' has cells of {value:.10g} that are no level of the ground around them, and they count as no data. Fill them, or give the ground there in a table.</source>
      <translation>地形モデル「{layer}」には、周囲の地盤の標高とは考えられない値 {value:.10g} のセルがあり、データなしとして扱います。セルを補完するか、その区間の地盤高を表で指定してください。</translation>
    </message>
    <message>
      <source>The terrain model '{layer}' holds whole numbers to 255. Check that it is not a shaded relief.</source>
      <translation>地形モデル「{layer}」の値は 255 までの整数です。陰影図でないことを確認してください。</translation>
    </message>
    <message>
      <source>The terrain model '{layer}' is a picture: its cells hold colours, not levels. Give a raster with one band of levels, or a table of ground levels.</source>
      <translation>地形モデル「{layer}」は画像です。セルの値は標高ではなく色です。標高の単バンドのラスタか、地盤高の表を指定してください。</translation>
    </message>
    <message>
      <source>The terrain model '{layer}' is usually {gap:.0f} m from the ground that '{points}' shows. Check that it holds levels, not shades of grey, and that both are in metres on one datum.</source>
      <translation>地形モデル「{layer}」は、「{points}」が示す地表面からおおむね {gap:.0f} m 離れています。値が濃淡ではなく標高であること、両方が同じ基準面のメートル単位であることを確認してください。</translation>
    </message>
    <message>
      <source>The terrain model has no level at {name}, so its collar was not checked.</source>
      <translation>{name} の位置には地形モデルの標高がないため、孔口標高は照合していません。</translation>
    </message>
    <message>
      <source>The terrain model is checked only against boreholes, and the readings only against tests.</source>
      <translation>地形モデルの点検にはボーリング孔が、測定値の点検には試験が必要です。</translation>
    </message>
    <message>
      <source>The terrain model {source} is gone. Put it back, or choose it in Refresh a site.</source>
      <translation>地形モデル {source} が見つかりません。元の場所に戻すか、「調査地の再計算」で指定してください。</translation>
    </message>
    <message>
      <source>The test '{name}' is free text among the other tests, and is not read. Enter it by hand.</source>
      <translation>試験「{name}」は、その他の原位置試験として自由記述されているため、読み込みません。手で入力してください。</translation>
    </message>
    <message>
      <source>The test ({measured:.0f} MPa at the rock's ν) has under {share:.0%} of the intact rock's stiffness ({intact:.0f} MPa). The model is for jointed rock, not soil or fill. If this is a softer rock, give its intact modulus.</source>
      <translation>試験値（母岩の ν で {measured:.0f} MPa）が母岩の剛性（{intact:.0f} MPa）の {share:.0%} 未満です。このモデルは不連続性岩盤用で、土や盛土には適用できません。軟らかい岩盤であれば、その母岩のヤング率を指定してください。</translation>
    </message>
    <message>
      <source>The test ({measured:.0f} MPa at the rock's ν) is as stiff as the intact rock ({intact:.0f} MPa) or more, and joints can only soften it. Check the intact modulus; if it is right, the plate felt no joints.</source>
      <translation>試験値（母岩の ν で {measured:.0f} MPa）が母岩（{intact:.0f} MPa）以上の剛性ですが、不連続面は剛性を下げることしかできません。母岩のヤング率を確認してください。正しければ、載荷板は不連続面の影響を受けていません。</translation>
    </message>
    <message>
      <source>The test did not yield, so Py and ε0 are lower bounds.</source>
      <translation>この試験は降伏していないため、Py と ε0 は下限値です。</translation>
    </message>
    <message>
      <source>The test did not yield, so it bounds the field strength from below only.</source>
      <translation>この試験は降伏していないため、原位置の強度の下限だけがわかります。</translation>
    </message>
    <message>
      <source>The test gave only a lower bound</source>
      <translation>下限値だけが得られた試験</translation>
    </message>
    <message>
      <source>The test gives no modulus.</source>
      <translation>この試験からは変形係数が求まりません。</translation>
    </message>
    <message>
      <source>The test has fewer than two load stages. Check its load readings.</source>
      <translation>この試験は載荷段階が 2 つ未満です。荷重の測定値を確認してください。</translation>
    </message>
    <message>
      <source>The test has neither a yield pressure nor a lower bound on it.</source>
      <translation>この試験には、降伏圧もその下限値もありません。</translation>
    </message>
    <message>
      <source>The test has no depth, or a negative one. Correct it.</source>
      <translation>この試験は、深度がないか負の値です。修正してください。</translation>
    </message>
    <message>
      <source>The test has no id of its own, no hole or no depth.</source>
      <translation>この試験には、固有の ID、孔名、深度のいずれかがありません。</translation>
    </message>
    <message>
      <source>The test has no value above zero for {fields}.</source>
      <translation>この試験には、{fields} の正の値がありません。</translation>
    </message>
    <message>
      <source>The test has readings but no row in {group}.</source>
      <translation>この試験には測定値がありますが、{group} に行がありません。</translation>
    </message>
    <message>
      <source>The test has {count:,} readings, and the limit is {limit:,}. Thin them out, or split the tests.</source>
      <translation>この試験の測定値は {count:,} 件で、上限は {limit:,} 件です。間引くか、試験を分けてください。</translation>
    </message>
    <message>
      <source>The test is listed {count} times, and the first values are used.</source>
      <translation>この試験は {count} 回記載されており、最初の値を用います。</translation>
    </message>
    <message>
      <source>The test is unusable, or was rejected.</source>
      <translation>この試験は使用不可か、棄却されています。</translation>
    </message>
    <message>
      <source>The test record has no depth, so it cannot be placed.</source>
      <translation>この試験記録には深度がないため、位置を決められません。</translation>
    </message>
    <message>
      <source>The test stopped at {pressure:.3g} MPa, so the stiffening beyond that is the model's alone.</source>
      <translation>試験は {pressure:.3g} MPa で終わっているため、それ以上での剛性の増加はモデルだけによるものです。</translation>
    </message>
    <message>
      <source>The test stopped too early to extrapolate pLM, which is above the highest pressure.</source>
      <translation>試験の終了が早く、pLM を外挿できません。pLM は最大圧力を上回ります。</translation>
    </message>
    <message>
      <source>The tests and the alignment are as they were, but the tests would lie elsewhere beside the tunnel.</source>
      <translation>試験も線形も変わっていないのに、トンネルに対する試験の位置が変わってしまいます。</translation>
    </message>
    <message>
      <source>The tests in reach were made in other ground than the tunnel's.</source>
      <translation>参照範囲の試験は、トンネルとは別の地盤で行われたものです。</translation>
    </message>
    <message>
      <source>The tests leave a real chance of critical ground. Test here, or probe ahead of the face.</source>
      <translation>試験結果からは、危険な地山である可能性を否定できません。この位置で試験を行うか、切羽前方探査を行ってください。</translation>
    </message>
    <message>
      <source>The tests may owe their strength to their greater depth. The ratio is what they prove here.</source>
      <translation>試験の強度は深いことによるものかもしれません。ひずみ比は、ここで確かにいえる値です。</translation>
    </message>
    <message>
      <source>The tests on cores are summed up over lengths of {length:g} m (tests: {tests:.0f}, holes: {holes}, lengths: {count}). Their values for the rock mass come from correlations, and count for less than a test in the field.</source>
      <translation>コアの試験は {length:g} m の区間ごとにまとめています (試験: {tests:.0f}、孔: {holes}、区間: {count})。岩盤としての値は相関式によるもので、原位置試験より軽く扱います。</translation>
    </message>
    <message>
      <source>The tests to draw.</source>
      <translation>描画する試験。</translation>
    </message>
    <message>
      <source>The tests were made in stronger rock than the logs have at the face, which counts against it.</source>
      <translation>試験は柱状図が示す切羽の岩より硬い岩で行われており、その分を不利に見込んでいます。</translation>
    </message>
    <message>
      <source>The tests' readings, if they have any.</source>
      <translation>試験の測定値（ある場合）。</translation>
    </message>
    <message>
      <source>The tests, and the section's text.</source>
      <translation>試験と、縦断図の文字。</translation>
    </message>
    <message>
      <source>The times are left out: {reason}</source>
      <translation>時間を除外しました：{reason}</translation>
    </message>
    <message>
      <source>The tunnel by class, the strata and the ratio's band.</source>
      <translation>判定で色分けしたトンネル、地層、ひずみ比の区間幅。</translation>
    </message>
    <message>
      <source>The tunnel by class, with its chainage, and the boreholes.</source>
      <translation>判定で色分けしたトンネルと追加距離、およびボーリング孔。</translation>
    </message>
    <message>
      <source>The tunnel is in soil, wholly or partly. The method is for rock, so it is never called stable here.</source>
      <translation>トンネルの全部または一部が土砂中にあります。この方法は岩盤用のため、ここは安定とはしません。</translation>
    </message>
    <message>
      <source>The tunnel runs in {unit}, which has no usable test anywhere on the site.</source>
      <translation>トンネルは {unit} を通りますが、この地質区分の使用できる試験は調査地のどこにもありません。</translation>
    </message>
    <message>
      <source>The tunnel's level is not given here, so tests in reach in plan cannot be judged.</source>
      <translation>この位置にはトンネル標高の指定がないため、平面上で参照範囲内にある試験を評価できません。</translation>
    </message>
    <message>
      <source>The tunnel's level is not given here.</source>
      <translation>この位置にはトンネル標高の指定がありません。</translation>
    </message>
    <message>
      <source>The tunnel's strain is expected to pass the critical strain. Plan early support, and measure closely.</source>
      <translation>トンネルのひずみが限界ひずみを超えると予想されます。早期の支保を計画し、計測を密に行ってください。</translation>
    </message>
    <message>
      <source>The uninflated diameter, for files of displacement, strain or volume that do not give it.</source>
      <translation>膨張前の直径。変位、ひずみ、体積のファイルで、直径の記載がないものに用います。</translation>
    </message>
    <message>
      <source>The uninflated volume V0. A volume probe needs two of its diameter, length and volume.</source>
      <translation>膨張前の体積 V0。体積測定型のプローブでは、直径、長さ、体積のうち 2 つが必要です。</translation>
    </message>
    <message>
      <source>The unit whose envelopes serve stations that have no unit, or one that was not tested.</source>
      <translation>地質区分のない測点や未試験の地質区分の測点に、包絡線を代用する地質区分。</translation>
    </message>
    <message>
      <source>The units at tunnel level: polygons, or a table with from_m and to_m. Each station then uses only the tests of its own unit. A test with no unit takes the one at its position.</source>
      <translation>トンネルの標高での地質区分。ポリゴン、または from_m と to_m を持つテーブルです。指定すると、各測点では同じ地質区分の試験だけを用います。地質区分のない試験には、その位置の地質区分を当てます。</translation>
    </message>
    <message>
      <source>The value {value:g} is too long for a Shapefile's field.</source>
      <translation>値 {value:g} は、シェープファイルのフィールドには長すぎます。</translation>
    </message>
    <message>
      <source>The values are too low for kN/m² in this ground, and look like kgf/cm². Check the report, and import again with PRESSURE_UNIT set: 'kgf/cm2 where doubtful' converts them, and 'kN/m2' keeps them.</source>
      <translation>この地盤の kN/m² の値としては小さすぎ、kgf/cm² と思われます。報告書を確認し、PRESSURE_UNIT を指定して読み込み直してください。「kgf/cm2 where doubtful」は換算し、「kN/m2」はそのまま使います。</translation>
    </message>
    <message>
      <source>The values of each length of core, from the tunnel's stability. They are kept apart from the tests.</source>
      <translation>トンネルの安定性評価で得た、コア区間ごとの値。試験とは区別して扱います。</translation>
    </message>
    <message>
      <source>The values of {count} test(s) are too low for kN/m², and look like kgf/cm².</source>
      <translation>{count} 件の試験の値は kN/m² としては小さすぎ、kgf/cm² と思われます。</translation>
    </message>
    <message>
      <source>The vertical depth of the water level, for tests without their own water_m. With a water level, c and φ are in effective stress.</source>
      <translation>water_m のない試験に用いる、地下水位の鉛直深度。地下水位があれば、c と φ は有効応力表示になります。</translation>
    </message>
    <message>
      <source>The volume hardly changed along the straight part, so the moduli are lower bounds. Check that this is not a calibration in a steel pipe.</source>
      <translation>直線部で体積がほとんど変化していないため、各係数は下限値です。鋼管内の校正でないか確認してください。</translation>
    </message>
    <message>
      <source>The volume of the probe's cell is not known. Enter it in the field probe_volume_cm3.</source>
      <translation>プローブの測定セルの体積が不明です。フィールド probe_volume_cm3 に入力してください。</translation>
    </message>
    <message>
      <source>The volume that a volume probe takes for each MPa in a rigid pipe. It is taken off every reading.</source>
      <translation>剛な管の中で体積測定型のプローブが示す、1 MPa 当たりの体積の増分。すべての測定値から差し引きます。</translation>
    </message>
    <message>
      <source>The volume was not measured.</source>
      <translation>体積は測定されていません。</translation>
    </message>
    <message>
      <source>The wall gave way at {pressure:.3g} MPa.</source>
      <translation>孔壁は {pressure:.3g} MPa で急に変位しました。</translation>
    </message>
    <message>
      <source>The wall moved too little for the probe to measure, so the modulus is only a lower bound. Check that this is not a calibration in a steel pipe.</source>
      <translation>孔壁の変位がプローブで測れないほど小さいため、変形係数は下限値のみです。鋼管内での較正記録でないか確認してください。</translation>
    </message>
    <message>
      <source>The wall probably cracked in tension before it yielded in shear, so c and φ are apparent values.</source>
      <translation>孔壁はせん断降伏の前に引張破壊したと考えられるため、c と φ は見掛けの値です。</translation>
    </message>
    <message>
      <source>The wall was disturbed, which may explain the weakness as well as joints do.</source>
      <translation>孔壁が乱れており、強度が低い原因は不連続面ではなく乱れの可能性もあります。</translation>
    </message>
    <message>
      <source>The water in {name} is at level {level_m:.2f} m, but its collar and depth give {expected:.2f} m.</source>
      <translation>{name} の水位は標高 {level_m:.2f} m ですが、孔口標高と深度からは {expected:.2f} m になります。</translation>
    </message>
    <message>
      <source>The water in {name} is at {depth_m:g} m, below the base of the hole at {length:g} m.</source>
      <translation>{name} の水位 {depth_m:g} m が、孔底 {length:g} m より深くなっています。</translation>
    </message>
    <message>
      <source>The water in {name}, row {row}, has neither a depth nor a level. Give one of them.</source>
      <translation>{row} 行目の {name} の水位には、深度も標高もありません。どちらかを指定してください。</translation>
    </message>
    <message>
      <source>The water level '{value}' is not a number, and is left out. Correct it.</source>
      <translation>水位 '{value}' は数値でないため、除外しました。修正してください。</translation>
    </message>
    <message>
      <source>The water level gives a pore pressure above σh or near the yield pressure, so it was not used. Check the level, and that the pressures include the head in the hole.</source>
      <translation>地下水位から求めた間隙水圧が σh を超えるか降伏圧に近いため、使用しませんでした。水位と、圧力に孔内の水頭が含まれているかを確認してください。</translation>
    </message>
    <message>
      <source>The water levels of {holes} are not used, as there are no such boreholes. Correct the names.</source>
      <translation>{holes} の水位は、該当するボーリング孔がないため使いません。孔名を直してください。</translation>
    </message>
    <message>
      <source>The weakest tests, under the curves that the laboratory's c and φ predict.</source>
      <translation>最も弱い試験と、室内試験の c と φ から予測される曲線。</translation>
    </message>
    <message>
      <source>The weakest {count} of {total} tests</source>
      <translation>{total} 試験のうち強度の低い {count} 試験</translation>
    </message>
    <message>
      <source>The whole record.</source>
      <translation>記録全体。</translation>
    </message>
    <message>
      <source>The whole record. No fit is drawn, as the values below are not those that this curve gives now.</source>
      <translation>記録全体。下の値は現在この曲線から求まる値と異なるため、当てはめた線は描いていません。</translation>
    </message>
    <message>
      <source>The whole site.</source>
      <translation>調査地全体。</translation>
    </message>
    <message>
      <source>The widths '{text}' are not all numbers above zero. Write them in metres, as in 0.6,6,30.</source>
      <translation>載荷幅「{text}」に、正の数値でないものがあります。0.6,6,30 のように m 単位で書いてください。</translation>
    </message>
    <message>
      <source>The yield method is auto, takeuchi, continuous, line or abe; the loop method regression or abe.</source>
      <translation>降伏圧の求め方は auto、takeuchi、continuous、line、abe のいずれか、ループの求め方は regression または abe です。</translation>
    </message>
    <message>
      <source>The yield model follows the curve poorly. Compare Py with the end of the straight part.</source>
      <translation>降伏モデルが曲線によく合っていません。Py を直線部の終点と比べてください。</translation>
    </message>
    <message>
      <source>The yield pressure of the c-φ model disagrees with Takeuchi's.</source>
      <translation>c-φ モデルの降伏圧が、武内の方法による値と一致しません。</translation>
    </message>
    <message>
      <source>The yield pressure of the results is compared, not the whole curve.</source>
      <translation>曲線全体ではなく、解析結果の降伏圧を比較しています。</translation>
    </message>
    <message>
      <source>The yield pressure of {count} test(s) may be a net one, Py − Ps.</source>
      <translation>{count} 件の試験の降伏圧は、正味の値（Py − Ps）の可能性があります。</translation>
    </message>
    <message>
      <source>Their y is the elevation times this. Left empty, it is chosen to fit a sheet.</source>
      <translation>レイヤの y は標高にこの値を掛けたものです。空欄の場合は、用紙に収まる値を選びます。</translation>
    </message>
    <message>
      <source>There are no boreholes and no tests to export.</source>
      <translation>エクスポートするボーリング孔も試験もありません。</translation>
    </message>
    <message>
      <source>There are no files to read. Check the folder or the attachment field.</source>
      <translation>読み込むファイルがありません。フォルダまたは添付ファイルのフィールドを確認してください。</translation>
    </message>
    <message>
      <source>There are no plate load tests.</source>
      <translation>平板載荷試験がありません。</translation>
    </message>
    <message>
      <source>There are no pressuremeter test results.</source>
      <translation>孔内載荷試験の結果はありません。</translation>
    </message>
    <message>
      <source>There are no readings and no reported modulus. Link its curve, or enter the reported values.</source>
      <translation>測定値も、変形係数の報告値もありません。曲線を関連付けるか、報告値を入力してください。</translation>
    </message>
    <message>
      <source>There are no stored results, so these values rest on the default assumptions.</source>
      <translation>保存された試験結果がないため、これらの値は既定の仮定条件によるものです。</translation>
    </message>
    <message>
      <source>There are no triaxial readings.</source>
      <translation>三軸試験の測定値がありません。</translation>
    </message>
    <message>
      <source>There are no triaxial tests.</source>
      <translation>三軸試験がありません。</translation>
    </message>
    <message>
      <source>There are no tunnel stations yet. Screen the site with an alignment, or add their layer.</source>
      <translation>トンネルの測点がまだありません。線形を指定して概略評価を行うか、測点のレイヤを追加してください。</translation>
    </message>
    <message>
      <source>There are no unload-reload loops.</source>
      <translation>除荷・再載荷ループがありません。</translation>
    </message>
    <message>
      <source>There are over {limit:,} plate tests. Select fewer.</source>
      <translation>平板載荷試験が {limit:,} 件を超えています。選択する数を減らしてください。</translation>
    </message>
    <message>
      <source>There are too few readings under rising pressure. Check that the whole record was read.</source>
      <translation>昇圧中の測定値が少なすぎます。記録全体が読み込まれているか確認してください。</translation>
    </message>
    <message>
      <source>There are too few steps of rising pressure. Check that the whole record was read.</source>
      <translation>圧力が上昇する段階が少なすぎます。記録全体が読み込まれたか確認してください。</translation>
    </message>
    <message>
      <source>There are {count:,} readings, and the limit is {limit:,}. Import the site in parts.</source>
      <translation>測定値は {count:,} 件で、上限は {limit:,} 件です。調査地を分けてインポートしてください。</translation>
    </message>
    <message>
      <source>There is no AGS or XML file in {folder}. Choose another.</source>
      <translation>{folder} に AGS ファイルも XML ファイルもありません。別のフォルダを選んでください。</translation>
    </message>
    <message>
      <source>There is no AGS or XML file in {folder}. If it holds curves, give their boreholes too.</source>
      <translation>{folder} に AGS ファイルも XML ファイルもありません。曲線のフォルダであれば、ボーリング孔も指定してください。</translation>
    </message>
    <message>
      <source>There is no XML file in {folder}. Choose another.</source>
      <translation>{folder} に XML ファイルがありません。別のフォルダを選んでください。</translation>
    </message>
    <message>
      <source>There is no borehole '{hole}'. Add it to the boreholes, or correct the name.</source>
      <translation>ボーリング孔「{hole}」がありません。孔を追加するか、名前を修正してください。</translation>
    </message>
    <message>
      <source>There is no curve and no usable reported yield pressure, so there is no critical strain.</source>
      <translation>曲線も、使用できる降伏圧の報告値もないため、限界ひずみは求まりません。</translation>
    </message>
    <message>
      <source>There is no curve for this test.</source>
      <translation>この試験には曲線がありません。</translation>
    </message>
    <message>
      <source>There is no curve: the values come from the contractor's report.</source>
      <translation>曲線はなく、値は試験業者の報告によるものです。</translation>
    </message>
    <message>
      <source>There is no file or folder {path}. Check the path.</source>
      <translation>ファイルまたはフォルダ {path} がありません。パスを確認してください。</translation>
    </message>
    <message>
      <source>There is no file {file}. Check the path.</source>
      <translation>ファイル {file} がありません。パスを確認してください。</translation>
    </message>
    <message>
      <source>There is no layer of tests, so picks are stored with the results. Interpret those to use them.</source>
      <translation>試験のレイヤがないため、手動指定は試験結果に保存します。反映するには、その試験結果を解析してください。</translation>
    </message>
    <message>
      <source>There is no peak envelope of intact rock.</source>
      <translation>母岩の最大強度の包絡線がありません。</translation>
    </message>
    <message>
      <source>There is no residual envelope, so no lower bound.</source>
      <translation>残留強度の包絡線がないため、下限値はありません。</translation>
    </message>
    <message>
      <source>There is no scale effect run.</source>
      <translation>寸法効果の解析結果がありません。</translation>
    </message>
    <message>
      <source>There is no setting {name}. Choose from: {names}.</source>
      <translation>設定 {name} はありません。次から選んでください: {names}。</translation>
    </message>
    <message>
      <source>There is no terrain model, so the ground is taken from {count} collar(s). A hill between the holes would add cover that the map does not know of.</source>
      <translation>地形モデルがないため、地表面を {count} 箇所の孔口から求めています。孔の間に高まりがあれば、この図が考慮していない土被りが加わります。</translation>
    </message>
    <message>
      <source>There is no test to screen the site with. The log says what was rejected, and why.</source>
      <translation>概略評価に使える試験がありません。使用しなかった入力とその理由はログにあります。</translation>
    </message>
    <message>
      <source>There is nothing to check. Give the boreholes, the tests, or both.</source>
      <translation>点検するものがありません。ボーリング孔、試験、またはその両方を指定してください。</translation>
    </message>
    <message>
      <source>There is nothing to report. Give the test results, the stations or the cores' values.</source>
      <translation>報告する内容がありません。試験結果、測点、コアの値のいずれかを指定してください。</translation>
    </message>
    <message>
      <source>There is nothing to show. Give the test results, the values from cores, or both.</source>
      <translation>表示するものがありません。試験結果、コアによる値、またはその両方を指定してください。</translation>
    </message>
    <message>
      <source>These alignments are not drawn, for want of room: {names}.</source>
      <translation>次の線形は紙面が足りないため、描いていません：{names}。</translation>
    </message>
    <message>
      <source>These are the first {shown} of {count} rows. The layer has them all.</source>
      <translation>{count} 行のうち最初の {shown} 行を示します。全行はレイヤにあります。</translation>
    </message>
    <message>
      <source>These files hold no test and no log, so they make no site.</source>
      <translation>これらのファイルには試験も柱状図もないため、調査地を作成できません。</translation>
    </message>
    <message>
      <source>These holes are not expected to change any class: {names}.</source>
      <translation>次の孔は、どの判定も変えないと見込まれます：{names}。</translation>
    </message>
    <message>
      <source>These holes have no position or no level, and are not drawn: {names}.</source>
      <translation>次の孔は位置または標高がないため、描いていません：{names}。</translation>
    </message>
    <message>
      <source>These holes have no position, and are not drawn: {names}.</source>
      <translation>次の孔は位置がないため、描いていません：{names}。</translation>
    </message>
    <message>
      <source>These holes have no position, and do not count: {names}.</source>
      <translation>次の孔は位置がないため、考慮していません：{names}。</translation>
    </message>
    <message>
      <source>These holes were matched apart from letter case, width or spaces: {names}.</source>
      <translation>次の孔は、大文字・小文字、全角・半角、空白の違いを無視して対応付けました：{names}。</translation>
    </message>
    <message>
      <source>These inputs are not used with this source of tests: {names}.</source>
      <translation>この試験の指定方法では、次の入力は用いません：{names}。</translation>
    </message>
    <message>
      <source>These layers of the site have unsaved edits: {names}. Save or discard them first.</source>
      <translation>調査地の次のレイヤに未保存の編集があります：{names}。先に保存するか破棄してください。</translation>
    </message>
    <message>
      <source>These lengths are of all the routes together.</source>
      <translation>これらの延長は全ルートの合計です。</translation>
    </message>
    <message>
      <source>These look like the readings of a curve, but no column is headed 'Axial strain (%)'.</source>
      <translation>曲線の測定値のようですが、「Axial strain (%)」という見出しの列がありません。</translation>
    </message>
    <message>
      <source>These marks would also change how {source} is read, so they are not used. Write the names and units in the table's own headings, as in 'Pressure (kPa)' and 'Radius (mm)'.</source>
      <translation>この指定では {source} の読み方も変わるため、使用しません。'Pressure (kPa)'、'Radius (mm)' のように、表の見出しに名称と単位を書いてください。</translation>
    </message>
    <message>
      <source>These readings belong to no test in the tests layer. Add the test, or correct their test id.</source>
      <translation>これらの測定値は、試験レイヤのどの試験にも属していません。試験を追加するか、試験 ID を修正してください。</translation>
    </message>
    <message>
      <source>These readings belong to no test in this report: {names}.</source>
      <translation>次の測定値は、本報告書のどの試験にも属していません：{names}。</translation>
    </message>
    <message>
      <source>These tables could not be made again: {names}. The log's tab Processing says why.</source>
      <translation>次のテーブルを作り直せませんでした：{names}。理由はログメッセージの［プロセシング］タブにあります。</translation>
    </message>
    <message>
      <source>These tables of the earlier run were removed: {names}.</source>
      <translation>前回の実行による次のテーブルを削除しました：{names}。</translation>
    </message>
    <message>
      <source>These tests are left out until the doubt about their values is settled: {names}.</source>
      <translation>次の試験は、値についての疑義が解消するまで除外します: {names}。</translation>
    </message>
    <message>
      <source>These tests have no position or no level, and are not drawn: {names}.</source>
      <translation>次の試験は位置または標高がないため、描いていません：{names}。</translation>
    </message>
    <message>
      <source>These tests have no position or no level, and do not count: {names}.</source>
      <translation>次の試験は位置または標高がないため、考慮していません：{names}。</translation>
    </message>
    <message>
      <source>They are kN/m²: keep them</source>
      <translation>kN/m² である: そのまま使う</translation>
    </message>
    <message>
      <source>They are kept apart. If they are one hole, give it one name in both files.</source>
      <translation>別の孔として扱います。同じ孔であれば、両方のファイルで名前をそろえてください。</translation>
    </message>
    <message>
      <source>They are kgf/cm²: convert them</source>
      <translation>kgf/cm² である: 換算する</translation>
    </message>
    <message>
      <source>They are not all drawn that way, so check the direction.</source>
      <translation>すべてのラインがその向きに描かれているわけではないので、向きを確認してください。</translation>
    </message>
    <message>
      <source>They fit the one below. Check that against the report.</source>
      <translation>座標は下の CRS に当てはまります。報告書と照合してください。</translation>
    </message>
    <message>
      <source>Thickness of a sprayed concrete ring</source>
      <translation>吹付けコンクリートの厚さ</translation>
    </message>
    <message>
      <source>Thickness of sprayed concrete (m)</source>
      <translation>吹付けコンクリートの厚さ (m)</translation>
    </message>
    <message>
      <source>Thickness of the plate / width</source>
      <translation>載荷板の厚さ/幅</translation>
    </message>
    <message>
      <source>This .bor file is damaged or incomplete. Copy it from the logger again.</source>
      <translation>この .bor ファイルは破損しているか不完全です。ロガーからコピーし直してください。</translation>
    </message>
    <message>
      <source>This &lt;CONT&gt; line does not fit a row above it.</source>
      <translation>この &lt;CONT&gt; 行は、上の行の続きになっていません。</translation>
    </message>
    <message>
      <source>This borehole has no triaxial or plate load test. Choose another above.</source>
      <translation>この孔には三軸試験も平板載荷試験もありません。上で別の孔を選んでください。</translation>
    </message>
    <message>
      <source>This construction needs a curve that goes on rising well beyond yield.</source>
      <translation>この作図には、降伏後も十分に上昇を続ける曲線が必要です。</translation>
    </message>
    <message>
      <source>This failed unexpectedly: {cause}. Check the layers' values; the message log has the details.</source>
      <translation>予期しないエラーで失敗しました：{cause}。レイヤの値を確認してください。詳細はログメッセージにあります。</translation>
    </message>
    <message>
      <source>This gives {count} test(s). The first is in {hole} at {depth:g} m. Its pressure reaches {pressure:.3g} MPa, and its radius runs from {least:.1f} to {most:.1f} mm.</source>
      <translation>{count} 件の試験が得られます。最初の試験は {hole} の深度 {depth:g} m で、最大圧力は {pressure:.3g} MPa、半径は {least:.1f}～{most:.1f} mm です。</translation>
    </message>
    <message>
      <source>This is a Ménard test: its yield pressure is the creep pressure.</source>
      <translation>メナール試験です。クリープ圧を降伏圧とします。</translation>
    </message>
    <message>
      <source>This is a calibration of the probe, not a test of the ground.</source>
      <translation>これはプローブの較正記録で、地盤の試験ではありません。</translation>
    </message>
    <message>
      <source>This is a copy of the hole in {source}.</source>
      <translation>{source} にある孔と同じ内容です。</translation>
    </message>
    <message>
      <source>This is a copy of the test in {source}.</source>
      <translation>{source} にある試験と同じ内容です。</translation>
    </message>
    <message>
      <source>This is a screening, not a design. It is for a deep, circular tunnel under equal stress all round, in ground that behaves as one mass. It leaves out the face, water pressure, creep, swelling and falling blocks, and does not hold in soil or under less than one diameter of cover.</source>
      <translation>これは概略評価であり、設計ではありません。一体として挙動する地山にある、等方応力下の深い円形トンネルを対象とします。切羽、水圧、クリープ、膨潤、岩塊の崩落は考慮せず、土砂や土被りが直径未満の区間では成り立ちません。</translation>
    </message>
    <message>
      <source>This is a screening. It shows where to look closer, and does not replace design or an engineer's review.</source>
      <translation>これは概略評価です。詳しく調べるべき場所を示すもので、設計や技術者による照査に代わるものではありません。</translation>
    </message>
    <message>
      <source>This is an export of {source}, which is read in its place.</source>
      <translation>これは {source} を書き出したものです。元のファイルを代わりに読み込みます。</translation>
    </message>
    <message>
      <source>This is not a borehole exchange file: its root is &lt;{root}&gt;, not &lt;ボーリング情報&gt;.</source>
      <translation>ボーリング交換用データではありません。ルート要素が &lt;ボーリング情報&gt; ではなく &lt;{root}&gt; です。</translation>
    </message>
    <message>
      <source>This is not a table of triaxial tests. A curve needs columns such as 'Axial strain (%)' and 'Deviator stress (MPa)', and a table of peaks 'Sigma3 (MPa)' and 'Sigma1 (MPa)' or 'Peak strength (MPa)'.</source>
      <translation>三軸試験の表ではありません。曲線には「Axial strain (%)」や「Deviator stress (MPa)」のような列が、最大強度の表には「Sigma3 (MPa)」と、「Sigma1 (MPa)」または「Peak strength (MPa)」が必要です。</translation>
    </message>
    <message>
      <source>This is not a text table or a spreadsheet. Files are read if they end in {suffixes}.</source>
      <translation>テキストの表でも表計算ファイルでもありません。読み込める拡張子は {suffixes} です。</translation>
    </message>
    <message>
      <source>This logger file holds no pressuremeter test. It may be a record of drilling.</source>
      <translation>このロガーファイルには孔内載荷試験がありません。掘削の記録の可能性があります。</translation>
    </message>
    <message>
      <source>This loop came before the membrane was seated, so it is not the ground's stiffness.</source>
      <translation>このループはメンブレンが孔壁に密着する前のもので、地盤の剛性を表しません。</translation>
    </message>
    <message>
      <source>This project has no tests yet</source>
      <translation>このプロジェクトにはまだ試験がありません</translation>
    </message>
    <message>
      <source>This site has no pressuremeter tests. Import them, or add their layer to the project.</source>
      <translation>この調査地には孔内載荷試験がありません。インポートするか、試験のレイヤをプロジェクトに追加してください。</translation>
    </message>
    <message>
      <source>This site has no tunnel. To add one, choose a layer of lines, or draw it on the map.</source>
      <translation>この調査地にはトンネルがありません。追加するには、線のレイヤを選ぶか、地図上に描いてください。</translation>
    </message>
    <message>
      <source>This site is generated, as an example. Nothing in this report was measured.</source>
      <translation>この調査地はサンプルとして生成したものです。本報告書に実測値は含まれていません。</translation>
    </message>
    <message>
      <source>This site is generated, as an example. Nothing on this sheet was measured.</source>
      <translation>この調査地はサンプルとして生成したものです。本図に実測値は含まれていません。</translation>
    </message>
    <message>
      <source>This site is generated, not measured. Its files are in {folder}.</source>
      <translation>この調査地は生成データで、実測ではありません。ファイルは {folder} にあります。</translation>
    </message>
    <message>
      <source>This test has no readings, so there is no curve to show.</source>
      <translation>この試験には測定値がないため、表示する曲線がありません。</translation>
    </message>
    <message>
      <source>This test has no readings.</source>
      <translation>この試験には測定値がありません。</translation>
    </message>
    <message>
      <source>This test was not compared with the laboratory.</source>
      <translation>この試験は室内試験と比較していません。</translation>
    </message>
    <message>
      <source>This text was translated from English by a language model, and no engineer has checked the wording.</source>
      <translation>この日本語は言語モデルが英語から翻訳したもので、技術者による訳文の確認は受けていません。</translation>
    </message>
    <message>
      <source>This unit has no strength envelope. Test it, or name the unit whose envelopes to use.</source>
      <translation>この地質区分には破壊包絡線がありません。試験を行うか、包絡線を代用する地質区分を指定してください。</translation>
    </message>
    <message>
      <source>Tick this if the files write dilation as positive although shortening is positive too.</source>
      <translation>軸方向の圧縮を正としながら、体積の膨張も正で記録しているファイルの場合にチェックします。</translation>
    </message>
    <message>
      <source>Tick this if the survey writes downward movement with a minus sign.</source>
      <translation>下向きの変位を負の値で記録している場合にチェックします。</translation>
    </message>
    <message>
      <source>Till</source>
      <translation>氷成堆積物</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>時間</translation>
    </message>
    <message>
      <source>Time column</source>
      <translation>時間の列</translation>
    </message>
    <message>
      <source>Time since the first reading at this chainage</source>
      <translation>この追加距離での初回計測からの経過時間</translation>
    </message>
    <message>
      <source>Time unit</source>
      <translation>時間の単位</translation>
    </message>
    <message>
      <source>Title of the report</source>
      <translation>報告書の表題</translation>
    </message>
    <message>
      <source>Title of the sheet</source>
      <translation>図面の表題</translation>
    </message>
    <message>
      <source>To bring your changes to the map, run the algorithms again, or let Refresh gather the layers.</source>
      <translation>変更を地図に反映するには、アルゴリズムを再実行するか、［再計算］でレイヤをまとめてください。</translation>
    </message>
    <message>
      <source>To chainage</source>
      <translation>終点の追加距離</translation>
    </message>
    <message>
      <source>Tolerance (%)</source>
      <translation>許容差 (%)</translation>
    </message>
    <message>
      <source>Tolerance on levels (m)</source>
      <translation>標高の許容差 (m)</translation>
    </message>
    <message>
      <source>Too few joints for a continuum</source>
      <translation>連続体とみなすには不連続面が不足</translation>
    </message>
    <message>
      <source>Too few joints under the plate for a continuum</source>
      <translation>連続体とみなすには載荷板の下の不連続面が不足</translation>
    </message>
    <message>
      <source>Too stiff to measure</source>
      <translation>硬すぎて測定不能</translation>
    </message>
    <message>
      <source>Topsoil</source>
      <translation>表土</translation>
    </message>
    <message>
      <source>Total core recovery</source>
      <translation>コア採取率</translation>
    </message>
    <message>
      <source>Total length (m)</source>
      <translation>合計延長 (m)</translation>
    </message>
    <message>
      <source>Total on {name} (m)</source>
      <translation>{name} の合計 (m)</translation>
    </message>
    <message>
      <source>Trend of critical strain</source>
      <translation>限界ひずみの傾向</translation>
    </message>
    <message>
      <source>Trends</source>
      <translation>傾向</translation>
    </message>
    <message>
      <source>Triaxial</source>
      <translation>三軸</translation>
    </message>
    <message>
      <source>Triaxial and plate load tests show here once the project has their layers.</source>
      <translation>三軸試験や平板載荷試験のレイヤをプロジェクトに追加すると、ここに表示されます。</translation>
    </message>
    <message>
      <source>Triaxial curves</source>
      <translation>三軸試験の曲線</translation>
    </message>
    <message>
      <source>Triaxial readings</source>
      <translation>三軸試験の測定値</translation>
    </message>
    <message>
      <source>Triaxial strength. Peak strength is a power law for each joint angle, and residual strength one for all angles, after Adachi and Hayashi, “Effects of joints on mechanical properties of soft rocks”. The rock mass lies between the intact peak and the residual strength.</source>
      <translation>【三軸強度】足立・林「軟岩の力学特性に及ぼす不連続面の影響」に従い、最大強度は不連続面の角度ごとの、残留強度は全角度に共通のべき関数で表します。岩盤の強度は、母岩の最大強度と残留強度の間にあります。</translation>
    </message>
    <message>
      <source>Triaxial strength: {unit}.</source>
      <translation>三軸強度：{unit}。</translation>
    </message>
    <message>
      <source>Triaxial tests</source>
      <translation>三軸試験</translation>
    </message>
    <message>
      <source>Trouble, if all that is untested is bad</source>
      <translation>問題の量 (未調査区間がすべて不良の場合)</translation>
    </message>
    <message>
      <source>Trouble, if all that is untested is sound</source>
      <translation>問題の量 (未調査区間がすべて良好の場合)</translation>
    </message>
    <message>
      <source>Tuff</source>
      <translation>凝灰岩</translation>
    </message>
    <message>
      <source>Tunnel</source>
      <translation>トンネル</translation>
    </message>
    <message>
      <source>Tunnel axis</source>
      <translation>トンネル中心線</translation>
    </message>
    <message>
      <source>Tunnel diameter (m)</source>
      <translation>トンネル直径 (m)</translation>
    </message>
    <message>
      <source>Tunnel expected in a wrong class or none after it</source>
      <translation>実施後も誤判定または未判定と見込まれる延長</translation>
    </message>
    <message>
      <source>Tunnel expected in a wrong class or none: {before:.0f} m now, {after:.0f} m after {count} hole(s).</source>
      <translation>誤判定または未判定と見込まれる延長：現在 {before:.0f} m、{count} 孔の追加後 {after:.0f} m。</translation>
    </message>
    <message>
      <source>Tunnel level not given</source>
      <translation>トンネル標高の指定なし</translation>
    </message>
    <message>
      <source>Tunnel screening report</source>
      <translation>トンネル安定性の概略評価報告書</translation>
    </message>
    <message>
      <source>Tunnel stability</source>
      <translation>トンネルの安定性評価</translation>
    </message>
    <message>
      <source>Tunnel strain at the crown</source>
      <translation>天端のひずみ</translation>
    </message>
    <message>
      <source>Tunnel strain at the wall</source>
      <translation>側壁のひずみ</translation>
    </message>
    <message>
      <source>Tunnel strain εr, the larger of crown and wall</source>
      <translation>トンネルのひずみ εr（天端と側壁の大きい方）</translation>
    </message>
    <message>
      <source>Tunnel that it is expected to put into the right class</source>
      <translation>正しく判定できるようになると見込まれる延長</translation>
    </message>
    <message>
      <source>Tunnel. εr is the larger of the elastic strains at the crown and the wall of a deep, unlined circular tunnel. E and ε0 are kriged to each station from the tests and cores in reach that are in its own kind of ground. After Kohmura, ε0/εr below 1 is critical, from 1 to 2 calls for caution, and from 2 is stable. Whatever its ratio, a station is not called stable in soil, on tests in other ground, on strength that a deeper test owes to its depth, because weaker tests were left out, or where cores leave a real chance that it is critical.</source>
      <translation>【トンネル】εr は、深い無支保の円形トンネルの天端と側壁の弾性ひずみの大きい方です。E と ε0 は、参照範囲内にある同種の地山の試験とコアから、クリギングで各測点に推定します。甲村に従い、ε0/εr が 1 未満を危険、1 から 2 を注意、2 以上を安定とします。ひずみ比にかかわらず、土砂の場合、別の地山の試験による場合、より深い試験が深度ゆえに示す強度による場合、弱い試験を除外した結果である場合、コアでは危険の可能性が残る場合は、安定としません。</translation>
    </message>
    <message>
      <source>Turn on the plugin Processing under Plugins &gt; Manage and Install Plugins.</source>
      <translation>［プラグイン］&gt;［プラグインの管理とインストール］で Processing プラグインを有効にしてください。</translation>
    </message>
    <message>
      <source>Turns measured crown settlements into strain (settlement over tunnel radius) and compares it with the predicted strain εr at the crown, the local critical strain ε0 and Sakurai's three warning levels. Every reading gets a row, with its rate; the map shows the last one at each chainage.
Where the stations have a support, the strain to expect is the closure that is left once it is placed; under a support pressure, the whole closure. The field compared_with says which.
Movement before the first survey is not in the readings, so they understate the whole strain. The default coefficients of Sakurai's levels are recalled, not checked against his paper: set your project's own.</source>
      <translation>計測した天端沈下をひずみ（沈下量/トンネル半径）に換算し、天端の予測ひずみ εr、その位置の限界ひずみ ε0、桜井の 3 段階の注意レベルと比較します。計測値ごとに沈下速度とともに 1 行を出力し、地図には各追加距離の最新値を表示します。
測点に支保がある場合は設置後に残る内空変位を、支保内圧がある場合は内空変位の全量を、見込みのひずみとします。どれを用いたかはフィールド compared_with に示します。
初回計測より前の変位は計測値に含まれないため、全ひずみは過小に評価されます。桜井の注意レベルの既定の係数は記憶に基づく値で、原論文とは照合していません。各現場の管理基準値を設定してください。</translation>
    </message>
    <message>
      <source>Two tests fix a line but not its error: treat φ as a rough guide.</source>
      <translation>2 試験では直線は決まりますが、その誤差は求まりません。φ は目安としてください。</translation>
    </message>
    <message>
      <source>Type of hole</source>
      <translation>孔の種類</translation>
    </message>
    <message>
      <source>Type of probe</source>
      <translation>プローブの種類</translation>
    </message>
    <message>
      <source>Typical error (factor)</source>
      <translation>標準的な誤差 (倍率)</translation>
    </message>
    <message>
      <source>Uncertainty of a σh that is not from the curve (%)</source>
      <translation>曲線によらない σh の不確かさ (%)</translation>
    </message>
    <message>
      <source>Uncertainty of σh (%)</source>
      <translation>σh の不確かさ (%)</translation>
    </message>
    <message>
      <source>Under {pressure} MPa</source>
      <translation>支保圧 {pressure} MPa</translation>
    </message>
    <message>
      <source>Undo (Ctrl+Z)</source>
      <translation>元に戻す (Ctrl+Z)</translation>
    </message>
    <message>
      <source>Undrained strength and limit pressure</source>
      <translation>非排水せん断強さと極限圧</translation>
    </message>
    <message>
      <source>Undrained strength cu</source>
      <translation>非排水せん断強さ cu</translation>
    </message>
    <message>
      <source>Uniaxial compression</source>
      <translation>一軸圧縮</translation>
    </message>
    <message>
      <source>Uniaxial compressive strength σci</source>
      <translation>一軸圧縮強さ σci</translation>
    </message>
    <message>
      <source>Unit '{unit}' has more than one c and φ. Keep one row for each unit and joint angle.</source>
      <translation>地質区分「{unit}」に c と φ が複数あります。地質区分と不連続面の角度ごとに 1 行にしてください。</translation>
    </message>
    <message>
      <source>Unit for untested ground</source>
      <translation>未試験の地山に代用する地質区分</translation>
    </message>
    <message>
      <source>Unit name field</source>
      <translation>地質区分名のフィールド</translation>
    </message>
    <message>
      <source>Unit of radius, diameter or displacement</source>
      <translation>半径・直径・変位の単位</translation>
    </message>
    <message>
      <source>Unit of sizes and displacements</source>
      <translation>寸法と変位の単位</translation>
    </message>
    <message>
      <source>Unit of the expansion</source>
      <translation>膨張量の単位</translation>
    </message>
    <message>
      <source>Unit of the reported values</source>
      <translation>報告値の単位</translation>
    </message>
    <message>
      <source>Unit pressure p0</source>
      <translation>単位圧力 p0</translation>
    </message>
    <message>
      <source>Unit weight γ</source>
      <translation>単位体積重量 γ</translation>
    </message>
    <message>
      <source>Unit weight γ (kN/m³)</source>
      <translation>単位体積重量 γ (kN/m³)</translation>
    </message>
    <message>
      <source>Unit whose envelopes were used</source>
      <translation>包絡線を用いた地質区分</translation>
    </message>
    <message>
      <source>Unit {code}</source>
      <translation>地質区分 {code}</translation>
    </message>
    <message>
      <source>Units of measure</source>
      <translation>単位</translation>
    </message>
    <message>
      <source>Unknown</source>
      <translation>不明</translation>
    </message>
    <message>
      <source>Unknown ground</source>
      <translation>地山状況不明</translation>
    </message>
    <message>
      <source>Unknown, and not in soil</source>
      <translation>不明 (土砂を除く)</translation>
    </message>
    <message>
      <source>Unless σh or K0 is given, σh comes from the curve of a test that went well past yield, and else from depth. Intervals express scatter and the uncertainty of σh; they do not cover a wrong model, a wrong calibration or ground that no test met.</source>
      <translation>σh も K0 も与えられていない場合、σh は降伏を十分に超えた試験では曲線から、それ以外は深度から求めます。区間はばらつきと σh の不確かさを表し、モデルの誤り、較正の誤り、試験が捉えていない地山は含みません。</translation>
    </message>
    <message>
      <source>Unload less, or let creep settle first, so that the loop is symmetric (loops: {loops}).</source>
      <translation>ループが対称になるよう、除荷幅を小さくするか、クリープが収まるのを待ってください（ループ：{loops}）。</translation>
    </message>
    <message>
      <source>Unloading</source>
      <translation>除荷</translation>
    </message>
    <message>
      <source>Unloading modulus</source>
      <translation>除荷時の弾性係数</translation>
    </message>
    <message>
      <source>Unsupported</source>
      <translation>無支保</translation>
    </message>
    <message>
      <source>Unsupported, the tunnel is likely to close by over 1 %.</source>
      <translation>無支保では、トンネルが 1 % を超えて縮む可能性が高いです。</translation>
    </message>
    <message>
      <source>Untested unit</source>
      <translation>未試験の地質区分</translation>
    </message>
    <message>
      <source>Unusable</source>
      <translation>使用不可</translation>
    </message>
    <message>
      <source>Usable tests with a disturbed wall</source>
      <translation>使用できる試験のうち孔壁が乱れた数</translation>
    </message>
    <message>
      <source>Use Py, ε0, c and φ of tests flagged as disturbed, which otherwise give only their moduli.</source>
      <translation>孔壁の乱れのフラグが付いた試験の Py、ε0、c、φ も用います。通常は変形係数だけを用います。</translation>
    </message>
    <message>
      <source>Use smaller steps: about ten in all, with four or more on the straight part.</source>
      <translation>段階を細かくしてください。全体で約 10 段階、直線部に 4 段階以上が目安です。</translation>
    </message>
    <message>
      <source>Use tests flagged as disturbed. Otherwise they count only where they worsen a tunnel's class.</source>
      <translation>孔壁の乱れのフラグが付いた試験を使います。オフの場合は、トンネルの区分を悪くする地点でのみ考慮します。</translation>
    </message>
    <message>
      <source>Usually 0.3 to 0.4 in soft rock.</source>
      <translation>軟岩では一般に 0.3～0.4 です。</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>値</translation>
    </message>
    <message>
      <source>Value, disturbed</source>
      <translation>値（孔壁の乱れ）</translation>
    </message>
    <message>
      <source>Values checked</source>
      <translation>検証した値</translation>
    </message>
    <message>
      <source>Values come from: curve, reported or manual</source>
      <translation>値の出所：curve、reported、manual</translation>
    </message>
    <message>
      <source>Verdict</source>
      <translation>判定</translation>
    </message>
    <message>
      <source>Vertical axis</source>
      <translation>縦軸</translation>
    </message>
    <message>
      <source>Vertical depth</source>
      <translation>鉛直深度</translation>
    </message>
    <message>
      <source>Vertical depth of the water level, negative above the ground</source>
      <translation>水位の鉛直深度 (地表より上は負)</translation>
    </message>
    <message>
      <source>Vertical exaggeration of the layers</source>
      <translation>レイヤの鉛直方向の強調倍率</translation>
    </message>
    <message>
      <source>Vertical scale × {times}</source>
      <translation>鉛直倍率 × {times}</translation>
    </message>
    <message>
      <source>Vertical stress pv</source>
      <translation>鉛直応力 pv</translation>
    </message>
    <message>
      <source>Volcanic ash</source>
      <translation>火山灰</translation>
    </message>
    <message>
      <source>Volume at 60 s (cm³)</source>
      <translation>60 秒の体積 (cm³)</translation>
    </message>
    <message>
      <source>Volume at failure</source>
      <translation>破壊時の体積ひずみ</translation>
    </message>
    <message>
      <source>Volume at failure: {unit}</source>
      <translation>破壊時の体積ひずみ：{unit}</translation>
    </message>
    <message>
      <source>Volume gained from 30 to 60 s, in a Ménard test</source>
      <translation>メナール試験の 30 秒から 60 秒までの体積増分</translation>
    </message>
    <message>
      <source>Volume of a Ménard probe's cell at rest</source>
      <translation>メナールプローブの測定セルの初期体積</translation>
    </message>
    <message>
      <source>Volume of the measuring cell (cm³)</source>
      <translation>測定セルの体積 (cm³)</translation>
    </message>
    <message>
      <source>Volume unit</source>
      <translation>体積の単位</translation>
    </message>
    <message>
      <source>Volumetric strain</source>
      <translation>体積ひずみ</translation>
    </message>
    <message>
      <source>Volumetric strain (%), loss downwards</source>
      <translation>体積ひずみ (%)、収縮が下向き</translation>
    </message>
    <message>
      <source>Volumetric strain at the peak</source>
      <translation>最大強度時の体積ひずみ</translation>
    </message>
    <message>
      <source>Volumetric strain at the residual state</source>
      <translation>残留状態の体積ひずみ</translation>
    </message>
    <message>
      <source>Volumetric strain ΔV/V (%)</source>
      <translation>体積ひずみ ΔV/V (%)</translation>
    </message>
    <message>
      <source>Wall</source>
      <translation>側壁</translation>
    </message>
    <message>
      <source>Warning</source>
      <translation>警告</translation>
    </message>
    <message>
      <source>Warning level</source>
      <translation>警戒レベル</translation>
    </message>
    <message>
      <source>Warning levels, as given</source>
      <translation>注意レベル（指定値）</translation>
    </message>
    <message>
      <source>Water</source>
      <translation>地下水</translation>
    </message>
    <message>
      <source>Water cannot stand at a depth of {depth:g} m in this hole. Correct it, or the hole's length.</source>
      <translation>この孔の水位が深度 {depth:g} m になることはありません。水位または孔の長さを修正してください。</translation>
    </message>
    <message>
      <source>Water level</source>
      <translation>水位</translation>
    </message>
    <message>
      <source>Water levels</source>
      <translation>水位</translation>
    </message>
    <message>
      <source>Water stands above the ground here, and its weight is in the load.</source>
      <translation>ここでは地表の上に水があり、その重さを荷重に含めています。</translation>
    </message>
    <message>
      <source>Weaker than the laboratory: joints are likely</source>
      <translation>室内試験より弱い：不連続面の影響の可能性</translation>
    </message>
    <message>
      <source>Weight</source>
      <translation>重み</translation>
    </message>
    <message>
      <source>Weight of differences in level</source>
      <translation>標高差の重み</translation>
    </message>
    <message>
      <source>Weights of those tests, as a JSON list</source>
      <translation>それらの試験の重み（JSON リスト）</translation>
    </message>
    <message>
      <source>What is a guess here: ground, rockhead or water</source>
      <translation>ここで推測であるもの: ground、rockhead、water</translation>
    </message>
    <message>
      <source>What next?</source>
      <translation>次に何をするか</translation>
    </message>
    <message>
      <source>What the contractor delivered: AGS files, borehole XML and curves, read as one site.</source>
      <translation>調査会社の納品物。AGS ファイル、ボーリング交換用データ、曲線を 1 つの調査地として読み込みます。</translation>
    </message>
    <message>
      <source>What the map rests on</source>
      <translation>評価の根拠</translation>
    </message>
    <message>
      <source>What the probe measures</source>
      <translation>プローブの測定量</translation>
    </message>
    <message>
      <source>What the stations say</source>
      <translation>測点の注記</translation>
    </message>
    <message>
      <source>What to do</source>
      <translation>対応</translation>
    </message>
    <message>
      <source>Where is the trouble?</source>
      <translation>問題はどこにあるか</translation>
    </message>
    <message>
      <source>Where none suffices, the figures are those of the heaviest, which fails one of these three.</source>
      <translation>どの支保も足りない区間の数値は最も重い支保のもので、3 条件のいずれかを満たしません。</translation>
    </message>
    <message>
      <source>Where the screening is weak</source>
      <translation>概略評価の根拠が弱い箇所</translation>
    </message>
    <message>
      <source>Where the support starts to take load. The ground has closed part of the way by then.</source>
      <translation>支保が荷重を受け始める位置。地盤はそれまでに一部変形しています。</translation>
    </message>
    <message>
      <source>Where the text lies from its place: left, centre or right</source>
      <translation>文字の配置：left、centre、right</translation>
    </message>
    <message>
      <source>Where to drill next</source>
      <translation>追加ボーリング位置の提案</translation>
    </message>
    <message>
      <source>Where ε0/εr has only a lower bound, the lowest of these is {ratio}.</source>
      <translation>ε0/εr の下限値しか得られない箇所では、その最小値は {ratio} です。</translation>
    </message>
    <message>
      <source>Whether these holes are deep enough is not known, for want of a length or a level: {names}.</source>
      <translation>次の孔は孔長または標高がないため、深さが十分かどうか不明です：{names}。</translation>
    </message>
    <message>
      <source>Which route is better?</source>
      <translation>どのルートがよいか</translation>
    </message>
    <message>
      <source>Whole key</source>
      <translation>凡例をすべて表示</translation>
    </message>
    <message>
      <source>Whole site</source>
      <translation>調査地全体</translation>
    </message>
    <message>
      <source>Why here: no_test, bounds_only, held_back or uncertain_class</source>
      <translation>選定理由: no_test、bounds_only、held_back、uncertain_class</translation>
    </message>
    <message>
      <source>Why the reported values are in doubt</source>
      <translation>報告値に疑義がある理由</translation>
    </message>
    <message>
      <source>Widest joint spacing</source>
      <translation>不連続面の最大間隔</translation>
    </message>
    <message>
      <source>Widest spacing of holes (m)</source>
      <translation>孔の最大間隔 (m)</translation>
    </message>
    <message>
      <source>Width B</source>
      <translation>載荷幅 B</translation>
    </message>
    <message>
      <source>Width of the plate B (m)</source>
      <translation>載荷幅 B (m)</translation>
    </message>
    <message>
      <source>Width of the structure</source>
      <translation>構造物の幅</translation>
    </message>
    <message>
      <source>Width of the structure (m)</source>
      <translation>構造物の幅 (m)</translation>
    </message>
    <message>
      <source>Widths (m)</source>
      <translation>載荷幅 (m)</translation>
    </message>
    <message>
      <source>Widths of the plate or foundation, with commas between them.</source>
      <translation>載荷板または基礎の幅。コンマで区切ります。</translation>
    </message>
    <message>
      <source>With 'unknown', such a hole is imported without a position.</source>
      <translation>「unknown」では、そのような孔を位置なしでインポートします。</translation>
    </message>
    <message>
      <source>With joints</source>
      <translation>不連続面あり</translation>
    </message>
    <message>
      <source>With more tests than this, all are listed, and the picked and doubtful ones get the sheets.</source>
      <translation>試験がこれより多い場合は、一覧には全試験を載せ、個票は手動指定のある試験と疑義のある試験について作成します。</translation>
    </message>
    <message>
      <source>With test_id, hole_id and depth_m.</source>
      <translation>test_id、hole_id、depth_m を持つレイヤ。</translation>
    </message>
    <message>
      <source>With the manual picks</source>
      <translation>手動指定による値</translation>
    </message>
    <message>
      <source>Without joints</source>
      <translation>不連続面なし</translation>
    </message>
    <message>
      <source>Without one, they are in JGD2011 degrees.</source>
      <translation>指定しない場合は JGD2011 の経緯度になります。</translation>
    </message>
    <message>
      <source>Without them there is no plot, and only the yield pressures are compared.</source>
      <translation>指定しない場合はグラフを描かず、降伏圧だけを比較します。</translation>
    </message>
    <message>
      <source>Write and open</source>
      <translation>作成して開く</translation>
    </message>
    <message>
      <source>Write into the borehole layer itself</source>
      <translation>ボーリング孔のレイヤに直接書き込む</translation>
    </message>
    <message>
      <source>Write results to the boreholes</source>
      <translation>ボーリング孔への結果の書き込み</translation>
    </message>
    <message>
      <source>Write the report</source>
      <translation>報告書の作成</translation>
    </message>
    <message>
      <source>Write the report of this site</source>
      <translation>この調査地の報告書を作成</translation>
    </message>
    <message>
      <source>Writes boreholes, strata, tests, readings and loops as AGS 4.1.1 or 4.2. The groups PMTG and PMTL hold RockStrain's moduli, σh, cu, limit pressure and φ. In AGS 4.2, Ménard tests go to PMMG and PMMD. The user-defined groups RSTR and RSTM hold the yield pressure, the critical strain and the other results, with the contractor's values and the engineer's picks, so that the file reads back the same.</source>
      <translation>ボーリング孔、地層、試験、測定値、ループを AGS 4.1.1 または 4.2 で書き出します。グループ PMTG と PMTL には RockStrain の弾性係数、σh、cu、極限圧、φ が入ります。AGS 4.2 では、メナール試験は PMMG と PMMD に入ります。ユーザー定義グループ RSTR と RSTM には、降伏圧、限界ひずみなどの結果が試験業者の報告値や技術者の手動指定とともに入るため、読み込み直しても同じ内容になります。</translation>
    </message>
    <message>
      <source>Writes one self-contained HTML file or PDF for a client. Its first page says where the trouble is, how sure that is and what to do next. Then come the map, the long section, closure and support, the cores, the parameters of each unit, a sheet for each test, and the assumptions, methods and limits of screening.
It needs the results, the stations or the rock mass from cores. Each further layer adds its part.</source>
      <translation>発注者向けに、単独で完結する HTML ファイルまたは PDF を書き出します。1 ページ目に、問題の箇所、その確かさ、次に行うことを示します。続いて平面図、縦断図、内空ひずみと支保、コア、地質区分ごとの定数、試験ごとのシート、概略評価の前提条件・方法・限界を載せます。
試験結果、測点、コアによる岩盤の値のいずれかが必要です。レイヤを加えるごとに、その部分が加わります。</translation>
    </message>
    <message>
      <source>Writing to {path} failed halfway ({cause}). Close QGIS, and copy {spare} over it.</source>
      <translation>{path} への書き込みが途中で失敗しました（{cause}）。QGIS を閉じて、{spare} をこのファイルに上書きコピーしてください。</translation>
    </message>
    <message>
      <source>Written to {heading}.</source>
      <translation>{heading} に書き出します。</translation>
    </message>
    <message>
      <source>Yield method</source>
      <translation>降伏圧の求め方</translation>
    </message>
    <message>
      <source>Yield model</source>
      <translation>降伏モデル</translation>
    </message>
    <message>
      <source>Yield pressure Py</source>
      <translation>降伏圧 Py</translation>
    </message>
    <message>
      <source>Yield pressure Py (MPa)</source>
      <translation>降伏圧 Py (MPa)</translation>
    </message>
    <message>
      <source>Yield pressure against depth, with each unit's line.</source>
      <translation>降伏圧と深度の関係、および地質区分ごとの直線。</translation>
    </message>
    <message>
      <source>Yield pressure against depth.</source>
      <translation>降伏圧と深度の関係。</translation>
    </message>
    <message>
      <source>Yield pressure from laboratory c and φ</source>
      <translation>室内試験の c と φ による降伏圧</translation>
    </message>
    <message>
      <source>Yield pressure in MPa. A star marks a test with manual picks.</source>
      <translation>降伏圧 (MPa)。星印は手動指定のある試験です。</translation>
    </message>
    <message>
      <source>Yield pressure of the c-φ model</source>
      <translation>c-φ モデルの降伏圧</translation>
    </message>
    <message>
      <source>Yield pressure that matches the field curve</source>
      <translation>原位置の曲線に合う降伏圧</translation>
    </message>
    <message>
      <source>Yield pressures</source>
      <translation>降伏圧</translation>
    </message>
    <message>
      <source>Yielded</source>
      <translation>降伏</translation>
    </message>
    <message>
      <source>Young's modulus of the rock between the joints, as a laboratory test on core gives it.</source>
      <translation>不連続面の間の岩石のヤング率。コアの室内試験で得られる値です。</translation>
    </message>
    <message>
      <source>Your own tables {names} stay, so ours of those names are not stored. Rename yours to have both.</source>
      <translation>ユーザーのテーブル {names} を残すため、同名の出力は保存しません。両方を残すには、ユーザーのテーブルの名前を変更してください。</translation>
    </message>
    <message>
      <source>Your picks and edits to {count} test(s) were kept.</source>
      <translation>{count} 件の試験の手動指定と編集内容を引き継ぎました。</translation>
    </message>
    <message>
      <source>a real chance of soil</source>
      <translation>土砂の可能性</translation>
    </message>
    <message>
      <source>a straight grade between portal levels of {start} and {end} m</source>
      <translation>坑口標高 {start} m と {end} m を結ぶ一定勾配</translation>
    </message>
    <message>
      <source>a terrain model</source>
      <translation>地形モデル</translation>
    </message>
    <message>
      <source>and laboratory φ (°)</source>
      <translation>および室内試験の φ (°)</translation>
    </message>
    <message>
      <source>and {count} thinner units</source>
      <translation>ほか薄い地質区分 {count} 件</translation>
    </message>
    <message>
      <source>as the file states</source>
      <translation>ファイルの記載どおり</translation>
    </message>
    <message>
      <source>auto takes a model that follows the readings: Takeuchi's where it does, else Abe's. takeuchi fits his curve beyond yield; continuous is the same fit without his kink at yield; line is the end of the straight part, as the eye picks it; abe is the c-φ model's. All are reported.</source>
      <translation>auto は測定値に追従するモデルを用います。武内の曲線が追従すればそれを、しなければ阿部のモデルを用います。takeuchi は降伏後に武内の曲線をあてはめます。continuous は降伏点での折れをなくした同じあてはめ、line は目視で選ぶ直線部の終点、abe は c-φ モデルの値です。すべて出力します。</translation>
    </message>
    <message>
      <source>b in ε0 = b E^-0.5, for ε0 in % and E in MPa</source>
      <translation>ε0 = b E^-0.5 の b（ε0 は %、E は MPa）</translation>
    </message>
    <message>
      <source>b with a free exponent</source>
      <translation>指数を固定しない場合の b</translation>
    </message>
    <message>
      <source>c (MPa)</source>
      <translation>c (MPa)</translation>
    </message>
    <message>
      <source>c and φ are in: total or effective stress</source>
      <translation>c と φ の応力表示：total（全応力）または effective（有効応力）</translation>
    </message>
    <message>
      <source>c and φ from the rise of the yield pressure with depth, with their 90 % intervals in brackets.</source>
      <translation>深度に伴う降伏圧の増加から求めた c と φ。括弧内は 90 % 区間。</translation>
    </message>
    <message>
      <source>c and φ from σ3 (MPa)</source>
      <translation>c と φ を求める σ3 の下限 (MPa)</translation>
    </message>
    <message>
      <source>c and φ of a unit come from a line through Py against depth, as Py = c cos φ + (1 + sin φ)σh, after Takeuchi and Ohhashi. A line that no real c and φ can give has no answer.</source>
      <translation>【地質区分ごとの c と φ】武内・大橋に従い、Py = c cos φ + (1 + sin φ)σh として Py と深度の回帰直線から求めます。現実の c と φ では生じ得ない直線の場合は、解なしとします。</translation>
    </message>
    <message>
      <source>c and φ of each unit.</source>
      <translation>地質区分ごとの c と φ。</translation>
    </message>
    <message>
      <source>c and φ up to σ3 (MPa)</source>
      <translation>c と φ を求める σ3 の上限 (MPa)</translation>
    </message>
    <message>
      <source>c if φ is 0°</source>
      <translation>φ = 0° のときの c</translation>
    </message>
    <message>
      <source>c if φ is 10°</source>
      <translation>φ = 10° のときの c</translation>
    </message>
    <message>
      <source>c if φ is 20°</source>
      <translation>φ = 20° のときの c</translation>
    </message>
    <message>
      <source>c if φ is 30°</source>
      <translation>φ = 30° のときの c</translation>
    </message>
    <message>
      <source>c if φ is 40°</source>
      <translation>φ = 40° のときの c</translation>
    </message>
    <message>
      <source>c if φ is 50°</source>
      <translation>φ = 50° のときの c</translation>
    </message>
    <message>
      <source>c over a range of φ, for lone tests, tests set aside, and units without a valid line.</source>
      <translation>単独の試験、除外した試験、有効な直線のない地質区分について、φ を仮定したときの c。</translation>
    </message>
    <message>
      <source>c, high end of the 90 % interval</source>
      <translation>c の 90 % 区間の上端</translation>
    </message>
    <message>
      <source>c, low end of the 90 % interval</source>
      <translation>c の 90 % 区間の下端</translation>
    </message>
    <message>
      <source>c, φ and σh of one test come from fitting the expansion of a cavity in Mohr-Coulomb ground to its curve, in large strain, after Abe's paper on a new method of borehole load testing (2005). c and φ are in effective stress where the water level is known, and else in total stress. Undrained strength and limit pressure follow Gibson and Anderson, and the friction angle without cohesion follows Hughes.</source>
      <translation>各試験の c、φ、σh は、孔内載荷試験の新しい方法に関する阿部の論文 (2005) に従い、モール・クーロン地山の空洞膨張を大ひずみで曲線に当てはめて求めます。c と φ は、水位が分かる場合は有効応力、それ以外は全応力の値です。非排水せん断強さと極限圧は Gibson と Anderson に、粘着力なしの内部摩擦角は Hughes によります。</translation>
    </message>
    <message>
      <source>c, φ and ψ are in: effective stress if any test's are, else total</source>
      <translation>c、φ、ψ の応力表示：有効応力の試験があれば effective、なければ total</translation>
    </message>
    <message>
      <source>c-φ model</source>
      <translation>c-φ モデル</translation>
    </message>
    <message>
      <source>closure up to {closure} %</source>
      <translation>内空ひずみは最大 {closure} %</translation>
    </message>
    <message>
      <source>collapses</source>
      <translation>崩壊</translation>
    </message>
    <message>
      <source>core from soil</source>
      <translation>土砂中のコア</translation>
    </message>
    <message>
      <source>cores alone over {length:.0f} m</source>
      <translation>コアのみ {length:.0f} m</translation>
    </message>
    <message>
      <source>cu holds if the ground was undrained, and Hughes's angles if it was drained and has no cohesion. The curve cannot tell which.</source>
      <translation>cu は地盤が非排水の場合に、Hughes の角度は排水条件で粘着力がない場合に成り立ちます。どちらであるかは曲線からは判別できません。</translation>
    </message>
    <message>
      <source>disturbed wall</source>
      <translation>孔壁の乱れ</translation>
    </message>
    <message>
      <source>disturbed wall; it counts only where it makes the class worse, unless you let disturbed tests in</source>
      <translation>孔壁の乱れ。乱れた試験を含める設定でなければ、区分を悪くする箇所でのみ使います</translation>
    </message>
    <message>
      <source>drawn on the map</source>
      <translation>地図上に描いた線</translation>
    </message>
    <message>
      <source>effective stress</source>
      <translation>有効応力</translation>
    </message>
    <message>
      <source>estimated between the boreholes' collars, so that hills and valleys between them are not seen</source>
      <translation>孔口標高の間で推定 (孔の間の山や谷は反映されません)</translation>
    </message>
    <message>
      <source>flagged</source>
      <translation>フラグあり</translation>
    </message>
    <message>
      <source>from depth</source>
      <translation>深度から</translation>
    </message>
    <message>
      <source>from the curve</source>
      <translation>曲線から</translation>
    </message>
    <message>
      <source>given</source>
      <translation>指定値</translation>
    </message>
    <message>
      <source>ground as soft as soil</source>
      <translation>土砂なみに軟らかい地山</translation>
    </message>
    <message>
      <source>ground: {names}</source>
      <translation>地山: {names}</translation>
    </message>
    <message>
      <source>held back from stable, although ε0/εr is 2 or more</source>
      <translation>ε0/εr は 2 以上ですが安定としていません</translation>
    </message>
    <message>
      <source>in other ground</source>
      <translation>別の地山</translation>
    </message>
    <message>
      <source>intact</source>
      <translation>母岩</translation>
    </message>
    <message>
      <source>it would collapse in places</source>
      <translation>一部は崩壊します</translation>
    </message>
    <message>
      <source>its low end</source>
      <translation>その下端</translation>
    </message>
    <message>
      <source>made in other ground than the tunnel's beside it</source>
      <translation>近くのトンネルとは別の地盤での試験</translation>
    </message>
    <message>
      <source>manual</source>
      <translation>手動</translation>
    </message>
    <message>
      <source>no critical strain</source>
      <translation>限界ひずみなし</translation>
    </message>
    <message>
      <source>no elevation</source>
      <translation>標高なし</translation>
    </message>
    <message>
      <source>no elevation; give Z or level_m, or a depth and a terrain model that covers the hole</source>
      <translation>標高なし。Z か level_m、または深度と孔の位置を含む地形モデルを指定してください</translation>
    </message>
    <message>
      <source>no known status</source>
      <translation>状態が不明</translation>
    </message>
    <message>
      <source>no modulus</source>
      <translation>変形係数なし</translation>
    </message>
    <message>
      <source>no position</source>
      <translation>位置なし</translation>
    </message>
    <message>
      <source>no position on the map</source>
      <translation>地図上の位置なし</translation>
    </message>
    <message>
      <source>no positive e_mpa</source>
      <translation>正の e_mpa なし</translation>
    </message>
    <message>
      <source>no positive eps0_pct, nor a lower bound in eps0_lo_pct</source>
      <translation>正の eps0_pct も、eps0_lo_pct の下限値もなし</translation>
    </message>
    <message>
      <source>no positive ucs_mpa or is50_mpa</source>
      <translation>正の ucs_mpa も is50_mpa もない</translation>
    </message>
    <message>
      <source>no strength</source>
      <translation>強度なし</translation>
    </message>
    <message>
      <source>no valid c and φ</source>
      <translation>有効な c・φ なし</translation>
    </message>
    <message>
      <source>none</source>
      <translation>なし</translation>
    </message>
    <message>
      <source>not recorded</source>
      <translation>記録なし</translation>
    </message>
    <message>
      <source>only {stored} of {count} rows were stored.</source>
      <translation>{count} 行のうち {stored} 行しか保存されませんでした。</translation>
    </message>
    <message>
      <source>or: AGS file with joints</source>
      <translation>または：不連続面を含む AGS ファイル</translation>
    </message>
    <message>
      <source>or: attachment field</source>
      <translation>または：添付ファイルのフィールド</translation>
    </message>
    <message>
      <source>or: folder of the site's files</source>
      <translation>または: 調査地のファイルのフォルダ</translation>
    </message>
    <message>
      <source>or: laboratory c (MPa)</source>
      <translation>または：室内試験の c (MPa)</translation>
    </message>
    <message>
      <source>or: one long table</source>
      <translation>または：1 つの縦長のテーブル</translation>
    </message>
    <message>
      <source>or: tests</source>
      <translation>または：試験</translation>
    </message>
    <message>
      <source>out of reach of the tunnel, or screened by nearer tests</source>
      <translation>トンネルの参照範囲の外、またはより近い試験が優先</translation>
    </message>
    <message>
      <source>pLM in the tests that stopped early is above</source>
      <translation>早く終了した試験の pLM の下限値</translation>
    </message>
    <message>
      <source>pLM, lower bound</source>
      <translation>pLM の下限値</translation>
    </message>
    <message>
      <source>pressuremeter tests over {length:.0f} m</source>
      <translation>孔内載荷試験 {length:.0f} m</translation>
    </message>
    <message>
      <source>q (MPa)</source>
      <translation>q (MPa)</translation>
    </message>
    <message>
      <source>q over intact q</source>
      <translation>q / 母岩の q</translation>
    </message>
    <message>
      <source>regression fits the whole loop with the radius there, as UK contractors do; abe joins the loop's ends and uses the starting radius.</source>
      <translation>regression は英国の試験業者と同様に、ループ位置の半径を用いてループ全体を回帰します。abe はループの両端を結び、初期半径を用います。</translation>
    </message>
    <message>
      <source>reinstall python3-{name} with OSGeo4W Setup</source>
      <translation>OSGeo4W Setup で python3-{name} を再インストール</translation>
    </message>
    <message>
      <source>reinstall {name} for the Python that QGIS uses</source>
      <translation>QGIS が使用する Python に {name} を再インストール</translation>
    </message>
    <message>
      <source>rejected</source>
      <translation>棄却</translation>
    </message>
    <message>
      <source>rejected by the engineer</source>
      <translation>技術者が棄却</translation>
    </message>
    <message>
      <source>row {row}</source>
      <translation>{row} 行目</translation>
    </message>
    <message>
      <source>run 'python -m pip install {names}' in the OSGeo4W Shell</source>
      <translation>OSGeo4W Shell で「python -m pip install {names}」を実行</translation>
    </message>
    <message>
      <source>run 'python -m pip uninstall {names}' in the OSGeo4W Shell</source>
      <translation>OSGeo4W Shell で「python -m pip uninstall {names}」を実行</translation>
    </message>
    <message>
      <source>run 'python3 -m pip install {names}' with the Python that QGIS uses</source>
      <translation>QGIS が使用する Python で「python3 -m pip install {names}」を実行</translation>
    </message>
    <message>
      <source>run 'python3 -m pip uninstall {names}' with the Python that QGIS uses</source>
      <translation>QGIS が使用する Python で「python3 -m pip uninstall {names}」を実行</translation>
    </message>
    <message>
      <source>run 'sudo apt install {packages}'</source>
      <translation>「sudo apt install {packages}」を実行</translation>
    </message>
    <message>
      <source>soil at the face</source>
      <translation>切羽の土砂</translation>
    </message>
    <message>
      <source>status is none of yielded, no_yield and unusable</source>
      <translation>状態が yielded、no_yield、unusable のいずれでもない</translation>
    </message>
    <message>
      <source>status is unusable</source>
      <translation>状態が unusable</translation>
    </message>
    <message>
      <source>strength falls as σ3 rises, so the tests are not of one material</source>
      <translation>σ3 の増加とともに強度が低下しており、同一材料の試験ではありません</translation>
    </message>
    <message>
      <source>tests and cores together over {length:.0f} m</source>
      <translation>試験とコアの併用 {length:.0f} m</translation>
    </message>
    <message>
      <source>tests at greater depth</source>
      <translation>より深い位置の試験</translation>
    </message>
    <message>
      <source>tests in other ground</source>
      <translation>別の地山での試験</translation>
    </message>
    <message>
      <source>tests in stronger rock</source>
      <translation>より強い岩での試験</translation>
    </message>
    <message>
      <source>the cavity strain Δr/r0</source>
      <translation>空洞ひずみ Δr/r0</translation>
    </message>
    <message>
      <source>the cavity's diameter</source>
      <translation>孔の直径</translation>
    </message>
    <message>
      <source>the cavity's radius</source>
      <translation>孔の半径</translation>
    </message>
    <message>
      <source>the change of diameter</source>
      <translation>直径の変化量</translation>
    </message>
    <message>
      <source>the change of radius</source>
      <translation>半径の変化量</translation>
    </message>
    <message>
      <source>the contractor's, or else about 30</source>
      <translation>調査会社の値、なければ約 30</translation>
    </message>
    <message>
      <source>the envelopes, the joints and their settings</source>
      <translation>強度包絡線、不連続面とその設定</translation>
    </message>
    <message>
      <source>the injected volume</source>
      <translation>注入体積</translation>
    </message>
    <message>
      <source>the levels of the drawn line</source>
      <translation>描いた線の標高</translation>
    </message>
    <message>
      <source>the log has soil there, so the core is a boulder or the like</source>
      <translation>柱状図ではそこは土砂のため、コアは転石などです</translation>
    </message>
    <message>
      <source>the position is {distance:.1f} m away</source>
      <translation>位置が {distance:.1f} m 離れている</translation>
    </message>
    <message>
      <source>the table '{name}'</source>
      <translation>表「{name}」</translation>
    </message>
    <message>
      <source>the terrain model '{name}'</source>
      <translation>地形モデル「{name}」</translation>
    </message>
    <message>
      <source>the tests have nearly the same σ3, and a fit needs a range of confining stress</source>
      <translation>各試験の σ3 がほぼ同じで、回帰には拘束圧の幅が必要です</translation>
    </message>
    <message>
      <source>the wide error of cores</source>
      <translation>コアの大きな誤差</translation>
    </message>
    <message>
      <source>there are {count} usable test(s), and a fit needs {least}</source>
      <translation>使用できる試験は {count} 件で、回帰には {least} 件が必要です</translation>
    </message>
    <message>
      <source>too far from the tunnel</source>
      <translation>トンネルから遠い</translation>
    </message>
    <message>
      <source>total stress</source>
      <translation>全応力</translation>
    </message>
    <message>
      <source>true metres from the middle of the site</source>
      <translation>調査地の中心からの実距離 (m)</translation>
    </message>
    <message>
      <source>unusable</source>
      <translation>使用不可</translation>
    </message>
    <message>
      <source>values in doubt</source>
      <translation>値に疑義</translation>
    </message>
    <message>
      <source>values in doubt; import them in the right unit, correct them, or accept the test in review</source>
      <translation>値に疑義あり。正しい単位で取り込むか、値を直すか、照査で採用してください</translation>
    </message>
    <message>
      <source>weaker tests left out</source>
      <translation>弱い試験の除外</translation>
    </message>
    <message>
      <source>{best} and {rival} are too close to choose between on what is known.</source>
      <translation>{best} と {rival} は、現在の情報では差がなく選べません。</translation>
    </message>
    <message>
      <source>{best} is the better route, even if all that is untested on it is bad.</source>
      <translation>{best} は、未調査区間がすべて不良であっても、より良いルートです。</translation>
    </message>
    <message>
      <source>{best} is the safer route on what is known. More tests on {rival} could change that.</source>
      <translation>現在の情報では {best} がより安全なルートです。{rival} の試験を増やせば変わる可能性があります。</translation>
    </message>
    <message>
      <source>{bounds_missed} of {bounds} lower bound(s) lie above their interval.</source>
      <translation>下限値 {bounds} 件のうち {bounds_missed} 件が区間を上回っています。</translation>
    </message>
    <message>
      <source>{cause} These files could not be put back as they were: {files}. Close them, then copy the old file after each arrow over the one before it, and delete those without an arrow.</source>
      <translation>{cause} 次のファイルを元に戻せませんでした: {files}。これらを閉じてから、矢印の右にある元のファイルを左のファイルに上書きコピーし、矢印のないファイルは削除してください。</translation>
    </message>
    <message>
      <source>{chainage} m</source>
      <translation>{chainage} m</translation>
    </message>
    <message>
      <source>{change} Nothing was changed. Restart QGIS and refresh again, or screen the site afresh.</source>
      <translation>{change} 何も変更していません。QGIS を再起動して再計算するか、調査地の概略評価をやり直してください。</translation>
    </message>
    <message>
      <source>{concern} at chainage {where} m</source>
      <translation>追加距離 {where} m: {concern}</translation>
    </message>
    <message>
      <source>{concern} at {where} m of {name}</source>
      <translation>{name} の {where} m: {concern}</translation>
    </message>
    <message>
      <source>{count} alignments are too many for one figure. Select or filter the stations of at most {most}.</source>
      <translation>線形 {count} 本は 1 枚の図には多すぎます。選択またはフィルタで、{most} 本以下の線形の測点にしてください。</translation>
    </message>
    <message>
      <source>{count} borehole(s) have no name, so nothing can be linked to them.</source>
      <translation>名前のないボーリング孔が {count} 孔あり、これらには何も関連付けられません。</translation>
    </message>
    <message>
      <source>{count} chainage(s) are compared with: {what}</source>
      <translation>追加距離 {count} か所の比較対象: {what}</translation>
    </message>
    <message>
      <source>{count} core run(s) are left out for want of depths, an RQD or GSI, or a hole with a place and a level.</source>
      <translation>{count} 件のコア区間は、深度、RQD か GSI、または位置と標高のある孔がないため除外しました。</translation>
    </message>
    <message>
      <source>{count} different boreholes are called '{hole}'. Give each its own name.</source>
      <translation>「{hole}」という名前のボーリング孔が {count} 孔あります。それぞれに別の名前を付けてください。</translation>
    </message>
    <message>
      <source>{count} disturbed test(s) give their moduli, but not Py, ε0, c or φ: {names}.</source>
      <translation>孔壁が乱れた {count} 件の試験は、変形係数だけを用い、Py、ε0、c、φ は用いていません：{names}。</translation>
    </message>
    <message>
      <source>{count} empty row(s) hold no values, and are passed over.</source>
      <translation>値のない空の行 {count} 行を読み飛ばしました。</translation>
    </message>
    <message>
      <source>{count} feature(s) of '{layer}' enclose no area.</source>
      <translation>「{layer}」の {count} 個の地物には面積がありません。</translation>
    </message>
    <message>
      <source>{count} file(s) of other kinds are passed over: {names}.</source>
      <translation>他の種類のファイル {count} 件を読み飛ばしました: {names}。</translation>
    </message>
    <message>
      <source>{count} files that are not XML are passed over.</source>
      <translation>XML でないファイル {count} 個は読み飛ばしました。</translation>
    </message>
    <message>
      <source>{count} hole(s) have no position: {names}.</source>
      <translation>{count} 孔は位置が不明です: {names}。</translation>
    </message>
    <message>
      <source>{count} hole(s) state no datum, so they are not on the map.</source>
      <translation>{count} 孔は測地系の記載がないため、地図に表示されません。</translation>
    </message>
    <message>
      <source>{count} holes are too many for one map of logs. Select or filter at most {most}.</source>
      <translation>{count} 孔の柱状図は 1 枚の地図には多すぎます。選択またはフィルタで {most} 孔以下にしてください。</translation>
    </message>
    <message>
      <source>{count} joint(s) can be used; {blind} of them dip but have no direction.</source>
      <translation>使用できる不連続面は {count} 件で、うち {blind} 件は傾斜していますが傾斜方位がありません。</translation>
    </message>
    <message>
      <source>{count} length(s) of core are in no summary, as their hole matches no single borehole: {names}.</source>
      <translation>{count} 個のコア区間は、対応するボーリング孔が 1 つに定まらないため、集計に含まれません：{names}。</translation>
    </message>
    <message>
      <source>{count} level(s) of 0 (Z = 0), the first at chainage {at:.0f} m, are too far from their neighbours and are not used. Give the true level, or 0.001 if it is zero.</source>
      <translation>{count} 個の標高 0 (Z = 0、最初は追加距離 {at:.0f} m) は前後の標高から離れすぎているため、使用しません。正しい標高を入力するか、本当に 0 であれば 0.001 としてください。</translation>
    </message>
    <message>
      <source>{count} level(s) such as {value:.10g} at chainage {at:.0f} m are marks for no value, and are not used.</source>
      <translation>追加距離 {at:.0f} m の {value:.10g} など {count} 個の標高は欠測を表す数値なので、使用しません。</translation>
    </message>
    <message>
      <source>{count} lines were joined into the tunnel '{name}'. Its chainage runs from line {first} to line {last}.</source>
      <translation>{count} 本のラインをつないでトンネル「{name}」としました。追加距離はライン {first} からライン {last} に向かって増えます。</translation>
    </message>
    <message>
      <source>{count} lone spike(s) of stress were left out.</source>
      <translation>応力の孤立した異常値 {count} 件を除外しました。</translation>
    </message>
    <message>
      <source>{count} more rejections are in the table of rejected input.</source>
      <translation>ほか {count} 件は「使用しなかった入力」のテーブルにあります。</translation>
    </message>
    <message>
      <source>{count} of those checked are lengths of core.</source>
      <translation>検証したうち {count} 件はコア区間です。</translation>
    </message>
    <message>
      <source>{count} plate test(s) were read, and {reduced} gave moduli. {rejected} item(s) were rejected.</source>
      <translation>平板載荷試験 {count} 件を読み込み、{reduced} 件で係数が求まりました。使用しなかった入力は {rejected} 件です。</translation>
    </message>
    <message>
      <source>{count} reach(es) to watch, {length:.0f} m in all.</source>
      <translation>要注意区間は {count} 区間、合計 {length:.0f} m です。</translation>
    </message>
    <message>
      <source>{count} reading(s) at {sections} chainage(s). At the last reading, {predicted} exceed the predicted strain, {critical} the critical strain and {warned} Sakurai's level I.</source>
      <translation>{sections} 断面で計測値 {count} 件。最新の計測で、予測ひずみを超えるのは {predicted} 断面、限界ひずみを超えるのは {critical} 断面、桜井の注意レベル I を超えるのは {warned} 断面です。</translation>
    </message>
    <message>
      <source>{count} reading(s) before or after the stage at σ3 = {cell:.3g} MPa were left out.</source>
      <translation>σ3 = {cell:.3g} MPa の段階の前後にある測定値 {count} 件を除外しました。</translation>
    </message>
    <message>
      <source>{count} reading(s), the first in row {row}: {message}</source>
      <translation>計測値 {count} 件（最初は {row} 行目）：{message}</translation>
    </message>
    <message>
      <source>{count} readings have no test_id and were left out.</source>
      <translation>test_id のない測定値 {count} 件を除外しました。</translation>
    </message>
    <message>
      <source>{count} result(s) are in no summary, as their hole matches no borehole, or more than one: {names}. Check the hole field, and the names in both layers.</source>
      <translation>一致するボーリング孔がないか複数あるため、{count} 件の結果を集計していません：{names}。孔名のフィールドと、両レイヤの孔名を確認してください。</translation>
    </message>
    <message>
      <source>{count} result(s) are in no summary, as they name no hole: {names}. Fill in their hole_id.</source>
      <translation>孔名がないため、{count} 件の結果を集計していません：{names}。hole_id を入力してください。</translation>
    </message>
    <message>
      <source>{count} row(s) of '{table}' in hole '{hole}' differ from another file's at the same depth, and both are kept. Take the superseded file out of the folder.</source>
      <translation>孔「{hole}」の「{table}」の {count} 行が別のファイルの同じ深度の行と異なるため、両方を残します。古い版のファイルをフォルダから除いてください。</translation>
    </message>
    <message>
      <source>{count} row(s) of '{table}' in hole '{hole}' differ from another file's, and are used only at depths that it lacks. Take the superseded file out of the folder.</source>
      <translation>孔「{hole}」の「{table}」の {count} 行が別のファイルと異なるため、そのファイルにない深度でのみ使用します。古い版のファイルをフォルダから除いてください。</translation>
    </message>
    <message>
      <source>{count} row(s) or file(s) are not used. The site keeps the list, as its table of rejected input.</source>
      <translation>{count} 件の行またはファイルは使用しません。一覧は、除外した入力の表として調査地に保存します。</translation>
    </message>
    <message>
      <source>{count} station(s) have no chainage, and are left out.</source>
      <translation>追加距離のない測点 {count} 点を除外しました。</translation>
    </message>
    <message>
      <source>{count} station(s): {verdict}</source>
      <translation>{count} 測点：{verdict}</translation>
    </message>
    <message>
      <source>{count} test(s) are in none of the route's units ({named}). Their units: {strays}.</source>
      <translation>{count} 件の試験は、ルート上のどの地質区分（{named}）にも属していません。それらの地質区分：{strays}。</translation>
    </message>
    <message>
      <source>{count} test(s) are not drawn, as they have no depth: {names}.</source>
      <translation>深度がないため、{count} 件の試験を描いていません：{names}。</translation>
    </message>
    <message>
      <source>{count} test(s) are not drawn, as they have no elevation: {names}. Draw them against depth.</source>
      <translation>標高がないため、{count} 件の試験を描いていません：{names}。縦軸を深度にしてください。</translation>
    </message>
    <message>
      <source>{count} test(s) are not drawn, as they have no hole or no position on the map: {names}.</source>
      <translation>孔名または地図上の位置がないため、{count} 件の試験を描いていません：{names}。</translation>
    </message>
    <message>
      <source>{count} test(s) give no values until the doubt about them is settled: {names}.</source>
      <translation>{count} 件の試験は、疑義が解消されるまで値を与えません: {names}。</translation>
    </message>
    <message>
      <source>{count} test(s) left out ({reason}): {names}</source>
      <translation>{count} 件の試験を除外しました（{reason}）：{names}</translation>
    </message>
    <message>
      <source>{count} test(s) lie in level or rising holes, so their depth gives no σh. Enter it in sigma_h_mpa.</source>
      <translation>{count} 件の試験は水平または上向きの孔にあるため、深度から σh は求まりません。sigma_h_mpa に入力してください。</translation>
    </message>
    <message>
      <source>{count} test(s) that you had edited are not in this input: {names}. The GeoPackage keeps the edits for when they are back.</source>
      <translation>編集済みの試験のうち {count} 件が今回の入力にありません：{names}。再び入力されたときのために、編集内容は GeoPackage に残します。</translation>
    </message>
    <message>
      <source>{count} test(s): {verdict}</source>
      <translation>{count} 試験：{verdict}</translation>
    </message>
    <message>
      <source>{count} tests are too many for one report. Select or filter at most {most} of them.</source>
      <translation>{count} 件の試験は 1 つの報告書には多すぎます。選択またはフィルタで {most} 件以下にしてください。</translation>
    </message>
    <message>
      <source>{count} usable test(s), of which {bounds} give only a lower bound.</source>
      <translation>使用できる試験は {count} 件で、うち {bounds} 件は下限値のみです。</translation>
    </message>
    <message>
      <source>{cover}: {share:.1f} %</source>
      <translation>{cover}：{share:.1f} %</translation>
    </message>
    <message>
      <source>{depth} m below the ground</source>
      <translation>地表から深さ {depth} m</translation>
    </message>
    <message>
      <source>{done} of {count} reviewed</source>
      <translation>照査済み {done} / {count}</translation>
    </message>
    <message>
      <source>{errors} error(s) and {warnings} warning(s).</source>
      <translation>エラー {errors} 件、警告 {warnings} 件。</translation>
    </message>
    <message>
      <source>{field} is empty, as the gauges did not follow the load there.</source>
      <translation>その区間では変位計が荷重に追従していないため、{field} は空欄です。</translation>
    </message>
    <message>
      <source>{field} is {other:g}, not {own:g}</source>
      <translation>{field} が {own:g} ではなく {other:g}</translation>
    </message>
    <message>
      <source>{file} cannot be opened as a spreadsheet. Save it again as .xlsx, .ods or CSV, without a password.</source>
      <translation>{file} を表計算ファイルとして開けません。パスワードを付けずに .xlsx、.ods または CSV で保存し直してください。</translation>
    </message>
    <message>
      <source>{file} cannot be read: {cause}. Check that you may read it and that no other program holds it.</source>
      <translation>{file} を読み込めません：{cause}。読み取り権限があるか、ほかのプログラムが使用していないかを確認してください。</translation>
    </message>
    <message>
      <source>{file} has no discontinuities (group DISC). Give a layer of joints.</source>
      <translation>{file} に不連続面（グループ DISC）がありません。不連続面のレイヤを指定してください。</translation>
    </message>
    <message>
      <source>{file} has no plate load tests: its groups PLTG and PLTT are missing or empty.</source>
      <translation>{file} に平板載荷試験がありません。グループ PLTG と PLTT がないか、空です。</translation>
    </message>
    <message>
      <source>{file} holds {size:.0f} MB, and the limit is {limit:.0f} MB. Split it into smaller files.</source>
      <translation>{file} は {size:.0f} MB で、上限は {limit:.0f} MB です。小さいファイルに分けてください。</translation>
    </message>
    <message>
      <source>{file} is beyond the limit of {rows:,} rows and {columns:,} columns. Split it into smaller files.</source>
      <translation>{file} は上限の {rows:,} 行、{columns:,} 列を超えています。小さいファイルに分けてください。</translation>
    </message>
    <message>
      <source>{file} is not UTF-8 and was read as {encoding}. If names look wrong, choose its encoding.</source>
      <translation>{file} は UTF-8 ではないため、{encoding} として読み込みました。文字化けする場合は文字コードを選んでください。</translation>
    </message>
    <message>
      <source>{file} is not a text file. Save it as CSV or as a spreadsheet.</source>
      <translation>{file} はテキストファイルではありません。CSV または表計算ファイルとして保存してください。</translation>
    </message>
    <message>
      <source>{file} is not an AGS file: it has no group with headings. Choose an AGS 3.1 or AGS 4 file.</source>
      <translation>{file} には見出しのあるグループがなく、AGS ファイルではありません。AGS 3.1 または AGS 4 のファイルを選んでください。</translation>
    </message>
    <message>
      <source>{file} is not valid {encoding} text. Choose its encoding, or save it as UTF-8.</source>
      <translation>{file} は {encoding} のテキストとして読めません。文字コードを選ぶか、UTF-8 で保存してください。</translation>
    </message>
    <message>
      <source>{file}: a Shapefile keeps ten characters of a field's name, so {fields} got a number to tell it from an earlier field. Write to a GeoPackage to keep the names.</source>
      <translation>{file}：シェープファイルのフィールド名は 10 文字までのため、先のフィールドと区別できるよう {fields} に番号を付けました。名前を保つには GeoPackage に書き出してください。</translation>
    </message>
    <message>
      <source>{file}: this format cannot store an unknown level, so {count} feature(s) got Z = 0 in its place. Write to a GeoPackage to keep it unknown.</source>
      <translation>{file}：この形式は標高が不明であることを保存できないため、{count} 個の地物を Z = 0 としました。不明のまま保つには GeoPackage に書き出してください。</translation>
    </message>
    <message>
      <source>{file}: {count} text(s) in {fields} are too long for a Shapefile and were cut. Write to a GeoPackage to keep them whole.</source>
      <translation>{file}：{fields} の {count} 件の文字列はシェープファイルには長すぎるため、切り詰めました。全文を保つには GeoPackage に書き出してください。</translation>
    </message>
    <message>
      <source>{file}: {count} text(s) in {fields} begin like a formula. They got an apostrophe in front, so that a spreadsheet does not run them. A GeoPackage or an .xlsx file keeps them as they are.</source>
      <translation>{file}：{fields} の {count} 件の文字列が数式のように始まっています。表計算ソフトで実行されないよう、先頭にアポストロフィを付けました。GeoPackage や .xlsx ではそのまま保存されます。</translation>
    </message>
    <message>
      <source>{first} and {second} are {length:.0f} m apart; holes should be at most {spacing:g} m apart.</source>
      <translation>{first} と {second} は {length:.0f} m 離れています。孔の間隔は {spacing:g} m 以下が望まれます。</translation>
    </message>
    <message>
      <source>{folder} holds more than {limit:,} files. Choose the folder that has the data alone.</source>
      <translation>{folder} には {limit:,} 個を超えるファイルがあります。データだけが入ったフォルダを選んでください。</translation>
    </message>
    <message>
      <source>{ground} (mixed face)</source>
      <translation>{ground} (土砂と岩の混在する切羽)</translation>
    </message>
    <message>
      <source>{head:.3f} MPa is added for the water in the hoses.</source>
      <translation>ホース内の水頭として {head:.3f} MPa を加えました。</translation>
    </message>
    <message>
      <source>{hole} ({offset:.0f} m L)</source>
      <translation>{hole} (左 {offset:.0f} m)</translation>
    </message>
    <message>
      <source>{hole} ({offset:.0f} m R)</source>
      <translation>{hole} (右 {offset:.0f} m)</translation>
    </message>
    <message>
      <source>{hole} at {depth:g} m: {reason}</source>
      <translation>{hole} の深度 {depth:g} m：{reason}</translation>
    </message>
    <message>
      <source>{hole} has no test and no stratum with a depth.</source>
      <translation>{hole} には、深度のある試験も地層もありません。</translation>
    </message>
    <message>
      <source>{hole}: {reason}</source>
      <translation>{hole}：{reason}</translation>
    </message>
    <message>
      <source>{label}, over {length:.0f} m</source>
      <translation>{label}（延長 {length:.0f} m）</translation>
    </message>
    <message>
      <source>{label}: give a number from {low:g} to {high:g}.</source>
      <translation>{label}: {low:g} から {high:g} までの数値を入力してください。</translation>
    </message>
    <message>
      <source>{length:.0f} m calls for caution</source>
      <translation>注意 {length:.0f} m</translation>
    </message>
    <message>
      <source>{length:.0f} m could not be classed</source>
      <translation>判定不能 {length:.0f} m</translation>
    </message>
    <message>
      <source>{length:.0f} m has no cover.</source>
      <translation>{length:.0f} m は土被りがありません。</translation>
    </message>
    <message>
      <source>{length:.0f} m is critical</source>
      <translation>危険 {length:.0f} m</translation>
    </message>
    <message>
      <source>{length:.0f} m is likely to squeeze: to close by over 1 % unsupported.</source>
      <translation>{length:.0f} m は押出し (無支保で内空ひずみ 1 % 超) の可能性が高い区間です。</translation>
    </message>
    <message>
      <source>{length:.0f} m is stable</source>
      <translation>安定 {length:.0f} m</translation>
    </message>
    <message>
      <source>{length:.0f} m is wholly or partly in soil, where the method does not hold.</source>
      <translation>{length:.0f} m は全部または一部が土砂で、この方法は成り立ちません。</translation>
    </message>
    <message>
      <source>{length:.0f} m lie between {first} and the end of the line; holes should be at most {spacing:g} m apart.</source>
      <translation>{first} から線形の端まで {length:.0f} m あります。孔の間隔は {spacing:g} m 以下が望まれます。</translation>
    </message>
    <message>
      <source>{length:.0f} m of the stable ground has a real chance of being critical.</source>
      <translation>安定のうち {length:.0f} m には、危険である可能性が残ります。</translation>
    </message>
    <message>
      <source>{length} m</source>
      <translation>{length} m</translation>
    </message>
    <message>
      <source>{low} to collapse</source>
      <translation>{low} から崩壊まで</translation>
    </message>
    <message>
      <source>{low} to {high}</source>
      <translation>{low}～{high}</translation>
    </message>
    <message>
      <source>{matched} of {count} plate test(s) were matched.</source>
      <translation>平板載荷試験 {count} 件のうち {matched} 件を再現できました。</translation>
    </message>
    <message>
      <source>{names} and {count} more</source>
      <translation>{names} ほか {count} 件</translation>
    </message>
    <message>
      <source>{names}: not all lengths are given, and nothing is known within {height:.1f} m of the invert.</source>
      <translation>{names}：孔長の不明な孔があり、インバートから {height:.1f} m 以内の情報がありません。</translation>
    </message>
    <message>
      <source>{names}: the deepest stops {depth:.1f} m below the invert, where {wanted:g} m is wanted.</source>
      <translation>{names}：最も深い孔でもインバートの {depth:.1f} m 下までで、必要な {wanted:g} m に足りません。</translation>
    </message>
    <message>
      <source>{names}: the deepest stops {height:.1f} m above the invert.</source>
      <translation>{names}：最も深い孔でも、インバートの {height:.1f} m 上で止まっています。</translation>
    </message>
    <message>
      <source>{name} cannot be '{value}'. Choose one of: {options}.</source>
      <translation>{name} に「{value}」は指定できません。次から選んでください：{options}。</translation>
    </message>
    <message>
      <source>{name} cannot be {value}. Give a number from {low:g} to {high:g}.</source>
      <translation>{name} に {value} は指定できません。{low:g} から {high:g} までの数値を指定してください。</translation>
    </message>
    <message>
      <source>{name} differs from another name only in case, width or spaces. Make them the same, or distinct.</source>
      <translation>{name} は、別の名前と大文字・小文字、全角・半角、空白だけが異なります。表記をそろえるか、区別できる名前にしてください。</translation>
    </message>
    <message>
      <source>{name} has no depth, or a negative one. Give its depth along the hole, measured down from the collar.</source>
      <translation>{name} の深度がないか、負の値です。孔口から孔に沿って測った深度を指定してください。</translation>
    </message>
    <message>
      <source>{name} has no ground level, so its tests have no elevation.</source>
      <translation>{name} に地盤高がないため、この孔の試験には標高がありません。</translation>
    </message>
    <message>
      <source>{name} has no position. Give it coordinates.</source>
      <translation>{name} に位置がありません。座標を指定してください。</translation>
    </message>
    <message>
      <source>{name} has no {field}. Fill it in.</source>
      <translation>{name} に {field} がありません。入力してください。</translation>
    </message>
    <message>
      <source>{name} has {critical_m:.0f} m critical, {squeeze_m:.0f} m likely to squeeze, {soil_m:.0f} m in soil, {caution_m:.0f} m calling for caution and {untested_m:.0f} m untested.</source>
      <translation>{name} は、危険 {critical_m:.0f} m、押出しの可能性が高い区間 {squeeze_m:.0f} m、土砂 {soil_m:.0f} m、注意 {caution_m:.0f} m、未調査 {untested_m:.0f} m です。</translation>
    </message>
    <message>
      <source>{name} has {field} = {value:g} in row {row}, which no rock has. Give it in MPa, or leave it empty.</source>
      <translation>{row} 行目の {name} の {field} = {value:g} は、岩石としてあり得ない値です。MPa で指定するか、空欄にしてください。</translation>
    </message>
    <message>
      <source>{name} has {field} = {value:g} in row {row}. It is not from 0 to 100, and is not used. Correct it.</source>
      <translation>{row} 行目の {name} の {field} = {value:g} は 0 から 100 の範囲外のため使用しません。修正してください。</translation>
    </message>
    <message>
      <source>{name} is '{value}', which is not a percentage from 0 to 100, and is left out. Correct it.</source>
      <translation>{name} の '{value}' は 0～100 の百分率でないため、除外しました。修正してください。</translation>
    </message>
    <message>
      <source>{name} is '{value}', which no rock can have, and is left out. Check the value and its unit.</source>
      <translation>{name} の '{value}' は岩石としてありえない値のため、除外しました。値と単位を確認してください。</translation>
    </message>
    <message>
      <source>{name} is at (0, 0), which usually stands for no position. Give it its real coordinates.</source>
      <translation>{name} の座標は (0, 0) で、これは通常、位置が不明であることを表します。実際の座標を指定してください。</translation>
    </message>
    <message>
      <source>{name} is at level {level:.2f} m, but its collar and depth give {expected:.2f} m. Correct one of them.</source>
      <translation>{name} の標高は {level:.2f} m ですが、孔口標高と深度からは {expected:.2f} m になります。どちらかを修正してください。</translation>
    </message>
    <message>
      <source>{name} is at the same place as {other}. Check that the coordinates were not copied.</source>
      <translation>{name} は {other} と同じ位置にあります。座標を誤って複写していないか確認してください。</translation>
    </message>
    <message>
      <source>{name} is at {depth_m:g} m, below the base of its hole at {length:g} m. Correct one of them.</source>
      <translation>{name} の深度 {depth_m:g} m は、孔底 {length:g} m より深くなっています。どちらかを修正してください。</translation>
    </message>
    <message>
      <source>{name} is given as a bound, and is taken at that bound.</source>
      <translation>{name} は不等号付きで記載されているため、その数値を用います。</translation>
    </message>
    <message>
      <source>{name} is not possible in the unit that the file states, and is multiplied by {factor:g}.</source>
      <translation>{name} はファイルに記載の単位ではありえない値のため、{factor:g} 倍しました。</translation>
    </message>
    <message>
      <source>{name} is only a part of the table that this run replaces. Use all of it, or a new file.</source>
      <translation>{name} は、今回の実行で置き換えるテーブルの一部だけです。テーブル全体を用いるか、新しいファイルに出力してください。</translation>
    </message>
    <message>
      <source>{name} is the name of several rows, so their data would be mixed. Rename or remove all but one.</source>
      <translation>{name} という名前の行が複数あり、データが混ざってしまいます。1 行だけ残し、ほかは名前を変えるか削除してください。</translation>
    </message>
    <message>
      <source>{name} is {distance:.0f} m from the middle of the site, but would be on it with x and y exchanged.</source>
      <translation>{name} は調査地の中心から {distance:.0f} m 離れていますが、x と y を入れ替えると調査地内に入ります。</translation>
    </message>
    <message>
      <source>{name} is {distance:.0f} m from the middle of the site. Check its coordinates and their CRS.</source>
      <translation>{name} は調査地の中心から {distance:.0f} m 離れています。座標と CRS を確認してください。</translation>
    </message>
    <message>
      <source>{name} lies {apart:.0f} m from the collar of {hole_id}. Check its position and its hole.</source>
      <translation>{name} は {hole_id} の孔口から {apart:.0f} m 離れています。位置と孔名を確認してください。</translation>
    </message>
    <message>
      <source>{name} names no hole. Fill in its hole_id.</source>
      <translation>{name} に孔名がありません。hole_id を入力してください。</translation>
    </message>
    <message>
      <source>{name}, as soil</source>
      <translation>{name}（土砂状）</translation>
    </message>
    <message>
      <source>{name}, capacity {capacity:.3g} MPa</source>
      <translation>{name}、耐力 {capacity:.3g} MPa</translation>
    </message>
    <message>
      <source>{name}, continued</source>
      <translation>{name} (続き)</translation>
    </message>
    <message>
      <source>{name}, not described</source>
      <translation>{name}（記載なし）</translation>
    </message>
    <message>
      <source>{name}: {count} reading(s) belong to no test. Correct their test_id.</source>
      <translation>{name}：{count} 件の測定値がどの試験にも属していません。test_id を修正してください。</translation>
    </message>
    <message>
      <source>{name}: {text}</source>
      <translation>{name}：{text}</translation>
    </message>
    <message>
      <source>{output} would overwrite {other}, as both are {place}. Choose another file or table name.</source>
      <translation>{output} と {other} の出力先がどちらも {place} で、上書きされてしまいます。別のファイル名またはテーブル名にしてください。</translation>
    </message>
    <message>
      <source>{parameter} is '{name}', but the headings here are {columns}. Correct it, or add one after a ';'.</source>
      <translation>{parameter} は「{name}」ですが、この表の見出しは {columns} です。修正するか、「;」に続けて追加してください。</translation>
    </message>
    <message>
      <source>{parameter}, from tests that gave nothing else</source>
      <translation>{parameter}（ほかの値が得られなかった試験）</translation>
    </message>
    <message>
      <source>{parameter}, lower bounds</source>
      <translation>{parameter}（下限値）</translation>
    </message>
    <message>
      <source>{parameter}, {remark}</source>
      <translation>{parameter}、{remark}</translation>
    </message>
    <message>
      <source>{path} cannot be replaced, because it is open in QGIS or another program, or is protected. Remove its layer from the project or close it there, or choose another name for the output.</source>
      <translation>{path} は QGIS か他のプログラムで開かれているか、保護されているため、置き換えられません。そのレイヤをプロジェクトから削除するか、開いているプログラムで閉じるか、出力に別の名前を指定してください。</translation>
    </message>
    <message>
      <source>{path} exists already. Choose a new name.</source>
      <translation>{path} は既に存在します。別の名前にしてください。</translation>
    </message>
    <message>
      <source>{path} exists, and will be replaced.</source>
      <translation>{path} は既に存在し、上書きされます。</translation>
    </message>
    <message>
      <source>{path} has tables of your own that this run would replace: {names}. Rename them, or use a new file.</source>
      <translation>{path} には、今回の実行で置き換えられてしまう独自のテーブルがあります：{names}。名前を変えるか、新しいファイルに出力してください。</translation>
    </message>
    <message>
      <source>{path} is not a site's GeoPackage. Make one with Screen a site.</source>
      <translation>{path} は調査地の GeoPackage ではありません。「調査地の概略評価」で作成してください。</translation>
    </message>
    <message>
      <source>{path} is not the name of a GeoPackage. End it in .gpkg.</source>
      <translation>{path} は GeoPackage のファイル名ではありません。拡張子を .gpkg にしてください。</translation>
    </message>
    <message>
      <source>{path} is not the name of a PDF. End it in .pdf.</source>
      <translation>{path} は PDF のファイル名ではありません。拡張子を .pdf にしてください。</translation>
    </message>
    <message>
      <source>{path} is not the name of a picture. End it in .png, .pdf or .svg.</source>
      <translation>{path} は画像のファイル名ではありません。拡張子を .png、.pdf または .svg にしてください。</translation>
    </message>
    <message>
      <source>{path} is not the name of a report. End it in .html or .pdf.</source>
      <translation>{path} は報告書のファイル名ではありません。拡張子を .html または .pdf にしてください。</translation>
    </message>
    <message>
      <source>{path} is read-only. Allow writing to it, or choose another place for the output.</source>
      <translation>{path} は読み取り専用です。書き込みを許可するか、別の出力先を選んでください。</translation>
    </message>
    <message>
      <source>{path} is written, but no program here opens it.</source>
      <translation>{path} を書き出しましたが、これを開けるプログラムがありません。</translation>
    </message>
    <message>
      <source>{path} was made by RockStrain {version}. Update the plugin to work on it.</source>
      <translation>{path} は RockStrain {version} で作成されています。扱うにはプラグインを更新してください。</translation>
    </message>
    <message>
      <source>{reason} Or name the right one in PRESSURE_COLUMN or EXPANSION_COLUMN.</source>
      <translation>{reason} または、正しい列を PRESSURE_COLUMN か EXPANSION_COLUMN で指定してください。</translation>
    </message>
    <message>
      <source>{reason} Rows affected: {count}.</source>
      <translation>{reason}該当する行数：{count}。</translation>
    </message>
    <message>
      <source>{reason}: {count} gap(s), {length:.0f} m in all.</source>
      <translation>{reason}：{count} 区間、合計 {length:.0f} m。</translation>
    </message>
    <message>
      <source>{shown} of the {count} tests have a sheet: first those with picks, then the most doubtful.</source>
      <translation>{count} 試験のうち {shown} 試験の個票を掲載します。手動指定のある試験、次いで疑義の大きい試験を優先しています。</translation>
    </message>
    <message>
      <source>{shown} of {count} holes have room for a log, side by side; the others are thin lines</source>
      <translation>{count} 孔のうち {shown} 孔の柱状図を並べて表示。ほかは細線</translation>
    </message>
    <message>
      <source>{shown} of {count} plate tests</source>
      <translation>平板載荷試験 {count} 件のうち {shown} 件</translation>
    </message>
    <message>
      <source>{some} of {all}</source>
      <translation>{all} 件中 {some} 件</translation>
    </message>
    <message>
      <source>{source} has its coordinates in another system than the other files, so they are not used. Import the folder in QGIS, and choose the site's grid as the CRS.</source>
      <translation>{source} の座標は他のファイルと座標系が異なるため、使用しません。QGIS でフォルダを読み込み、調査地の平面座標系を CRS に選んでください。</translation>
    </message>
    <message>
      <source>{source} is a calibration, and is used as one.</source>
      <translation>{source} は校正の記録であり、補正に使用します。</translation>
    </message>
    <message>
      <source>{source} states no CRS, and is taken to be in {crs}, as the other files are.</source>
      <translation>{source} には CRS の記載がないため、他のファイルと同じ {crs} として扱います。</translation>
    </message>
    <message>
      <source>{source} was read, and the sheets {others} were not. To use another, add it to QGIS as a layer.</source>
      <translation>{source} を読み込み、シート {others} は読み込んでいません。別のシートを使うには、レイヤとして QGIS に追加してください。</translation>
    </message>
    <message>
      <source>{source}, line {line}: {reason}</source>
      <translation>{source} の {line} 行目：{reason}</translation>
    </message>
    <message>
      <source>{source}: {count} row(s) of '{table}' are in another file too, and count once.</source>
      <translation>{source}: 「{table}」の {count} 行は別のファイルにもあるため、1 回だけ数えます。</translation>
    </message>
    <message>
      <source>{source}: {count} rows in all were left out.</source>
      <translation>{source}: 合計 {count} 行を除外しました。</translation>
    </message>
    <message>
      <source>{source}: {reason}</source>
      <translation>{source}：{reason}</translation>
    </message>
    <message>
      <source>{status}, disturbed</source>
      <translation>{status}（孔壁の乱れ）</translation>
    </message>
    <message>
      <source>{tests} test(s) gave {fitted} peak envelope(s) for {groups} group(s) of unit and joint angle.</source>
      <translation>{tests} 試験から、地質区分と不連続面の角度の {groups} 組に対して、最大強度の包絡線が {fitted} 本求まりました。</translation>
    </message>
    <message>
      <source>{tests} test(s) on cores give {lengths} length(s) of rock. σci is {factor:.1f} Is50, from {pairs} pair(s) and the usual value, and Ei is {ratio:.0f} σci, from {moduli}.</source>
      <translation>コア試験 {tests} 件から岩盤の区間を {lengths} 件得ました。σci は Is50 の {factor:.1f} 倍 ({pairs} 組の対比と標準値による)、Ei は σci の {ratio:.0f} 倍 ({moduli} 件による) です。</translation>
    </message>
    <message>
      <source>{tests} test(s), of which {residuals} reached a residual strength; {rejected} rejection(s).</source>
      <translation>試験 {tests} 件、うち残留強度に達したもの {residuals} 件。使用しなかった入力 {rejected} 件。</translation>
    </message>
    <message>
      <source>{test} has no curve to compare.</source>
      <translation>{test} には比較できる曲線がありません。</translation>
    </message>
    <message>
      <source>{test} has no readings.</source>
      <translation>{test} には測定値がありません。</translation>
    </message>
    <message>
      <source>{title}: plan and section</source>
      <translation>{title}：平面図・縦断図</translation>
    </message>
    <message>
      <source>{unit} lies at tunnel level in {names}, and has no usable test anywhere on the site.</source>
      <translation>{names} では {unit} がトンネルの標高に分布しますが、この地質区分の使用できる試験は調査地のどこにもありません。</translation>
    </message>
    <message>
      <source>{what}, a guess</source>
      <translation>{what}（推測）</translation>
    </message>
    <message>
      <source>α of the weakest joint at the crown</source>
      <translation>天端で最も弱い不連続面の α</translation>
    </message>
    <message>
      <source>α of the weakest joint at the wall</source>
      <translation>側壁で最も弱い不連続面の α</translation>
    </message>
    <message>
      <source>β in ΔP = η γ^β</source>
      <translation>ΔP = η γ^β の β</translation>
    </message>
    <message>
      <source>ε0 (%)</source>
      <translation>ε0 (%)</translation>
    </message>
    <message>
      <source>ε0 against E, with Sakurai's band. Click a point to select its test.</source>
      <translation>ε0 と E の関係と、桜井の範囲。点をクリックすると、その試験を選択します。</translation>
    </message>
    <message>
      <source>ε0 estimated from the trend, not measured</source>
      <translation>傾向から推定した ε0（測定値ではない）</translation>
    </message>
    <message>
      <source>ε0 in the tests that did not yield is above</source>
      <translation>降伏しなかった試験の ε0 の下限値</translation>
    </message>
    <message>
      <source>ε0 over the measured strain</source>
      <translation>ε0/計測ひずみ</translation>
    </message>
    <message>
      <source>ε0 without the engineer's picks</source>
      <translation>手動指定なしの ε0</translation>
    </message>
    <message>
      <source>ε0, E, c and φ of each 5 m of core that counts.</source>
      <translation>評価に使うコア 5 m ごとの ε0、E、c、φ。</translation>
    </message>
    <message>
      <source>ε0, high end of the 90 % interval</source>
      <translation>ε0 の 90 % 区間の上端</translation>
    </message>
    <message>
      <source>ε0, lower bound or low end of the 90 % interval</source>
      <translation>ε0 の下限値または 90 % 区間の下端</translation>
    </message>
    <message>
      <source>ε0·E from cores is divided by {factor:.2f}, give or take a factor of {error:.2f}. Field tests in {holes} hole(s) tell of that bias.</source>
      <translation>コアの ε0·E は {factor:.2f} で割っています (誤差は {error:.2f} 倍)。この偏りは {holes} 孔の原位置試験から推定しました。</translation>
    </message>
    <message>
      <source>ε0·E from the other holes</source>
      <translation>ほかの孔から推定した ε0·E</translation>
    </message>
    <message>
      <source>ε0·E of the test</source>
      <translation>試験の ε0·E</translation>
    </message>
    <message>
      <source>ε0–E</source>
      <translation>ε0–E</translation>
    </message>
    <message>
      <source>η in ΔP = η γ^β</source>
      <translation>ΔP = η γ^β の η</translation>
    </message>
    <message>
      <source>σ1 (MPa)</source>
      <translation>σ1 (MPa)</translation>
    </message>
    <message>
      <source>σ1 / {pressure:g} MPa, with self-weight</source>
      <translation>σ1 / {pressure:g} MPa（自重を含む）</translation>
    </message>
    <message>
      <source>σ2 = {sigma2:g} MPa differs from σ3 = {sigma3:g} MPa. The envelopes hold for σ2 = σ3 only.</source>
      <translation>σ2 = {sigma2:g} MPa が σ3 = {sigma3:g} MPa と異なります。包絡線は σ2 = σ3 の場合にだけ成り立ちます。</translation>
    </message>
    <message>
      <source>σ3 (MPa)</source>
      <translation>σ3 (MPa)</translation>
    </message>
    <message>
      <source>σ3 is missing or negative. Enter 0 for an unconfined test.</source>
      <translation>σ3 がないか、負の値です。一軸圧縮試験では 0 を入力してください。</translation>
    </message>
    <message>
      <source>σci (MPa)</source>
      <translation>σci (MPa)</translation>
    </message>
    <message>
      <source>σci from {low} MPa</source>
      <translation>σci {low} MPa 以上</translation>
    </message>
    <message>
      <source>σci from {low} to {high} MPa</source>
      <translation>σci {low}～{high} MPa</translation>
    </message>
    <message>
      <source>σh = K0 γ z for tests without their own sigma_h_mpa. Leave empty for ν/(1 − ν).</source>
      <translation>sigma_h_mpa のない試験では σh = K0 γ z とします。空欄にすると ν/(1 − ν) を用います。</translation>
    </message>
    <message>
      <source>σh comes from: given, curve or depth</source>
      <translation>σh の出所：given、curve、depth のいずれか</translation>
    </message>
    <message>
      <source>σh from the curve</source>
      <translation>曲線から求めた σh</translation>
    </message>
    <message>
      <source>σh from the curve, high end of the 90 % interval</source>
      <translation>曲線から求めた σh、90 % 区間の上端</translation>
    </message>
    <message>
      <source>σh from the curve, low end of the 90 % interval</source>
      <translation>曲線から求めた σh、90 % 区間の下端</translation>
    </message>
    <message>
      <source>σh of the c-φ model, unless it was held</source>
      <translation>c-φ モデルの σh（固定しなかった場合）</translation>
    </message>
    <message>
      <source>φ (°)</source>
      <translation>φ (°)</translation>
    </message>
    <message>
      <source>φ, high end of the 90 % interval</source>
      <translation>φ の 90 % 区間の上端</translation>
    </message>
    <message>
      <source>φ, low end of the 90 % interval</source>
      <translation>φ の 90 % 区間の下端</translation>
    </message>
  </context>
</TS>
