"""Parts of an exhibit as JSON, for a viewer."""

import numpy as np
from numpy.typing import NDArray

from castproof.engine.exhibits.exhibit import Outline, Surroundings
from castproof.schemas.views import PartSurface, Slices


def _listed(values: NDArray[np.float32]) -> list[float | None]:
    """With the three decimals that are shown: a second rounding could give another last figure than the result has."""
    rounded = values.ravel().astype(np.float64).round(3).astype(object)
    rounded[~np.isfinite(values.ravel())] = None
    return list(rounded)


def surface_json(outline: Outline) -> bytes:
    surface = PartSurface(vertices_mm=_listed(outline.vertices_mm), triangles=outline.triangles.ravel().tolist())
    return surface.model_dump_json().encode()


def slices_json(around: Surroundings) -> bytes:
    slices = Slices(
        origin_mm=around.origin_mm.tolist(),
        spacing_mm=around.spacing_mm.tolist(),
        shape=around.state.shape[::-1],
        centre=around.centre.tolist(),
        density_g_cm3=_listed(around.density_g_cm3),
        utilisation=_listed(
            np.where(around.utilisation > 1, np.maximum(around.utilisation, 1.001), around.utilisation)
        ),
        state=around.state.ravel().tolist(),
    )
    return slices.model_dump_json().encode()
