// Starts Swagger UI on the API's schema.
(() => {
  const root = document.getElementById("swagger-ui");

  // Swagger UI fills each field of an upload with a made-up value, such as a load factor, and would send it.
  const emptyForms = () => ({
    wrapComponents: {
      RequestBody: (Original, { React }) => (props) => {
        const isForm = props.contentType?.startsWith("multipart/");
        const blank = (schema) => (props.fn.getSchemaObjectType(schema) === "array" ? [] : "");
        const fn = isForm ? { ...props.fn, getSampleSchema: blank } : props.fn;
        return React.createElement(Original, { ...props, fn });
      },
    },
  });

  const prepare = (request) => {
    // A visitor who is logged in needs no token.
    if (root.dataset.csrfToken) request.headers["X-CSRFToken"] = root.dataset.csrfToken;
    if (request.body instanceof FormData) {
      const filled = new FormData();
      for (const [name, value] of request.body) if (value !== "") filled.append(name, value);
      request.body = filled;
    }
    return request;
  };

  SwaggerUIBundle({
    url: root.dataset.schema,
    domNode: root,
    deepLinking: true,
    validatorUrl: null,
    defaultModelsExpandDepth: 0,
    plugins: [emptyForms],
    requestInterceptor: prepare,
  });
})();
