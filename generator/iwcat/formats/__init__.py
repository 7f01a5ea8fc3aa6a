"""Reading the matrix files that people have, and writing matrices for other systems."""
