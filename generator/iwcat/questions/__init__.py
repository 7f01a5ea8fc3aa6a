"""What users ask about matrices of their own. Every yes comes with a witness, and every no with a reason."""
