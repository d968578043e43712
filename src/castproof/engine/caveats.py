"""The notes that a casting and a single spot share."""

from collections.abc import Iterator

from castproof.schemas.material import Material

TESTED = (
    "The method was tested on shrinkage under axial load of constant amplitude at R = -1, at room temperature and "
    "without corrosion (Bleicher 2016). It does not cover cracks, dross, chunky graphite or as-cast skin."
)
MEAN_STRESS_UNTESTED = (
    "Mean stress was not tested with shrinkage: it is assessed with the sensitivity measured on sound iron."
)


def own_lines_notes(material: Material) -> Iterator[str]:
    if own := [name for name in ("modulus_line", "notch_line") if getattr(material, name)]:
        yield (
            f"The notch factor comes from the material's own {' and '.join(own)}. "
            "The default safety factors were derived for the published lines."
        )
