"""The calculation sheet of a design check, from its result alone."""

import re
from collections.abc import Iterator
from datetime import UTC, datetime

from castproof.report.check_pictures import pictures
from castproof.report.check_words import TITLES, TONES, demand, number, outcome_line, reached
from castproof.report.document import (
    Banner,
    Block,
    Bullets,
    Document,
    Facts,
    Formula,
    Heading,
    Signatures,
    Table,
    Text,
)
from castproof.schemas.check_results import CheckResult, StepGroup

_INDEX = re.compile(r"_([^\W²³]+(?:,[^\W²³]+)*)")
_POWER = re.compile(r"\^\(([^()]*)\)")
_TENS = re.compile(r"\b(\d[\d.]*)e(-?\d+)\b")


def _typeset(text: str) -> Formula:
    text = _TENS.sub(lambda found: f"{found[1]}·10^({found[2]})".removeprefix("1·"), text)
    text = _POWER.sub(r"^{\1}", _INDEX.sub(r"_{\1}", text))
    return Formula(re.sub(r"(?<![A-Za-z])-|-(?![A-Za-z])", "−", text))


def _steps(group: StepGroup) -> Iterator[Block]:
    rows = [
        [_typeset(s.symbol), _typeset(number(s.value, s.unit)), s.unit, _typeset(s.name), _typeset(s.formula)]
        for s in group.steps
    ]
    yield Heading(group.title)
    yield Table(("Symbol", "Value", "Unit", "Quantity", "Formula"), rows, (1.05, 1.2, 0.8, 3.3, 6), numeric=(1,))


def calculation_sheet(result: CheckResult, date: datetime, id: str | None = None) -> Document:
    material = result.material
    when = f"{date.astimezone(UTC):%Y-%m-%d %H:%M} UTC by castproof {result.version}"
    facts = [
        ("Material", material.full_name),
        ("Calculated", f"{when}, as {id}" if id else when),
    ]
    figures = [[figure.name, _typeset(reached(figure)), demand(figure)] for figure in result.figures]
    if result.outcome in TONES:
        blocks: list[Block] = [Banner(result.outcome.upper(), outcome_line(result), TONES[result.outcome])]
    else:
        blocks = [Text(outcome_line(result))]
    blocks += [Facts(facts), Table(("Result", "Value", "Requirement"), figures, (3, 1.2, 2.4), numeric=(1,))]
    if result.flags:
        blocks.append(Heading("Outside a formula's range"))
        for flag in result.flags:
            blocks.append(Text(f"{flag.detail} [{flag.code}]", lead="Review." if flag.needs_review else "Noted."))
    blocks += [*pictures(result), *(block for group in result.groups for block in _steps(group))]
    blocks += [Heading("Notes"), Bullets(result.notes)]
    if result.inputs:
        rows = [[each.role.replace("_", " "), each.name, each.sha256] for each in result.inputs]
        blocks += [Heading("Inputs"), Table(("Role", "Name", "SHA-256"), rows, (1, 2.6, 5), code=(2,))]
    blocks.append(Signatures(("Calculated by", "Checked by", "Date")))
    return Document(f"Calculation sheet: {TITLES[result.kind]}", result.name or material.name, blocks)
