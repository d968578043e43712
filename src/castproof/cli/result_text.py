"""A result as a QA engineer reads it: the verdict, why, and where."""

from pathlib import Path

from castproof.cli.terminal import bullets, facts, point, section, styled, table, wrapped
from castproof.engine.words import percent
from castproof.report.numbers import utilisation, volume
from castproof.schemas.result import Finding, Result, governing_load_words

SHOWN_FINDINGS = 10
SHOWN_REGIONS = 3


def result_lines(result: Result, findings_file: Path | None) -> list[str]:
    reasons = [line for reason in result.reasons for line in wrapped(f"{reason.code}: {reason.detail}", "  - ")]
    regions = [
        f"{volume(region.volume_mm3)} around {point(region.centre_mm)} mm, "
        f"most stressed at {point(region.most_stressed_mm)}"
        for region in result.uninspected_regions[:SHOWN_REGIONS]
    ]
    return [
        *_headline(result),
        "",
        *facts(_facts(result)),
        *section("Reasons", reasons),
        *_findings("Findings", result.findings, result.findings_total, result, findings_file),
        *_findings(
            "Findings in exclusion zones, which do not count",
            result.excluded_findings,
            result.excluded_findings_total,
            result,
            findings_file,
        ),
        *section("Largest critical regions that were not inspected", bullets(regions)),
        *section("Notes", bullets(result.notes)),
    ]


def _headline(result: Result) -> list[str]:
    """The summary, which names partial coverage, with its verdict set off."""
    word = result.verdict.upper()
    first, *rest = wrapped(result.summary.removeprefix(result.verdict).lstrip(":; "), " " * (len(word) + 4)) or [""]
    return [f"{styled(f' {word} ', result.verdict)}  {first.lstrip()}".rstrip(), *rest]


def life_text(life: float | str) -> str:
    return life if isinstance(life, str) else f"{life:.1e}".replace("e+0", "e").replace("+", "")


def _facts(result: Result) -> list[tuple[str, str]]:
    indicated = f"{utilisation(result.utilisation.indicated)} at shrinkage, " if result.voxels.indicated else ""
    critical = result.critical_volume_mm3
    pairs = [
        ("Casting", f"{result.serial}, part {result.part_number} in {result.material.full_name}"),
        ("Utilisation", f"{indicated}{utilisation(result.utilisation.sound)} in sound metal; the limit is 1"),
        ("Governing load", governing_load_words(result)),
        (
            "Coverage",
            f"{percent(result.coverage)} of {volume(critical)} critical volume" if critical else "nothing is critical",
        ),
        ("Voxels", f"{result.voxels.assessed:,} assessed, {result.voxels.indicated:,} indicated"),
    ]
    for check in result.impact_checks:
        if check.passed:
            needed = f"{check.requirement.mean_j:g} J at {check.requirement.temperature_c:g} °C"
            pairs.append(("Impact", f"a mean of {check.mean_j:.1f} J meets the required {needed}"))
    if zones := result.exclusion_zones:
        names = ", ".join(zone.name or zone.shape for zone in zones[:5])
        pairs.append(("Excluded", names + (f" and {len(zones) - 5} more" if len(zones) > 5 else "")))
    return pairs


def _findings(title: str, findings: list[Finding], total: int, result: Result, file: Path | None) -> list[str]:
    if not total:
        return []
    shown = findings[:SHOWN_FINDINGS]
    units = {finding.life_unit for finding in shown}
    rows = [
        ["", "Utili-", "x", "y", "z", "Depth", "Volume", "Density", "Life", "Scan"],
        ["#", "sation", "mm", "mm", "mm", "mm", "mm³", "g/cm³", units.pop() if len(units) == 1 else "", ""],
    ]
    is_mixed = not rows[1][8]
    for number, finding in enumerate(shown, 1):
        life = life_text(finding.life)
        rows.append(
            [
                str(number),
                utilisation(finding.utilisation),
                *(f"{value:z.0f}" for value in finding.position_mm),
                f"{finding.depth_mm:.1f}",
                f"{finding.volume_mm3:,.0f}" if finding.volume_mm3 >= 10 else f"{finding.volume_mm3:.2g}",
                f"{finding.density_g_cm3:.3f}",
                f"{life} {finding.life_unit[:3]}." if is_mixed else life,
                str(finding.scan),
            ]
        )
    lines = table([row if len(result.scans) > 1 else row[:-1] for row in rows])
    if total > len(shown):
        where = f"{file} lists all." if file else "With --out DIR, findings.csv lists all."
        lines += wrapped(f"These are the worst {len(shown)}. {where}", "  ")
    return section(f"{title} ({total:,})", lines)
