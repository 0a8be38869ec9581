"""Paper: the report as a PDF, and the print layout of plan and section."""
