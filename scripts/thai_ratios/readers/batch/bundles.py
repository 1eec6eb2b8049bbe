"""Turns filings into a few Parquet files. Each file's reading is kept, and so is each bundle of them."""

import zlib
from collections import defaultdict
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

from thai_ratios.cache import cache_home
from thai_ratios.progress import progress_bar
from thai_ratios.readers.batch.cache import Cache
from thai_ratios.readers.batch.pool import Workers, usable_cores
from thai_ratios.readers.batch.readings import Reading
from thai_ratios.readers.files import InputFile
from thai_ratios.readers.scratch import Scratch, parquet_source

# Few enough for DuckDB to read at once, and enough that one new filing leaves nearly all as they were.
BUNDLES, BUNDLES_OF_A_MARKET = 32, 128
FILES_OF_A_MARKET = 10_000


def read_filings(files: list[InputFile], scratch: Scratch) -> tuple[Reading, str | None]:
    """Everything that was read but the lines, and the source to select those from."""
    cache, workers = Cache(cache_home() / "readings"), Workers()
    keys = {file.name: cache.key(file.name, file.sha256) for file in files}
    whole, paths = Reading(), []

    def read(file: InputFile) -> Reading:
        if (reading := cache.get(keys[file.name])) is None:
            reading = workers.read(file)
            cache.put(keys[file.name], reading)
        return reading

    def add(bundle: Reading) -> None:
        whole.take_in(bundle)
        if bundle.lines:
            # A copy, since another build may prune the cache while this one runs.
            paths.append(scratch.new_path(".parquet"))
            paths[-1].write_bytes(bundle.lines)

    changed = {}
    for members in _grouped(files):
        key = cache.key([keys[file.name] for file in members])
        if bundle := cache.get(key):
            add(bundle)
        else:
            changed[key] = members

    if changed:
        with ExitStack() as stack:
            # One more than the cores, as each worker rests while its answer is put away.
            threads = stack.enter_context(ThreadPoolExecutor(usable_cores() + 1))
            stack.callback(workers.close)
            stack.callback(threads.shutdown, wait=False, cancel_futures=True)
            advance = stack.enter_context(progress_bar("Reading filings", sum(map(len, changed.values())), "files"))
            for key, readings in [(key, threads.map(read, members)) for key, members in changed.items()]:
                bundle = _bundled(readings, scratch, advance)
                cache.put(key, bundle)
                add(bundle)
    cache.renew()
    cache.prune()
    return whole, parquet_source(*paths) if paths else None


def _grouped(files: list[InputFile]) -> list[list[InputFile]]:
    """A company's filings stay together, as they share their labels."""
    groups = defaultdict(list)
    count = BUNDLES if len(files) < FILES_OF_A_MARKET else BUNDLES_OF_A_MARKET
    for file in files:
        company = file.name.split("/")[1].split("_")[0]
        groups[zlib.crc32(company.encode()) % count].append(file)
    return list(groups.values())


def _bundled(readings: Iterable[Reading], scratch: Scratch, advance: Callable[[], object]) -> Reading:
    bundle, text = Reading(), scratch.new_path(".csv")
    with text.open("wb") as file:
        for reading in readings:
            bundle.take_in(reading)
            if reading.columns:
                if not bundle.columns:
                    bundle.columns = reading.columns
                    file.write(",".join(reading.columns).encode() + b"\r\n")
                assert reading.columns == bundle.columns
                file.write(zlib.decompress(reading.lines))
            advance()
    if bundle.columns:
        stored = scratch.csv_as_parquet(text, bundle.columns)
        bundle.lines = stored.read_bytes()
        stored.unlink()
    return bundle
