"""The calculator page and the API reference: files that are served as they are."""
