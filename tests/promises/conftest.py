import shutil

import pytest
from support import build


@pytest.fixture(scope="session")
def todays_warehouse(released_input, released_warehouse):
    """Today's build of the release's input folder, over the release's warehouse, as after an upgrade."""
    return build(released_input, shutil.copy(released_warehouse, released_warehouse.with_name("today.duckdb")))


@pytest.fixture(params=["released_warehouse", "todays_warehouse"])
def either_warehouse(request, release):
    return request.getfixturevalue(request.param)
