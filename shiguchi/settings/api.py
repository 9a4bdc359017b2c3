from shiguchi.settings.auth import API_AUTHENTICATION

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": API_AUTHENTICATION,
    "DEFAULT_PERMISSION_CLASSES": ["rest_framework.permissions.IsAuthenticatedOrReadOnly"],
    "DEFAULT_RENDERER_CLASSES": ["shiguchi.web.json_bodies.Renderer"],
    "DEFAULT_PARSER_CLASSES": ["rest_framework.parsers.JSONParser"],
    "DEFAULT_CONTENT_NEGOTIATION_CLASS": "shiguchi.web.json_bodies.Negotiation",
    "DEFAULT_FILTER_BACKENDS": ["shiguchi.web.filters.StrictFilterBackend"],
    "DEFAULT_PAGINATION_CLASS": "shiguchi.web.pagination.Pagination",
    "DEFAULT_SCHEMA_CLASS": "shiguchi.web.schema.Schema",
    "EXCEPTION_HANDLER": "shiguchi.web.api_errors.handle_exception",
    "URL_FORMAT_OVERRIDE": None,
    # A reply may quote a NaN that the request held.
    "STRICT_JSON": False,
    "TEST_REQUEST_DEFAULT_FORMAT": "json",
}

SPECTACULAR_SETTINGS = {
    "TITLE": "Shiguchi API",
    "DESCRIPTION": "Timber joint checks and the evaluation of joint tests.",
    "VERSION": "1",
    "OAS_VERSION": "3.1.0",
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "COMPONENT_SPLIT_REQUEST": True,
    # Choices that the main and the side member share.
    "ENUM_NAME_OVERRIDES": {
        "MemberEndEnum": ["loaded", "unloaded", "continuous"],
        "SpeciesGroupEnum": ["J1", "J2", "J3"],
        "WoodTypeEnum": ["softwood", "lvl", "hardwood"],
    },
    "SERVE_INCLUDE_SCHEMA": False,
    "SWAGGER_UI_DIST": "SIDECAR",
    "SWAGGER_UI_FAVICON_HREF": "SIDECAR",
    "SWAGGER_UI_SETTINGS": {"deepLinking": True, "validatorUrl": None},
}
