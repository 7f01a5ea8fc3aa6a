"""Records, labels, the store on disk and the build that fills it."""
