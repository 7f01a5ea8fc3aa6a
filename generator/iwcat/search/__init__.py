"""From sums of squares to one representative of each class."""
