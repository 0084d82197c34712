"""The web server: pages, REST and SPARQL, as a thin shell over the API and the registry."""
