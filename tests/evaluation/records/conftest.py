import pytest

from evaluation.services.series import create_series
from evaluation.services.uploads import upload_files
from tests.evaluation.record_samples import KANAWA, logger_file


@pytest.fixture
def lab(member):
    return member("lab")


@pytest.fixture
def lab_api(api, lab):
    api.force_authenticate(lab)
    return api


@pytest.fixture
def lab_client(client, lab):
    client.force_login(lab, backend="django.contrib.auth.backends.ModelBackend")
    return client


@pytest.fixture
def series(lab):
    return create_series(user=lab, kind="kanawa", code="KN-1", inputs=KANAWA)


@pytest.fixture
def specimens(lab, series):
    """Py 10.8, 12.0 and 13.2: mean 12, sd 1.2."""
    outcomes = upload_files(user=lab, series=series, files=[logger_file(scale) for scale in (0.9, 1, 1.1)])
    series.refresh_from_db()
    return [outcome.specimen for outcome in outcomes]
