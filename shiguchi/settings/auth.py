from datetime import timedelta

from shiguchi.settings.environment import flag

AUTH_USER_MODEL = "accounts.User"
AUTHENTICATION_BACKENDS = ["axes.backends.AxesStandaloneBackend", "django.contrib.auth.backends.ModelBackend"]
LOGIN_URL = "/accounts/login/"
LOGIN_REDIRECT_URL = LOGOUT_REDIRECT_URL = "/"

_VALIDATORS = "django.contrib.auth.password_validation"
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"{_VALIDATORS}.MinimumLengthValidator", "OPTIONS": {"min_length": 10}},
    {"NAME": f"{_VALIDATORS}.UserAttributeSimilarityValidator"},
    {"NAME": f"{_VALIDATORS}.CommonPasswordValidator"},
    {"NAME": f"{_VALIDATORS}.NumericPasswordValidator"},
]

LOGIN_REQUIRED = flag("SHIGUCHI_LOGIN_REQUIRED")
# What stays open then: the ways in.
ROUTES_WITHOUT_LOGIN = {
    "login",
    "logout",
    "admin:login",
    "accounts-join",
    "accounts-first-admin",
    "set_language",
}

# By the pair: a lock on the name would shut out its owner, and one on the address a whole office.
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_FAILURE_LIMIT = 5
AXES_COOLOFF_TIME = timedelta(minutes=15)
AXES_RESET_ON_SUCCESS = True
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_CLIENT_IP_CALLABLE = "accounts.throttling.client_address"
AXES_LOCKOUT_CALLABLE = "accounts.throttling.locked_out"
# Axes stores the form and the query of a failed attempt. `next` may hold an invitation link.
AXES_SENSITIVE_PARAMETERS = [
    "username",
    "ip_address",
    "next",
    "old_password",
    "new_password1",
    "new_password2",
]
AXES_DISABLE_ACCESS_LOG = True
AXES_VERBOSE = False

# The first class decides that a request without credentials is a 401.
API_AUTHENTICATION = [
    "accounts.authentication.TokenAuthentication",
    "rest_framework.authentication.SessionAuthentication",
]
