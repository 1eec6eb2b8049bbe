"""The one way out to the two sites.

settfex knows the sites' forms and answers, but has their addresses built in, follows redirects anywhere, and meets
a refusal by taking new cookies and asking again. So while a fetch runs, all of its requests are sent from here.
"""

import asyncio
import inspect
import os
import re
import time
from collections.abc import Coroutine, Iterator
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass
from typing import Any, TypeVar
from urllib.parse import urljoin, urlsplit

from curl_cffi import CurlECode, CurlError, CurlOpt, requests
from settfex.exceptions import FetchError
from settfex.services.sec.constants import SEC_BASE_URL
from settfex.services.set.constants import SET_BASE_URL
from settfex.utils.data_fetcher import AsyncDataFetcher, FetcherConfig
from settfex.utils.parsing import looks_like_block_page
from settfex.utils.session_manager import WARMUP_URLS

from thai_ratios.errors import UserError
from thai_ratios.fetching import UnknownLibrary

Answer = TypeVar("Answer")

RETRIES = 2
MAX_REDIRECTS = 3
MAX_FAILURES_IN_A_ROW = 10
MAX_RESETS_IN_A_ROW = 3
# A firewall refuses in this way too, so the request is not sent again.
RESETS = {CurlECode.RECV_ERROR, CurlECode.SEND_ERROR, CurlECode.GOT_NOTHING, CurlECode.HTTP2_STREAM}
MAX_BYTES = 200_000_000
REFUSALS = {401, 403, 407, 429, 451, 452}
# Ordinary pages load these vendors' scripts too, but are far longer than a challenge.
MAX_CHALLENGE_BYTES = 16_000
CHALLENGE = re.compile(
    rb"bm-verify|/_sec/verify|incapsula|captcha|challenge-platform|just a moment|access denied|request rejected"
    rb"|verify (that )?you are (a )?human",
    re.IGNORECASE,
)
# All that settfex 0.26 tells its private `_make_request`. Anything more would be lost on the way.
REQUEST_PARAMETERS = ["self", "url", "headers", "method", "json_body", "data"]
# The retries are made here, where a refusal can be told from a fault.
CONFIG = FetcherConfig(max_retries=0, timeout=180)


class Failed(Exception):
    """One file or answer could not be had. The rest goes on."""

    def __init__(self, cause: str, status: int | None = None) -> None:
        super().__init__(cause)
        self.status = status


class NotFound(Failed):
    """The site says that there is no such thing. When it is struggling, it says so of files that exist."""


class Stopped(UserError):
    """A site has refused us, or has stopped answering. Nothing more is asked."""

    exit_status = 5


@dataclass
class _Site:
    name: str
    domain: str
    mirror: str | None
    warm_up: str | None = None
    failures: int = 0
    resets: int = 0

    def address_of(self, url: str) -> str | None:
        """Where a link is to be asked, or None if it is not this site's."""
        parts = urlsplit(url)
        if self.mirror and f"{url}/".startswith(f"{self.mirror}/"):
            return url
        if parts.scheme not in ("http", "https") or not re.fullmatch(rf"([\w-]+\.)*{self.domain}", parts.netloc):
            return None
        return self.mirror + parts.path + f"?{parts.query}" * bool(parts.query) if self.mirror else url


def _site(name: str, home: str, warm_up: str | None = None) -> _Site:
    variable = f"THAI_RATIOS_{name.split()[-1]}_URL"
    mirror = os.environ.get(variable, "").strip().rstrip("/")
    if mirror and not re.fullmatch(r"https?://[^\s/?#]+[^\s?#]*", mirror):
        raise UserError(f"{variable} must be an address such as http://127.0.0.1:8000, not {mirror!r}.")
    return _Site(name, re.escape(urlsplit(home).netloc.split(".", 1)[1]), mirror or None, warm_up)


def _refusal(response: Any) -> str | None:
    status, body = response.status_code, response.content
    if status in REFUSALS or (status == 503 and "retry-after" in response.headers):
        wait = re.fullmatch(r"\d{1,9}", response.headers.get("retry-after") or "")
        return f"HTTP {status}" + (f", asking us to wait {wait[0]} seconds" if wait else "")
    is_content = body.lstrip().startswith((b"PK", b"{", b"[")) or b"__VIEWSTATE" in body or b"card-heading" in body
    if looks_like_block_page(body) or (len(body) <= MAX_CHALLENGE_BYTES and not is_content and CHALLENGE.search(body)):
        return "a page that blocks or challenges programs"
    return None


class Sites:
    def __init__(self, pause: float) -> None:
        self._pause = pause
        self._sec, self._set = _site("The SEC", SEC_BASE_URL), _site("SET", SET_BASE_URL, WARMUP_URLS["set"][0])
        self._asking = self._sec
        self._session: Any = requests.Session(curl_options={CurlOpt.MAXFILESIZE_LARGE: MAX_BYTES})
        self._loop = asyncio.new_event_loop()
        # `_ask` raises every error. The loop would only print Ctrl-C again, as an unfinished task's traceback.
        self._loop.set_exception_handler(lambda *_: None)
        self._last_answered = -float("inf")
        self._stopped: Stopped | None = None
        self._failed: Failed | None = None
        self._is_asked = False

    def close(self) -> None:
        self._session.close()
        self._loop.close()

    def ask_sec(self, question: Coroutine[Any, Any, Answer]) -> Answer:
        return self._ask(self._sec, question)

    def ask_set(self, question: Coroutine[Any, Any, Answer]) -> Answer:
        return self._ask(self._set, question)

    def _ask(self, site: _Site, question: Coroutine[Any, Any, Answer]) -> Answer:
        """Runs a call of settfex. It wraps or swallows what its requests raise, so that is kept and raised here.

        The call reaches only this site. From 0.29, settfex would ask SET for a file that the SEC did not give.
        """
        self._asking, self._failed, self._is_asked = site, None, False
        try:
            answer = self._loop.run_until_complete(question)
        except (FetchError, ValueError) as error:
            raise self._stopped or self._failed or _in_our_words(error) from None
        if self._stopped:
            raise self._stopped
        if not self._is_asked:
            # The answer came by another way than ours, with no pause.
            raise UnknownLibrary
        return answer

    def request(self, url: str, headers: dict[str, str], method: str, **body: Any) -> Any:
        site, self._is_asked = self._asking, True
        try:
            for _ in range(MAX_REDIRECTS + 1):
                if not (address := site.address_of(url)):
                    raise Failed(f"its link leads to another host, {urlsplit(url).netloc}, and was not followed")
                if site.warm_up:
                    # SET's pages set the cookies that its data needs. The home page is opened once, and never again.
                    home, site.warm_up = site.warm_up, None
                    with suppress(Failed):
                        self.request(home, {}, "GET")
                    self._failed = None
                response = self._with_retries(site, address, headers, method, body)
                if response.status_code not in (301, 302, 303, 307, 308) or "location" not in response.headers:
                    return response
                url = urljoin(address, response.headers["location"])
                if response.status_code < 307:
                    method, body = "GET", {}
            raise Failed("the site redirects without end")
        except Failed as failure:
            self._failed = failure
            raise

    def _with_retries(self, site: _Site, url: str, headers: dict[str, str], method: str, body: dict[str, Any]) -> Any:
        for attempt in range(RETRIES + 1):
            if self._stopped:
                raise self._stopped
            time.sleep(max(0.0, self._last_answered + self._pause * 3**attempt - time.monotonic()))
            try:
                response = self._session.request(
                    method,
                    url,
                    headers=headers,
                    timeout=(30, CONFIG.timeout),
                    impersonate=CONFIG.browser_impersonate,
                    allow_redirects=False,
                    **body,
                )
            except CurlError as error:
                failure = Failed(
                    "no whole answer came: " + re.sub(r"^.*?curl: \(\d+\) |\.? See http.*", "", str(error))
                )
                if error.code in RESETS or "reset" in str(failure):
                    site.resets += 1
                    break
                continue
            finally:
                self._last_answered = time.monotonic()
            if refusal := _refusal(response):
                self._stopped = Stopped(
                    f"{site.name} refused us with {refusal}, so fetch has stopped. Asking again soon can prolong a "
                    "block: wait some hours, or download the zips in a browser and put them in filings/ as they are."
                )
                raise self._stopped
            if response.status_code < 500:
                site.failures = site.resets = 0
                return response
            failure = Failed(f"the site answered HTTP {response.status_code}", response.status_code)
        site.failures += 1
        if site.failures >= MAX_FAILURES_IN_A_ROW or site.resets >= MAX_RESETS_IN_A_ROW:
            self._stopped = Stopped(
                f"{site.name} failed {site.failures} times in a row, so fetch has stopped: {failure}."
            )
        raise failure


def _in_our_words(error: Exception) -> Failed:
    status = getattr(error, "status_code", None)
    if status not in (None, 200):
        return (NotFound if status == 404 else Failed)(f"the site answered HTTP {status}", status)
    if getattr(error, "matched_marker", None):
        return NotFound("the link is dead, or the site is struggling: it answered that there is no such file")
    if getattr(error, "body", None):
        return Failed("the site answered with a web page")
    return Failed("the answer was not understood: " + re.split(r"\. |\n| — ", str(error))[0][:200])


@contextmanager
def open_sites(pause: float) -> Iterator[Sites]:
    send = getattr(AsyncDataFetcher, "_make_request", None)
    if send is None or list(inspect.signature(send).parameters) != REQUEST_PARAMETERS:
        raise UnknownLibrary
    with closing(Sites(pause)) as sites:

        async def make_request(_: object, url: str, headers: dict[str, str], **how: Any) -> Any:
            return sites.request(
                url, headers, how.get("method", "GET"), json=how.get("json_body"), data=how.get("data")
            )

        AsyncDataFetcher._make_request = make_request
        try:
            yield sites
        finally:
            AsyncDataFetcher._make_request = send
