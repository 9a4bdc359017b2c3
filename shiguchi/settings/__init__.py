"""Settings, one module a subject. The environment variables are listed in docs/operators.md."""

from shiguchi.settings.api import *  # noqa: F403
from shiguchi.settings.auth import *  # noqa: F403
from shiguchi.settings.base import *  # noqa: F403
from shiguchi.settings.database import *  # noqa: F403
from shiguchi.settings.limits import *  # noqa: F403
from shiguchi.settings.security import *  # noqa: F403
