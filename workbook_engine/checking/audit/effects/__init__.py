"""What each fault does to the rest of the workbook."""
