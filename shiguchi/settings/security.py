from django.http.request import split_domain_port

from shiguchi.settings.environment import public_url, secret_key, whole_number, words

SECRET_KEY = secret_key()
PUBLIC_URL = public_url()
ALLOWED_HOSTS = words("SHIGUCHI_ALLOWED_HOSTS") or ["127.0.0.1", "localhost", "[::1]"]
if PUBLIC_URL:
    ALLOWED_HOSTS.append(split_domain_port(PUBLIC_URL.partition("://")[2])[0])
    CSRF_TRUSTED_ORIGINS = [PUBLIC_URL]
CSRF_FAILURE_VIEW = "shiguchi.web.views.csrf_failure"

# An https address is the production setting. The server speaks plain HTTP, so it implies a proxy.
_HTTPS = PUBLIC_URL.startswith("https:")
# The reverse proxies in front of the site, each of which appends to X-Forwarded-For.
PROXY_COUNT = whole_number("SHIGUCHI_PROXY_COUNT", int(_HTTPS))
if _HTTPS or PROXY_COUNT:
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
if _HTTPS:
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = LANGUAGE_COOKIE_SECURE = True
    SECURE_SSL_HOST = PUBLIC_URL.removeprefix("https://")
    SECURE_HSTS_SECONDS = whole_number("SHIGUCHI_HSTS_SECONDS", 180 * 24 * 3600)
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True

CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": ["'self'"],
        # Plotly writes style elements, and exports a chart through data: and blob: images.
        "style-src": ["'self'", "'unsafe-inline'"],
        "img-src": ["'self'", "data:", "blob:"],
        "object-src": ["'none'"],
        "base-uri": ["'none'"],
        "form-action": ["'self'"],
        "frame-ancestors": ["'none'"],
    }
}
