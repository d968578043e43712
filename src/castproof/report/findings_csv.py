"""Every finding as a row for a spreadsheet."""

import csv
import re
from collections.abc import Iterable
from pathlib import Path

from castproof.schemas.result import Finding, Result

_PLAIN = (
    *("utilisation", "volume_mm3", "depth_mm", "density_g_cm3", "lowest_density_g_cm3", "modulus_gpa", "notch_factor"),
    *("load", "amplitude_mpa", "mean_mpa", "allowable_amplitude_mpa", "damage", "life", "life_unit"),
    "material_missing",
)
_VECTORS = {"position_mm": "{}_mm", "extent_mm": "extent_{}_mm", "critical_plane": "plane_normal_{}"}
COLUMNS = (
    *("part_number", "serial", "finding", "excluded", "scan", "scan_file"),
    *(pattern.format(axis) for pattern in _VECTORS.values() for axis in "xyz"),
    *_PLAIN,
    *("largest_damage_source", "largest_damage_share"),
)
# A German spreadsheet cuts this file at semicolons, so a cell can also begin after one.
_FORMULA_START = re.compile(r"""(^|[;\t\r\n])(?=[\s"]*[-=+@＝＋－＠])""")


def write_findings(result: Result, findings: Iterable[Finding], excluded: Iterable[Finding], path: Path) -> None:
    """Worst first; those inside exclusion zones follow. The byte-order mark tells Excel that the text is UTF-8."""
    with path.open("w", encoding="utf-8-sig", errors="replace", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(COLUMNS)
        for is_excluded, group in ((False, findings), (True, excluded)):
            for number, finding in enumerate(group, 1):
                writer.writerow(map(_cell, _row(result, number, is_excluded, finding)))


def _row(result: Result, number: int, is_excluded: bool, finding: Finding) -> list[object]:
    largest = max(finding.damage_shares, key=lambda share: share.share, default=None)
    return [
        *(result.part_number, result.serial, number, is_excluded, finding.scan, result.scans[finding.scan - 1].name),
        *(value for field in _VECTORS for value in getattr(finding, field)),
        *(getattr(finding, field) for field in _PLAIN),
        *((largest.source, largest.share) if largest else (None, None)),
    ]


def _cell(value: object) -> object:
    if isinstance(value, bool):
        return str(value).lower()
    return _FORMULA_START.sub(r"\1'", value) if isinstance(value, str) else value
