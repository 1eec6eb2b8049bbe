import pytest
from support import PROJECT, read_csv

from worked import calendars, cases, doubts, steady, suspects, twins
from worked.folder import Folder, Results


@pytest.fixture(scope="session")
def worked(build_once, tmp_path_factory):
    folder = Folder()
    for companies in (cases, steady, twins):
        companies.add_to(folder)
    return Results(build_once("worked", folder.write(tmp_path_factory.mktemp("worked"))))


@pytest.fixture(scope="session")
def worked_in_march(build_once, tmp_path_factory):
    folder = Folder()
    cases.add_to(folder)
    return Results(build_once("worked_march", folder.write(tmp_path_factory.mktemp("march")), "--as-of", "2025-03-01"))


@pytest.fixture(scope="session")
def untidy(build_once, tmp_path_factory):
    folder = Folder()
    for companies in (calendars, suspects):
        companies.add_to(folder)
    add_real_short_years(folder)
    path = folder.write(tmp_path_factory.mktemp("untidy"))
    calendars.write_sources(path)
    return Results(build_once("worked_untidy", path))


@pytest.fixture(scope="session")
def doubtful(build_once, tmp_path_factory):
    return Results(build_once("worked_doubtful", doubts.write(tmp_path_factory.mktemp("doubtful")), "--skip-invalid"))


def add_real_short_years(folder):
    """They have lines only where ../shared is at hand, and share a build with the rest."""
    years = {"TRUE": ("2023-03-01", "2023-12-31"), "GULF": ("2025-04-01", "2025-12-31")}
    for symbol, (start, end) in years.items():
        folder.company(symbol, fiscal_year_end_month=12)
        folder.add("fiscal_years", symbol=symbol, start=start, end=end)
    for path in (PROJECT.parent / "shared" / "data" / "factsheets" / "input").glob("statement_lines*"):
        folder.files["statement_lines_real"] += [row for row in read_csv(path) if row["symbol"] in years]
