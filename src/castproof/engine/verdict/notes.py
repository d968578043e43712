"""What qualifies a result: where it leaves what was tested, and what was assumed."""

from collections.abc import Iterator, Sequence

from castproof.engine.caveats import MEAN_STRESS_UNTESTED, TESTED, material_notes
from castproof.engine.component.prepared import PreparedComponent
from castproof.engine.kernels.readings import HIGHEST_READING, LOWEST_READING
from castproof.engine.tiles.totals import ScanTotals
from castproof.engine.words import counted, percent
from castproof.fatigue.rainflow import MEAN
from castproof.schemas.result import Reason, Verdict


def component_notes(component: PreparedComponent) -> Iterator[str]:
    yield TESTED
    yield from material_notes(component.strength.material)
    loads = component.part.loads
    if any(load.kind != "constant" for load in loads):
        yield "Variable amplitudes were not tested with shrinkage: they are summed by Miner's rule, with slope 2k - 1."
    if any(load.driven.has_static or load.driven.loading.blocks[MEAN].any() for load in loads):
        yield MEAN_STRESS_UNTESTED
    if len(loads) > 1:
        yield f"Each of the {len(loads)} loads must pass by itself. Their damage is not added up."
    if component.exclusion_zones:
        yield f"Nothing is assessed within {counted(len(component.exclusion_zones), 'exclusion zone')}."
    yield from component.notes


def scan_notes(totals: ScanTotals) -> Iterator[str]:
    scan, plan, strength = totals.scan, totals.setting.plan, totals.setting.strength
    yield from scan.notes
    if scan.settings.sound_value is not None and scan.to_density is None:
        yield (
            f"The scan {scan.name!r} was scaled so that its sound_value of {scan.settings.sound_value:g} is the "
            f"nominal {strength.material.density_g_cm3:g} g/cm³."
        )
    if plan.margin_mm:
        yield f"Within {plan.margin_mm:.3g} mm of the surface, the scan {scan.name!r} takes the density from beneath."
    if scan.mask is not None:
        trust = (
            "is trusted to show all shrinkage from 1.5 mm" if strength.policy.trust_masks else "only adds indications"
        )
        yield f"The mask of the scan {scan.name!r} {trust}; sound metal has the safety factor {plan.sound_factor:g}."
    if totals.has_wild_readings:
        yield (
            f"In the part, the scan {scan.name!r} has readings outside {LOWEST_READING:g} to {HIGHEST_READING:g} times "
            "the nominal density. They were taken as no data."
        )


def summary_of(verdict: Verdict, reasons: Sequence[Reason], coverage: float, excluded_findings: int) -> str:
    parts = [f"{verdict}: {', '.join(reason.code for reason in reasons)}" if reasons else verdict]
    if coverage < 1:
        parts.append(f"partial coverage: {percent(coverage)} of the critical volume was inspected")
    if excluded_findings:
        parts.append(f"{counted(excluded_findings, 'indication')} in exclusion zones, not assessed")
    return "; ".join(parts)
