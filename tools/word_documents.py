"""Writes a .docx of paragraphs and tables, for the tests and the benchmark."""

import io
import zipfile
from collections.abc import Iterable, Sequence
from xml.sax.saxutils import escape

# In a row, a cell that is merged into the one before it.
MERGED = "<"
_SCHEMAS = "http://schemas.openxmlformats.org"
_PARTS = {
    "[Content_Types].xml": (
        f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
        '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        '<Override PartName="/word/document.xml" '
        'ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"/></Types>'
    ),
    "_rels/.rels": (
        f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships"><Relationship Id="rId1" '
        f'Type="{_SCHEMAS}/officeDocument/2006/relationships/officeDocument" Target="word/document.xml"/>'
        "</Relationships>"
    ),
}

Block = str | Sequence[Sequence[str]]


def _paragraph(text: str) -> str:
    """Word breaks a paragraph into runs wherever it likes, inside words too."""
    font = '<w:rPr><w:rFonts w:ascii="Angsana New" w:hAnsi="Angsana New" w:cs="Angsana New"/><w:sz w:val="28"/></w:rPr>'
    runs = (escape(text[start : start + 13]) for start in range(0, len(text), 13))
    return "<w:p>" + "".join(f'<w:r>{font}<w:t xml:space="preserve">{run}</w:t></w:r>' for run in runs) + "</w:p>"


def _row(texts: Sequence[str]) -> str:
    starts = [place for place, text in enumerate(texts) if text != MERGED]
    cells = (
        f'<w:tc><w:tcPr><w:gridSpan w:val="{stop - start}"/></w:tcPr>{_paragraph(texts[start])}</w:tc>'
        for start, stop in zip(starts, [*starts[1:], len(texts)], strict=True)
    )
    return f"<w:tr>{''.join(cells)}</w:tr>"


def docx(blocks: Iterable[Block]) -> bytes:
    body = "".join(
        _paragraph(block) if isinstance(block, str) else f"<w:tbl>{''.join(map(_row, block))}</w:tbl><w:p/>"
        for block in blocks
    )
    document = f'<w:document xmlns:w="{_SCHEMAS}/wordprocessingml/2006/main"><w:body>{body}</w:body></w:document>'
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in (_PARTS | {"word/document.xml": document}).items():
            archive.writestr(name, f'<?xml version="1.0" encoding="UTF-8"?>{text}')
    return file.getvalue()
