"""Tantivy and OpenSearch behind one interface."""
