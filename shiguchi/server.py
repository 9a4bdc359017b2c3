"""`shiguchi serve`: bring the database up to date, then serve with a production server."""

import argparse
import os
import sys

from shiguchi.cli import use_settings

THREADS = 4


def main(argv: list[str]) -> int:
    parser = argparse.ArgumentParser(prog="shiguchi serve", description=__doc__)
    parser.add_argument("--host", default=os.environ.get("SHIGUCHI_HOST") or "127.0.0.1")
    parser.add_argument("--port", type=int, default=os.environ.get("PORT") or 8000)
    parser.add_argument("--workers", type=int, default=os.environ.get("SHIGUCHI_WORKERS") or 2)
    options = parser.parse_args(argv)

    os.environ["SHIGUCHI_COLLECTED_STATIC"] = "on"
    address = f"http://{options.host}:{options.port}"
    _prepare(address)
    print(f"Shiguchi is serving on {address}/", flush=True)
    serve = _serve_with_waitress if sys.platform == "win32" else _serve_with_gunicorn
    serve(options.host, options.port, options.workers)
    return 0


def _prepare(address: str) -> None:
    import django
    from django.core.management import call_command
    from django.db import connections

    use_settings()
    django.setup()
    call_command("migrate", interactive=False, verbosity=0)
    call_command("load_library", verbosity=0)
    call_command("collectstatic", interactive=False, verbosity=0)
    call_command("first_admin_link", base_url=address)
    connections.close_all()  # workers must not share the connection that they would inherit


def _serve_with_waitress(host: str, port: int, workers: int) -> None:
    from waitress import serve

    from shiguchi.wsgi import application

    serve(application, host=host, port=port, threads=workers * THREADS)


def _serve_with_gunicorn(host: str, port: int, workers: int) -> None:
    from gunicorn.app.base import BaseApplication

    from shiguchi.wsgi import application

    class Server(BaseApplication):
        def load_config(self) -> None:
            options = {"bind": f"{host}:{port}", "workers": workers, "threads": THREADS, "timeout": 120}
            for name, value in options.items():
                self.cfg.set(name, value)

        def load(self) -> object:
            return application

    Server().run()
