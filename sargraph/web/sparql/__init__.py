"""The SPARQL 1.1 Protocol, with each query run in a worker process that can be stopped."""
