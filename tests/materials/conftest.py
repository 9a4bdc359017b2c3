import pytest

from materials import services


@pytest.fixture
def published(db):
    services.load_published_grades()


@pytest.fixture
def engineer(member):
    return member("engineer")


@pytest.fixture
def outsider(member, other_team):
    return member("admin", of=other_team)


@pytest.fixture
def dowel_values():
    return {"density_g_cm3": 0.85, "e0_n_mm2": 14000, "e90_n_mm2": 1000, "fb_n_mm2": 120}


@pytest.fixture
def make_grade(engineer, dowel_values):
    def make(name="Secret oak", user=engineer, category="dowel", properties=dowel_values, **more):
        return services.create_grade(user=user, name=name, category=category, properties=properties, **more)

    return make
