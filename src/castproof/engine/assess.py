"""One casting, from its scans to its verdict."""

from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass

import numpy as np

from castproof.compiled import Array
from castproof.engine.component.prepared import PreparedComponent
from castproof.engine.executor import Executor, Progress, map_counted, no_progress
from castproof.engine.exhibits.exhibit import Spot
from castproof.engine.inputs import Index, Scan
from castproof.engine.placement import check_scan, scan_bounds
from castproof.engine.tiles.coverage import coverage_of, uninspected_regions, unseen_peak
from castproof.engine.tiles.fragments import join
from castproof.engine.tiles.gaps import GAP_KINDS, critical_gaps
from castproof.engine.tiles.plan import plan_scan
from castproof.engine.tiles.survey import Setting
from castproof.engine.tiles.tile import assess_tile
from castproof.engine.tiles.totals import ScanTotals
from castproof.engine.verdict.findings import Findings, recompute_and_sort
from castproof.engine.verdict.notes import component_notes, scan_notes, summary_of
from castproof.engine.verdict.reasons import Evidence, find_reasons, verdict_of
from castproof.errors import InputError
from castproof.schemas.impact import ImpactTest, impact_checks
from castproof.schemas.result import LISTED_FINDINGS, Result, ScanSummary, Utilisation, VoxelCounts
from castproof.version import __version__


@dataclass(frozen=True)
class Assessment:
    result: Result
    findings: Findings
    excluded_findings: Findings
    _sound_peak: Spot | None = None  # for the report


def _run_tiles(
    component: PreparedComponent, settings: Sequence[Setting], executor: Executor, progress: Progress
) -> list[ScanTotals]:
    scans = [ScanTotals(place, setting, component.critical.points_mm) for place, setting in enumerate(settings)]
    tiles = (totals.tile(number) for totals in scans for number in range(totals.setting.plan.tiling.total))
    total = sum(setting.plan.tiling.total for setting in settings)
    with closing(map_counted(executor, assess_tile, settings, tiles, total, "tiles", progress)) as answers:
        for _, answer in answers:
            scans[answer.scan].add(answer)
    for totals in scans:
        totals.check(component.bounds)
    return scans


def _joined(scans: Sequence[ScanTotals], kind: str) -> Array:
    records = [join(totals.fragments[kind])[0] for totals in scans]
    for place, own in enumerate(records):
        own["scan"] = place
    return np.concatenate(records)


def _summary(totals: ScanTotals, findings: Array) -> ScanSummary:
    plan, indicated = totals.setting.plan, int(findings["voxels"][findings["scan"] == totals.place].sum())
    return ScanSummary(
        name=totals.scan.name,
        voxels=VoxelCounts(assessed=totals.assessed, indicated=indicated),
        spacing_mm=plan.spacing_mm.tolist(),
        bounds=scan_bounds(totals.scan),
        median_density_g_cm3=round(totals.median_share * totals.setting.strength.material.density_g_cm3, 4),
        safety_factor_sound=plan.sound_factor,
        position_tolerance_mm=plan.tolerance_mm,
        surface_margin_mm=plan.margin_mm,
        stock_mm=plan.stock_mm,
    )


def _sound_peak(scans: Sequence[ScanTotals]) -> Spot | None:
    spots = []
    for totals in scans:
        if found := totals.highest("base_utilisation"):
            (peak, load), plan = found, totals.setting.plan
            position_mm, value = plan.centres_mm(np.array([peak.voxel]))[0].tolist(), peak.value * plan.sound_factor
            spots.append(
                Spot(finding=None, scan=totals.place + 1, position_mm=position_mm, load=load, utilisation=value)
            )
    return max(spots, key=lambda spot: spot.utilisation, default=None)


def _highest(evidence: Evidence) -> tuple[Utilisation, str]:
    """The highest utilisations, and the load behind the higher of the two."""
    loads, findings = evidence.component.part.loads, evidence.findings
    sound = indicated = (0.0, loads[0].name)
    if peak := _sound_peak(evidence.scans):
        sound = peak.utilisation, peak.load
    if len(findings):
        indicated = float(findings["utilisation"].max()), loads[findings[0]["load"]].name
    return Utilisation(indicated=indicated[0], sound=sound[0]), (indicated if indicated[0] >= sound[0] else sound)[1]


def _result(serial: str, evidence: Evidence, findings: Findings, excluded: Findings) -> Result:
    component, reasons = evidence.component, find_reasons(evidence)
    verdict, (utilisation, governing_load) = verdict_of(reasons), _highest(evidence)
    scans = [_summary(totals, evidence.findings) for totals in evidence.scans]
    notes = [f"{evidence.unseen_peak.words} The verdict does not speak for it."] if evidence.unseen_peak else []
    notes += component_notes(component)
    notes += [note for totals in evidence.scans for note in scan_notes(totals)]
    return Result(
        verdict=verdict,
        summary=summary_of(verdict, reasons, evidence.coverage, len(excluded)),
        reasons=reasons,
        part_number=component.part_number,
        serial=serial,
        utilisation=utilisation,
        governing_load=governing_load,
        loads=list(component.loads),
        voxels=VoxelCounts(
            assessed=sum(scan.voxels.assessed for scan in scans), indicated=sum(scan.voxels.indicated for scan in scans)
        ),
        coverage=evidence.coverage,
        critical_volume_mm3=component.critical.volumes_mm3.sum(),
        uninspected_regions=list(evidence.uninspected),
        findings_total=len(findings),
        findings=findings[:LISTED_FINDINGS],
        exclusion_zones=list(component.exclusion_zones),
        excluded_findings_total=len(excluded),
        excluded_findings=excluded[:LISTED_FINDINGS],
        scans=scans,
        impact_checks=list(evidence.impact_checks),
        notes=list(dict.fromkeys(notes)),
        material=component.strength.material,
        policy=component.strength.policy,
        version=__version__,
    )


def assess(
    component: PreparedComponent,
    serial: str,
    scans: Sequence[Scan],
    executor: Executor,
    progress: Progress = no_progress,
    tile_voxels: int | Index | None = None,
    *,
    impact_test: ImpactTest | None = None,
) -> Assessment:
    """The size of the tiles changes time and memory, but never the result."""
    if not scans:
        raise InputError("A casting cannot be assessed without a scan. Give at least one.")
    for scan in scans:
        check_scan(scan, component.bounds)
    part, strength = component.part, component.strength
    checks = impact_checks(strength.policy.impact_requirement, impact_test)
    settings = tuple(Setting(part, strength, plan_scan(scan, part.surface, strength, tile_voxels)) for scan in scans)
    totals = _run_tiles(component, settings, executor, progress)
    gaps = [
        gap
        for own in totals
        for kind in GAP_KINDS
        for gap in critical_gaps(settings, own.place, kind, own.fragments[kind], own.assessed, executor, progress)
    ]
    findings, excluded = (
        Findings(recompute_and_sort(_joined(totals, kind), part, strength, executor, progress), settings)
        for kind in ("findings", "excluded")
    )
    covered = np.any([own.covered for own in totals], axis=0)
    coverage, regions = coverage_of(component.critical, covered), uninspected_regions(component.critical, covered)
    unseen = unseen_peak(component.critical, covered, strength.sound_factor(masked=False))
    evidence = Evidence(component, totals, findings.records, gaps, coverage, regions, unseen, checks)
    return Assessment(_result(serial, evidence, findings, excluded), findings, excluded, _sound_peak(totals))
