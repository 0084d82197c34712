"""The operations that the package, the command line and the web server all offer."""
