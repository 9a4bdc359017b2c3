import pytest

from tests.operations.sites import Site


@pytest.fixture(scope="session")
def new_site(tmp_path_factory):
    """The sites share one folder of static files, since compressing those takes seconds."""
    static = tmp_path_factory.mktemp("static")

    def make(**variables):
        folder = tmp_path_factory.mktemp("site")
        (folder / "static").symlink_to(static)
        return Site(folder, **variables)

    return make
