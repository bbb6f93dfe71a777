"""`batch` and `init` make every workbook of a project from its records, and again whenever those change.

`batch_command.batch` reads the `project`, makes a `plan` of jobs, has them `run`, and writes the `summary`.
`new_project` surveys a folder for `init` and for the page.
"""
