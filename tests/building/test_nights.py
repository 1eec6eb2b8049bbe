"""A week of scheduled builds: what each tells, and only once."""

import os
from datetime import date

from nights import CHANGES, JUNE, SEPTEMBER, Market, sheet
from support import query, run

from thai_ratios.readers.files import find_files


def test_a_week_of_nights(tmp_path):
    market, warehouse = Market(tmp_path / "input"), tmp_path / "ratios.duckdb"

    def night(*flags):
        return run("build", "--input", market.write(), "--output", warehouse, "--skip-invalid", *flags)

    def built_at():
        return query(warehouse, "select built_at from marts.build_info")[0][0]

    monday = night()
    assert (monday.returncode, query(warehouse, CHANGES)) == (0, []), monday.stderr
    assert "1 new error" in monday.stderr and "lots" in monday.stderr
    first_built = built_at()

    expected = market.eventful_night()
    tuesday = night("--strict")
    assert tuesday.returncode == 6, tuesday.stderr
    assert query(warehouse, CHANGES) == expected
    heading, lost, broken, error = tuesday.stderr.splitlines()
    assert heading == "warning: 1 company lost, 1 covenant newly broken, 1 new error."
    assert lost == "  LEAVER is gone. It had statements up to 2025-03-31."
    assert broken == (
        '  ALPHA breaks its covenant "Gearing" in its consolidated statements for 2025-06-30: '
        "the value is 2.005, and must be <= 2."
    )
    assert error.startswith("  statement_lines.csv, row 2") and '"more"' in error
    assert "    3 periods gained: ALPHA, BAD, BETA\n" in tuesday.stdout
    [(english, thai)] = query(
        warehouse, "select message, message_th from marts.changes where kind = 'figures_restated' and symbol = 'ALPHA'"
    )
    assert "net_profit" in english and "for 3 months. It went from 7 baht to 7.50 baht." in english
    assert "31 มี.ค. 2568" in thai and "เปลี่ยนจาก 7 บาท เป็น 7.50 บาท" in thai
    first_seen = "select source_row, first_seen_at from marts.findings where severity = 'error' order by 1"
    seen = [(2, built_at()), (3, first_built)]
    assert query(warehouse, first_seen) == seen

    wednesday = night("--strict")
    assert (wednesday.returncode, wednesday.stderr) == (0, "") and "is up to date" in wednesday.stdout
    assert query(warehouse, CHANGES) == expected

    # The breach goes on, and the error is put in other words.
    market.rows.append(sheet("ALPHA", SEPTEMBER, 300))
    market.row("BAD", JUNE)["total_liabilities"] = "still more"
    thursday = night("--strict")
    assert (thursday.returncode, thursday.stderr) == (0, "")
    assert query(warehouse, CHANGES) == [("period_gained", "ALPHA", SEPTEMBER)]
    assert query(warehouse, first_seen) == seen
    due = "select symbol, next_period_end, next_filing_due from marts.latest_periods where symbol < 'E' order by 1"
    assert query(warehouse, due) == [
        # 28 February 2026 is a Saturday.
        ("ALPHA", date(2025, 12, 31), date(2026, 3, 2)),
        ("BAD", SEPTEMBER, date(2025, 11, 14)),
        ("BETA", SEPTEMBER, date(2025, 11, 14)),
        ("DELTA", JUNE, date(2025, 8, 14)),
    ]

    before = warehouse.read_bytes()
    market.rows = [row for row in market.rows if row["symbol"] in ("ALPHA", "BETA", "GAMMA")]
    friday = night("--force")
    assert friday.returncode == 1 and warehouse.read_bytes() == before
    assert "lose 4 of the 7 companies" in friday.stderr and "--allow-losses" in friday.stderr

    saturday = night("--allow-losses")
    assert saturday.returncode == 0 and saturday.stderr.startswith("warning: 4 companies lost.")

    # With other options, fewer companies are no surprise.
    market.rows = [row for row in market.rows if row["symbol"] == "GAMMA"]
    sunday = night("--first-reported")
    assert sunday.returncode == 0 and sunday.stderr.startswith("warning: 2 companies lost.")


def test_a_file_that_was_only_touched_has_not_changed(tmp_path):
    touched, edited, removed = find_files(Market(tmp_path).write())
    edited.path.write_bytes(edited.path.read_bytes().replace(b"Gearing", b"gEARING"))
    removed.path.unlink()
    for file in (touched, edited):
        os.utime(file.path, ns=(0, file.modified + 10**9))
    assert [file.has_changed() for file in (touched, edited, removed)] == [False, True, True]
