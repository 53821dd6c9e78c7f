SwaggerUIBundle({ url: "/api/openapi.yaml", dom_id: "#docs", showExtensions: true, validatorUrl: null });
