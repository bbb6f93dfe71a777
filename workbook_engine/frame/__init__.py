"""The frame is what every workbook has around its method, with no fish in it.

A `Case` holds a workbook's settings and yellow cells. A method's `layout` turns it into blocks, and hands those to
`assembly.assemble`, which adds the first sheet, the checks and the About sheet. `layout.lay_out` runs both steps.
"""
