"""Each reason of a verdict in plain words, and what would settle it. A result's detail says where and by how much."""

from typing import NamedTuple


class ReasonWords(NamedTuple):
    title: str
    remedy: str


REASONS = {
    "utilisation_exceeded": ReasonWords(
        "Shrinkage is stressed above its allowable amplitude",
        "",
    ),
    "density_out_of_range": ReasonWords(
        "Shrinkage is more porous than the calibration reaches",
        "A proof of the zone as a cavity, by fracture mechanics or with the cavity in the FE model.",
    ),
    "sound_overstressed": ReasonWords(
        "Metal without an indication is above utilisation 1",
        "Lower stress there, or a trusted mask from an inspection that finds 1.5 mm shrinkage, where the reason "
        "offers it. If the stress is an artefact of a support or load in the model, an exclusion zone.",
    ),
    "above_yield": ReasonWords(
        "The stress exceeds the yield strength",
        "The right stress unit and load scale; if they are right, a proof with plasticity.",
    ),
    "low_cycle": ReasonWords(
        "The load lies before the start of the S-N curves",
        "A proof of the largest cycles by strain, or, for a constant load, an assessment at the curves' fewest cycles.",
    ),
    "implausible_stress": ReasonWords(
        "The stresses are implausibly low",
        "The right stress unit, load case and scale; if they are right, a lower min_amplitude_share in the policy.",
    ),
    "density_offset": ReasonWords(
        "A scan's level is off the nominal density",
        "The scan's reading on sound metal, stated as sound_value, or a new calibration.",
    ),
    "coarse_scan": ReasonWords("A scan is too coarse", "A scan with finer voxels."),
    "surface_not_inspected": ReasonWords(
        "The skin was not inspected",
        "A scan that reaches closer to the surface, or an inspection of the skin by other means.",
    ),
    "material_missing": ReasonWords(
        "Material is missing at the surface",
        "A look at the casting there: if it is whole, the right placement (to_part) and surface margin.",
    ),
    "indication_outside_part": ReasonWords(
        "A scan shows shrinkage outside the part",
        "The right placement (to_part), or stock_mm for metal that is machined away.",
    ),
    "coverage_too_low": ReasonWords(
        "Too little of the critical volume was inspected",
        "Scans of the regions that this report lists as not inspected, assessed together with the present ones.",
    ),
    "data_gap": ReasonWords(
        "A scan has a gap in the critical volume",
        "A scan of the gap from another side or by another method, assessed together with the present ones.",
    ),
    "outside_calibration": ReasonWords(
        "A scan reads past the end of its calibration",
        "A calibration that spans the scan's readings: with more porous samples, or at the scan's gain.",
    ),
    "impact_requirement_failed": ReasonWords(
        "The impact requirement is not met",
        "Impact tests of this casting's iron that meet the requirement, or the customer's concession.",
    ),
}


def words_for(code: str) -> ReasonWords:
    return REASONS.get(code, ReasonWords(code.replace("_", " ").capitalize(), ""))
