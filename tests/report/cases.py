"""Small castings, assessed, with their exhibits."""

from datetime import UTC, datetime

import numpy as np
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkIOXML import vtkXMLImageDataReader

from castproof.engine.assess import assess
from castproof.engine.executor import Threads
from castproof.engine.exhibits.exhibit import pack_exhibit, unpack_exhibit
from castproof.engine.exhibits.taking import exhibit_of
from castproof.report.release_report import Record, release_report

RECORD = Record(datetime(2026, 1, 2, 3, 4, tzinfo=UTC))


def assessment_of(prepared, *scans, serial="1", tile_voxels=None):
    return assess(prepared, serial, scans, Threads(), tile_voxels=tile_voxels)


def stored_exhibit(assessment):
    return unpack_exhibit(pack_exhibit(exhibit_of(assessment)))


def report_of(assessment, record=RECORD):
    return release_report(assessment.result, stored_exhibit(assessment), record)


def read_field(path):
    """The image as VTK reads it, and its arrays."""
    reader = vtkXMLImageDataReader()
    reader.SetFileName(str(path))
    reader.Update()
    image = reader.GetOutput()
    arrays = map(image.GetPointData().GetArray, range(image.GetPointData().GetNumberOfArrays()))
    return image, {array.GetName(): np.array(vtk_to_numpy(array)) for array in arrays}
