import io
import os
import re
import subprocess
import sys

import pytest

from accounts.models import ApiToken, Team, User
from shiguchi.cli import main
from tests.conftest import PASSWORD


@pytest.fixture
def run(db, capsys, monkeypatch):
    monkeypatch.delenv("SHIGUCHI_PASSWORD", raising=False)

    def command(*argv, stdin=f"{PASSWORD}\r\n", terminal=False):
        stream = io.StringIO(stdin)
        stream.isatty = lambda: terminal
        monkeypatch.setattr(sys, "stdin", stream)
        try:
            status = main(list(argv))
        except SystemExit as stop:
            status = stop.code
        return status, *capsys.readouterr()

    return command


def test_a_script_sets_up_a_team_and_calls_the_api(run, api):
    assert run("create-user", "boss", "--team", "Lab", "--site-admin")[:2] == (0, "")
    assert run("create-user", "robot", "--team", "Lab", "--role", "lab", "--no-password")[0] == 0
    boss, robot = User.objects.order_by("pk")
    assert boss.check_password(PASSWORD)
    assert (boss.is_superuser, boss.is_staff, boss.memberships.get().role) == (True, True, "admin")
    assert (robot.is_superuser, robot.has_usable_password()) == (False, False)
    status, output, errors = run("create-token", "robot", "--days", "2")
    assert (status, errors) == (0, "")
    reply = api.get("/api/v1/teams/", HTTP_AUTHORIZATION=f"Bearer {output.strip()}")
    assert [(team["name"], team["role"]) for team in reply.json()["results"]] == [("Lab", "lab")]
    assert ApiToken.objects.get().expires_at is not None


def test_the_password_comes_from_the_environment_unless_stdin_is_asked_for(run, monkeypatch):
    monkeypatch.setenv("SHIGUCHI_PASSWORD", "from-the-environment")
    run("create-user", "a")
    run("create-user", "b", "--password-stdin")
    assert User.objects.get(username="a").check_password("from-the-environment")
    assert User.objects.get(username="b").check_password(PASSWORD)


def test_a_terminal_is_asked_twice(run, monkeypatch):
    answers = iter([PASSWORD, "a slip", PASSWORD, PASSWORD])
    monkeypatch.setattr("getpass.getpass", lambda *prompt: next(answers))
    assert "differ" in run("create-user", "a", stdin="", terminal=True)[2]
    run("create-user", "a", stdin="", terminal=True)
    assert User.objects.get().check_password(PASSWORD)


def test_teams_of_one_name_are_told_apart_by_id(run, team):
    twin = Team.objects.create(name=team.name)
    assert f"{team.pk}, {twin.pk}" in run("create-user", "a", "--team", team.name, "--role", "lab")[2]
    run("create-user", "a", "--team", str(twin.pk), "--role", "lab")
    assert twin.memberships.get().user.username == "a"


@pytest.mark.parametrize(
    ("argv", "status", "cause"),
    [
        (["create-user", "Taken"], 1, "exists already"),
        (["create-user", "a b"], 1, "valid username"),
        (["create-user", "\udcff"], 2, "printable"),
        (["create-user", "a", "--role", "lab"], 2, "needs --team"),
        (["create-user", "a", "--team", "Timber lab"], 1, "give --role"),
        (["create-user", "a", "--team", "Timber lab", "--role", "boss"], 1, "viewer, engineer, lab, admin"),
        (["create-user", "a", "--team", "Timbre lab", "--role", "lab"], 1, "no team 'Timbre lab'"),
        (["create-user", "a", "--team", "9" * 5000], 1, "no team with the id"),
        (["create-user", "a", "--team", "x" * 201], 1, "at most 200"),
        (["create-token", "nobody"], 1, "no user 'nobody'"),
        (["create-token", "gone"], 1, "deactivated"),
        (["create-token", "taken", "--days", "0"], 2, "between 1 and"),
        (["create-token", "taken", "--name", "x" * 101], 1, "at most 100"),
    ],
)
def test_a_refusal_names_its_cause_and_leaves_nothing(run, team, argv, status, cause):
    User.objects.bulk_create([User(username="taken"), User(username="gone", is_active=False)])
    got, output, errors = run(*argv)
    assert (got, output) == (status, "")
    assert cause in errors
    assert (User.objects.count(), Team.objects.count(), ApiToken.objects.count()) == (2, 1, 0)


@pytest.mark.parametrize(
    ("stdin", "cause"), [("", "No password"), ("short\n", "too short"), ("\udcff", "UTF-8")]
)
def test_a_bad_password_makes_no_user(run, stdin, cause):
    status, _, errors = run("create-user", "a", stdin=stdin)
    assert (status, User.objects.count()) == (1, 0)
    assert cause in errors


def test_the_commands_start_from_an_empty_data_directory(tmp_path):
    environment = {"SHIGUCHI_DATA_DIR": str(tmp_path / "new"), "DJANGO_SETTINGS_MODULE": "shiguchi.settings"}

    def shiguchi(*argv):
        command = [sys.executable, "-m", "shiguchi", *argv]
        return subprocess.check_output(
            command, env=os.environ | environment | {"DATABASE_URL": ""}, text=True
        )

    output = shiguchi("create-user", "robot", "--team", "Lab", "--no-password") + shiguchi(
        "create-token", "robot"
    )
    assert re.fullmatch(r"shg_[0-9a-f]{64}\n", output)
