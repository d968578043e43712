"""One volume in every format, written by that format's own library where there is one. Arrays are [z, y, x]."""

import gzip
import zipfile
import zlib
from dataclasses import dataclass

import h5py
import nrrd
import numpy as np
import pydicom
import tifffile
from vtkmodules.util.numpy_support import numpy_to_vtk
from vtkmodules.vtkCommonDataModel import vtkImageData
from vtkmodules.vtkIOImage import vtkMetaImageWriter
from vtkmodules.vtkIOXML import vtkXMLImageDataWriter

from castproof.formats.volumes.reading import open_volume
from castproof.schemas.volume import VolumeLayout

SPACING = (2.0, 2.5, 1.25)
ORIGIN = (1.0, 1.25, 0.625)
VALUES = np.random.default_rng(5).integers(1, 60_000, (12, 6, 7)).astype(np.uint16)
GEOMETRY = {"spacing_mm": SPACING, "origin_mm": ORIGIN}
MM = {"length_unit": "mm"}


def opened(path, length_unit=None, **stated):
    return open_volume(path, length_unit, path.parent / ".scratch", stated=VolumeLayout(**stated))


def values_of(volume):
    return volume.voxels.read((0, 0, 0), volume.grid.shape)


def words(numbers):
    return " ".join(map(str, np.ravel(numbers).tolist()))


def zipped(path, *files, folder=""):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for file in files:
            archive.write(file, folder + file.name)
    return path


def gzipped(path):
    packed = path.with_name(f"{path.name}.gz")
    packed.write_bytes(gzip.compress(path.read_bytes(), 1))
    path.unlink()
    return packed


def write_nrrd(path, values=VALUES, **fields):
    header = {"space dimension": 3, "space directions": np.diag(SPACING), "space origin": np.array(ORIGIN)}
    nrrd.write(str(path), values, header | {"encoding": "raw"} | fields, index_order="C")
    return path


def vtk_image(values=VALUES, per_cell=False, start=(0, 0, 0), **others):
    image, size = vtkImageData(), np.array(values.shape[::-1])
    image.SetExtent(*np.column_stack([start, start + size - (not per_cell)]).ravel().tolist())
    image.SetSpacing(SPACING)
    image.SetOrigin(ORIGIN - np.multiply(SPACING, np.add(start, per_cell / 2)))
    data = image.GetCellData() if per_cell else image.GetPointData()
    for name, held in ({"density": values} | others).items():
        array = numpy_to_vtk(held.ravel(), deep=True)
        array.SetName(name)
        data.AddArray(array)
    data.SetActiveScalars("density")
    return image


def write_vti(path, image, *settings, pieces=1):
    writer = vtkXMLImageDataWriter()
    writer.SetInputData(image)
    writer.SetFileName(str(path))
    writer.SetNumberOfPieces(pieces)
    for setting in settings:
        getattr(writer, setting)()
    writer.Write()
    return path


def write_metaimage_by_vtk(path, values=VALUES, compressed=True):
    writer = vtkMetaImageWriter()
    writer.SetInputData(vtk_image(values))
    writer.SetFileName(str(path))
    writer.SetCompression(compressed)
    writer.Write()
    return path


def write_metaimage(path, data=None, **fields):
    header = {"ObjectType": "Image", "NDims": 3, "DimSize": "7 6 12", "ElementType": "MET_USHORT"}
    header |= {"ElementSpacing": words(SPACING), "Offset": words(ORIGIN)} | fields
    header["ElementDataFile"] = header.pop("ElementDataFile", "LOCAL")
    if data is None and header["ElementDataFile"] == "LOCAL":
        data = zlib.compress(VALUES.tobytes()) if "CompressedData" in header else VALUES.tobytes()
    text = "".join(f"{key} = {value}\n" for key, value in header.items() if value is not None)
    path.write_bytes(text.encode() + (data or b""))
    return path


def write_vgi(path, values=VALUES, stored=("unsigned integer", 16), shown=("unsigned integer", 16), **more):
    values.tofile(path.with_suffix(".vol"))
    size = words(values.shape[::-1])
    path.write_text(
        f"{{volume1}}\r\n[representation]\r\nsize = {size}\r\ndatatype = {shown[0]}\r\nbitsperelement = {shown[1]}\r\n"
        f"{more.get('representation', '')}\r\n[file1]\r\nFileFormat = raw\r\nSize = {size}\r\nSkipHeader = 0\r\n"
        f"Name = {more.get('name', path.stem + '.vol')}\r\nDatatype = {stored[0]}\r\nBitsPerElement = {stored[1]}\r\n"
        f"{{volumeprimitive1}}\r\n[geometry]\r\nresolution = {words(SPACING)}\r\nunit = mm\r\n"
        f"{more.get('geometry', '')}\r\n{{scene}}\r\n[viewer]\r\nposition = 0 5849 0\r\n"
    )
    return path


def write_imagej(path, values=VALUES, unit="mm", **options):
    metadata = {"axes": "ZYX", "unit": unit, "spacing": SPACING[2]} | options.pop("metadata", {})
    resolution = (1 / SPACING[0], 1 / SPACING[1])
    tifffile.imwrite(path, values, imagej=True, resolution=resolution, metadata=metadata, **options)
    return path


def write_slices(folder, values=VALUES, **options):
    folder.mkdir()
    for number, plane in enumerate(values, 1):
        tifffile.imwrite(folder / f"part7_{number}.tif", plane, resolution=(100, 100), resolutionunit="INCH", **options)
    return folder


def dicom_image(values, series="1.2.3", **attributes):
    image = pydicom.Dataset()
    image.SOPClassUID, image.SOPInstanceUID = pydicom.uid.CTImageStorage, "1.2.3.4"
    image.set_pixel_data(values, "MONOCHROME2", 8 * values.itemsize, generate_instance_uid=False)
    image.SeriesInstanceUID, image.SeriesNumber = series, series[-1]
    for keyword, value in attributes.items():
        if value is not None:
            setattr(image, keyword, value)
    return image


def write_dicom(folder, values=VALUES, step=(0, 0, SPACING[2]), change=None, prefix="IM", **attributes):
    """Neither the names nor, by default, the instance numbers follow the positions."""
    folder.mkdir(exist_ok=True)
    for level, number in enumerate(np.random.default_rng(0).permutation(len(values)).tolist()):
        usual = {
            "ImagePositionPatient": [round(value, 6) for value in (ORIGIN + level * np.array(step)).tolist()],
            "ImageOrientationPatient": [1, 0, 0, 0, 1, 0],
            "PixelSpacing": [SPACING[1], SPACING[0]],
            "SliceThickness": 5,
            "InstanceNumber": number,
        }
        image = dicom_image(values[level], **usual | attributes)
        if change:
            change(image, level)
        image.save_as(folder / f"{prefix}{number}", enforce_file_format=True)
    return folder


def write_hdf5(path, values=VALUES, **options):
    with h5py.File(path, "w") as file:
        file.create_dataset("scan/values", data=values, **options)
        file["scan/angles"] = np.arange(4.0)
    return path


def points_of(values=VALUES):
    indices = np.indices(values.shape).reshape(3, -1)[::-1].T
    points = np.column_stack([ORIGIN + indices * SPACING, values.ravel()])
    return np.random.default_rng(2).permutation(points)


def write_points(path, points, heading="x [mm],y [mm],z [mm],value", form="%.9g"):
    np.savetxt(path, points, form, ",", header=heading, comments="")
    return path


def write_npy(path, values):
    np.save(path, values)
    return path


def write_raw(path, content):
    path.write_bytes(content)
    return path


@dataclass
class Format:
    write: object  # from a folder and values to a path
    stated: dict


def _raw_layout(**more):
    return GEOMETRY | {"data_type": "uint16"} | more


ZYX, XYZ = GEOMETRY | {"axis_order": "zyx"}, GEOMETRY | {"axis_order": "xyz"}
FORMATS = {
    "nrrd": Format(lambda at, v: write_nrrd(at / "a.nrrd", v), MM),
    "nhdr": Format(lambda at, v: write_nrrd(at / "a.nhdr", v, encoding="gzip"), MM),
    "mha": Format(lambda at, v: write_metaimage_by_vtk(at / "a.mha", v), MM),
    "mhd": Format(lambda at, v: write_metaimage_by_vtk(at / "a.mhd", v, compressed=False), MM),
    "vti points": Format(lambda at, v: write_vti(at / "a.vti", vtk_image(v, start=(3, -2, 5))), MM),
    "vti cells": Format(lambda at, v: write_vti(at / "a.vti", vtk_image(v, True), "EncodeAppendedDataOff"), MM),
    "imagej": Format(lambda at, v: write_imagej(at / "a.tif", v), {"origin_mm": ORIGIN}),
    "tiff slices": Format(lambda at, v: write_slices(at / "slices", v, compression="lzw"), GEOMETRY),
    "tiff zip": Format(
        lambda at, v: zipped(at / "a.zip", *write_slices(at / "s", v).iterdir(), folder="ct/"), GEOMETRY
    ),
    "dicom": Format(lambda at, v: write_dicom(at / "series", v), {}),
    "dicom zip": Format(lambda at, v: zipped(at / "a.zip", *write_dicom(at / "s", v).iterdir()), {}),
    "vgi": Format(lambda at, v: write_vgi(at / "a.vgi", v), {"origin_mm": ORIGIN}),
    "vgi zip": Format(lambda at, v: zipped(at / "a.zip", write_vgi(at / "a.vgi", v), at / "a.vol"), GEOMETRY),
    "raw": Format(lambda at, v: write_raw(at / "a.raw", v.tobytes()), _raw_layout()),
    "npy": Format(lambda at, v: write_npy(at / "a.npy", v), ZYX),
    "npy xyz": Format(lambda at, v: write_npy(at / "a.npy", v.T.copy()), XYZ),
    "hdf5": Format(lambda at, v: write_hdf5(at / "a.h5", v), ZYX),
    "hdf5 xyz": Format(lambda at, v: write_hdf5(at / "a.h5", v.T, chunks=(3, 4, 3), compression="gzip"), XYZ),
    "points": Format(lambda at, v: write_points(at / "a.csv", points_of(v)), {}),
}


def write(format, folder, values=VALUES):
    """The path, and what a user must state about it."""
    folder.mkdir(exist_ok=True)
    shape = {"shape": values.shape[::-1]} if format == "raw" else {}
    return FORMATS[format].write(folder, values), FORMATS[format].stated | shape
