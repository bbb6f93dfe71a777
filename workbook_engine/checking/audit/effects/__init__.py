"""These modules measure what each fault does to the rest of the workbook."""
