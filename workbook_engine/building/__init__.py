"""Options become a case, and the case becomes a checked file: `build`, `template` and `read`.

Start at `build_command.build`.
"""
