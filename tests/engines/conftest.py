import pytest
from mixed_input import mixed_input
from support import build


@pytest.fixture(scope="session")
def mixed_folder(tmp_path_factory):
    return mixed_input(tmp_path_factory.mktemp("mixed") / "input")


@pytest.fixture(scope="session")
def duckdb_warehouse(mixed_folder):
    return build(mixed_folder, mixed_folder.with_name("reference.duckdb"), "--skip-invalid")
