"""A file for each kind of published thing: where it lies, and how it is read and checked."""
