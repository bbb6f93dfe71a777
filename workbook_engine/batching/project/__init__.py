"""The project file is read and checked."""
