import pytest
from priced_companies import write_priced_companies


@pytest.fixture(scope="session")
def priced_folder(tmp_path_factory):
    return write_priced_companies(tmp_path_factory.mktemp("priced"))


@pytest.fixture(scope="session")
def priced(build_once, priced_folder):
    return build_once("priced", priced_folder, "--skip-invalid")
