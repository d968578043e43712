"""A document as A4 pages."""

import io
import threading
from collections.abc import Iterator, Sequence
from typing import Any

from reportlab import platypus
from reportlab.lib.enums import TA_CENTER, TA_RIGHT
from reportlab.lib.pagesizes import A4
from reportlab.lib.styles import ParagraphStyle
from reportlab.lib.units import mm
from reportlab.lib.utils import ImageReader
from reportlab.pdfgen.canvas import Canvas

from castproof.report import document as blocks
from castproof.report.document import INK, MUTED, RULE, SHADE, TONES, Block, Document, markup
from castproof.report.pdf_fonts import BOLD, CODE, PLAIN, register_fonts, spelled_out, with_fonts
from castproof.text import visible

_MARGIN, _FOOT = 16 * mm, 10 * mm
_WIDTH = A4[0] - 2 * _MARGIN
_FOOT_LETTERS = 90
_TURN = threading.Lock()  # ReportLab keeps its fonts in globals

_BODY = ParagraphStyle("body", fontName=PLAIN, fontSize=8.6, leading=12, textColor=INK, spaceAfter=4)
_SMALL = _BODY.clone("small", fontSize=7.4, leading=10, textColor=MUTED)
_TITLE = _BODY.clone("title", fontName=BOLD, fontSize=17, leading=21, spaceAfter=1)
_HEADING = _BODY.clone("heading", fontName=BOLD, fontSize=11, leading=14, spaceBefore=11, spaceAfter=5)
_BULLET = _BODY.clone("bullet", leftIndent=12, bulletFontName=PLAIN, bulletFontSize=8.6, spaceAfter=2)
_LABEL = _BODY.clone("label", textColor=MUTED)
_CELL = _BODY.clone("cell", fontSize=7.6, leading=10.6)
_WORD = _BODY.clone("word", fontName=BOLD, fontSize=19, leading=24, textColor="#ffffff", alignment=TA_CENTER)
_ALL = (0, 0), (-1, -1)


def _paragraph(text: str, style: ParagraphStyle, lead: str = "", **options: Any) -> platypus.Paragraph:
    marked_up = f"<b>{markup(lead)}</b> {markup(text)}" if lead else markup(text)
    # ReportLab's own shifts are so large that an index touches the next line.
    for tag, rise in (("sub", 0.2), ("sup", 0.38)):
        marked_up = marked_up.replace(
            f"<{tag}>", f'<{tag} rise="{rise * style.fontSize}" size="{0.75 * style.fontSize}">'
        )
    return platypus.Paragraph(with_fonts(marked_up), style, **options)


def _grid(rows: list[list[Any]], widths: Sequence[float], style: list[Any], **options: Any) -> platypus.Table:
    style = [("FONTNAME", *_ALL, PLAIN), ("VALIGN", *_ALL, "TOP"), *style]
    columns = [_WIDTH * width / sum(widths) for width in widths]
    return platypus.Table(rows, columns, style=style, **{"spaceAfter": 6} | options)


def _padding(sides: float, ends: float) -> list[Any]:
    amounts = {"LEFT": sides, "RIGHT": sides, "TOP": ends, "BOTTOM": ends}
    return [(f"{side}PADDING", *_ALL, amount) for side, amount in amounts.items()]


def _table(table: blocks.Table) -> platypus.Table:
    def cell(text: str, column: int, is_bold: bool) -> platypus.Paragraph:
        style = _CELL.clone("own", fontName=BOLD if is_bold else PLAIN)
        if column in table.numeric:
            style.alignment = TA_RIGHT
        if column in table.code and not is_bold:
            style.fontName, style.fontSize = CODE, 7
        return _paragraph(text, style)

    shaded = {0, len(table.rows)} if table.total else {0}
    rows = [
        [cell(text, column, number in shaded) for column, text in enumerate(row)]
        for number, row in enumerate([table.head, *table.rows])
    ]
    style = [("LINEBELOW", *_ALL, 0.4, RULE), *(("BACKGROUND", (0, row), (-1, row), SHADE) for row in shaded)]
    return _grid(rows, table.widths, style + _padding(3, 2.2), repeatRows=1, splitInRow=30)


def _flowables(block: Block) -> Iterator[Any]:
    match block:
        case blocks.Banner(word, line, tone):
            frame = [("BOX", *_ALL, 1.2, TONES[tone]), ("BACKGROUND", (0, 0), (0, 0), TONES[tone])]
            cells = [[_paragraph(word, _WORD), _paragraph(line, _BODY)]]
            yield _grid(cells, (1, 3), [*frame, ("VALIGN", *_ALL, "MIDDLE"), *_padding(8, 7)], spaceBefore=4)
        case blocks.Heading(text, new_page, room_mm):
            yield platypus.PageBreakIfNotEmpty() if new_page else platypus.CondPageBreak(room_mm * mm)
            yield _paragraph(text, _HEADING)
        case blocks.Text(text, small, lead):
            yield _paragraph(text, _SMALL if small else _BODY, lead)
        case blocks.Bullets(items):
            yield from (_paragraph(item, _BULLET, bulletText="•") for item in items)
        case blocks.Facts(pairs):
            rows = [[_paragraph(label, _LABEL), _paragraph(value, _BODY)] for label, value in pairs]
            yield _grid(rows, (1, 3.6), _padding(0, 0.8))
        case blocks.Table():
            yield _table(block)
        case blocks.Picture(png, caption):
            width, height = ImageReader(io.BytesIO(png)).getSize()
            image = platypus.Image(io.BytesIO(png), _WIDTH, _WIDTH * height / width, mask=None)
            yield platypus.KeepTogether([image, _paragraph(caption, _SMALL.clone("caption", spaceAfter=7))])
        case blocks.Signatures(labels):
            fields = [part for label in labels for part in (_paragraph(label, _SMALL), "")][:-1]
            lines = [("LINEABOVE", (column, 0), (column, 0), 0.5, INK) for column in range(0, len(fields), 2)]
            widths = [1 if column % 2 else 12 for column in range(len(fields))]
            yield _grid([fields], widths, lines + _padding(0, 1), spaceBefore=11 * mm, spaceAfter=0)


class _NumberedPages(Canvas):
    """A page that is lost from a printed record shall be missed, so each says how many there are."""

    def showPage(self) -> None:
        self.setFont(PLAIN, _SMALL.fontSize)
        self.setFillColor(MUTED)
        self.drawRightString(A4[0] - _MARGIN - 4 * mm, _FOOT, f"Page {self.getPageNumber()} of ")
        self.doForm("pages")
        super().showPage()

    def save(self) -> None:
        pages = self.getPageNumber() - 1
        self.beginForm("pages")
        self.setFont(PLAIN, _SMALL.fontSize)
        self.setFillColor(MUTED)
        self.drawString(A4[0] - _MARGIN - 4 * mm, _FOOT, str(pages))
        self.endForm()
        super().save()


def to_pdf(document: Document) -> bytes:
    subject = document.subject
    short_subject = subject if len(subject) <= _FOOT_LETTERS else f"{subject[:_FOOT_LETTERS]}…"

    def draw_foot(canvas: Canvas, _: object) -> None:
        foot = _paragraph(short_subject, _SMALL)
        foot.wrapOn(canvas, _WIDTH - 26 * mm, _MARGIN)
        foot.drawOn(canvas, _MARGIN, _FOOT + _SMALL.fontSize - foot.height)

    file = io.BytesIO()
    with _TURN:
        register_fonts()
        frame = platypus.Frame(_MARGIN, _MARGIN, _WIDTH, A4[1] - 2 * _MARGIN, 0, 0, 0, 0)
        pages = platypus.BaseDocTemplate(
            file,
            pageTemplates=[platypus.PageTemplate(frames=[frame], onPage=draw_foot, pagesize=A4)],
            pagesize=A4,
            title=visible(f"{document.title}: {subject}"),
            author="",
            subject="",
            creator="castproof",
            lang="en",
            initialFontName=PLAIN,
        )
        head = [_paragraph(document.title, _TITLE), _paragraph(subject, _LABEL)]
        if "<font" in with_fonts(markup(subject)):
            head.append(_paragraph(f"With Unicode numbers: {spelled_out(visible(subject))}", _SMALL))
        body = [flowable for block in document.blocks for flowable in _flowables(block)]
        pages.build(head + body, canvasmaker=_NumberedPages)
    return file.getvalue()
