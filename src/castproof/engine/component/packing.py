"""A prepared component as a file. It is a cache: only the program that wrote it reads it, and nothing is unpickled."""

import json
from pathlib import Path
from typing import IO, Any

import numpy as np
from pydantic import BaseModel

from castproof.compiled import Array, frozen
from castproof.engine.component.load_fields import LoadFields
from castproof.engine.component.loading import DrivenTensors
from castproof.engine.component.part import Part
from castproof.engine.component.prepared import PreparedComponent
from castproof.engine.component.sampling import CriticalVolume
from castproof.engine.fingerprint import program_digest
from castproof.engine.kernels.boxes import BoxTree
from castproof.engine.kernels.cycles import Loading
from castproof.engine.kernels.faces import Surface
from castproof.engine.kernels.fields import Field
from castproof.engine.kernels.locate import Mesh
from castproof.engine.strength import Strength
from castproof.fatigue.curves import Curve, Iron
from castproof.schemas.material import Material
from castproof.schemas.policy import BoxZone, CylinderZone, Policy, SphereZone
from castproof.schemas.result import Bounds, LoadSummary

_TYPES: dict[str, Any] = {
    kind.__name__: kind
    for kind in (
        *(PreparedComponent, Part, Mesh, BoxTree, Surface, CriticalVolume, Strength),
        *(LoadFields, DrivenTensors, Loading, Field, Iron, Curve),
        *(Material, Policy, Bounds, LoadSummary, BoxZone, SphereZone, CylinderZone),
    )
}


def _pack(value: Any, arrays: dict[str, Array]) -> Any:
    if isinstance(value, np.ndarray):
        arrays[name := str(id(value))] = value
        return {"array": name}
    if isinstance(value, BaseModel):
        return {"type": type(value).__name__, "fields": value.model_dump(mode="json")}
    if isinstance(value, tuple):
        items = [_pack(item, arrays) for item in value]
        return items if type(value) is tuple else {"type": type(value).__name__, "items": items}
    return value


def _unpack(value: Any, arrays: dict[str, Array]) -> Any:
    if isinstance(value, list):
        return tuple(_unpack(item, arrays) for item in value)
    if not isinstance(value, dict):
        return value
    if "array" in value:
        return arrays[value["array"]]
    kind = _TYPES[value["type"]]
    return kind.model_validate(value["fields"]) if "fields" in value else kind(*_unpack(value["items"], arrays))


def save_component(component: PreparedComponent, file: IO[bytes] | Path) -> None:
    if isinstance(file, Path):
        with file.open("wb") as stream:
            return save_component(component, stream)
    arrays: dict[str, Any] = {}
    contents = json.dumps({"program": program_digest(), "component": _pack(component, arrays)})
    np.savez(file, contents=np.frombuffer(contents.encode(), np.uint8), **arrays)


def load_component(file: IO[bytes] | Path) -> PreparedComponent:
    """Raises ValueError if the file is damaged, which the archive's checksums show, or from another program."""
    try:
        with np.load(file, allow_pickle=False) as archive:
            arrays = {name: frozen(archive[name]) for name in archive.files}
        contents = json.loads(arrays["contents"].tobytes())
        if contents["program"] != program_digest():
            raise ValueError("another version wrote it")
        return _unpack(contents["component"], arrays)
    except Exception as error:  # zipfile, NumPy's header parser and json each have their own
        raise ValueError(f"The prepared component cannot be used: {error}") from error
