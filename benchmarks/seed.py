"""Fills a benchmark's scratch database with synthetic series of four teams, and makes a member of one.

`Server.seed` runs it. The series are copies of the published ones; a fifth of them are public.
"""

import json
import os
import random
import sys
from typing import Any

import django

TEAMS = 4
PUBLIC_SHARE = 0.2
CURVE_POINTS = 41
COPIED = ("kind", "species", "panel", "lower_limits")


def fill(specimen_count: int) -> dict[str, Any]:
    from django.db import connection, transaction

    from accounts.models import Team
    from evaluation.models import FailureTally, Series, Specimen

    library = list(Series.objects.filter(stored_count__gt=0).prefetch_related("specimens", "failure_tallies"))
    chance, copies, made = random.Random(1), [], 0
    with transaction.atomic():
        teams = [Team.objects.create(name=f"Synthetic team {number + 1}") for number in range(TEAMS)]
        while made < specimen_count:
            original = chance.choice(library)
            made += original.stored_count
            copy = Series(
                team=chance.choice(teams),
                published=chance.random() < PUBLIC_SHARE,
                code=f"Synthetic-{len(copies) + 1}",
                **_contents(original, chance.uniform(0.9, 1.1)),
            )
            copies.append((copy, original))
        Series.objects.bulk_create([copy for copy, _original in copies], batch_size=500)
        specimens = (
            Specimen(
                series=copy,
                name=each.name,
                values=each.values,
                failure_modes=each.failure_modes,
                density_g_cm3=each.density_g_cm3,
            )
            for copy, original in copies
            for each in original.specimens.all()
        )
        Specimen.objects.bulk_create(specimens, batch_size=2000)
        tallies = (
            FailureTally(series=copy, mode=each.mode, count=each.count)
            for copy, original in copies
            for each in original.failure_tallies.all()
        )
        FailureTally.objects.bulk_create(tallies, batch_size=2000)
    if connection.vendor == "postgresql":
        connection.cursor().execute("VACUUM ANALYZE")  # as autovacuum would, a minute later
    public = [copy.pk for copy, _original in copies if copy.published and copy.kind == "drift-pin"]
    return {"specimens": made, "series": len(copies), "public_series": public[:5], **_member_of(teams[0])}


def _contents(original: Any, scale: float) -> dict[str, Any]:
    """No two series have the same results, or drift pins of the same strength."""
    from joints.calc.evidence import published_evidence
    from joints.kinds import KINDS

    inputs = original.inputs
    if original.kind == "drift-pin":
        evidence = published_evidence(KINDS[original.kind])
        whole = next(each.inputs for each in evidence if each.series.code == original.code)
        inputs = {**whole, "pin_f_n_mm2": round(235 * scale, 3)}
    peak = scale * original.means.get("pmax_kn", 50)
    shares = [index / (CURVE_POINTS - 1) for index in range(CURVE_POINTS)]
    return {
        **{name: getattr(original, name) for name in COPIED},
        "inputs": inputs,
        "public_inputs": inputs,
        "means": {name: scale * mean for name, mean in (original.means or original.lower_limits).items()},
        "specimen_count": original.stored_count,
        "stored_count": original.stored_count,
        "curve": {
            "basis": "measured_mean",
            "displacement_mm": [30 * share for share in shares],
            "load_kn": [peak * share**0.3 for share in shares],
        },
    }


def _member_of(team: Any) -> dict[str, Any]:
    from django.test import Client

    from accounts.models import Membership, Role, User
    from accounts.services.tokens import create_token

    user, browser = User.objects.create_user("benchmark"), Client()
    Membership.objects.create(user=user, team=team, role=Role.ADMIN)
    browser.force_login(user, backend="django.contrib.auth.backends.ModelBackend")
    return {
        "token": {"Authorization": f"Bearer {create_token(user=user, name='benchmark')}"},
        "session": {"Cookie": f"sessionid={browser.cookies['sessionid'].value}"},
    }


if __name__ == "__main__":
    if os.environ.get("DJANGO_SETTINGS_MODULE") != "benchmarks.settings":
        sys.exit("This fills a database with synthetic records. Only the benchmarks run it.")
    django.setup()
    print(json.dumps(fill(int(sys.argv[1]))))
