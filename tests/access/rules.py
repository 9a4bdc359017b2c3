"""Who may do what, written from docs/accounts.md and not from the code."""

from dataclasses import dataclass
from typing import NamedTuple

from tests.access.visits import Ask
from tests.access.world import MEMBERS, VISITORS

LOGIN = "sent to log in"

PROJECT_EDITORS = ("engineer", "admin")
TEST_EDITORS = ("lab", "admin")
GRADE_EDITORS = ("engineer", "lab", "admin")
MANAGERS = ("admin",)


class Rule(NamedTuple):
    allowed: tuple[str, ...]
    hidden: tuple[str, ...] = ()  # told that there is no such record; anyone else refused gets a 403
    bad_value: tuple[str, ...] = ()  # told that the body names no record of theirs


def private(*roles):
    """A record that exists only for its team."""
    return Rule(roles, tuple(who for who in VISITORS if who not in MEMBERS))


def public(*roles):
    """A record that anyone can see."""
    return Rule(roles)


def in_own_team(*roles):
    """Something new, which goes to the visitor's own team."""
    return Rule((*roles, "other_admin"))


ANYONE = Rule(VISITORS)
LOGGED_IN = Rule(tuple(who for who in VISITORS if who != "anonymous"))
THE_TEAM = private(*MEMBERS)
NOBODY = Rule(())


@dataclass(frozen=True)
class Case:
    ask: Ask
    rule: Rule
    status: int = 200  # for those allowed
    writes: str = ""  # a table that they change; without one, nothing may change

    def __str__(self):
        return str(self.ask)

    def expected(self, who):
        if who in self.rule.allowed:
            return {self.status}
        if who != "anonymous":
            return {404 if who in self.rule.hidden else 400 if who in self.rule.bad_value else 403}
        reads_hidden = self.ask.method == "GET" and who in self.rule.hidden
        return {401 if self.ask.is_api else LOGIN, *([404] if reads_hidden else [])}


def outcome(reply):
    return LOGIN if "/login/?next=" in reply.get("Location", "") else reply.status_code


def get(path, rule, status=200, prepare=None):
    return Case(Ask("GET", path, prepare=prepare), rule, status)


def send(method, path, rule, status=200, body=None, writes="", prepare=None):
    return Case(Ask(method, path, body, prepare), rule, status, writes)


def post(*arguments, **options):
    return send("POST", *arguments, **options)


def form(path, rule, body, writes, status=302):
    """A page that shows a form and takes it."""
    return [get(path, rule), post(path, rule, status, body, writes)]


def button(path, rule, writes, body=None, prepare=None):
    """A POST. The login page comes back to it by GET, which only leads on to the record."""
    readers = Rule(tuple(who for who in LOGGED_IN.allowed if who not in rule.hidden), rule.hidden)
    return [get(path, readers, 302, prepare), post(path, rule, 302, body, writes, prepare)]


def resource(path, gone_path, readers, editors, change, table, gone_editors=None):
    """Reading, changing, deleting and restoring through the API."""
    return [
        get(path, readers),
        send("PATCH", path, editors, 200, change, table),
        send("DELETE", path, editors, 204, writes=table),
        post(f"{gone_path}restore/", gone_editors or editors, writes=table),
    ]
