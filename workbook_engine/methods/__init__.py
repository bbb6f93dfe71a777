"""Numerics only: arrays in, frozen dataclasses out. Nothing here knows of files, cells or languages."""
