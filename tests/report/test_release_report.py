"""The report as a browser and a PDF viewer read it."""

import re
from html import unescape
from typing import get_args

import matplotlib
import numpy as np
import pypdfium2
import pytest

from castproof.report.basis import basis
from castproof.report.document import Document, Table, Text
from castproof.report.file_names import disposition
from castproof.report.html_page import to_html
from castproof.report.pdf_pages import to_pdf
from castproof.report.reason_words import REASONS
from castproof.schemas.result import Input, ReasonCode
from castproof.schemas.sign_off import DispositionRecord
from tests.engine.castings import REVERSED, block, component, porous, pull, scan, sound
from tests.report.cases import RECORD, assessment_of, report_of

SERIAL = "Güte <b>7</b> & Co $x_{1}$"


def pdf_pages(document):
    return [" ".join(page.get_textpage().get_text_range().split()) for page in pypdfium2.PdfDocument(to_pdf(document))]


def test_a_reject_holds_its_record_and_users_text_stays_text():
    prepared = component(block(pull(20)), REVERSED | {"stress_ratio": 0, "name": "<img src=x>"}, part_number="=1+1")
    signed = DispositionRecord.model_construct(
        created_at=RECORD.date, decision="scrap", signed_by="<i>QA</i>", reason="Too porous. " * 330
    )
    record = RECORD._replace(id="asmt_1", dispositions=[signed] * 2)
    document = report_of(assessment_of(prepared, scan(porous(6.9)), serial=SERIAL), record)
    pages, page = pdf_pages(document), to_html(document).decode()

    for words in (SERIAL, "=1+1", "<img src=x>", "REJECT", "1.128 at shrinkage", "100 %", "<i>QA</i>", "asmt_1"):
        assert words in pages[0]
        assert words in unescape(re.sub("<[^>]*>", "", page))
    assert all(words in " ".join(pages) for words in ("ρ = 6.9 g/cm³", "σ", "min_coverage", "Mean stress was not"))
    assert " ".join(pages).count("Scrap, by <i>QA</i>, 2026-01-02 03:04 UTC. Too porous.") == 2
    assert not re.search("<(b|i|script|a)[ >]", page)
    assert re.findall('(?:src|href)="(.{5})', page) == ["data:"] * 4  # the icon, the part, the sections, the curve


def test_a_review_without_a_finding_says_what_would_settle_it():
    holed = sound((20, 20, 10))
    holed[8:12, 8:12, 3:7] = np.nan
    scans = scan(holed), scan(sound((20, 20, 5)), origin=(1.5, 1.5, 31.5))
    assessment = assessment_of(component(block(pull(30))), *scans)
    first, *others = pdf_pages(report_of(assessment))

    assert [reason.code for reason in assessment.result.reasons] == ["coverage_too_low", "data_gap"]
    assert all(words in first for words in ("REVIEW", "Not released", "Partial coverage: 74", "none in 2 scans"))
    assert first.count("What would settle it") == 2
    assert "The calculation for the most stressed sound metal" in " ".join(others)


def test_a_part_without_stress_still_gets_its_report():
    assert "implausibly low" in pdf_pages(report_of(assessment_of(component(block(pull(0))), scan(porous(6.9)))))[0]


def test_every_reason_has_its_words():
    assert set(REASONS) == set(get_args(ReasonCode))
    assert [code for code, words in REASONS.items() if not words.remedy] == ["utilisation_exceeded"]


def test_no_letter_is_lost_and_no_text_is_too_long():
    table = Table(["Why"], [["word " * 4000]], [1])
    text = " ".join(pdf_pages(Document("Title", "铸-1", [Text("A\u202eB क"), table])))

    assert all(words in text for words in ("[U+94F8]-1", r"A\u202eB [U+0915]"))
    assert text.count("word") == 4000


@pytest.mark.parametrize("name", ["cividis", "magma"])
def test_the_colour_scales_keep_their_order_in_grey(name):
    greys = matplotlib.colormaps[name](np.linspace(0, 1, 32))[:, :3] @ (0.299, 0.587, 0.114)

    assert (np.diff(greys) > 0).all()


def test_a_download_is_named_without_paths_or_quotes():
    assert disposition("attachment", "pdf", "report", '../"a"\r\n', "Güte <b>7</b>") == (
        "attachment; filename=\"report-a-G_te_b_7_b.pdf\"; filename*=UTF-8''report-a-G%C3%BCte_b_7_b.pdf"
    )


def test_a_stack_of_slices_takes_three_rows_and_an_impact_requirement_reads_as_words():
    prepared = component(block(pull(20)), policy={"impact_requirement": {"temperature_c": -20, "mean_j": 12}})
    names = ["first.nrrd", *(f"1.2.840.{number}" for number in range(2000)), "last.nrrd"]
    inputs = [Input(role="scan", name=name, sha256="0" * 64) for name in names]
    result = assessment_of(prepared, scan(sound())).result.model_copy(update={"inputs": inputs})
    page = to_html(Document("", "", list(basis(result)))).decode()

    assert [name for name in names if f">{name}<" in page] == [names[0], names[1], names[-2], names[-1]]
    assert "1,998 files between these" in page
    assert "a mean of 12 J from 3 specimens at -20 °C" in page
