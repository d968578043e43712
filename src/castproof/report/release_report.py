"""The report of an assessment, from its result and its exhibit alone."""

from collections.abc import Iterator, Sequence
from datetime import UTC, datetime
from textwrap import shorten
from typing import NamedTuple

from castproof.engine.exhibits.exhibit import Exhibit, Spot, Working
from castproof.engine.words import counted, percent
from castproof.report.basis import basis
from castproof.report.calculation import calculation, curve_of
from castproof.report.curve_picture import curve_picture
from castproof.report.document import (
    Banner,
    Block,
    Document,
    Facts,
    Formula,
    Heading,
    Picture,
    Signatures,
    Table,
    Text,
)
from castproof.report.numbers import figures, life, listed, utilisation, volume
from castproof.report.part_picture import Mark, part_png
from castproof.report.reason_words import words_for
from castproof.report.section_picture import section_png
from castproof.schemas.result import Finding, Result, governing_load_words
from castproof.schemas.sign_off import DispositionRecord

LISTED_FINDINGS = 25
_LABELLED_REGIONS, _NAMED_REASONS, _NAMED_SHARES = 3, 3, 5
_LOAD_LETTERS = 240  # the basis states it whole


class Record(NamedTuple):
    """What is known of an assessment besides its result."""

    date: datetime
    id: str | None = None
    dispositions: Sequence[DispositionRecord] = ()  # oldest first


def _verdict_line(result: Result) -> str:
    titles = [words_for(reason.code).title for reason in result.reasons]
    parts = titles[:_NAMED_REASONS]
    if len(titles) > _NAMED_REASONS:
        parts.append(f"And {counted(len(titles) - _NAMED_REASONS, 'more reason')}")
    if result.verdict == "review":
        parts.insert(0, "Not released")
    elif result.verdict == "release":
        parts.append("Fit for service under the stated load" if result.findings_total else "No shrinkage is indicated")
    if result.coverage < 1:
        parts.append(f"Partial coverage: {percent(result.coverage)} of the critical volume was inspected")
    if result.excluded_findings_total:
        parts.append(f"Not assessed: {counted(result.excluded_findings_total, 'indication')} in exclusion zones")
    return ". ".join(parts) + "."


def _time(moment: datetime) -> str:
    return f"{moment.astimezone(UTC):%Y-%m-%d %H:%M} UTC"


def _signed(one: DispositionRecord) -> str:
    return f"{one.decision.replace('_', ' ').capitalize()}, by {one.signed_by}, {_time(one.created_at)}"


def _facts(result: Result, record: Record) -> Iterator[tuple[str, str]]:
    yield "Part", result.part_number
    yield "Serial", result.serial
    yield "Material", result.material.full_name
    yield "Governing load", shorten(governing_load_words(result), _LOAD_LETTERS, placeholder=" …")
    indicated = f"{utilisation(result.utilisation.indicated)} at shrinkage, " if result.findings_total else ""
    yield "Highest utilisation", f"{indicated}{utilisation(result.utilisation.sound)} in sound metal; the limit is 1"
    scans = counted(len(result.scans), "scan")
    yield "Findings", f"{result.findings_total:,} in {scans}" if result.findings_total else f"none in {scans}"
    if result.critical_volume_mm3:
        share = f"{percent(result.coverage)} of the critical volume of {volume(result.critical_volume_mm3)}"
        yield "Coverage", f"{share}; the policy asks for {percent(result.policy.min_coverage)}"
    else:
        yield "Coverage", "100 %: no part of the volume is critical"
    when = f"{_time(record.date)} by castproof {result.version}"
    yield "Assessed", f"{when}, as {record.id}" if record.id else when
    if record.dispositions:
        yield "Latest disposition", _signed(record.dispositions[-1])


def _overview(result: Result, exhibit: Exhibit) -> Picture:
    shown = {spot.finding for spot in exhibit.spots}
    marks = [
        *(
            Mark("over" if each.utilisation > 1 else "within", each.position_mm, str(number) if number in shown else "")
            for number, each in enumerate(result.findings, 1)
        ),
        *(Mark("excluded", each.position_mm) for each in result.excluded_findings),
        *(
            Mark("uninspected", region.most_stressed_mm, f"U{number}" if number <= _LABELLED_REGIONS else "")
            for number, region in enumerate(result.uninspected_regions, 1)
        ),
        *(Mark("sound", spot.position_mm) for spot in exhibit.spots if spot.finding is None),
    ]
    caption = "The part in its FE model's coordinates. Marks show through the metal."
    if result.findings_total > len(result.findings):
        caption += f" The worst {len(result.findings)} of {result.findings_total:,} findings are marked."
    return Picture(part_png(exhibit.outline, marks, 62 if len(result.reasons) > 2 else 78), caption)


def _why(result: Result) -> Iterator[Block]:
    yield Heading("Why")
    for reason in result.reasons:
        words = words_for(reason.code)
        yield Text(f"{reason.detail} [{reason.code}]", lead=f"{words.title}.")
        if words.remedy:
            yield Text(words.remedy, small=True, lead="What would settle it:")
    if not result.reasons:
        subject = "Every finding and all sound metal stay" if result.findings_total else "All sound metal stays"
        yield Text(
            f"{subject} within utilisation 1, with the safety factors, wherever the scans were assessed. The scans "
            "cover as much of the critical volume as the policy asks, and no rule calls for a review."
        )


def _findings(findings: Sequence[Finding], total: int, prefix: str = "") -> Iterator[Block]:
    head = "", "Utilisation", "Position x, y, z in mm", "Depth in mm", "Volume", "Density in g/cm³", "Life", "Scan"
    rows = [
        [
            *(f"{prefix}{number}", utilisation(each.utilisation), listed(each.position_mm, 1)[1:-1]),
            *(f"{each.depth_mm:.1f}", volume(each.volume_mm3), f"{each.density_g_cm3:.3f}"),
            *(life(each.life, each.life_unit), str(each.scan)),
        ]
        for number, each in enumerate(findings[:LISTED_FINDINGS], 1)
    ]
    yield Table(head, rows, (0.7, 1.7, 3.7, 1.3, 1.9, 1.6, 3, 1), numeric=range(1, 8))
    if total > len(rows):
        yield Text(f"These are the worst {len(rows)} of {total:,}. findings.csv and the API list all.", small=True)


def _lists(result: Result, record: Record) -> Iterator[Block]:
    if record.dispositions:
        yield Heading("Dispositions")
        yield Text("A disposition is a person's decision, and does not change the verdict. The last one stands.")
        for one in record.dispositions:  # as text, since a reason may be longer than a table's row should be
            yield Text(" ".join(one.reason.split()), lead=f"{_signed(one)}.")
    if result.findings:
        yield Heading("Findings")
        yield Text("A finding is a connected set of indicated voxels, given at its voxel of highest utilisation.")
        yield from _findings(result.findings, result.findings_total)
    if result.excluded_findings:
        yield Heading("Indications in exclusion zones")
        yield Text("They do not enter the verdict: the component excludes these zones from the assessment.")
        yield from _findings(result.excluded_findings, result.excluded_findings_total, "E")
    if result.uninspected_regions:
        yield Heading("Critical regions that were not inspected")
        yield Text("In the critical volume, the most porous calibrated shrinkage would exceed utilisation 1.")
        rows = [
            [f"U{number}", volume(each.volume_mm3), listed(each.centre_mm, 1), listed(each.most_stressed_mm, 1)]
            for number, each in enumerate(result.uninspected_regions, 1)
        ]
        yield Table(("", "Volume", "Centre in mm", "Most stressed at, in mm"), rows, (1, 3, 5, 5), numeric=(1, 2, 3))


def _name(spot: Spot) -> str:
    return f"finding {spot.finding}" if spot.finding else "the most stressed sound metal"


def _is_told(spot: Spot, result: Result) -> bool:
    """Sound metal has pages of its own where it decides."""
    return bool(spot.finding) or not result.findings or spot.utilisation > 1


def _sections(result: Result, exhibit: Exhibit) -> Iterator[Block]:
    told = [pair for pair in zip(exhibit.spots, exhibit.surroundings, strict=True) if _is_told(pair[0], result)]
    if not told:
        return
    nominal_g_cm3 = result.material.density_g_cm3
    threshold_g_cm3 = nominal_g_cm3 * (1 - result.policy.indication_threshold)
    lowest_g_cm3 = min(exhibit.workings[0].shrinkage_lines["lowest_density_g_cm3"], 0.99 * threshold_g_cm3)
    yield Heading("Sections", room_mm=130)
    yield Text(
        "The cross is the critical voxel. Indicated voxels are outlined, and darker is worse. White lies outside the "
        "part or the scan, cross-hatching has no data, and single hatching is excluded. The lines on the scales are "
        "the indication threshold and utilisation 1.",
        small=True,
    )
    for spot, around in told:
        where = f"at {listed(spot.position_mm, 1)} mm" + (f" in scan {spot.scan}" if len(result.scans) > 1 else "")
        caption = f"Through {_name(spot)}: utilisation {utilisation(spot.utilisation)} {where}"
        if spot.density_g_cm3 is not None:
            size = " × ".join(f"{length:.3g}" if length < 100 else f"{length:.0f}" for length in spot.extent_mm)
            caption += f", with {spot.density_g_cm3:.3f} g/cm³. It measures {size} mm"
        yield Picture(section_png(around, nominal_g_cm3, threshold_g_cm3, lowest_g_cm3), f"{caption}.")


def _proof(result: Result, working: Working) -> Iterator[Block]:
    spot = working.spot
    yield Heading(f"The calculation for {_name(spot)}", room_mm=180)
    kind = {"constant": "constant amplitude", "spectrum": "a spectrum", "series": "time series"}[working.kind]
    text = f"The voxel lies at {listed(spot.position_mm, 1)} mm. The load “{spot.load}” ({kind}) governs there."
    if listed(working.stress_taken_at_mm, 1) != listed(spot.position_mm, 1):
        text += (
            f" Its stress is the worst within the position tolerance, at {listed(working.stress_taken_at_mm, 1)} mm."
        )
    yield Text(text)
    if working.classes:
        yield curve_picture(working, curve_of(working, result.material))
    yield from calculation(working, result.material)
    if spot.finding:
        finding = result.findings[spot.finding - 1]
        yield Text(
            Formula(
                f"With the notch and safety factors, the damage is {figures(finding.damage, 3)} and the life "
                f"{life(finding.life, finding.life_unit)}."
            )
        )
        if working.kind != "constant" and finding.damage_shares:
            shares = [f"{each.source}: {100 * each.share:.1f} %" for each in finding.damage_shares[:_NAMED_SHARES]]
            yield Text("; ".join(shares) + ".", lead="Largest shares of the damage.")


def release_report(result: Result, exhibit: Exhibit, record: Record) -> Document:
    lists = list(_lists(result, record))
    proofs = [block for each in exhibit.workings if _is_told(each.spot, result) for block in _proof(result, each)]
    blocks = [
        Banner(result.verdict.upper(), _verdict_line(result), result.verdict),
        Facts(list(_facts(result, record))),
        _overview(result, exhibit),
        *_why(result),
        Signatures(("Disposition", "Name", "Date", "Signature")),
        *lists,
        *_sections(result, exhibit),
        *proofs,
        *basis(result),
    ]
    return Document("Casting assessment", f"Serial {result.serial}, part {result.part_number}", blocks)
