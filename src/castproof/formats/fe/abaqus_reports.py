"""The field output reports of Abaqus/CAE (.rpt) in their annotated form."""

import re

from castproof import limits
from castproof.errors import InputError
from castproof.formats.fe.result import check_size
from castproof.formats.fe.stress_columns import COMPONENT_NAMES, StressRows, TabledCase, abaqus_case, stress_columns
from castproof.formats.streams import Stream
from castproof.formats.text_lines import Lines, check_last_line, numbers, sections

# With commas or semicolons between its headings, a report is an ordinary table.
REPORT = re.compile(
    rb"(?m)\A(?>(?s:.*?)Field Output [Rr]eport)(?s:.*?)^[ \t]*(Element|Node)\b[^,;\n]*$|^ *Node Label +S[^,;\n]*$"
)

_WORDS = re.compile(rb"(?m)^(?![ \t]*\d)[ \t]*\S.*")
_STATED = re.compile(r"(Step|Frame):\s*(.*)")
_REGION = re.compile(r"Field Output reported at .*? for (part|region): *(.*)")
_HEADING = re.compile(r"(Element|Node)\b")
# Without these words, every column's name is one word.
_SECOND_WORDS = re.compile(r"Label|In-P[a-z]*|Out-of-P[a-z]*|Prin[a-z]*|\(A[bs)]*|Inv[a-z]*|\bPt\b|\bID\b")


def read_report(stream: Stream, name: str) -> list[TabledCase]:
    """Each frame is a case. Tables of other variables are passed over."""
    cases, stated, part, count = [TabledCase(may_repeat=True)], {"Step": "", "Frame": ""}, "", 0
    headings: list[str] = []
    for is_words, lines in sections(stream, name, _WORDS):
        if not is_words:
            if rows := _rows(lines, headings, part):
                cases[-1].rows.append(rows)
                limits.TENSORS.check(count := count + len(rows.ids), name, "Report only the cases in use")
        elif match := _STATED.fullmatch(lines.words):
            stated[match[1]] = match[2]
            if match[1] == "Frame":
                cases = cases if cases[-1].rows else cases[:-1]
                cases.append(abaqus_case(stated["Step"], stated["Frame"]))
                check_size(name, cases=len(cases))
        elif match := _REGION.fullmatch(lines.words):
            part = (match[2] if match[1] == "part" else match[2].partition(".")[0]).upper()
        elif _HEADING.match(lines.words):
            headings = _SECOND_WORDS.sub(" ", lines.words).split()
    if not (cases := [case for case in cases if case.rows]):
        raise InputError(f"{name} reports no stress components. Report {COMPONENT_NAMES.partition(', or')[0]}.")
    joined = cases[:1]
    for case in cases[1:]:
        if _continues(joined[-1], case):
            joined[-1].rows += case.rows
        else:
            joined.append(case)
    return joined


def _continues(earlier: TabledCase, case: TabledCase) -> bool:
    """Abaqus appends to a report. One frame again is the same case if it adds other nodes or components."""
    first = case.rows[0]
    return case.label == earlier.label and not any(
        rows.part == first.part and first.components[0] in rows.components and first.ids[0] in rows.ids
        for rows in earlier.rows
    )


def _rows(lines: Lines, headings: list[str], part: str) -> StressRows | None:
    if not (columns := stress_columns(headings, lines.name)):
        return None
    if "Node" not in headings:
        raise InputError(
            f"{lines.name} reports stress at integration points or centroids. Report it at the position Unique Nodal."
        )
    check_last_line(lines)
    found = numbers(lines, lines.text.replace(b",", b"."))
    values = found.rows(len(headings))[:, list(columns.values())]
    return StressRows(part, found.first_ids(headings.index("Node")), list(columns), values)
