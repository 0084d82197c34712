SwaggerUIBundle({
  url: "/openapi.json",
  dom_id: "#swagger",
  deepLinking: false, // it would put a link inside each button
  validatorUrl: null, // it is on the internet
});

// Its headings skip a level.
new MutationObserver(() => {
  for (const heading of document.querySelectorAll("h3.opblock-tag, .models > h4")) heading.ariaLevel = "2";
}).observe(document.getElementById("swagger"), { childList: true, subtree: true });
