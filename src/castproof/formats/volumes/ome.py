"""What the OME-XML in a TIFF file's description says about its first image."""

from dataclasses import dataclass
from xml.etree import ElementTree

from castproof.errors import InputError
from castproof.formats.bundles import natural_order


@dataclass(frozen=True)
class Ome:
    pixels: dict[str, str]  # sizes and steps
    files: int  # over which its slices are spread


def read_ome(description: str, name: str) -> Ome | None:
    if (pixels := ElementTree.fromstring(description).find(".//{*}Pixels")) is None:
        return None
    placed = []
    for data in pixels.iterfind("{*}TiffData"):
        file = next((uuid.get("FileName", "") for uuid in data.iterfind("{*}UUID")), "")
        placed.append((sum(int(data.get(f"First{axis}", 0)) for axis in "ZTC"), file, int(data.get("IFD", 0))))
    stored = [(natural_order(file), page) for _, file, page in sorted(placed)]
    if stored != sorted(stored):
        raise InputError(f"{name} stores its slices in another order than they lie. In Fiji, save it as one TIFF.")
    return Ome(pixels.attrib, len({file for _, file, _ in placed}) or 1)
