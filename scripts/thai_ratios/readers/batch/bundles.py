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


def read_filings(files: list[InputFile], scratch: Scratch) -> tuple[Reading, dict[str, str]]:
    """Everything that was read but the lines, and for each table of those, the source to select it from."""
    cache, workers = Cache(cache_home() / "readings"), Workers()
    keys = {file.name: cache.key(file.name, file.sha256) for file in files}
    whole, paths = Reading(), defaultdict(list)

    def read(file: InputFile) -> Reading:
        if (reading := cache.get(keys[file.name])) is None:
            reading = workers.read(file)
            cache.put(keys[file.name], reading)
        return reading

    def add(bundle: Reading) -> None:
        whole.take_in(bundle)
        for table, lines in bundle.lines.items():
            # A copy, since another build may prune the cache while this one runs.
            paths[table].append(scratch.new_path(".parquet"))
            paths[table][-1].write_bytes(lines)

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
    return whole, {table: parquet_source(*parts) for table, parts in paths.items()}


def _grouped(files: list[InputFile]) -> list[list[InputFile]]:
    """A company's filings stay together, as they share their labels."""
    groups = defaultdict(list)
    count = BUNDLES if len(files) < FILES_OF_A_MARKET else BUNDLES_OF_A_MARKET
    for file in files:
        company = file.name.split("/")[1].split("_")[0]
        groups[zlib.crc32(company.encode()) % count].append(file)
    return list(groups.values())


def _bundled(readings: Iterable[Reading], scratch: Scratch, advance: Callable[[], object]) -> Reading:
    bundle, texts = Reading(), {}
    for reading in readings:
        bundle.take_in(reading)
        for table, columns in reading.columns.items():
            if table not in texts:
                bundle.columns[table], texts[table] = columns, scratch.new_path(".csv")
                texts[table].write_bytes(",".join(columns).encode() + b"\r\n")
            assert columns == bundle.columns[table]
            with texts[table].open("ab") as file:
                file.write(zlib.decompress(reading.lines[table]))
        advance()
    for table, text in texts.items():
        stored = scratch.csv_as_parquet(text, bundle.columns[table])
        bundle.lines[table] = stored.read_bytes()
        stored.unlink()
    return bundle
