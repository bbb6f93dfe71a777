"""`batch` and `init`: every workbook of a project from its records, again whenever they change.

The project file (`loading`) names steps. Each step's tables become a job for each group (`planning`), workers
turn jobs into checked bytes (`making`), and this process alone writes them (`folder`), with the summary and the state.
"""

from workbook_engine.batching.running import batch
from workbook_engine.batching.starting import init

__all__ = ["batch", "init"]
