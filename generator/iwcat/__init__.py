"""The catalogue of integer weighing matrices."""
