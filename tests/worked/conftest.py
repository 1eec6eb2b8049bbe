import pytest

from worked import cases, steady, twins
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
