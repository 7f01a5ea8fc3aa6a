"""A file for each kind of published thing beside the cells, with its subclass of `Shelf`."""
