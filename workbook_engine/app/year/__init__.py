"""The year's job leads from a folder of records to the prefecture's table and each stock's report."""
