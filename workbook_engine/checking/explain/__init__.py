"""`explain` tells what a cell means, and traces it back to the inputs that it rests on.

A method's cell is explained by the layout (`own_workbook`), and any other by the file itself (`any_workbook`). Both
are a `subject.Subject`, from which `tree` makes the explanation.
"""
