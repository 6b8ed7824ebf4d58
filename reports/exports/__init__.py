"""The checking workbook and the Word document."""
