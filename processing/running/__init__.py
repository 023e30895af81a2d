"""One run of an algorithm: its parameters, inputs, log and outputs."""
