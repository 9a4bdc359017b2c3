import atexit
import os
import shutil
import tempfile

_data_dir = tempfile.mkdtemp(prefix="shiguchi-test-")
atexit.register(shutil.rmtree, _data_dir, ignore_errors=True)
os.environ["SHIGUCHI_DATA_DIR"] = _data_dir
os.environ["SHIGUCHI_RATE_LIMIT"] = "off"

from shiguchi.settings import *  # noqa: E402, F403
from shiguchi.settings import DATABASES  # noqa: E402

DATABASES["default"]["CONN_MAX_AGE"] = 0
if DATABASES["default"]["ENGINE"].endswith("sqlite3"):
    # A file, so that the live server's threads have connections of their own.
    DATABASES["default"]["TEST"] = {"NAME": f"{_data_dir}/test.sqlite3"}
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
