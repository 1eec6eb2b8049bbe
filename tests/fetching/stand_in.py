"""The SEC's and SET's sites on loopback, with the paths, forms and answers that settfex documents."""

import io
import json
import socket
import struct
import threading
import time
from dataclasses import dataclass, field
from datetime import date
from html import escape
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, unquote, urlsplit
from zipfile import ZipFile, ZipInfo

# The real pages link to the real host in full.
DOWNLOAD = "https://market.sec.or.th/public/idisc/Download?FILEID="
ROWS_BEFORE_VIEW_MORE = 10
HTML = {"Content-Type": "text/html; charset=utf-8"}
DEAD_LINK = (200, HTML, "<p>ไม่พบไฟล์ที่ระบุ</p>".encode())
RESET = object()
WORDS = {
    "en": {
        "statements": "Finanacial Statements ( {} record(s) found)",
        "ratios": "Key Financial Ratio ( {} record(s) found)",
        "statements_header": ("Name", "Year", "Status", "Type", "Period", "As Of", "Details"),
        "ratios_header": ("Name", "Business Type", "Type", "Period", "Year", "As Of", "Details"),
    },
    "th": {
        "statements": "งบการเงิน (จำนวนรายการที่พบ {} รายการ)",
        "ratios": "รายงานอัตราส่วนที่มีนัยสำคัญทางการเงิน (จำนวนรายการที่พบ {} รายการ)",
        "statements_header": ("ชื่อ", "ประจำปี", "ประเภทงบ", "ชนิดงบ", "งวด", "สิ้นสุดวันที่", "รายละเอียด"),
        "ratios_header": ("ชื่อ", "ประเภทธุรกิจ", "ชนิดงบ", "งวด", "ประจำปี", "สิ้นสุดวันที่", "รายละเอียด"),
        **{"Company": "เดี่ยว", "Consolidated": "รวม", "Company & Consolidated": "เดี่ยว + รวม", "Year": "งบปี"},
        **{f"Q{number}": f"ไตรมาสที่  {number}" for number in (1, 2, 3)},
        "Data not found": "ไม่พบข้อมูล",
    },
}


def zipped(members, saved=(1980, 1, 1)):
    file = io.BytesIO()
    with ZipFile(file, "w") as archive:
        for name, data in members.items():
            archive.writestr(ZipInfo(name, (*saved, 12, 0, 0)), data)
    return file.getvalue()


@dataclass
class Filed:
    end: date
    file_id: str
    data: bytes
    bases: tuple = ("Company", "Consolidated")
    link: str | None = None
    file_name: str = "FINANCIAL_STATEMENTS.zip"
    langs: tuple = ("th", "en")

    @property
    def period(self):
        return "Year" if self.end.month == 12 else f"Q{self.end.month // 3}"


def filed(end, day, data, time_of_day="170000", **options):
    return Filed(end, f"dat/news/{day:%Y%m}/0737FIN{day:%d%m%Y}{time_of_day}0001E.zip", data, **options)


@dataclass
class Issuer:
    name: str
    filings: list = field(default_factory=list)
    industry: str = "SERVICE"
    sector: str = "COMM"
    form: str = "6"
    market_caps: dict = field(default_factory=lambda: {"2024-12-30": 5e9, "2025-06-13": 6e9})
    business_types: dict = field(default_factory=dict)
    """By the end of each period for which it reported its key ratios."""


@dataclass
class Request:
    method: str
    path: str
    query: dict
    body: bytes
    cookie: str | None
    at: float

    @property
    def text(self):
        return f"{self.path} {self.query} {unquote(self.body.decode())}"


class Server:
    """Answers with `answer`, unless the request holds a key of `faults`: (status, headers, body), or a function."""

    def __init__(self):
        self.requests, self.faults = [], {}
        server = self

        class Handler(BaseHTTPRequestHandler):
            def handle_request(self):
                url, body = urlsplit(self.path), self.rfile.read(int(self.headers.get("Content-Length", 0)))
                query, cookie = dict(parse_qsl(url.query)), self.headers.get("Cookie")
                request = Request(self.command, unquote(url.path), query, body, cookie, time.monotonic())
                server.requests.append(request)
                fault = next((fault for key, fault in server.faults.items() if key in request.text), None)
                if fault is RESET:
                    self.connection.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, struct.pack("ii", 1, 0))
                    self.connection.close()
                    return
                status, headers, data = (fault(request) if callable(fault) else fault) or server.answer(request)
                self.send_response(status)
                for name, value in ({"Content-Length": len(data)} | headers).items():
                    self.send_header(name, value)
                self.end_headers()
                self.wfile.write(data)

            do_GET = do_POST = handle_request

            def log_message(self, *_):
                pass

        self._http = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
        self._http.handle_error = lambda *_: None  # A test may kill its client.
        self.url = f"http://127.0.0.1:{self._http.server_port}"

    def __enter__(self):
        threading.Thread(target=self._http.serve_forever, args=(0.01,), daemon=True).start()
        return self

    def __exit__(self, *_):
        self._http.shutdown()
        self._http.server_close()

    def asked(self, text):
        return [request for request in self.requests if text in request.text]

    def answer(self, request):
        return 404, {}, b""


def as_json(value):
    return 200, {"Content-Type": "application/json"}, json.dumps(value).encode()


class StandIn(Server):
    def __init__(self):
        super().__init__()
        self.issuers = {}

    def answer(self, request):
        path = request.path
        if path == "/en/home":
            return 200, HTML | {"Set-Cookie": "visit=1; Path=/"}, b"<html>SET</html>"
        if path.startswith("/api/set/"):
            return self._exchange(*path.split("/")[3:]) if request.cookie else (403, {}, b"")
        if path == "/public/idisc/api/company/valuebyuniqueId":
            wanted = json.loads(request.body)["content"].upper()
            return as_json(
                [
                    {"Text": issuer.name.upper(), "Value": self.id_of(symbol), "Flag": symbol == wanted}
                    for symbol, issuer in self.issuers.items()
                    if symbol == wanted or wanted in issuer.name.upper()
                ]
            )
        for lang in WORDS:
            if path == f"/public/idisc/{lang}/FinancialReport/FS":
                return self._search(dict(parse_qsl(request.body.decode())), lang)
            if path == f"/public/idisc/{lang}/ViewMore/fs-norm":
                return self._listing(request.query["uniqueIDReference"], int(request.query["dateFrom"][:4]), lang)
        wanted = request.query.get("FILEID") or request.query.get("id")
        for filing in (filing for issuer in self.issuers.values() for filing in issuer.filings):
            if filing.file_id == wanted:
                return 200, {"Content-Type": "application/zip", "Content-Disposition": filing.file_name}, filing.data
        return DEAD_LINK

    def id_of(self, symbol):
        return f"{list(self.issuers).index(symbol) + 1:010}"

    def _exchange(self, _section, symbol, page=None):
        if page is None:
            stocks = [self._security(symbol, issuer) for symbol, issuer in self.issuers.items()]
            warrants = [stock | {"symbol": stock["symbol"] + "-W1", "securityType": "W"} for stock in stocks]
            return as_json({"securitySymbols": stocks + warrants})
        if symbol not in self.issuers:
            return 404, {}, b'{"message": "Invalid Stock Name"}'
        issuer = self.issuers[symbol]
        *past, (today, latest) = [(f"{day}T00:00:00+07:00", cap) for day, cap in sorted(issuer.market_caps.items())]
        pages = {
            "profile": self._security(symbol, issuer) | {"name": issuer.name, "accountForm": issuer.form},
            "highlight-data": {"symbol": symbol, "asOfDate": today, "marketCap": latest},
            "trading-stat": [{"symbol": symbol, "date": day, "period": day[:4], "marketCap": cap} for day, cap in past],
        }
        return as_json(pages[page])

    @staticmethod
    def _security(symbol, issuer):
        names = {"symbol": symbol, "nameEN": issuer.name, "nameTH": f"บริษัท {symbol} จำกัด (มหาชน)"}
        return names | {"market": "SET", "securityType": "S", "industry": issuer.industry, "sector": issuer.sector}

    def _search(self, form, lang):
        if form.get("__VIEWSTATE") != "state":
            return 200, HTML, b'<form><input type="hidden" id="__VIEWSTATE" value="state"></form>'
        since = int(form["ctl00$CPH$BSDateFrom"][-4:])
        return self._listing(form["ctl00$CPH$BsCompany_v"], since, lang, ROWS_BEFORE_VIEW_MORE)

    def _listing(self, issuer_id, since, lang, limit=None):
        issuer, words, era = list(self.issuers.values())[int(issuer_id) - 1], WORDS[lang], 543 * (lang == "th")
        name = escape(issuer.name)

        def day(end):
            return f"{end:%d/%m}/{end.year + era}"

        def section(kind, rows, count):
            header = "".join(f"<th>{text}</th>" for text in words[f"{kind}_header"])
            cells = (
                "".join(f"<td>{words.get(cell, cell)}</td>" for cell in row) for row in rows or [["Data not found"]]
            )
            heading = f'<div class="card-heading">{words[kind].format(count)}</div>'
            return f"{heading}<table><tr>{header}</tr><tr>{'</tr><tr>'.join(cells)}</tr></table>"

        rows = [
            [name, filing.end.year + era, "Audited", basis, filing.period, day(filing.end), link]
            for filing in sorted(issuer.filings, key=lambda filing: filing.end, reverse=True)
            for link in [f'<a href="{escape(filing.link or DOWNLOAD + filing.file_id)}">view</a>']
            for basis in filing.bases
            if filing.end.year >= since and lang in filing.langs
        ]
        shown = rows[:limit]
        if len(shown) < len(rows):
            more = f"/public/idisc/{lang}/ViewMore/fs-norm?uniqueIDReference={issuer_id}&amp;dateFrom={since}0101"
            shown.append([f'<a href="{more}">display all results</a>'])
        link = '<a href="https://market.sec.or.th/ipos/Common/IPOSGetFile.aspx?id=ratios">view</a>'
        ratios = [
            [name, kind, "งบรวม", "3 เดือน", end.year + era, day(end), link]
            for end, kind in issuer.business_types.items()
        ]
        page = section("statements", shown, len(rows)) + section("ratios", ratios, len(ratios)) * bool(limit)
        return 200, HTML, page.encode()
