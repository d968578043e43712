"""What the readers share that leave the parsing to VTK."""

import re
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from vtkmodules.vtkCommonCore import vtkLogger, vtkOutputWindow, vtkStringOutputWindow

from castproof.formats.streams import damaged

VALID_POINTS = "vtkValidPointMask"  # 0 where ParaView's resampling found no data, and wrote zeros

_output_window_lock = threading.Lock()


@contextmanager
def vtk_messages() -> Iterator[Callable[[], str]]:
    """Collects what VTK would print. Its output window is global, so one thread uses it at a time."""
    with _output_window_lock:
        before, window = vtkOutputWindow.GetInstance(), vtkStringOutputWindow()
        vtkLogger.SetStderrVerbosity(vtkLogger.VERBOSITY_OFF)
        vtkOutputWindow.SetInstance(window)
        try:
            yield lambda: vtk_text(window.GetOutput())
        finally:
            vtkOutputWindow.SetInstance(before)


def vtk_text(text: str | bytes | None) -> str:
    """VTK hands over bytes where a name or a message is not UTF-8."""
    return text.decode("latin-1") if isinstance(text, bytes) else text or ""


def start_xml(reader: Any, path: Path, name: str) -> None:
    """Lets an XML reader parse the file's structure, but none of its data."""
    with path.open("rb") as file:
        # VTK stops parsing at appended data, and would not miss the end of the file.
        file.seek(max(0, path.stat().st_size - 4096))
        if b"</VTKFile>" not in file.read():
            raise damaged(name, "it ends before </VTKFile>")
    reader.SetFileName(str(path))
    with refusing_errors(reader, path, name):
        reader.UpdateInformation()


@contextmanager
def refusing_errors(reader: Any, path: Path, name: str) -> Iterator[None]:
    """An XML reader raises nothing: it prints its errors, and goes on."""
    with vtk_messages() as messages:
        yield
        errors = re.findall(r"ERROR.*\n(?:\w+ \(\w+\): )?(.*)", messages().replace(str(path), name))
    if errors or reader.GetErrorCode():
        raise damaged(name, f"VTK reports {errors[0][:200]!r}" if errors else "VTK fails on it")


def xml_children(element: Any, *tags: str) -> list[Any]:
    children = map(element.GetNestedElement, range(element.GetNumberOfNestedElements()))
    return [child for child in children if child.GetName() in tags]
