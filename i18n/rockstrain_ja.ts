<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
  <extra-credit>Model-made: a language model wrote this translation, and no Japanese-speaking engineer has checked it. The glossary is in README.md beside this file.</extra-credit>
  <context>
    <name>RockStrain</name>
    <message>
      <source>'auto' takes the first of these headings that the file fills.</source>
      <translation>「auto」では、これらの見出しのうち、ファイルに値がある最初のものを用います。</translation>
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
      <source>'{heading}' has no unit. Write it in the header, as in '{name} ({example})', or choose a unit.</source>
      <translation>「{heading}」に単位がありません。「{name} ({example})」のように見出しに書くか、単位を選んでください。</translation>
    </message>
    <message>
      <source>'{heading}' is in '{unit}', which cannot be turned into {example}. Correct the unit.</source>
      <translation>「{heading}」の単位「{unit}」は {example} に換算できません。単位を修正してください。</translation>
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
      <source>'{value}' under '{heading}' may have a decimal mark or a thousands separator. Choose the decimal mark, or save the numbers without separators.</source>
      <translation>「{heading}」の値「{value}」は、小数点か桁区切りか判別できません。小数点の記号を選ぶか、桁区切りなしで保存してください。</translation>
    </message>
    <message>
      <source>(no name)</source>
      <translation>（名前なし）</translation>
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
      <source>A Shapefile holds at most {count} fields.</source>
      <translation>シェープファイルのフィールドは {count} 個までです。</translation>
    </message>
    <message>
      <source>A copy of the boreholes with the summary added.</source>
      <translation>集計を加えたボーリング孔のコピー。</translation>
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
      <source>A line needs yield pressures at two depths or more. See c over a range of φ instead.</source>
      <translation>直線を求めるには、2 深度以上の降伏圧が必要です。代わりに、φ を仮定したときの c を参照してください。</translation>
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
      <source>A table like a test's. Its pressure at the same radius is taken off every reading.</source>
      <translation>試験と同じ形式の表。同じ半径での圧力を、すべての測定値から差し引きます。</translation>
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
      <source>A test yielded</source>
      <translation>降伏した試験あり</translation>
    </message>
    <message>
      <source>A tunnel station, and the tests that it rests on.</source>
      <translation>トンネルの測点と、根拠とした試験。</translation>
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
      <source>Add three or four unload-reload loops after yield: their stiffness is less harmed by drilling.</source>
      <translation>降伏後に除荷・再載荷ループを 3～4 回加えてください。ループの剛性は削孔による乱れの影響を受けにくいためです。</translation>
    </message>
    <message>
      <source>Adds a summary of each hole's tests to the borehole layer: their number by status, and the lowest, median and highest E, G, Py, ε0, c, φ and loop G. Tests that did not yield give lower bounds, which have fields of their own and never enter the values. The new fields start with rs_, or with another prefix if fields of yours have those names. Running it again replaces the earlier summary. Your own fields never change.</source>
      <translation>各孔の試験の集計をボーリング孔のレイヤに追加します。内容は、状態別の試験数と、E、G、Py、ε0、c、φ、ループ G の最小値・中央値・最大値です。降伏しなかった試験の下限値は専用のフィールドに入れ、値の集計には含めません。新しいフィールドの名前は rs_ で始まります。同名のフィールドがすでにある場合は、別の接頭辞を用います。再実行すると前回の集計を置き換えます。元からあるフィールドは変更しません。</translation>
    </message>
    <message>
      <source>Adds an A3 print layout of a screened site to the project: the plan over the long section, with title, legends, scale bar and north arrow. Open it under Project &gt; Layouts, and change it as you like. Layouts that are there already stay.</source>
      <translation>概略評価を終えた調査地の A3 の印刷レイアウトをプロジェクトに追加します。上に平面図、下に縦断図を置き、表題、凡例、スケールバー、方位記号を付けます。［プロジェクト］&gt;［レイアウト］から開いて、自由に変更できます。既存のレイアウトはそのまま残ります。</translation>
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
      <source>All the tables, with their styles. In an existing file, other layers and your picks stay.</source>
      <translation>すべてのテーブルとそのスタイル。既存のファイルでは、ほかのレイヤと手動指定は残ります。</translation>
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
      <source>At {pressure:g} MPa</source>
      <translation>載荷圧 {pressure:g} MPa</translation>
    </message>
    <message>
      <source>Attaches pressuremeter curves to any point layer of boreholes, from a folder of CSV files or spreadsheets, an attachment field, or one long table. A curve needs a pressure, and a radius, diameter, displacement, cavity strain or injected volume, each with its unit, as in 'Pressure (kPa)'. Each test becomes a 3D point. Whatever cannot be linked is listed, with the reason, as rejected input.</source>
      <translation>CSV や表計算ファイルのフォルダ、添付ファイルのフィールド、または 1 つの縦長のテーブルから、孔内載荷試験の曲線をボーリング孔のポイントレイヤに関連付けます。曲線には、圧力と、半径・直径・変位・空洞ひずみ・注入体積のいずれかが、「Pressure (kPa)」のように単位付きで必要です。各試験は 3 次元の点になります。関連付けられなかったものは、理由を付けて「使用しなかった入力」に一覧します。</translation>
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
      <source>Best estimate</source>
      <translation>最良推定値</translation>
    </message>
    <message>
      <source>Best evidence in reach: measured, bounds_only, disturbed_only, untested or no_hole</source>
      <translation>参照範囲内で最良の根拠：measured、bounds_only、disturbed_only、untested、no_hole</translation>
    </message>
    <message>
      <source>Borehole</source>
      <translation>ボーリング孔</translation>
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
      <source>Caution</source>
      <translation>注意</translation>
    </message>
    <message>
      <source>Caution: ε0/εr from 1 to 2</source>
      <translation>注意：ε0/εr が 1 以上 2 未満</translation>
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
      <source>Chance of critical</source>
      <translation>危険の確率</translation>
    </message>
    <message>
      <source>Chance of critical (%)</source>
      <translation>危険の確率 (%)</translation>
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
      <source>Check each test on its curve here. Drag a pick where you disagree, then accept or reject the test.</source>
      <translation>ここで各試験を曲線で確認します。自動判定が適切でなければドラッグで修正し、試験を採用または棄却します。</translation>
    </message>
    <message>
      <source>Check the data</source>
      <translation>データの点検</translation>
    </message>
    <message>
      <source>Check σh, the unit, and whether the cores were damaged.</source>
      <translation>σh、地質区分、コアの損傷の有無を確認してください。</translation>
    </message>
    <message>
      <source>Checked for tests that do not exist.</source>
      <translation>存在しない試験を参照していないか点検します。</translation>
    </message>
    <message>
      <source>Choose a borehole above, or click one on the map.</source>
      <translation>上でボーリング孔を選ぶか、地図上でクリックしてください。</translation>
    </message>
    <message>
      <source>Choose the site's layers</source>
      <translation>調査地のレイヤを選択</translation>
    </message>
    <message>
      <source>Class</source>
      <translation>判定</translation>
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
      <source>Class on the stability map</source>
      <translation>安定性評価図での判定</translation>
    </message>
    <message>
      <source>Click a borehole, a test or the tunnel on the map</source>
      <translation>地図上のボーリング孔、試験、トンネルをクリック</translation>
    </message>
    <message>
      <source>Click a station on the map or in the long section, or move the slider.</source>
      <translation>地図または縦断図で測点をクリックするか、スライダを動かしてください。</translation>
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
The log says how well each borehole is foretold by the others. Where c and φ are known, stations also get the competence factor, the squeezing class and the plastic zone. This is screening for a deep circular tunnel, not a design.</source>
      <translation>線形に沿った各測点で、地山の限界ひずみ ε0 を無支保のトンネルの弾性ひずみ εr と比較します（甲村の方法）。ひずみ比 ε0/εr が 1 未満を「危険」、1 以上 2 未満を「注意」、2 以上を「安定」とします。天端と側壁のひずみのうち大きい方を用います。
E と ε0 は参照範囲内の試験からクリギングで推定し、90 % 区間と、ひずみ比が 1 未満となる確率を求めます。降伏しなかった試験は下限値です。それだけで示せるのは測点が安定であることだけで、より悪い判定の根拠にはなりません。参照範囲内に試験がない場合や標高がない場合、判定は「不明」になります。
ログには、各孔の値をほかの孔からどの程度予測できるかを示します。c と φ がわかる測点では、地山強度比、押し出し性の区分、塑性領域も求めます。これは深い円形トンネルの概略評価であり、設計ではありません。</translation>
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
      <source>Contours</source>
      <translation>等高線</translation>
    </message>
    <message>
      <source>Converged</source>
      <translation>収束</translation>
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
      <source>Depth m</source>
      <translation>深度 m</translation>
    </message>
    <message>
      <source>Depth of holes below the invert (diameters)</source>
      <translation>インバート下の孔の深さ（直径の倍数）</translation>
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
      <source>Depth of the top</source>
      <translation>上端深度</translation>
    </message>
    <message>
      <source>Depth of the tunnel's axis</source>
      <translation>トンネル中心の深度</translation>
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
      <source>Detail</source>
      <translation>詳細</translation>
    </message>
    <message>
      <source>Deviator stress q</source>
      <translation>軸差応力 q</translation>
    </message>
    <message>
      <source>Diameter</source>
      <translation>直径</translation>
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
      <source>Divides a site by the best evidence in reach: a test that yielded, lower bounds only, disturbed tests only, holes with no usable test, or nothing. It needs no alignment. To see the coverage of one horizon, give the levels between which tests count.</source>
      <translation>参照範囲内で最良の根拠によって調査地を区分します。区分は、降伏した試験、下限値のみ、孔壁が乱れた試験のみ、使用できる試験のない孔、何もなし、です。線形は不要です。特定の層準の充足度を見るには、対象とする試験の標高範囲を指定してください。</translation>
    </message>
    <message>
      <source>Does the whole job: reads the tests, interprets them, sums them up on the boreholes, draws depth profiles, classes the tunnel by ε0/εr, and finds the gaps, the reaches to watch and the long section. Everything goes into one GeoPackage, with its styles.
Give the tests in one of three ways: an AGS file; boreholes with their curves; or layers of tests and readings. Then give the alignment, the terrain and the tunnel's diameter.
You can run it again onto the same GeoPackage. Your picks and comments stay, as do the layers that you added. If the run fails or is cancelled, the file stays as it was.</source>
      <translation>一連の作業をまとめて行います。試験を読み込んで解析し、ボーリング孔ごとに集計して深度分布図を描き、ε0/εr でトンネルを判定して、調査不足区間、要注意区間、縦断図を求めます。結果はすべて、スタイルとともに 1 つの GeoPackage に保存します。
試験は、AGS ファイル、ボーリング孔とその曲線、試験と測定値のレイヤ、のいずれかで指定します。続いて、線形、地形モデル、トンネル直径を指定します。
同じ GeoPackage に再実行できます。手動指定、コメント、自分で追加したレイヤは残ります。失敗またはキャンセルした場合、ファイルは元のままです。</translation>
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
      <source>Draw the long section</source>
      <translation>縦断図の作成</translation>
    </message>
    <message>
      <source>Draws a log of one result against depth or elevation beside each borehole. All logs share their scales. A circle is a value and a bar its 90 % interval; an arrow is a lower bound, from a test that did not yield; a hollow marker is a disturbed test, and a cross a test without this value. The logs are an ordinary line layer, drawn to the map's scale, so they print in a layout as they appear.</source>
      <translation>各ボーリング孔の横に、1 つの結果の深度分布または標高分布を柱状図として描きます。目盛はすべての柱状図で共通です。円は値、横棒はその 90 % 区間、矢印は降伏しなかった試験による下限値、白抜きは孔壁が乱れた試験、× はこの値のない試験を表します。柱状図は地図の縮尺で描いた通常のラインレイヤなので、レイアウトでも表示どおりに印刷されます。</translation>
    </message>
    <message>
      <source>Draws the curve that laboratory c and φ predict over each measured pressuremeter curve, as Takeuchi and Ohhashi do, and gives a verdict. Agreement means uniform rock. A weaker field curve points to joints, which the small specimens did not contain. The verdict compares the shear strength Py − σh; a test that did not yield can never prove the rock weaker.</source>
      <translation>武内・大橋と同様に、室内試験の c と φ から予測される曲線を孔内載荷試験の各実測曲線に重ねて描き、判定します。一致すれば一様な岩盤です。原位置の曲線の方が弱ければ、小さな供試体には含まれなかった不連続面の影響が考えられます。判定ではせん断強度 Py − σh を比較します。降伏しなかった試験は、岩盤の方が弱いという根拠にはなりません。</translation>
    </message>
    <message>
      <source>Draws the ground, the tunnel in its classes, the boreholes with their strata and tests, and the ratio ε0/εr with its 90 % band, against chainage. It gives a figure, and the same drawing as layers whose x is chainage and whose y is elevation. Those layers have no CRS: show them in a map view or layout map of their own. Further alignments are drawn below the first, each with its own axes.</source>
      <translation>地表面、判定で色分けしたトンネル、地層と試験を含むボーリング孔、ひずみ比 ε0/εr とその 90 % 区間を、追加距離に対して描きます。図のほか、同じ内容を x が追加距離、y が標高のレイヤとしても出力します。これらのレイヤには CRS がないため、専用のマップビューかレイアウトの地図に表示してください。2 本目以降の線形は、それぞれの軸とともに 1 本目の下に描きます。</translation>
    </message>
    <message>
      <source>E from the other holes</source>
      <translation>ほかの孔から推定した E</translation>
    </message>
    <message>
      <source>Each file, test or row that was not used, with the reason.</source>
      <translation>使用しなかったファイル、試験、行、およびその理由。</translation>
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
      <source>Each pressuremeter test with its verdict.</source>
      <translation>各孔内載荷試験とその判定。</translation>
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
      <source>Fails along joints</source>
      <translation>不連続面に沿って破壊</translation>
    </message>
    <message>
      <source>Failure ratio Rf</source>
      <translation>破壊比 Rf</translation>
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
      <source>Figures beside the tests in the section are ε0 in per cent.</source>
      <translation>縦断図の試験の横の数値は ε0 (%) です。</translation>
    </message>
    <message>
      <source>Files and rows that were not used, each with its reason.</source>
      <translation>使用しなかったファイルと行、およびその理由。</translation>
    </message>
    <message>
      <source>Files, tests and rows that were not used, each with its reason.</source>
      <translation>使用しなかったファイル、試験、行、およびその理由。</translation>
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
      <source>Finds the stretches of a tunnel that have no usable test near its level, that rest on lower bounds or disturbed tests alone, that run in a unit which nobody tested, or whose holes are too far apart or too short. Each gap has its chainages and its reason, and gaps of different reasons may overlap. A test is in reach by the same rule as in the stability map. The defaults for holes follow EN 1997-2, annex B.3. The terrain model only gives levels to holes and tests that have none.</source>
      <translation>トンネルのうち、その標高付近に使用できる試験がない区間、下限値や孔壁が乱れた試験だけに基づく区間、未試験の地質区分を通る区間、孔の間隔が広すぎるか孔が短すぎる区間を抽出します。各区間には追加距離と理由が付き、理由の異なる区間は重なることがあります。参照範囲の考え方は安定性評価と同じです。孔についての既定値は EN 1997-2 附属書 B.3 によります。地形モデルは、標高のない孔と試験に標高を与えるためだけに用います。</translation>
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
      <source>From the horizontal, a vertical hole has 90°, as in AGS. From the vertical it has 0°.</source>
      <translation>水平 (horizontal) を基準とすると、AGS と同様に鉛直孔は 90° です。鉛直 (vertical) を基準とすると 0° です。</translation>
    </message>
    <message>
      <source>From the horizontal, for specimens that soften and whose file has no line 'Slip angle'.</source>
      <translation>水平からの角度。ひずみ軟化する供試体で、ファイルに「Slip angle」の行がない場合に用います。</translation>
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
      <source>Give the joints as a layer or as an AGS file, not both.</source>
      <translation>不連続面は、レイヤか AGS ファイルのどちらか一方で指定してください。</translation>
    </message>
    <message>
      <source>Give the tests in one way: an AGS file, or boreholes with their curves, or a tests layer.</source>
      <translation>試験は、AGS ファイル、ボーリング孔とその曲線、試験のレイヤのうち、1 つの方法で指定してください。</translation>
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
      <source>Gives each line its own start chainage. By default a field called start_m.</source>
      <translation>線ごとの起点の追加距離。既定では start_m という名前のフィールド。</translation>
    </message>
    <message>
      <source>Go back to the automatic picks (Delete)</source>
      <translation>自動判定に戻す (Delete)</translation>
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
      <source>Greatest settlement</source>
      <translation>最大沈下量</translation>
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
      <source>Ground</source>
      <translation>地盤</translation>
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
      <source>Ground levels in metres, on the datum of the tunnel's levels. It may be in any CRS.</source>
      <translation>トンネルの標高と同じ基準による地盤高 (m)。CRS は問いません。</translation>
    </message>
    <message>
      <source>Ground, axis, holes, ratio and grid.</source>
      <translation>地表面、中心線、孔、ひずみ比、目盛線。</translation>
    </message>
    <message>
      <source>Group by</source>
      <translation>グループ化するフィールド</translation>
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
      <source>Height of the tallest log on the map (m)</source>
      <translation>最も長い柱状図の地図上の高さ (m)</translation>
    </message>
    <message>
      <source>Highest</source>
      <translation>最大</translation>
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
      <source>Highest σ3 of the range for c and φ</source>
      <translation>c と φ を求めた σ3 の上限</translation>
    </message>
    <message>
      <source>Highest σ3 tested in the unit</source>
      <translation>地質区分内で試験した σ3 の最大値</translation>
    </message>
    <message>
      <source>Hold</source>
      <translation>圧力保持</translation>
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
      <source>Hole '{hole}' is listed again with other values. The first listing is used.</source>
      <translation>孔「{hole}」が異なる値で重複して記載されています。最初の記載を用います。</translation>
    </message>
    <message>
      <source>Hole '{hole}' is not among the boreholes, and is written without a position.</source>
      <translation>孔「{hole}」はボーリング孔のレイヤにないため、位置なしで書き出します。</translation>
    </message>
    <message>
      <source>Hole '{written}' is taken to be '{hole}'.</source>
      <translation>孔「{written}」は「{hole}」として扱います。</translation>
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
      <source>How many holes to propose.</source>
      <translation>提案する孔の数。</translation>
    </message>
    <message>
      <source>How the site was made</source>
      <translation>調査地の作成条件</translation>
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
      <source>In metres. By default a field called final_depth_m.</source>
      <translation>単位は m。既定では final_depth_m という名前のフィールド。</translation>
    </message>
    <message>
      <source>In metres. By default a field called ground_level_m.</source>
      <translation>単位は m。既定では ground_level_m という名前のフィールド。</translation>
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
      <source>Input that was not used</source>
      <translation>使用しなかった入力</translation>
    </message>
    <message>
      <source>Inside its 90 % interval</source>
      <translation>90 % 区間の内</translation>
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
      <source>Interpreted tests, as points whose Z is their elevation. A layer made by hand will do.</source>
      <translation>Z を標高とする点で表した、解析済みの試験。手作業で作成したレイヤも使えます。</translation>
    </message>
    <message>
      <source>Interpreted tests, with their hole_id and status.</source>
      <translation>hole_id と status を持つ解析済みの試験。</translation>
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
      <source>It rests partly on tests in a disturbed wall.</source>
      <translation>孔壁が乱れた試験にも一部基づいています。</translation>
    </message>
    <message>
      <source>It sets the fitted stiffness and whether the model applies, but hardly the modulus.</source>
      <translation>同定される剛性とモデルの適用可否を左右しますが、変形係数にはほとんど影響しません。</translation>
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
      <source>Its file cannot be opened for writing.</source>
      <translation>ファイルを書き込み用に開けません。</translation>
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
      <source>Key</source>
      <translation>キー</translation>
    </message>
    <message>
      <source>Kind of problem</source>
      <translation>問題の種類</translation>
    </message>
    <message>
      <source>Kind: grid, limit, ground, axis, hole, ratio or ratio_min</source>
      <translation>種類：grid、limit、ground、axis、hole、ratio、ratio_min</translation>
    </message>
    <message>
      <source>Kind: ground, tunnel, stratum or band</source>
      <translation>種類：ground、tunnel、stratum、band</translation>
    </message>
    <message>
      <source>Kind: yielded, no_yield, unusable, hole, chainage, scale, caption or title</source>
      <translation>種類：yielded、no_yield、unusable、hole、chainage、scale、caption、title</translation>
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
      <source>Layer '{layer}', field {field}: {count} value(s) are not plain numbers and count as missing, the first being '{value}' in row {row}. Write numbers with a decimal point and no thousands separator.</source>
      <translation>レイヤ「{layer}」のフィールド {field}：単純な数値でない {count} 件の値を欠測として扱います。最初は {row} 行目の「{value}」です。数値は小数点にピリオドを用い、桁区切りなしで書いてください。</translation>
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
      <source>Length</source>
      <translation>延長</translation>
    </message>
    <message>
      <source>Length (m)</source>
      <translation>延長 (m)</translation>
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
      <source>Let disturbed tests in</source>
      <translation>孔壁が乱れた試験も含める</translation>
    </message>
    <message>
      <source>Level of the axis</source>
      <translation>トンネル中心の標高</translation>
    </message>
    <message>
      <source>Levels I, II and III in per cent at E = 1 MPa. The defaults are recalled, not checked against his paper.</source>
      <translation>E = 1 MPa におけるレベル I、II、III のひずみ (%)。既定値は記憶に基づく値で、原論文とは照合していません。</translation>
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
      <source>Load at 0.5 to 1.0 MPa/min; this test ran at {rate:.2g}.</source>
      <translation>載荷速度は 0.5～1.0 MPa/分としてください。この試験は {rate:.2g} MPa/分です。</translation>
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
      <source>Long section: {name}</source>
      <translation>縦断図：{name}</translation>
    </message>
    <message>
      <source>Looks for mistakes that would quietly spoil a map: missing, duplicate and orphan names; missing, zero, far-off and exchanged coordinates; tests below the base of their hole or away from it; overlapping strata; and collars that disagree with the terrain model. Give whichever layers you have. It changes none of them.</source>
      <translation>気付かないうちに地図を誤らせる間違いを探します。対象は、名前の欠落・重複・対応先なし、座標の欠落・ゼロ・遠方・XY の入れ違い、孔底より深い試験や孔から離れた試験、地層の重なり、地形モデルと合わない孔口標高です。手元にあるレイヤを指定してください。どのレイヤも変更しません。</translation>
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
      <source>Lowest cohesion c</source>
      <translation>粘着力 c の最小値</translation>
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
      <source>Made with RockStrain {version} on {date}</source>
      <translation>RockStrain {version} で作成（{date}）</translation>
    </message>
    <message>
      <source>Main concern: critical, caution, squeezing, doubtful, unknown or low_cover</source>
      <translation>主な懸念事項：critical、caution、squeezing、doubtful、unknown、low_cover</translation>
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
      <source>Make a print layout</source>
      <translation>印刷レイアウトの作成</translation>
    </message>
    <message>
      <source>Make each loop larger than the one before (loops: {loops}).</source>
      <translation>ループの幅は、前のループより順に大きくしてください（ループ：{loops}）。</translation>
    </message>
    <message>
      <source>Make the results, the boreholes' attributes, the profiles and the tunnel map again (F5)</source>
      <translation>試験結果、ボーリング孔の属性、深度分布図、トンネルの評価図を作り直します (F5)</translation>
    </message>
    <message>
      <source>Makes the results, the borehole summaries, the profiles and the tunnel map again from the tests, readings and alignment in a site's GeoPackage, with the parameters of the run that made it. Use it after you have changed picks or edited those layers. They may stay open in the project.</source>
      <translation>調査地の GeoPackage にある試験、測定値、線形から、作成時のパラメータで、試験結果、孔ごとの集計、深度分布図、トンネルの評価図を作り直します。手動指定を変更したり、これらのレイヤを編集したりした後に実行してください。レイヤはプロジェクトで開いたままでかまいません。</translation>
    </message>
    <message>
      <source>Making RockStrain's example site</source>
      <translation>RockStrain のサンプル調査地を作成中</translation>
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
      <source>Map the coverage of a site in plan</source>
      <translation>平面的な調査の充足度の図化</translation>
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
      <source>Measured along the tunnel, between holes that are in reach of it.</source>
      <translation>参照範囲内にある孔どうしの、トンネルに沿った距離。</translation>
    </message>
    <message>
      <source>Measured and predicted curves, the weakest test first.</source>
      <translation>実測曲線と予測曲線。強度の低い試験から順に示します。</translation>
    </message>
    <message>
      <source>Measured over predicted strain</source>
      <translation>計測ひずみ/予測ひずみ</translation>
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
      <source>Median cohesion c</source>
      <translation>粘着力 c の中央値</translation>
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
      <source>Median shear modulus G</source>
      <translation>せん断弾性係数 G の中央値</translation>
    </message>
    <message>
      <source>Median start pressure Ps</source>
      <translation>初期圧 Ps の中央値</translation>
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
      <source>Methods</source>
      <translation>解析方法</translation>
    </message>
    <message>
      <source>Misfit of the c-φ model</source>
      <translation>c-φ モデルの残差</translation>
    </message>
    <message>
      <source>Misfit {misfit:.1f} µm</source>
      <translation>残差 {misfit:.1f} µm</translation>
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
      <source>Modulus and settlement against width, and the settlement profiles.</source>
      <translation>載荷幅に対するヤング率と沈下量、および沈下形状。</translation>
    </message>
    <message>
      <source>Modulus and yield pressure. The straight part of first loading gives G = R0/(2k), with k its slope of radius on pressure and R0 its mid radius, and E = 2(1 + ν)G. Py is fitted by least squares to the curve beyond yield, after Takeuchi and Ohhashi, “A consideration to the position of yield point in the stress-deformation curve obtained from borehole load test”. Pressures are gross.</source>
      <translation>【変形係数と降伏圧】処女載荷の直線部について、圧力に対する半径の勾配を k、中間半径を R0 として G = R0/(2k)、E = 2(1 + ν)G を求めます。Py は、武内・大橋「孔内載荷試験による応力～変位曲線の降伏点位置に関する考察」に従い、降伏後の曲線に最小二乗法で当てはめます。圧力は初期圧 Ps を差し引かない値です（Py は降伏点圧 Py′ に当たります）。</translation>
    </message>
    <message>
      <source>Modulus at the structure's width</source>
      <translation>構造物の幅での変形係数</translation>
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
      <source>Name</source>
      <translation>名前</translation>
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
      <source>Needed if the file does not state it and it differs from that of the stations.</source>
      <translation>ファイルに記載がなく、測点の CRS と異なる場合に必要です。</translation>
    </message>
    <message>
      <source>Needed only if the stations have no field diameter_m.</source>
      <translation>測点にフィールド diameter_m がない場合にだけ必要です。</translation>
    </message>
    <message>
      <source>Needed only if the terrain model has moved since the site was screened.</source>
      <translation>概略評価の後に地形モデルを移動した場合にだけ必要です。</translation>
    </message>
    <message>
      <source>No G, K or ν: the first change of volume is not elastic. Check its unit, and that a loss is positive.</source>
      <translation>G、K、ν は求まりません。初期の体積変化が弾性的ではありません。単位と、収縮が正になっているかを確認してください。</translation>
    </message>
    <message>
      <source>No borehole given</source>
      <translation>孔の指定なし</translation>
    </message>
    <message>
      <source>No c and φ: the best fit needs values that ground cannot have.</source>
      <translation>最適解が地盤としてあり得ない値になるため、c と φ は求まりません。</translation>
    </message>
    <message>
      <source>No c and φ: the chosen range of σ3 starts above the tests. Give its end as well.</source>
      <translation>指定した σ3 の範囲の下限が試験の範囲より高いため、c と φ は求まりません。上限も指定してください。</translation>
    </message>
    <message>
      <source>No c and φ: there are too few readings beyond yield.</source>
      <translation>降伏後の測定値が少なすぎるため、c と φ は求まりません。</translation>
    </message>
    <message>
      <source>No c and φ: this curve cannot separate one from the other.</source>
      <translation>この曲線では両者を分離できないため、c と φ は求まりません。</translation>
    </message>
    <message>
      <source>No check of the investigation's coverage was given to this report.</source>
      <translation>本報告書には、調査の充足度の確認結果が与えられていません。</translation>
    </message>
    <message>
      <source>No column holds the load. Head one 'Deviator stress (MPa)', 'Sigma1 (MPa)' or 'Load (kN)'.</source>
      <translation>荷重の列がありません。「Deviator stress (MPa)」「Sigma1 (MPa)」「Load (kN)」のいずれかの見出しを付けてください。</translation>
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
      <source>No depth is given. Add a depth column, or name the file as in BH-1_12.5m.csv.</source>
      <translation>深度がありません。深度の列を追加するか、BH-1_12.5m.csv のようなファイル名にしてください。</translation>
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
      <source>No hole in reach</source>
      <translation>参照範囲内に孔なし</translation>
    </message>
    <message>
      <source>No hole is in reach of these {length:.0f} m.</source>
      <translation>この {length:.0f} m の区間は、参照範囲内に孔がありません。</translation>
    </message>
    <message>
      <source>No hole is named. Add a hole column, or name the file as in BH-1_12.5m.csv.</source>
      <translation>孔名がありません。孔名の列を追加するか、BH-1_12.5m.csv のようなファイル名にしてください。</translation>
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
      <source>No loop has enough readings on reloading for a power law.</source>
      <translation>べき関数を当てはめられるだけの再載荷の測定値があるループはありません。</translation>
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
      <source>No row has both a load and a settlement. Check that they are plain numbers.</source>
      <translation>荷重と沈下量の両方がある行がありません。単純な数値になっているか確認してください。</translation>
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
      <source>None of the columns {columns} is a radius, diameter, displacement, cavity strain or volume. Name one as in 'Radius (mm)'.</source>
      <translation>列 {columns} の中に、半径、直径、変位、空洞ひずみ、体積のいずれもありません。「Radius (mm)」のような見出しを付けてください。</translation>
    </message>
    <message>
      <source>None of the columns {columns} is the pressure. Name one as in 'Pressure (kPa)'.</source>
      <translation>列 {columns} の中に圧力がありません。「Pressure (kPa)」のような見出しを付けてください。</translation>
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
      <source>Not in the fit</source>
      <translation>回帰から除外</translation>
    </message>
    <message>
      <source>Not loaded far enough to tell</source>
      <translation>載荷不足で判断できず</translation>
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
      <source>Of {total:.0f} m of tunnel, {critical:.0f} m is critical, {caution:.0f} m calls for caution, and {unknown:.0f} m could not be classed.</source>
      <translation>トンネル延長 {total:.0f} m のうち、「危険」は {critical:.0f} m、「注意」は {caution:.0f} m、判定できなかった区間は {unknown:.0f} m です。</translation>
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
      <source>One 3D point for each test, with any reported values.</source>
      <translation>試験ごとに 3 次元の 1 点。報告値があればそれも含みます。</translation>
    </message>
    <message>
      <source>One c and φ for all tests, in place of a table.</source>
      <translation>テーブルの代わりに、全試験に共通の c と φ を指定します。</translation>
    </message>
    <message>
      <source>One curve hardly resolves it. Untick to fit it too, and expect wide intervals or no answer.</source>
      <translation>1 本の曲線からはほとんど定まりません。チェックを外すとこれも当てはめますが、区間が広くなるか、解が得られないことがあります。</translation>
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
      <source>One standard deviation of σh, which widens the intervals of Py, c and φ.</source>
      <translation>σh の標準偏差。Py、c、φ の区間がその分広がります。</translation>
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
      <source>Other tests in this hole look like net yield pressures. This one is taken as gross.</source>
      <translation>この孔のほかの試験は正味の降伏圧と思われますが、この試験は Ps を含む値として扱います。</translation>
    </message>
    <message>
      <source>Other units</source>
      <translation>その他の地質区分</translation>
    </message>
    <message>
      <source>Outside its 90 % interval</source>
      <translation>90 % 区間の外</translation>
    </message>
    <message>
      <source>Over {length:.0f} m: {meaning}</source>
      <translation>延長 {length:.0f} m：{meaning}</translation>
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
      <source>Place of the unit by thickness, which picks its colour</source>
      <translation>地質区分の層厚順位（色の選択用）</translation>
    </message>
    <message>
      <source>Placed at its shallowest test.</source>
      <translation>最も浅い試験の位置に配置しました。</translation>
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
      <source>Py grows {slope:.2f} times as fast as σh, and only 1 to 2 gives a friction angle, so there is no answer. The unit may not be uniform, or K0 may be wrong.</source>
      <translation>Py の増加率は σh の {slope:.2f} 倍です。内部摩擦角が求まるのは 1～2 倍の場合だけなので、解はありません。地質区分が一様でないか、K0 が適切でない可能性があります。</translation>
    </message>
    <message>
      <source>Py in the tests that did not yield is above</source>
      <translation>降伏しなかった試験の Py の下限値</translation>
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
      <source>RMS error in ln E: {error:.2f}.</source>
      <translation>ln E の RMS 誤差：{error:.2f}。</translation>
    </message>
    <message>
      <source>RMS error in ln ratio</source>
      <translation>ln(ひずみ比) の RMS 誤差</translation>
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
      <source>Rank, 1 for the most pressing</source>
      <translation>順位（1 が最優先）</translation>
    </message>
    <message>
      <source>Ranks the reaches that need attention during excavation: critical, caution, squeezing, stable but in doubt, unknown, and under low cover. Each has its lowest ratio, the tests that it rests on, the elastic crown settlement to expect, and the settlement at which the ground reaches its critical strain.</source>
      <translation>掘削時に注意を要する区間（危険、注意、押し出し性、安定だが疑義あり、不明、小土被り）を順位付けします。各区間について、ひずみ比の最小値、根拠とした試験、予想される弾性天端沈下、地山が限界ひずみに達する沈下量を示します。</translation>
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
      <source>Reaches to watch</source>
      <translation>要注意区間</translation>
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
      <source>Reads boreholes, strata, pressuremeter tests and their readings from AGS 3.1 or 4.0 to 4.2. Each test becomes a 3D point with its geological unit, and the contractor's values go to the fields that start with rep_. Whatever is not used is listed, with its line and the reason, as rejected input.</source>
      <translation>AGS 3.1 または 4.0～4.2 から、ボーリング孔、地層、孔内載荷試験とその測定値を読み込みます。各試験は地質区分を持つ 3 次元の点になり、試験業者の報告値は rep_ で始まるフィールドに入ります。使用しなかったものは、行番号と理由を付けて「使用しなかった入力」に一覧します。</translation>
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
      <source>Reason: no_test, untested_unit, disturbed_only, bounds_only, wide_spacing, short_hole, shallow_hole or no_level</source>
      <translation>理由：no_test、untested_unit、disturbed_only、bounds_only、wide_spacing、short_hole、shallow_hole、no_level</translation>
    </message>
    <message>
      <source>Recipient</source>
      <translation>受領者</translation>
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
      <source>Refresh the tunnel map, and write the report.</source>
      <translation>トンネルの評価図を再計算し、報告書を作成します。</translation>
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
      <source>Reported</source>
      <translation>報告値</translation>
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
      <source>Rock</source>
      <translation>岩盤</translation>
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
      <source>Screen a site</source>
      <translation>調査地の概略評価</translation>
    </message>
    <message>
      <source>Screen a site from an AGS file or from boreholes and their curves, or add a site's layers.</source>
      <translation>AGS ファイル、またはボーリング孔とその曲線から概略評価を行うか、調査地のレイヤを追加します。</translation>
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
      <source>Set aside as far from the line: {tests}.</source>
      <translation>直線から大きく外れるため除外：{tests}。</translation>
    </message>
    <message>
      <source>Sets the dilation in the c-φ fit. Leave empty to assume no dilation.</source>
      <translation>c-φ 解析のダイラタンシーを決めます。空欄にすると、ダイラタンシーなしと仮定します。</translation>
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
      <source>Several layers could be this site's {tables}. Check the choice with the button beside the site.</source>
      <translation>この調査地の{tables}に該当しそうなレイヤが複数あります。調査地の横のボタンで選択を確認してください。</translation>
    </message>
    <message>
      <source>Severity: error or warning</source>
      <translation>重大度：error、warning</translation>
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
      <source>Show the whole record (W)</source>
      <translation>記録全体を表示 (W)</translation>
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
      <source>Slope of Py on σh</source>
      <translation>σh に対する Py の勾配</translation>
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
      <source>Splits each record into its phases and finds the modulus, the yield pressure, the critical strain, c and φ, and the stiffness of each loop, with no manual picks. Picks stored with the tests are honoured.
A test that never yielded gives lower bounds. A failed test is unusable, with the reason. A test without a curve gets its critical strain from the reported values.</source>
      <translation>各記録を載荷の段階に分け、変形係数、降伏圧、限界ひずみ、c と φ、各ループの剛性を、手動指定なしで求めます。試験に保存された手動指定があれば、それに従います。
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
      <source>Squeezing class after Hoek and Marinos</source>
      <translation>Hoek・Marinos による押し出し性の区分</translation>
    </message>
    <message>
      <source>Stability</source>
      <translation>安定性</translation>
    </message>
    <message>
      <source>Stable, but in doubt</source>
      <translation>安定（疑義あり）</translation>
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
      <source>Stiffness</source>
      <translation>剛性</translation>
    </message>
    <message>
      <source>Stiffness exponent nj</source>
      <translation>剛性係数 nj</translation>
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
      <source>Strength from depth</source>
      <translation>深度分布から求めた強度</translation>
    </message>
    <message>
      <source>Strength of the units</source>
      <translation>地質区分ごとの強度</translation>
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
      <source>Support pressure</source>
      <translation>支保内圧</translation>
    </message>
    <message>
      <source>Support pressure (MPa)</source>
      <translation>支保内圧 (MPa)</translation>
    </message>
    <message>
      <source>Symmetry, 1 for a perfect lens</source>
      <translation>対称度（完全なレンズ形で 1）</translation>
    </message>
    <message>
      <source>Table: boreholes, tests, strata or readings</source>
      <translation>テーブル：boreholes、tests、strata、readings</translation>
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
      <source>Takeuchi's family of curves for neighbouring values of Py, and the c-φ fit.</source>
      <translation>Py を少しずつ変えた武内の曲線群と、c-φ 解析。</translation>
    </message>
    <message>
      <source>Takeuchi's model holds shear strength constant after yield. In frictional ground it can read Py, and with it ε0, up to a third too high, which is on the unsafe side.</source>
      <translation>武内のモデルは、降伏後のせん断強度を一定とします。摩擦性の地盤では Py と ε0 を最大で 3 分の 1 ほど過大に評価することがあり、これは危険側の誤差です。</translation>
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
      <source>That modulus over the measured one</source>
      <translation>実測の変形係数に対する比</translation>
    </message>
    <message>
      <source>That pick does not fit the curve, and was not kept. The straight part needs two readings of first loading, and Py must lie between its start and the highest pressure.</source>
      <translation>この指定は曲線に合わないため、保存しませんでした。直線部には処女載荷の測定値が 2 点必要で、Py は直線部の始点と最大圧力の間になければなりません。</translation>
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
      <source>The alignment '{name}' has Z = 0 throughout. If that is not its level, give the portal levels.</source>
      <translation>線形「{name}」は全区間で Z = 0 です。実際の標高でない場合は、坑口の標高を指定してください。</translation>
    </message>
    <message>
      <source>The alignment '{name}' has no length in plan. Draw it as a line.</source>
      <translation>線形「{name}」は平面上の長さがありません。線として描いてください。</translation>
    </message>
    <message>
      <source>The alignment '{name}' has no levels. Give it Z values, both portal levels or a table of axis levels.</source>
      <translation>線形「{name}」に標高がありません。Z 値、両坑口の標高、中心標高のテーブルのいずれかを指定してください。</translation>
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
      <source>The coordinates are not degrees, as {crs} needs. Choose their grid.</source>
      <translation>{crs} には度単位の座標が必要ですが、座標は度ではありません。該当する投影座標系を選んでください。</translation>
    </message>
    <message>
      <source>The coordinates of {name} cannot be in the layer's CRS. Correct them.</source>
      <translation>{name} の座標は、レイヤの CRS ではあり得ない値です。修正してください。</translation>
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
      <source>The cover needs ground levels. Give a terrain model or a table of ground levels.</source>
      <translation>土被りの算定には地盤高が必要です。地形モデルまたは地盤高のテーブルを指定してください。</translation>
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
      <source>The curve softens at its end, too little or too unevenly to fix a yield pressure. The lower bound is the end of the straight part.</source>
      <translation>曲線は終端で緩くなっていますが、変化が小さいか不規則で、降伏圧は定まりません。直線部の終点を下限値とします。</translation>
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
      <source>The ground could not be classed. Investigate it, or probe ahead of the face.</source>
      <translation>地山を判定できませんでした。追加調査または切羽前方探査を行ってください。</translation>
    </message>
    <message>
      <source>The ground level is not known here.</source>
      <translation>この位置の地盤高が不明です。</translation>
    </message>
    <message>
      <source>The ground's strength is low for its cover. Check the support against squeezing.</source>
      <translation>土被りに対して地山の強度が低い区間です。押し出しに対して支保を照査してください。</translation>
    </message>
    <message>
      <source>The hole bends, and is taken as straight in its mean direction.</source>
      <translation>この孔は曲がっているため、平均方向の直線として扱います。</translation>
    </message>
    <message>
      <source>The hole has inclination 0 and no azimuth, and is taken to be vertical.</source>
      <translation>孔の傾斜角が 0 で方位角もないため、鉛直孔として扱います。</translation>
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
      <source>The hole is inclined but has no azimuth, so the test is drawn below its collar.</source>
      <translation>斜孔ですが方位角がないため、試験は孔口の真下に描きます。</translation>
    </message>
    <message>
      <source>The hole is on the grid '{grid}' and the rest on '{other}', so it is not on the map.</source>
      <translation>この孔の座標系は「{grid}」で、ほかの孔の「{other}」と異なるため、地図には表示されません。</translation>
    </message>
    <message>
      <source>The hole's inclination of {angle:g}° is not between 0 and 90°, so the test has no elevation.</source>
      <translation>孔の傾斜角 {angle:g}° が 0～90° の範囲にないため、この試験には標高がありません。</translation>
    </message>
    <message>
      <source>The hole's negative inclination is taken as downward.</source>
      <translation>孔の負の傾斜角は、下向きとして扱います。</translation>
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
      <source>The last reading at this chainage</source>
      <translation>この追加距離での最新の計測値</translation>
    </message>
    <message>
      <source>The lateral strain is written with expansion positive; its sign was turned.</source>
      <translation>側方ひずみが膨張を正として書かれているため、符号を反転しました。</translation>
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
      <source>The layer '{layer}' holds no usable test, so there is no envelope.</source>
      <translation>レイヤ「{layer}」に使用できる試験がないため、包絡線は求まりません。</translation>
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
      <source>The line does not start with GROUP, HEADING, UNIT, TYPE or DATA.</source>
      <translation>この行は GROUP、HEADING、UNIT、TYPE、DATA のいずれでも始まっていません。</translation>
    </message>
    <message>
      <source>The line gives a negative cohesion, so there is no answer. The unit may not be uniform.</source>
      <translation>直線から求まる粘着力が負になるため、解はありません。この地質区分は一様でない可能性があります。</translation>
    </message>
    <message>
      <source>The line stands outside a group with headings.</source>
      <translation>この行は、見出しのあるグループの外にあります。</translation>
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
      <source>The margin on the critical strain is under 2. Measure settlement, and keep extra support ready.</source>
      <translation>限界ひずみに対する余裕が 2 倍未満です。沈下を計測し、増し支保を準備してください。</translation>
    </message>
    <message>
      <source>The membrane did not expand under pressure. Check the probe, the hoses and the columns.</source>
      <translation>加圧してもメンブレンが膨張していません。プローブ、ホース、列の指定を確認してください。</translation>
    </message>
    <message>
      <source>The mesh would have over {limit:,} elements. Use fewer under the plate, or a smaller domain.</source>
      <translation>メッシュの要素数が {limit:,} を超えます。載荷板の下の要素を減らすか、解析領域を小さくしてください。</translation>
    </message>
    <message>
      <source>The model does not apply</source>
      <translation>モデルの適用範囲外</translation>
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
      <source>The normal stress at which the shear stiffness is Ksi. Iwata does not state it.</source>
      <translation>せん断剛性が Ksi となる垂直応力。岩田らの論文には記載がありません。</translation>
    </message>
    <message>
      <source>The output of 'Plate load tests', or any table with e_deform_mpa, diameter_m and p_max_mpa. It may also have p_from_mpa and poisson.</source>
      <translation>「平板載荷試験」の出力、または e_deform_mpa、diameter_m、p_max_mpa を持つテーブル。p_from_mpa と poisson も使えます。</translation>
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
      <source>The pore pressure changed, so σ3 is that at the peak and no residual is given.</source>
      <translation>間隙水圧が変化しているため、σ3 は最大強度時の値とし、残留強度は求めません。</translation>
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
      <source>The probe expanded with almost no resistance, beyond the small strains that these methods assume. Use the loops' stiffness, or an analysis for soft soil.</source>
      <translation>プローブがほとんど抵抗なく膨張し、本手法が仮定する微小ひずみの範囲を超えています。ループの剛性を用いるか、軟弱地盤向けの解析を行ってください。</translation>
    </message>
    <message>
      <source>The project has neither the boreholes nor the tunnel of {path}. Add the site's layers first.</source>
      <translation>プロジェクトに {path} のボーリング孔もトンネルもありません。先に調査地のレイヤを追加してください。</translation>
    </message>
    <message>
      <source>The project shows no screened site. Screen a site, or open the example, first.</source>
      <translation>プロジェクトに概略評価済みの調査地がありません。先に概略評価を行うか、サンプルを開いてください。</translation>
    </message>
    <message>
      <source>The project shows several sites. Click a layer of the one to print, and try again.</source>
      <translation>プロジェクトに複数の調査地があります。印刷する調査地のレイヤをクリックして、やり直してください。</translation>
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
      <source>The reported value '{value}' is not a plain number, and is left out.</source>
      <translation>報告値「{value}」は単純な数値ではないため、除外しました。</translation>
    </message>
    <message>
      <source>The reported values are converted from kgf/cm².</source>
      <translation>報告値は kgf/cm² から換算しました。</translation>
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
      <source>The site is in degrees, so give the axis as rows of (longitude, latitude, level).</source>
      <translation>調査地の座標は経緯度です。軸は (経度, 緯度, 標高) の行で指定してください。</translation>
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
      <source>The slip plane's angle is not given; the area after the peak assumes {angle:g}°.</source>
      <translation>破断面の角度の指定がないため、最大強度以降の断面積は {angle:g}° を仮定しています。</translation>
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
      <source>The straight part starts at 40 % of the yield pressure or later, so the wall was probably disturbed. The test is left out of trends and maps unless you let it in.</source>
      <translation>直線部が降伏圧の 40 % 以上から始まるため、孔壁が乱れていたと考えられます。含める設定にしない限り、この試験は傾向分析と地図に用いません。</translation>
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
      <source>The structure's pressure is above the test's</source>
      <translation>構造物の圧力が試験の圧力を超過</translation>
    </message>
    <message>
      <source>The summary was written into '{layer}'.</source>
      <translation>集計を「{layer}」に書き込みました。</translation>
    </message>
    <message>
      <source>The table has no rows that can be read.</source>
      <translation>この表には読み込める行がありません。</translation>
    </message>
    <message>
      <source>The table of envelopes holds no fitted law. Read its messages, and add tests.</source>
      <translation>包絡線のテーブルに回帰式がありません。テーブルのメッセージを読み、試験を追加してください。</translation>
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
      <source>The tests and the alignment are as they were, but the tests would lie elsewhere beside the tunnel.</source>
      <translation>試験も線形も変わっていないのに、トンネルに対する試験の位置が変わってしまいます。</translation>
    </message>
    <message>
      <source>The tests leave a real chance of critical ground. Test here, or probe ahead of the face.</source>
      <translation>試験結果からは、危険な地山である可能性を否定できません。この位置で試験を行うか、切羽前方探査を行ってください。</translation>
    </message>
    <message>
      <source>The tests to draw.</source>
      <translation>描画する試験。</translation>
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
      <source>The tunnel's strain takes no account of support, groundwater, swelling, creep, the sequence of excavation or blocks that fall along joints. It does not hold under less than one diameter of cover.</source>
      <translation>トンネルのひずみには、支保、地下水、膨潤、クリープ、掘削手順、不連続面に沿う岩塊の抜け落ちを考慮していません。土被りがトンネル直径未満の区間には適用できません。</translation>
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
      <source>The values are too low for kN/m² at this depth, and look like kgf/cm². If so, import them as that.</source>
      <translation>この深度の値としては kN/m² では小さすぎ、kgf/cm² と思われます。その場合は単位を指定してインポートしてください。</translation>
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
      <source>The wall probably cracked in tension before it yielded in shear, so c and φ are apparent values.</source>
      <translation>孔壁はせん断降伏の前に引張破壊したと考えられるため、c と φ は見掛けの値です。</translation>
    </message>
    <message>
      <source>The wall was disturbed, which may explain the weakness as well as joints do.</source>
      <translation>孔壁が乱れており、強度が低い原因は不連続面ではなく乱れの可能性もあります。</translation>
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
      <source>The yield method must be takeuchi, continuous or line, and the loop method regression or abe.</source>
      <translation>降伏圧の求め方は takeuchi、continuous、line のいずれか、ループの解析法は regression または abe にしてください。</translation>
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
      <source>Their y is the elevation times this. The figure fits its own scales to the page.</source>
      <translation>レイヤの y は標高にこの値を掛けたものです。図の縮尺は用紙に合わせて別に決まります。</translation>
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
      <source>There are no readings and no reported modulus. Link its curve, or enter the reported values.</source>
      <translation>測定値も、変形係数の報告値もありません。曲線を関連付けるか、報告値を入力してください。</translation>
    </message>
    <message>
      <source>There are no stored results, so these values rest on the default assumptions.</source>
      <translation>保存された試験結果がないため、これらの値は既定の仮定条件によるものです。</translation>
    </message>
    <message>
      <source>There are no test results.</source>
      <translation>試験結果がありません。</translation>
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
      <source>There are {count:,} readings, and the limit is {limit:,}. Import the site in parts.</source>
      <translation>測定値は {count:,} 件で、上限は {limit:,} 件です。調査地を分けてインポートしてください。</translation>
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
      <source>There is no depth and no σh, so the fits could not be made. Enter one of them.</source>
      <translation>深度も σh もないため、曲線の当てはめができません。どちらかを入力してください。</translation>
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
      <source>There is no test to screen the site with. The log says what was rejected, and why.</source>
      <translation>概略評価に使える試験がありません。使用しなかった入力とその理由はログにあります。</translation>
    </message>
    <message>
      <source>There is nothing to check. Give the boreholes, the tests, or both.</source>
      <translation>点検するものがありません。ボーリング孔、試験、またはその両方を指定してください。</translation>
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
      <source>These look like the readings of a curve, but no column is headed 'Axial strain (%)'.</source>
      <translation>曲線の測定値のようですが、「Axial strain (%)」という見出しの列がありません。</translation>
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
      <source>These tests have no position or no level, and are not drawn: {names}.</source>
      <translation>次の試験は位置または標高がないため、描いていません：{names}。</translation>
    </message>
    <message>
      <source>These tests have no position or no level, and do not count: {names}.</source>
      <translation>次の試験は位置または標高がないため、考慮していません：{names}。</translation>
    </message>
    <message>
      <source>Thickness of the plate / width</source>
      <translation>載荷板の厚さ/幅</translation>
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
      <source>This failed unexpectedly: {cause}. Check the layers' values; the message log has the details.</source>
      <translation>予期しないエラーで失敗しました：{cause}。レイヤの値を確認してください。詳細はログメッセージにあります。</translation>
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
      <source>This is a screening. It shows where to look closer, and does not replace design or an engineer's review.</source>
      <translation>これは概略評価です。詳しく調べるべき場所を示すもので、設計や技術者による照査に代わるものではありません。</translation>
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
      <source>Time</source>
      <translation>時間</translation>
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
      <source>Tunnel. εr is the larger of the elastic strains at the crown and the wall of a deep, unlined circular tunnel. E and ε0 are kriged to each station from the tests in reach. After Kohmura, ε0/εr below 1 is critical, from 1 to 2 calls for caution, and from 2 is stable.</source>
      <translation>【トンネル】εr は、深い無支保の円形トンネルの天端と側壁に生じる弾性ひずみのうち大きい方です。各測点の E と ε0 は、参照範囲内の試験からクリギングで推定します。甲村に従い、ε0/εr が 1 未満を「危険」、1 以上 2 未満を「注意」、2 以上を「安定」とします。</translation>
    </message>
    <message>
      <source>Turn on the plugin Processing under Plugins &gt; Manage and Install Plugins.</source>
      <translation>［プラグイン］&gt;［プラグインの管理とインストール］で Processing プラグインを有効にしてください。</translation>
    </message>
    <message>
      <source>Turns measured crown settlements into strain (settlement over tunnel radius) and compares it with the predicted strain εr at the crown, the local critical strain ε0 and Sakurai's three warning levels. Every reading gets a row, with its rate; the map shows the last one at each chainage.
Movement before the first survey is not in the readings, so they understate the whole strain. The default coefficients of Sakurai's levels are recalled, not checked against his paper: set your project's own.</source>
      <translation>計測した天端沈下をひずみ（沈下量/トンネル半径）に換算し、天端の予測ひずみ εr、その位置の限界ひずみ ε0、桜井の 3 段階の注意レベルと比較します。計測値ごとに沈下速度とともに 1 行を出力し、地図には各追加距離の最新値を表示します。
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
      <source>Uncertainty of σh (%)</source>
      <translation>σh の不確かさ (%)</translation>
    </message>
    <message>
      <source>Undo (Ctrl+Z)</source>
      <translation>元に戻す (Ctrl+Z)</translation>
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
      <source>Unknown</source>
      <translation>不明</translation>
    </message>
    <message>
      <source>Unknown ground</source>
      <translation>地山状況不明</translation>
    </message>
    <message>
      <source>Unless it is given, σh is worked out from depth. Intervals express scatter and the uncertainty of σh; they do not cover a wrong model, a wrong calibration or ground that no test met.</source>
      <translation>σh は、指定がなければ深度から算定します。区間が表すのは、ばらつきと σh の不確かさです。モデルの誤り、較正の誤り、試験を行っていない地山は含みません。</translation>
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
      <source>Use tests flagged as disturbed, which are otherwise left out.</source>
      <translation>通常は除外する、孔壁の乱れのフラグが付いた試験も用います。</translation>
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
      <source>Values come from: curve, reported or manual</source>
      <translation>値の出所：curve、reported、manual</translation>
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
      <source>Vertical exaggeration of the layers</source>
      <translation>レイヤの鉛直方向の強調倍率</translation>
    </message>
    <message>
      <source>Vertical stress pv</source>
      <translation>鉛直応力 pv</translation>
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
      <source>Wall</source>
      <translation>側壁</translation>
    </message>
    <message>
      <source>Warning</source>
      <translation>警告</translation>
    </message>
    <message>
      <source>Warning levels, as given</source>
      <translation>注意レベル（指定値）</translation>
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
      <source>What the probe measures</source>
      <translation>プローブの測定量</translation>
    </message>
    <message>
      <source>What to do</source>
      <translation>対応</translation>
    </message>
    <message>
      <source>Where the screening is weak</source>
      <translation>概略評価の根拠が弱い箇所</translation>
    </message>
    <message>
      <source>Where the tests never yielded, ε0/εr has only a lower bound. The lowest of these is {ratio}.</source>
      <translation>降伏した試験がない区間では、ε0/εr は下限値だけが得られます。その最小値は {ratio} です。</translation>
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
      <source>Whether these holes are deep enough is not known, for want of a length or a level: {names}.</source>
      <translation>次の孔は孔長または標高がないため、深さが十分かどうか不明です：{names}。</translation>
    </message>
    <message>
      <source>Whole site</source>
      <translation>調査地全体</translation>
    </message>
    <message>
      <source>Why here: no_test, bounds_only or uncertain_class</source>
      <translation>選定理由：no_test、bounds_only、uncertain_class</translation>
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
      <source>Writes boreholes, strata, tests, readings and loops as AGS 4.1.1 or 4.2. The groups PMTG and PMTL hold RockStrain's moduli. The user-defined group RSTR holds the yield pressure, the critical strain and the other results, with the contractor's values and the engineer's picks, so that the file reads back the same.</source>
      <translation>ボーリング孔、地層、試験、測定値、ループを AGS 4.1.1 または 4.2 で書き出します。グループ PMTG と PMTL には RockStrain の弾性係数が入ります。ユーザー定義グループ RSTR には、降伏圧、限界ひずみなどの結果が試験業者の報告値や技術者の手動指定とともに入るため、読み込み直しても同じ内容になります。</translation>
    </message>
    <message>
      <source>Writes one self-contained HTML file or PDF for a client's appendix: the findings, the map, the long section, the parameters of each unit, a sheet for each test, and the assumptions, methods and limits of screening.
Only the results are needed. Each further layer adds its part.</source>
      <translation>発注者向けの巻末資料として、単体で完結する HTML ファイルまたは PDF を作成します。内容は、評価結果、位置図、縦断図、地質区分ごとの地盤定数、試験ごとの個票、概略評価の仮定条件・解析方法・適用限界です。
必須なのは試験結果だけです。レイヤを追加するごとに、対応する内容が加わります。</translation>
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
      <source>Your picks and edits to {count} test(s) were kept.</source>
      <translation>{count} 件の試験の手動指定と編集内容を引き継ぎました。</translation>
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
      <source>b in ε0 = b E^-0.5, for ε0 in % and E in MPa</source>
      <translation>ε0 = b E^-0.5 の b（ε0 は %、E は MPa）</translation>
    </message>
    <message>
      <source>b with a free exponent</source>
      <translation>指数を固定しない場合の b</translation>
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
      <source>c and φ of one test come from fitting the expansion of a cavity in Mohr-Coulomb ground to its curve, after Abe's paper on a new method of borehole load testing (2005).</source>
      <translation>【試験ごとの c と φ】阿部「孔内載荷試験の新しい試験法」（2005）に従い、モール・クーロン地盤の空洞膨張の理論曲線を実測曲線に当てはめて求めます。</translation>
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
      <source>c-φ model</source>
      <translation>c-φ モデル</translation>
    </message>
    <message>
      <source>disturbed wall; let disturbed tests in to use them</source>
      <translation>孔壁の乱れ。使用するには、孔壁が乱れた試験を含める設定にしてください</translation>
    </message>
    <message>
      <source>flagged</source>
      <translation>フラグあり</translation>
    </message>
    <message>
      <source>intact</source>
      <translation>母岩</translation>
    </message>
    <message>
      <source>manual</source>
      <translation>手動</translation>
    </message>
    <message>
      <source>no dilation</source>
      <translation>ダイラタンシーなし</translation>
    </message>
    <message>
      <source>no elevation; give Z or level_m, or a depth and a terrain model that covers the hole</source>
      <translation>標高なし。Z か level_m、または深度と孔の位置を含む地形モデルを指定してください</translation>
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
      <source>or: boreholes</source>
      <translation>または：ボーリング孔</translation>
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
      <source>run 'python3 -m pip install {names}' with the Python that QGIS uses</source>
      <translation>QGIS が使用する Python で「python3 -m pip install {names}」を実行</translation>
    </message>
    <message>
      <source>run 'sudo apt install {packages}'</source>
      <translation>「sudo apt install {packages}」を実行</translation>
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
      <source>takeuchi fits his curve beyond yield; continuous is the same fit without his kink at yield; line is the end of the straight part, as the eye picks it. All three are reported.</source>
      <translation>takeuchi は降伏後の曲線に武内の式を当てはめます。continuous は降伏点での折れをなくした同じ当てはめ、line は目視判定に相当する直線部の終点です。3 つの値はすべて出力します。</translation>
    </message>
    <message>
      <source>the tests have nearly the same σ3, and a fit needs a range of confining stress</source>
      <translation>各試験の σ3 がほぼ同じで、回帰には拘束圧の幅が必要です</translation>
    </message>
    <message>
      <source>there are {count} usable test(s), and a fit needs {least}</source>
      <translation>使用できる試験は {count} 件で、回帰には {least} 件が必要です</translation>
    </message>
    <message>
      <source>true metres from the middle of the site</source>
      <translation>調査地の中心からの実距離 (m)</translation>
    </message>
    <message>
      <source>{bounds_missed} of {bounds} lower bound(s) lie above their interval.</source>
      <translation>下限値 {bounds} 件のうち {bounds_missed} 件が区間を上回っています。</translation>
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
      <source>{count} alignments are too many for one figure. Select or filter the stations of at most {most}.</source>
      <translation>線形 {count} 本は 1 枚の図には多すぎます。選択またはフィルタで、{most} 本以下の線形の測点にしてください。</translation>
    </message>
    <message>
      <source>{count} borehole(s) have no name, so nothing can be linked to them.</source>
      <translation>名前のないボーリング孔が {count} 孔あり、これらには何も関連付けられません。</translation>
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
      <source>{count} feature(s) of '{layer}' enclose no area.</source>
      <translation>「{layer}」の {count} 個の地物には面積がありません。</translation>
    </message>
    <message>
      <source>{count} files that are not XML are passed over.</source>
      <translation>XML でないファイル {count} 個は読み飛ばしました。</translation>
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
      <source>{count} lone spike(s) of stress were left out.</source>
      <translation>応力の孤立した異常値 {count} 件を除外しました。</translation>
    </message>
    <message>
      <source>{count} more rejections are in the table of rejected input.</source>
      <translation>ほか {count} 件は「使用しなかった入力」のテーブルにあります。</translation>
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
      <source>{count} test(s) left out ({reason}): {names}</source>
      <translation>{count} 件の試験を除外しました（{reason}）：{names}</translation>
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
      <source>{length:.0f} m lie between {first} and the end of the line; holes should be at most {spacing:g} m apart.</source>
      <translation>{first} から線形の端まで {length:.0f} m あります。孔の間隔は {spacing:g} m 以下が望まれます。</translation>
    </message>
    <message>
      <source>{length} m</source>
      <translation>{length} m</translation>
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
      <source>{parameter}, from tests that gave nothing else</source>
      <translation>{parameter}（ほかの値が得られなかった試験）</translation>
    </message>
    <message>
      <source>{parameter}, lower bounds</source>
      <translation>{parameter}（下限値）</translation>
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
      <source>{path} was made by RockStrain {version}. Update the plugin to work on it.</source>
      <translation>{path} は RockStrain {version} で作成されています。扱うにはプラグインを更新してください。</translation>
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
      <source>{shown} of {count} holes are named</source>
      <translation>{count} 孔のうち {shown} 孔の孔名を表示</translation>
    </message>
    <message>
      <source>{shown} of {count} plate tests</source>
      <translation>平板載荷試験 {count} 件のうち {shown} 件</translation>
    </message>
    <message>
      <source>{source}, line {line}: {reason}</source>
      <translation>{source} の {line} 行目：{reason}</translation>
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
      <source>ε0, high end of the 90 % interval</source>
      <translation>ε0 の 90 % 区間の上端</translation>
    </message>
    <message>
      <source>ε0, lower bound or low end of the 90 % interval</source>
      <translation>ε0 の下限値または 90 % 区間の下端</translation>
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
      <source>σh = K0 γ z for tests without their own sigma_h_mpa. Leave empty for ν/(1 − ν).</source>
      <translation>sigma_h_mpa のない試験では σh = K0 γ z とします。空欄にすると ν/(1 − ν) を用います。</translation>
    </message>
    <message>
      <source>σh comes from: given or depth</source>
      <translation>σh の出所：given、depth</translation>
    </message>
    <message>
      <source>σh found by the c-φ model, if it was left free</source>
      <translation>c-φ モデルで求めた σh（固定しない場合）</translation>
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
