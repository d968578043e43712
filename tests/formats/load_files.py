"""One run, and a writer for each load format that lays it out as its program does."""

import io
import struct
import zipfile

import numpy as np
import openpyxl

STEPS = 10
TIME = 0.25 * np.arange(STEPS)
# Quarters, which every format's packing keeps exactly.
PULL, TWIST = np.random.default_rng(5).integers(-400, 400, (2, STEPS)) / 4
ROWS = np.transpose([TIME, PULL, TWIST])


def zipped(files):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return content.getvalue()


def out(separator="\t", unit="kN·m"):
    lines = ["", "Predictions were generated on 10-Mar-2020 at 10:09:15 using OpenFAST", " linked with NWTC", ""]
    lines += ["Description from the FAST input file: 5 MW, 12 m/s", ""]
    lines += [
        separator.join(f"{word:10}" for word in row)
        for row in (("Time", "Pull", "Twist"), ("(s)", "(kN)", f"({unit})"))
    ]
    lines += [separator.join([f"{time:10.4f}", f"{pull:11.4E}", f"{twist:11.4E}"]) for time, pull, twist in ROWS]
    return "\n".join([*lines, ""]).encode("cp1252")


def outb(kind=2, steps=STEPS):
    width = 14 if kind == 4 else 10
    content = struct.pack("<h", kind) + struct.pack("<h", width) * (kind == 4) + struct.pack("<ii", 2, steps)
    content += struct.pack("<dd", *((8, -3) if kind == 1 else (0, 0.25)))
    content += struct.pack("<4f", 4, 8, 100, -50) * (kind != 3) + struct.pack("<i", 4) + b"5 MW"
    content += "".join(word.ljust(width) for word in ("Time", "Pull", "Twist", "(s)", "(kN)", "(kN·m)")).encode(
        "cp1252"
    )
    content += (TIME * 8 - 3).astype("<i4").tobytes() * (kind == 1)
    return content + (ROWS[:, 1:] if kind == 3 else (ROWS[:, 1:] * (4, 8) + (100, -50)).astype("<i2")).tobytes()


def rpc3(order="<", floats=False, **changes):
    """Three frames of four steps, in groups of two frames: the last group and the last frame are filled up."""
    header = {"FORMAT": "BINARY" if order == "<" else "BINARY_IEEE_BIG_END", "NUM_HEADER_BLOCKS": 5, "NUM_PARAMS": 17}
    header |= {"FILE_TYPE": "TIME_HISTORY", "DELTA_T": 0.25, "CHANNELS": 2, "PTS_PER_FRAME": 4, "PTS_PER_GROUP": 8}
    header |= {"FRAMES": 3, "SAMPLES": STEPS, "DATA_TYPE": "FLOATING_POINT" if floats else "SHORT_INTEGER"}
    for number, (name, unit, scale) in enumerate((("Pull", "kN", 0.25), ("Twist", "kN m", 0.125)), 1):
        header |= {f"DESC.CHAN_{number}": name, f"UNITS.CHAN_{number}": unit, f"SCALE.CHAN_{number}": f"{scale:E}"}
    text = "".join(key.ljust(32, "\0") + str(value).ljust(96, "\0") for key, value in (header | changes).items())
    values = np.pad([PULL, TWIST] if floats else [PULL * 4, TWIST * 8], ((0, 0), (0, 16 - STEPS)))
    groups = values.reshape(2, 2, 8).swapaxes(0, 1).astype(order + ("f4" if floats else "i2"))
    return text.encode().ljust(5 * 512, b"\0") + groups.tobytes()


def hawc2(binary=True, names=("Pull", "Twist"), steps=STEPS):
    rule = "_" * 120
    lines = [rule, "  Version ID : HAWC2MB 12.8", "  Time : 10:04:37", "  Date : 24:01.2013", rule]
    lines += ["  Result file : ./run.dat", rule, "   Scans    Channels    Time [sec]      Format"]
    lines += [f"{steps:11d}      3          2.500       {'BINARY' if binary else 'ASCII'}", ""]
    lines += ["  Channel   Variable Description", ""]
    channels = zip(("Time", *names), ("s", "N", "Nm"), ("Time", "Force Fz Mbdy:hub", "Moment Mz Mbdy:hub"), strict=True)
    lines += [f"{n:6d}      {name:31}{unit:11}{about}" for n, (name, unit, about) in enumerate(channels, 1)]
    lines += [rule, *["Scale factors:", "  2.50000E-01", "  1.25000E-01", "  6.25000E-02"] * binary, ""]
    values = (ROWS * (4, 8, 16)).T.astype("<i2").tobytes() if binary else _text(ROWS)
    return {"run.sel": "\r\n".join(lines).encode(), "run.dat": values}


def bladed(stored="R*4", stations="", steps=STEPS, number=41, names="'Pull'\nTwist", axis="'Time'\nAXIUNIT\tT"):
    """With `stations`, the second of two has ten times the loads."""
    header = f"FILE\told name.${number}\nACCESS\t{'S' if stored == 'text' else 'D'}\nFORM\tF\nRECL\t4\n"
    header += f"FORMAT\t{'R*4' if stored == 'text' else stored}\nNDIMENS\t{3 if stations else 2}\n"
    header += f"DIMENS\t2\t{'2 ' * bool(stations)}{steps}\nGENLAB\t'Hub loads'\nVARIAB\t{names}\nVARUNIT\tF FL\n"
    header += f"AXISLAB\t'Distance along blade'\nAXIUNIT\t L\n{stations}\n" * bool(stations)
    header += f"AXISLAB\t{axis}\nAXIMETH\t2\nMIN \t0.0000000E+000\nSTEP\t2.5000000E-001\nNVARS\t0\nULOADS 1.0 2.0\n"
    rows = np.hstack([ROWS[:, 1:], 10 * ROWS[:, 1:]]) if stations else ROWS[:, 1:]
    values = _text(rows.reshape(-1, 2)) if stored == "text" else rows.astype(f"<f{stored[-1]}").tobytes()
    return {f"run.%{number}": header.encode(), f"run.${number}": values}


def xlsx(rows=None, **sheets):
    workbook, content = openpyxl.Workbook(), io.BytesIO()
    workbook.remove(workbook.active)
    rows = rows or [["Lastfall 1.2"], [], ["Time", "Pull", "Twist"], ["s", "kN", "kN m"], *ROWS.tolist()]
    for title, cells in (sheets | {"Lasten": rows}).items():
        sheet = workbook.create_sheet(title)
        sheet.sheet_state = "hidden" if title == "hidden" else "visible"
        for row in cells:
            sheet.append(row)
    workbook.save(content)
    return content.getvalue()


def _text(rows):
    return "".join("".join(f"{value:14.5E}" for value in row) + "\n" for row in rows).encode()
