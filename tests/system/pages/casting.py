"""The casting that the pages show. Its names would run as markup or a formula if they were not kept as text."""

from tests.system import block

SERIAL = "Güte <b>7</b> & Co"
PART = '=1+1 "><img src=x onerror=alert(1)>'
# Only the most porous of the scan's three shrinkage zones fails under this load.
LOAD = block.CONSTANT | {"scale": 1.5}
AROUND_THE_FIRST_ZONE = {"shape": "box", "min_mm": [0, 20, 40], "max_mm": [40, 110, 110]}
