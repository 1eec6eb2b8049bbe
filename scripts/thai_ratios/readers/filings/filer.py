"""The name of the company that filed a workbook, as its pages are headed."""

import re
from collections import Counter

from thai_ratios.readers.filings.pages import Page

NAME = re.compile(
    r"(บริษัท|ธนาคาร).+?จำกัด(\s*\(\s*มหาชน\s*\))?"
    r"|(?!the (accompanying|notes)|notes? ).+?\b((company|co)[\s.,]*(limited|ltd\b\.?)|pcl\b\.?|plc\b\.?)"
    r"|((กองทุน|ทรัสต์|บมจ).+?|.+\b(fund|trust|reit|limited))(?=\s*(และ\S*ย่อย|(and|&) (its )?subsidiar|\(เดิม|\(former|$))",
    re.IGNORECASE,
)


def filer_name(pages: list[Page]) -> str | None:
    """Without "and its subsidiaries" or a former name. One page may still have an old header, so most decide."""
    texts = [row.cells[0].text for page in pages for row in page.header]
    lines = Counter(" ".join(line.replace("ํา", "ำ").split()) for text in texts for line in text.splitlines())
    names: Counter[str] = Counter()
    for line, count in lines.items():
        if found := NAME.match(line):
            names[found[0]] += count
    return names.most_common(1)[0][0] if names else None
