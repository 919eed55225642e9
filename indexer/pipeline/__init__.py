"""The pipeline that joins reading, flattening, the store and the engine."""
