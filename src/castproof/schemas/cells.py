"""The numbers by which VTK files name the solid elements."""

VTK_CELL_TYPES = {
    "tet4": 10,
    "tet10": 24,
    "hex8": 12,
    "hex20": 25,
    "wedge6": 13,
    "wedge15": 26,
    "pyramid5": 14,
    "pyramid13": 27,
}
