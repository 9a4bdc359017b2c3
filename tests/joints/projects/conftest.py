import pytest

from joints.services.projects import create_project
from joints.services.saved_checks import save_check
from materials.services import create_grade
from tests.joints.schedule_samples import SPLICE


@pytest.fixture
def engineer(member):
    return member("engineer")


@pytest.fixture
def project(engineer):
    return create_project(user=engineer, name="Community hall")


@pytest.fixture
def save(engineer, project):
    """`save("J1", demand_kn=12)` saves the tested splice, with the inputs given."""

    def make(mark="J1", **inputs):
        inputs = {**SPLICE, "demand_kn": 12, **inputs}
        return save_check(user=engineer, project=project, kind="kanawa", inputs=inputs, mark=mark)

    return make


@pytest.fixture
def saved(save):
    return save()


@pytest.fixture
def make_grade():
    def make(user, team=None):
        values = {"fc_n_mm2": 20, "ft_n_mm2": 15, "fb_n_mm2": 25, "fs_n_mm2": 2, "e0_n_mm2": 8000}
        return create_grade(user=user, team=team, category="sawn", name="Lot 1", properties=values)

    return make


@pytest.fixture
def log_in(api, client):
    def use(user):
        api.force_authenticate(user)
        client.force_login(user, backend="django.contrib.auth.backends.ModelBackend")

    return use


@pytest.fixture(autouse=True)
def _as_the_engineer(log_in, engineer):
    log_in(engineer)
