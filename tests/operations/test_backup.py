import hashlib
import io
import json
import random
import sqlite3
from contextlib import ExitStack, closing
from zipfile import ZipFile

import pytest
from django.core.management import CommandError

from shiguchi.backup.archive import Reader
from shiguchi.backup.load import check_backup
from shiguchi.cli import main
from tests.operations.sample_site import Api, fill, read
from tests.operations.sites import HAS_POSTGRESQL, scratch_database

# Through the ORM, so that it shares nothing with the code under test.
EVERY_ROW = """
import json
from django.apps import apps
def plain(value):
    return bytes(value).hex() if isinstance(value, bytes | memoryview) else repr(value)
print(json.dumps({
    model._meta.label: list(model._base_manager.order_by("pk").values())
    for model in apps.get_models(include_auto_created=True)
    if model._meta.label not in ("sessions.Session", "web.RequestCount")
}, default=plain))
"""
NEW_TEAM = (
    "from accounts.models import Team; team = Team.objects.create(name='x'); print(team.pk); team.delete()"
)
WRITE_DURING_BACKUP = """
import sys, threading
from accounts.models import Team, User
from shiguchi.backup import archive, dump
def write():
    user = User.objects.create(username="late")
    Team.objects.create(name="Late").memberships.create(user=user, role="admin")
def add_table(self, name, *others, original=archive.Writer.add_table):
    original(self, name, *others)
    if name == "accounts_membership":
        writer = threading.Thread(target=write)
        writer.start()
        writer.join()
archive.Writer.add_table = add_table
dump.dump_site(sys.stdout.buffer)
assert User.objects.filter(username="late").exists()
"""
# Nothing in the sample site gives these a row.
MAY_BE_EMPTY = {"accounts.FirstAdminLink", "accounts.User_groups", "accounts.User_user_permissions"}


@pytest.fixture(scope="module")
def empty_site(new_site):
    """Makes sites on the database that the suite runs on."""
    with ExitStack() as stack:
        yield lambda: new_site(DATABASE_URL=stack.enter_context(scratch_database()) if HAS_POSTGRESQL else "")


@pytest.fixture(scope="module")
def source(new_site):
    """Always on SQLite, and backed up while it serves."""
    site = new_site()
    with site.starting() as server:
        assert server.url
        site.token = fill(site, server)
        site.replies = read(Api(server, site.token))
        site.last_team = int(site.python(NEW_TEAM))
        site.backup = site.folder / "backup.zip"
        site.run("backup", site.backup)
    site.rows = rows_of(site)
    return site


def rows_of(site):
    return json.loads(site.python(EVERY_ROW))


def altered(backup, change):
    """A copy, after `change(manifest, members)`."""
    with ZipFile(backup) as original:
        members = {name: original.read(name) for name in original.namelist()}
    manifest = json.loads(members.pop("manifest.json"))
    change(manifest, members)
    with ZipFile(copy := io.BytesIO(), "w") as target:
        for name, content in (members | {"manifest.json": json.dumps(manifest)}).items():
            target.writestr(name, content)
    return copy.getvalue()


def test_the_sample_site_has_a_row_in_every_table(source):
    own = ("accounts.", "materials.", "evaluation.", "joints.")
    assert {name for name, rows in source.rows.items() if name.startswith(own) and not rows} <= MAY_BE_EMPTY


def test_a_site_moves_whole_and_back(source, empty_site, new_site):
    target = empty_site()
    target.run("restore", source.backup)
    assert rows_of(target) == source.rows
    assert int(target.python(NEW_TEAM)) == source.last_team + 1

    back = new_site()
    back.run("restore", "-", stdin=target.run("manage", "shell", "--no-imports", "-c", WRITE_DURING_BACKUP))
    assert rows_of(back) == source.rows

    with target.starting() as server:
        assert read(Api(server, source.token)) == source.replies
        assert server.log_in("試験室").status_code == 302
    status, _output, message = target.attempt("restore", "-", stdin=source.backup.read_bytes())
    assert (status, "is not empty" in message) == (1, True)
    assert "late" in {user["username"] for user in rows_of(target)["accounts.User"]}


def test_a_site_with_only_the_library_is_replaced_whole_or_not_at_all(source, empty_site):
    def lose_the_teams(manifest, members):
        members["tables/accounts_team.jsonl"] = b""
        manifest["tables"]["accounts_team"]["sha256"] = hashlib.sha256(b"").hexdigest()

    target = empty_site()
    target.python(
        "from django.core.management import call_command as run; run('migrate'); run('load_library')"
    )
    before = rows_of(target)
    status, _output, message = target.attempt("restore", "-", stdin=altered(source.backup, lose_the_teams))
    assert (status, message.count("\n")) == (1, 1), message
    assert rows_of(target) == before
    target.run("restore", source.backup)
    assert rows_of(target) == source.rows


def test_a_backup_of_earlier_tables_is_migrated_forward(new_site, empty_site):
    old = new_site()
    old.run("manage", "migrate", "accounts", "0001")
    with closing(sqlite3.connect(old.folder / "shiguchi.sqlite3")) as database, database:
        database.execute("INSERT INTO accounts_team VALUES (7, 'Old', '2026-01-02 03:04:05.000006')")
    backup = old.run("backup", "-")
    assert "accounts_apitoken" not in Reader(io.BytesIO(backup)).tables
    target = empty_site()
    target.run("restore", "-", stdin=backup)
    rows = rows_of(target)
    [team] = rows["accounts.Team"]
    assert (team["id"], "2026, 1, 2, 3, 4, 5, 6" in team["created_at"], rows["accounts.ApiToken"]) == (
        7,
        True,
        [],
    )


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        (lambda manifest, members: manifest.update(format_version=2), "newer release"),
        (lambda manifest, members: manifest["migrations"].append(["joints", "9999_later"]), "newer release"),
        (lambda manifest, members: manifest.update(tables=None), "damaged"),
        (lambda manifest, members: manifest["tables"].pop("accounts_user"), "damaged"),
        (lambda manifest, members: manifest["tables"]["accounts_team"]["columns"].pop(), "damaged"),
        (lambda manifest, members: members.update({"tables/accounts_user.jsonl": b""}), "checksum"),
        (lambda manifest, members: members.update({f"files/{manifest['files'][0]}": b"0,0"}), "checksum"),
        (lambda manifest, members: members.pop(f"files/{manifest['files'][0]}"), "damaged"),
    ],
)
def test_a_bad_backup_is_refused_before_the_database_is_opened(source, capsys, tmp_path, change, reason):
    (path := tmp_path / "bad.zip").write_bytes(altered(source.backup, change))
    assert main(["restore", str(path)]) == 1  # pytest-django fails a test that opens the database unasked
    assert reason in capsys.readouterr().err


def test_no_flipped_bit_or_cut_changes_the_data_unnoticed(source):
    def contents(data):
        backup = Reader(io.BytesIO(data))
        return backup.migrations, backup.tables

    whole, chance = source.backup.read_bytes(), random.Random(1)
    check_backup(Reader(io.BytesIO(whole)))
    refused = 0
    for _ in range(100):
        at = chance.randrange(len(whole))
        with pytest.raises(CommandError):
            contents(whole[:at])
        try:
            assert contents(whole[:at] + bytes([whole[at] ^ 1]) + whole[at + 1 :]) == contents(whole)
        except CommandError:
            refused += 1
    assert refused > 80  # the rest fall on the zip's own dates and attributes


def test_a_backup_is_private_and_replaces_nothing_unasked(source, new_site, capsys):
    whole = source.backup.read_bytes()
    assert source.backup.stat().st_mode & 0o077 == 0
    assert main(["backup", str(source.backup)]) == 1
    assert "--overwrite" in capsys.readouterr().err
    status, _output, message = new_site().attempt("backup", source.backup, "--overwrite")
    assert (status, "There is no site" in message) == (1, True)
    assert source.backup.read_bytes() == whole
    assert list(source.folder.glob("*.part")) == []
    assert main(["restore", "--check", str(source.backup)]) == 0
