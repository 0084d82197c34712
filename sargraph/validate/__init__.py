"""A prepared graph and some types come in, and each type's failed criteria go out.

`portable` assembles the shapes, one of the `engines` runs them, and `validation` sorts the results.
"""
