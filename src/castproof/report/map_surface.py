"""The inspection map on the part's surface, as JSON for a viewer."""

import numpy as np
from scipy.spatial import KDTree

from castproof.engine.component.prepared import PreparedComponent
from castproof.engine.exhibits.outline import light_surface
from castproof.engine.inspection import ComponentMap
from castproof.schemas.views import MapSurface


def map_surface_json(component: PreparedComponent, component_map: ComponentMap) -> bytes:
    outline = light_surface(component.part.surface)
    # A vertex is a node, unless the surface was simplified.
    _, nodes = KDTree(component_map.nodes_mm, balanced_tree=False).query(outline.vertices_mm)
    surface = MapSurface(
        vertices_mm=outline.vertices_mm.astype(np.float64).round(3).ravel().tolist(),
        triangles=outline.triangles.ravel().tolist(),
        zones=component_map.point_data["zone"][nodes].tolist(),
    )
    return surface.model_dump_json().encode()
