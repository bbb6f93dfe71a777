"""A workbook of which nothing is known is opened and checked here, for `review`, `explain` and `diff`.

`checked.Checked` takes these steps:

1. `workbook` reads the file into a graph of its cells, and `labels` names them as a reader would.
2. `calculator` has an engine work out those formulas that `runnable` allows.
3. `saved_values` compares the results with what the file has saved, excusing what `engine_limits` knows of.
4. `findings` tells the circles, the errors and the stale values, each where it starts.
"""
