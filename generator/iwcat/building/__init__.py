"""Making what a catalogue publishes. Nothing is put in place before it has passed the verifier."""
