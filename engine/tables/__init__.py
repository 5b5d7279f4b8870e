"""Reading the tables that people bring: text files and workbooks, as they were typed or exported."""
