"""Installs plugins. What it keeps on disk is shared with the TypeScript SDK."""
