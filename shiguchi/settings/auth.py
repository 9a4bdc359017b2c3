AUTH_USER_MODEL = "accounts.User"
AUTHENTICATION_BACKENDS = ["axes.backends.AxesStandaloneBackend", "django.contrib.auth.backends.ModelBackend"]
LOGIN_URL = "/accounts/login/"
AXES_VERBOSE = False

API_AUTHENTICATION = ["rest_framework.authentication.SessionAuthentication"]
