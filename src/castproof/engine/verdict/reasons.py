"""Every rule of the verdict, each with the words that say where it applies and what would settle it."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from castproof.compiled import Array
from castproof.engine.component.prepared import PreparedComponent
from castproof.engine.tiles.coverage import UnseenPeak
from castproof.engine.tiles.gaps import Gap
from castproof.engine.tiles.totals import ScanTotals
from castproof.engine.words import counted, percent, place, ratio
from castproof.schemas.impact import ImpactCheck
from castproof.schemas.policy import DEFAULT_MIN_COVERAGE
from castproof.schemas.result import Reason, ReasonCode, UninspectedRegion, Verdict

_LISTED_DETAILS = 3


class Evidence(NamedTuple):
    component: PreparedComponent
    scans: Sequence[ScanTotals]
    findings: Array  # records, worst first
    gaps: Sequence[Gap]
    coverage: float
    uninspected: Sequence[UninspectedRegion]
    unseen_peak: UnseenPeak | None
    impact_checks: Sequence[ImpactCheck]

    @property
    def lack_material(self) -> Array:
        return self.findings["at_surface"] & self.findings["has_void"]

    @property
    def have_offset(self) -> Array:
        return np.array([totals.has_density_offset for totals in self.scans])[self.findings["scan"]]

    def at(self, scan: int, voxel: int) -> str:
        position = place(self.scans[scan].setting.plan.centres_mm(np.array([voxel]))[0])
        return f"{position} in scan {scan + 1}" if len(self.scans) > 1 else position

    def at_finding(self, record: np.void) -> str:
        return self.at(int(record["scan"]), record["voxel"])


def _would_reject(findings: Array) -> str:
    worst = findings["utilisation"].max(initial=0.0)
    return f" Taken as read, the utilisation would be {ratio(worst)}." if worst > 1 else ""


def _utilisation_exceeded(evidence: Evidence) -> Iterator[str]:
    # No casting is scrapped for a fault of its scan.
    findings = evidence.findings[
        (evidence.findings["utilisation"] > 1) & ~evidence.lack_material & ~evidence.have_offset
    ]
    if len(findings):
        worst = findings[0]
        yield (
            f"{counted(len(findings), 'finding')} above utilisation 1: the worst is {ratio(worst['utilisation'])} at "
            f"{evidence.at_finding(worst)}, with {worst['density']:.3f} g/cm³, under the load "
            f"{evidence.component.part.loads[worst['load']].name!r}." + _may_be_blur(evidence, findings)
        )


def _may_be_blur(evidence: Evidence, findings: Array) -> str:
    """On an edge, a window holds fewer voxels, and all of them are near the margin."""
    plans = [totals.setting.plan for totals in evidence.scans]
    voxels_mm3 = np.array([plan.scan.grid.voxel_volume_mm3 for plan in plans])[findings["scan"]]
    has_margin = np.array([plan.margin_mm > 0 and plan.scan.mask is None for plan in plans])[findings["scan"]]
    is_small = findings["voxels"] * voxels_mm3 < evidence.component.strength.policy.window_mm**3
    if not (findings["at_surface"] & has_margin & is_small).all():
        return ""
    return (
        " Only findings at the surface that are smaller than one window exceed 1, and blur or noise can read so. "
        "Check surface_margin_mm and the scan's placement before scrapping the casting."
    )


def _density_out_of_range(evidence: Evidence) -> Iterator[str]:
    lowest_g_cm3 = evidence.component.strength.lines.lowest_density_g_cm3
    if len(findings := evidence.findings[evidence.findings["lowest_density"] < np.float32(lowest_g_cm3)]):
        worst = findings[findings["lowest_density"].argmin()]
        yield (
            f"{counted(len(findings), 'finding')} below {lowest_g_cm3:g} g/cm³, where the notch factor is "
            f"extrapolated: the one at {evidence.at_finding(worst)} falls to {worst['lowest_density']:.3f} g/cm³. "
            "Assess it as a cavity."
        )


def _sound_overstressed(evidence: Evidence) -> Iterator[str]:
    trusted_factor = evidence.component.strength.policy.safety_factor_trusted_mask
    for totals in evidence.scans:
        found, factor = totals.highest("base_utilisation"), totals.setting.plan.sound_factor
        if found and found[0].value * factor > 1:
            peak, load = found
            mend = "The design is overstressed there, whatever the casting."
            if peak.value * trusted_factor <= 1:
                mend = f"A trusted mask would settle it, at {ratio(peak.value * trusted_factor)} (policy: trust_masks)."
            yield (
                f"Metal without an indication reaches utilisation {ratio(peak.value * factor)} at "
                f"{evidence.at(totals.place, peak.voxel)}, under the load {load!r}, at safety factor {factor:g}. "
                + mend
            )


def _above_yield(evidence: Evidence) -> Iterator[str]:
    for totals in evidence.scans:
        if found := totals.highest("peak_stress"):
            yield (
                f"The load {found[1]!r} gives a principal stress of {found[0].value:.4g} MPa at "
                f"{evidence.at(totals.place, found[0].voxel)}, above Rp0.2 of "
                f"{evidence.component.strength.material.yield_strength_mpa:g} MPa. Check the stress unit and the "
                "scale, or prove the part with plasticity."
            )


def _low_cycle(evidence: Evidence) -> Iterator[str]:
    strength = evidence.component.strength
    fewest, limit_mpa = strength.policy.min_cycles, strength.low_cycle_amplitude_mpa
    for load in evidence.component.part.loads:
        if load.kind == "constant" and load.driven.duration < fewest:
            yield (
                f"The load {load.name!r} has {load.driven.duration:,.0f} cycles, but the curves begin at "
                f"{fewest:,.0f}. Assess it at that many cycles, or by strain."
            )
    cycles = []
    for totals in evidence.scans:
        if found := totals.highest("largest_cycle"):
            cycles.append(
                (found[0].value * totals.setting.plan.sound_factor, f"at {evidence.at(totals.place, found[0].voxel)}")
            )
    if len(findings := evidence.findings[evidence.findings["largest_cycle_mpa"] > limit_mpa]):
        worst = findings[findings["largest_cycle_mpa"].argmax()]
        cycles.append((float(worst["largest_cycle_mpa"]), f"in the finding at {evidence.at_finding(worst)}"))
    if cycles:
        cycle_mpa, where = max(cycles)
        yield (
            f"With its factors, the largest cycle is {cycle_mpa:.4g} MPa {where}, above the {limit_mpa:.4g} MPa at "
            f"which the curves begin ({fewest:,.0f} cycles). Assess that cycle by strain."
        )


def _implausible_stress(evidence: Evidence) -> Iterator[str]:
    strength = evidence.component.strength
    for load in evidence.component.part.loads:
        if strength.is_implausible(load.highest_amplitude_mpa):
            yield (
                f"Under the load {load.name!r} the highest stress amplitude is {load.highest_amplitude_mpa:.3g} MPa, "
                f"less than {percent(strength.policy.min_amplitude_share)} of Rp0.2. Check the stress unit, the case "
                "and the scale."
            )


def _density_offset(evidence: Evidence) -> Iterator[str]:
    nominal_g_cm3 = evidence.component.strength.material.density_g_cm3
    for totals in evidence.scans:
        if totals.has_density_offset:
            share = totals.median_share
            yield (
                f"The scan {totals.scan.name!r} has a median of {share * nominal_g_cm3:.3f} g/cm³ in the part, "
                f"{percent(abs(share - 1))} {'above' if share > 1 else 'below'} the nominal {nominal_g_cm3:g}. State "
                "its reading on sound metal as sound_value."
                + _would_reject(evidence.findings[evidence.findings["scan"] == totals.place])
            )


def _coarse_scan(evidence: Evidence) -> Iterator[str]:
    limit_mm = evidence.component.strength.policy.max_voxel_edge_mm
    for totals in evidence.scans:
        if (edge_mm := totals.scan.grid.spacing_mm.max()) > limit_mm * (1 + 1e-5):
            yield f"The scan {totals.scan.name!r} has a voxel edge of {edge_mm:.4g} mm. Use at most {limit_mm:g} mm."


def _surface_not_inspected(evidence: Evidence) -> Iterator[str]:
    limit_mm = evidence.component.strength.policy.max_surface_margin_mm
    for totals in evidence.scans:
        if (margin_mm := totals.scan.settings.surface_margin_mm or 0.0) > limit_mm:
            yield (
                f"The scan {totals.scan.name!r} sees nothing within {margin_mm:g} mm of the surface, and at most "
                f"{limit_mm:g} mm may be inferred. Inspect the skin by other means."
            )


def _material_missing(evidence: Evidence) -> Iterator[str]:
    if len(findings := evidence.findings[evidence.lack_material]):
        yield (
            f"{counted(len(findings), 'finding')} at the surface with less than half of the nominal density, the "
            f"worst at {evidence.at_finding(findings[0])}: a misplaced scan, a casting under size, or an open cavity. "
            "Check to_part and the surface margin, and look at the casting there." + _would_reject(findings)
        )


def _indication_outside_part(evidence: Evidence) -> Iterator[str]:
    for totals in evidence.scans:
        if totals.strays.voxels:
            first = evidence.at(totals.place, totals.strays.first)
            yield (
                f"The scan {totals.scan.name!r} shows shrinkage outside the part and its stock, in "
                f"{counted(totals.strays.voxels, 'voxel')}, the first at {first}. "
                "It is probably misplaced: check to_part. If that metal is machined away, state stock_mm."
            )


def _coverage_too_low(evidence: Evidence) -> Iterator[str]:
    if evidence.coverage < (needed := evidence.component.strength.policy.min_coverage):
        region = evidence.uninspected[0]
        yield (
            f"The scans cover {percent(evidence.coverage)} of the critical volume, and the policy asks for "
            f"{percent(needed)}. Scan the rest; the largest region, {region.volume_mm3:,.0f} mm³, is most stressed at "
            f"{place(region.most_stressed_mm)}."
        )
    elif evidence.unseen_peak and needed >= DEFAULT_MIN_COVERAGE:  # who lowers it has chosen a partial scan
        yield f"{evidence.unseen_peak.words} Scan there, or give the place an exclusion zone."


def _data_gap(evidence: Evidence) -> Iterator[str]:
    for gap in evidence.gaps:
        cause = "Its mask marks shrinkage there." if gap.is_marked else "Bad shrinkage is where an echo is lost."
        yield (
            f"The scan {evidence.scans[gap.scan].scan.name!r} has no data in {gap.critical_mm3:,.0f} mm³ of critical "
            f"volume around {place(gap.centre_mm)}. {cause} Scan it again, from another side."
        )


def _outside_calibration(evidence: Evidence) -> Iterator[str]:
    strength = evidence.component.strength
    for totals in evidence.scans:
        if totals.scan.calibrated is None:
            continue
        porous_g_cm3, sound_g_cm3 = totals.scan.calibrated
        findings = evidence.findings[evidence.findings["scan"] == totals.place]
        findings = findings[findings["lowest_density"] < np.float32(porous_g_cm3)]
        if len(findings) or totals.past_calibration.voxels:
            voxel = findings[0]["voxel"] if len(findings) else totals.past_calibration.first
            yield (
                f"The scan {totals.scan.name!r} reads past the porous end of its calibration, {porous_g_cm3:.3f} "
                f"g/cm³, near {evidence.at(totals.place, voxel)}. Calibrate with more porous samples."
            )
        # The clamp keeps this from density_offset, yet it hides shrinkage just as well.
        read, clamped = totals.unclamped_median_share, totals.median_share
        if read > clamped and read - min(clamped, 1) > strength.policy.max_density_offset:
            yield (
                f"The median of the scan {totals.scan.name!r} lies past the sound end of its calibration, at "
                f"{read * strength.material.density_g_cm3:.3f} against {sound_g_cm3:.3f} "
                "g/cm³, which hides shrinkage. Scan with the gain of the samples, or calibrate at this one."
            )


def _impact_requirement_failed(evidence: Evidence) -> Iterator[str]:
    for check in evidence.impact_checks:
        if not check.passed:
            mend = "Test a further set." if check.energies_j else "Give the casting's impact_test."
            yield f"The impact requirement is not met: {'; '.join(check.shortfalls)}. {mend}"


_RULES: dict[ReasonCode, Callable[[Evidence], Iterator[str]]] = {
    "utilisation_exceeded": _utilisation_exceeded,
    "density_out_of_range": _density_out_of_range,
    "sound_overstressed": _sound_overstressed,
    "above_yield": _above_yield,
    "low_cycle": _low_cycle,
    "implausible_stress": _implausible_stress,
    "density_offset": _density_offset,
    "coarse_scan": _coarse_scan,
    "surface_not_inspected": _surface_not_inspected,
    "material_missing": _material_missing,
    "indication_outside_part": _indication_outside_part,
    "coverage_too_low": _coverage_too_low,
    "data_gap": _data_gap,
    "outside_calibration": _outside_calibration,
    "impact_requirement_failed": _impact_requirement_failed,
}


def find_reasons(evidence: Evidence) -> list[Reason]:
    reasons = []
    for code, rule in _RULES.items():
        if details := list(rule(evidence)):
            more = [f"There are {len(details) - _LISTED_DETAILS} more."] if len(details) > _LISTED_DETAILS else []
            reasons.append(Reason(code=code, detail=" ".join([*details[:_LISTED_DETAILS], *more])))
    return reasons


def verdict_of(reasons: Sequence[Reason]) -> Verdict:
    if any(reason.code == "utilisation_exceeded" for reason in reasons):
        return "reject"
    return "review" if reasons else "release"
