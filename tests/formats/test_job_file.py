import json

import pytest
import yaml

from castproof import InputError, read_job
from castproof.formats.paths import base_name, locate
from castproof.schemas.base import Model

JOB = """\
component:
  part_number: Nabe-Ü
  material: EN-GJS-450-18
  stress_model: {file: hub.frd, length_unit: mm, stress_unit: MPa}
  load:
    kind: constant
    case: 1
    stress_ratio: -1
    cycles: 10000000
casting:
  serial: S-1
  scans:
    - {file: scan.nrrd, quantity: density, unit: g/cm3}
"""
AS_JSON = json.dumps(yaml.safe_load(JOB), indent=1, ensure_ascii=False)


@pytest.fixture
def read(tmp_path):
    def read(text, name="job.yaml", encoding="utf-8"):
        (tmp_path / name).write_bytes(text.encode(encoding))
        return read_job(tmp_path / name)

    return read


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize(("text", "name"), [(JOB, "job.yml"), (AS_JSON, "job.json"), (AS_JSON, "job.txt")])
def test_encodings_and_line_ends_change_nothing(read, encoding, text, name):
    job = read(text.replace("\n", "\r\n"), name, encoding)

    assert job == read(JOB)
    assert job.component.part_number == "Nabe-Ü"


@pytest.mark.parametrize("typed", ["1e7", "1E+7", "1.0e7", "10_000_000", "10000000.0", "'1e7'", "010000000"])
def test_cycles_in_any_notation(read, typed):
    assert read(JOB.replace("10000000", typed)).component.load.cycles == 1e7


@pytest.mark.parametrize("serial", ["007", "4711", "1e7", "12.10", "2026-01-02", "NO", "true", "0x1F", "1:30"])
def test_a_serial_stays_as_typed(read, serial):
    assert read(JOB.replace("S-1", serial)).casting.serial == serial


def test_a_number_as_a_json_serial_stays_as_typed(read):
    assert read(AS_JSON.replace('"S-1"', "12.10"), "job.json").casting.serial == "12.10"


@pytest.mark.parametrize(("typed", "case"), [("2", 2), ("2.0", 2), ("step 2", "step 2"), ("'2'", "2")])
def test_a_case_is_a_number_or_a_name(read, typed, case):
    assert read(JOB.replace("case: 1", f"case: {typed}")).component.load.case == case


def test_units_and_fixed_words_as_engineers_type_them(read):
    typed = JOB.replace("MPa", "N/mm²").replace("g/cm3", "g / cm³").replace("constant", "Constant")

    assert read(typed) == read(JOB)
    assert read(JOB.replace("g/cm3", "kg/m^3")).casting.scans[0].unit == "kg/m3"


def test_anchors_share_settings_and_a_later_field_wins(read):
    text = JOB.replace("- {file", "- &first {file") + "    - {<<: *first, file: other.nrrd}\n"

    assert [(scan.file, scan.unit) for scan in read(text).casting.scans] == [
        ("scan.nrrd", "g/cm3"),
        ("other.nrrd", "g/cm3"),
    ]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("    case: 1\n", "    case: 1\n    case: 2\n", "line 8: 'case' is given twice"),
        (
            "stress_ratio",
            "stres_ratio",
            "component.load.stres_ratio (line 8): this field is not known. Did you mean stress_ratio?",
        ),
        ("  load:", "  policy: {window: 4}\n  load:", "Did you mean window_mm?"),
        ("  load:", "  policy: {safety_factor_sound: 0.5}\n  load:", "0.5 is out of range. It must be at least 1."),
        ("  load:", "  policy: {safety_factor_sound: 1,5}\n  load:", "write that with a decimal point"),
        ("  load:", "  policy: {safety_factor_sound: yes}\n  load:", "not true or false"),
        ("  load:", "  policy: {trust_masks: 1}\n  load:", "trust_masks (line 5): give true or false, not 1."),
        (", stress_unit: MPa", "", "component.stress_model.stress_unit (line 4): this is missing"),
        ("MPa", "GPa", "'GPa' is not known. Use 'Pa', 'MPa', 'psi' or 'ksi'."),
        ("    kind: constant\n", "", "kind is missing. Add it: constant or series or spectrum."),
        ("constant", "sine", "the kind 'sine' is not known"),
        ("10000000", "10.000.000", "no thousands separator"),
        ("10000000", ".nan", "cycles (line 9): give a number"),
        ("10000000", "1e999", "give a finite number"),
        ("case: 1", "case: 0", "component.load.case (line 7): 0 is out of range"),
        ("case: 1", "case: 1.5", "give a whole number or text, not 1.5."),
        ("ratio: -1", "ratio: 1", "component.load (line 5): a stress_ratio of 1"),
        ("EN-GJS-450-18", "{name: own}", "component.material.density_g_cm3 (line 3): this is missing"),
        ("S-1", '"S\\e[2J"', r"'S\x1b[2J' holds a line break or another control character"),
        ("S-1", "", "casting.serial (line 11): give text, not nothing."),
        ("  serial", "\tserial", "Indent with spaces"),
        ("scan.nrrd", '"data\\scan.nrrd"', "Write a path with /"),
        ("S-1", "!!python/name:os.getcwd ''", "is not read"),
        ("S-1", "*other", "has no anchor"),
        ("casting:", "---\ncasting:", "several YAML documents"),
    ],
)
def test_a_fault_is_named_with_its_field_and_mend(read, old, new, message):
    with pytest.raises(InputError) as refusal:
        read(JOB.replace(old, new))

    assert message in str(refusal.value)


def test_one_fault_gives_one_line_although_each_member_of_a_union_fails(read):
    with pytest.raises(InputError) as refusal:
        read(JOB.replace("case: 1", "case: -3"))

    assert str(refusal.value).splitlines()[1:] == [
        "component.load.case (line 7): -3 is out of range. It must be at least 1."
    ]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (AS_JSON.replace('"case": 1,', '"case": 1, "case": 2,'), "gives 'case' twice"),
        (AS_JSON.replace('"case": 1,', '"case": 1, "case ": 2,'), "gives a field twice"),
        (AS_JSON.replace("scan.nrrd", "data\\scan.nrrd"), "Write a path with /"),
        (AS_JSON.replace("10000000", "NaN"), "give a finite number"),
        (AS_JSON.replace("10000000", "9" * 5000), "give a finite number"),
        (AS_JSON[:100], "ends early"),
        ("[1, 2]", "is no job"),
        ("\x00\x01\x02", "no text file"),
    ],
    ids=range(8),
)
def test_faults_of_json(read, text, message):
    with pytest.raises(InputError, match=message):
        read(text, "job.json")


@pytest.mark.parametrize("name", ["job.json", "job.yaml"])
@pytest.mark.parametrize("depth", [40, 100_000])
def test_deep_nesting_is_refused(read, name, depth):
    with pytest.raises(InputError, match=r"nested more than|nesting depth"):
        read('{"component": ' + "[" * depth + "]" * depth + "}", name)


def test_anchors_cannot_multiply_a_small_file(read):
    levels = [f"a{i + 1}: &a{i + 1} [{', '.join([f'*a{i}'] * 10)}]" for i in range(12)]

    with pytest.raises(InputError, match="more than 1,000,000 values"):
        read("\n".join(["a0: &a0 []", *levels]))


def test_an_oversized_job_is_refused(read):
    with pytest.raises(InputError, match="more than 20 MB"):
        read(JOB + " " * 20_000_000)


def test_a_windows_path_finds_its_file(tmp_path):
    assert locate(tmp_path, "scans\\2026\\a.nrrd") == tmp_path / "scans/2026/a.nrrd"
    assert base_name("scans\\2026\\a.nrrd") == base_name("scans/a.nrrd") == "a.nrrd"


def test_a_backslash_that_json_took_for_an_escape_is_explained(tmp_path):
    with pytest.raises(InputError, match="Write it with /"):
        locate(tmp_path, json.loads(r'"scans\new.nrrd"'))


def test_a_job_is_read_alike_whatever_else_is_imported(read):
    class Elsewhere(Model):
        kind: str

    assert read(JOB.replace("kind: constant", "kind: Constant")).component.load.kind == "constant"
