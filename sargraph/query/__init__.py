"""SPARQL over the standards and over assessed teams: the graphs, the saved queries, and running them."""
