"""A submission of several media and methods is read as one part for each."""

import pytest

from compliance.chemistry.analytes import analyte_id, other_analyte
from compliance.readers import ReadOptions, read
from compliance.submissions import read_tables, tables_of


def parts(tmp_path, text, medium=None):
    """`{(phase, group, methods): {(run, compound): (figure, unit)}}`. ` ; ` ends a line."""

    path = tmp_path / "report.csv"
    path.write_text(text.replace(" ; ", "\n"), "utf-8")
    found = {}
    for tables in tables_of(read([path], ReadOptions(medium=medium)), None).parts:
        key = (tables.part.phase, tables.part.group, *tables.part.methods)
        found[key] = {
            (tables.runs["run"][row["run_id"]], tables.compounds["name"][row["compound_id"]]): (
                row["result"] or row["recovery"],
                row["result_unit"],
            )
            for row in tables.results.to_dicts()
        }
    return found


@pytest.mark.parametrize(
    "names",
    [
        "7440-38-2 砷 总砷 砷(As) Arsenic As 砷（总量）",
        "18540-29-9 六价铬 铬（六价） 铬(VI) Cr6+ Cr(Ⅵ)",
        "50-32-8 苯并[a]芘 苯并(a)芘 苯并（a）芘 Benzo(a)pyrene 苯并〔a〕芘",
        "193-39-5 茚并[1,2,3-cd]芘 茚并(1,2,3-c,d)芘 Indeno(1,2,3-cd)pyrene",
        "95-57-8 2-氯酚 2-氯苯酚 2-Chlorophenol",
        "218-01-9 䓛 屈 Chrysene",
        "72-55-9 p,p'-滴滴伊 p,p’-DDE 4,4′-DDE",
        "7440-50-8 铜（以总铜计） 铜Copper 总铜 Copper铜",
        "hardness 总硬度 总硬度（以CaCO₃计）",
        "ph pH pH值 pH（无量纲）",
        "tph C10-C40 石油烃(C10-C40)TPH 石油烃（C10-C40） 石油烃(C₁₀~C₄₀) 石油烃",
        "ammonia 氨氮 氨氮（以N计） NH3-N",
        "nitrate 硝酸盐 硝酸盐氮 硝酸盐（以N计）",
    ],
)
def test_an_analyte_is_known_as_laboratories_write_it(names):
    wanted, *spellings = names.split()
    assert {name: analyte_id(name) for name in spellings} == dict.fromkeys(spellings, wanted)


def test_a_name_is_never_stretched_to_another_analyte():
    assert other_analyte("石油烃(C6-C9)") is None
    assert len({analyte_id(name) for name in ("总铬", "六价铬", "汞", "甲基汞")}) == 4


def test_a_column_gives_the_medium_and_the_method(tmp_path):
    found = parts(
        tmp_path,
        "样品编号,样品类型,检测项目,检测方法,检测结果,单位 ; T1,土壤,苯,HJ 605-2011,12,μg/kg"
        " ; T1,土壤,砷,HJ 680-2013,9,mg/kg ; T1,土壤,萘,HJ 834-2017,0.2,mg/kg"
        " ; T1,土壤,苯胺,HJ 834-2017,0.3,mg/kg ; W1,地下水,苯,HJ 639-2012,3,μg/L"
        " ; W1,地下水,砷,HJ 694-2014,0.002,mg/L",
    )
    assert found == {
        ("soil", "voc", "HJ 605-2011"): {("T1", "苯"): (12, "μg/kg")},
        ("water", "voc", "HJ 639-2012"): {("W1", "苯"): (3, "μg/L")},
        ("soil", "metal", "HJ 680-2013"): {("T1", "砷"): (9, "mg/kg")},
        ("water", "metal", "HJ 694-2014"): {("W1", "砷"): (0.002, "mg/L")},
        ("soil", "svoc", "HJ 834-2017"): {
            ("T1", "萘"): (0.2, "mg/kg"),
            ("T1", "苯胺"): (0.3, "mg/kg"),
        },
    }


def test_a_spare_column_may_name_the_medium(tmp_path):
    path = tmp_path / "report.csv"
    head = "样品编号,样品类别,基质,检测项目,检测结果,单位"
    rows = ["W1,常规样,地下水,苯,3,μg/L", "R1,常规样,地表水,苯,4,μg/L"]
    path.write_text("\n".join([head, *rows]), "utf-8")
    media = read_tables([path], ReadOptions(), None).part.media
    assert media == {"w1": "groundwater", "r1": "surface_water"}


def test_a_table_of_methods_serves_the_tables_of_results(tmp_path):
    found = parts(
        tmp_path,
        "类别,检测项目,检测方法 ; 土壤,铜、镍,HJ 491-2019 ; ,挥发性有机物,HJ 605-2011"
        " ; 地下水,铜,HJ 700-2014 ; ,挥发性有机物,HJ 639-2012"
        " ;  ; 土壤检测结果"
        " ; 检测项目,单位,T1,T2 ; 铜,mg/kg,20,21 ; 镍,mg/kg,30,31 ; 苯,μg/kg,5,6"
        " ;  ; 地下水检测结果"
        " ; 检测项目,单位,W1,W2 ; 铜,mg/L,0.1,0.2 ; 苯,μg/L,2,3",
    )
    assert {key: len(results) for key, results in found.items()} == {
        ("soil", "voc", "HJ 605-2011"): 2,
        ("water", "voc", "HJ 639-2012"): 2,
        ("soil", "metal", "HJ 491-2019"): 4,
        ("water", "metal", "HJ 700-2014"): 2,
    }


def test_metals_do_not_take_the_unit_of_the_vocs(tmp_path):
    table = " ; 检测项目,T1,T2 ; 砷,9,8 ; 铅,20,21 ; 苯,5,6"
    found = parts(tmp_path, "单位：重金属 mg/kg；VOCs μg/kg" + table)
    assert found["soil", "metal"]["T1", "砷"] == (9, "mg/kg")
    assert found["soil", "voc"]["T1", "苯"] == (5, "μg/kg")
    found = parts(tmp_path, "单位：VOCs μg/kg" + table)
    assert [own["T1", "砷"] for key, own in found.items() if key[1] == "metal"] == [(9, None)]


def test_analytes_across_a_table_keep_the_units_over_them(tmp_path):
    text = "样品编号,砷,铅,苯,甲苯 ; ,mg/kg,mg/kg,μg/kg,μg/kg ; T1,9,20,5,6 ; T2,8,21,ND,ND"
    assert parts(tmp_path, text)["soil", "metal"]["T2", "铅"] == (21, "mg/kg")


def test_qc_in_the_unit_of_the_vial_stays_with_its_soils(tmp_path):
    found = parts(
        tmp_path,
        "检测项目,单位,T1,T2 ; 苯,μg/kg,5,6 ;  ; 替代物回收率"
        " ; 样品编号,替代物,加入量(μg/L),测得量(μg/L),回收率(%) ; T1,甲苯-d8,25,12,48 ;  ; "
        "样品编号,检测项目,检测结果,单位 ; T3,苯,7,μg/kg ; X9,苯,30,μg/L",
        "soil",
    )
    assert list(found) == [("soil", "voc")]
    assert {("T1", "甲苯-d8"), ("X9", "苯")} <= found["soil", "voc"].keys()


def test_qc_goes_to_the_medium_of_its_title_or_its_sample(tmp_path):
    found = parts(
        tmp_path,
        "土壤检测结果 ; 检测项目,单位,T1,T2 ; 苯,μg/kg,5,6"
        " ;  ; 地下水检测结果"
        " ; 检测项目,单位,W1,W2 ; 苯,μg/L,2,3 ;  ; 地下水空白加标 ; 样品编号,检测项目,回收率(%)"
        " ; LCS2,苯,75 ;  ; 替代物回收率 ; 样品编号,替代物,回收率(%) ; T1,甲苯-d8,98"
        " ; W1,甲苯-d8,55",
        "soil",
    )
    assert {key: {run for run, _ in own} for key, own in found.items()} == {
        ("soil", "voc"): {"T1", "T2"},
        ("water", "voc"): {"W1", "W2", "LCS2"},
    }
    assert found["water", "voc"]["W1", "甲苯-d8"][0] == 55


def test_each_part_has_its_own_date_of_analysis(tmp_path):
    path = tmp_path / "report.csv"
    rows = ["样品编号,检测项目,检测结果,单位,检测日期", "T1,铜,20,mg/kg,2025-06-20"]
    path.write_text("\n".join([*rows, "T1,苯,5,μg/kg,2025-06-12"]), "utf-8")
    tables = read_tables([path], ReadOptions(), None)
    assert [part.runs["analyzed_at"].item().day for part in tables.parts] == [12, 20]
    assert not tables.account.questions
