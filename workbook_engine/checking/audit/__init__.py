"""`audit` sets every cell of a workbook of ours against the method. It works on the book model, and knows no method.

`audit_command.audit` takes these steps:

1. `inspection` finds all that can be told without recalculating: changed structure, contents and display.
2. `recalculation` has an engine work out a clean copy, and finds wrong values under right formulas.
3. `effects` measures what each fault does alone, by mending all the others.
4. `outcome` and `report` tell the faults.

As in `reopening`, a variable named `cell` is an address of the layout, and one named `at` is an address of the file.
"""
