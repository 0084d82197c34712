// Its deep links would put a link inside each button, and its validator is on the internet.
SwaggerUIBundle({ url: "/openapi.json", dom_id: "#swagger", deepLinking: false, validatorUrl: null });
