at_cell: "Row {{ row }}, “{{ column }}”: "
at_row: "Row {{ row }}: "
at_column: "“{{ column }}”: "
more: "And {{ n }} more."
empty: The file is empty. Save it with a header row, then a row for each person.
too_large: "The file is larger than {{ limit }} MB. Remove the sheets and columns that are not needed."
too_many_cells: The file holds too much to read. Copy the columns that are needed to a new file.
too_many_rows: "The table has more than {{ limit }} rows. Split it into smaller files."
pdf: This is a PDF. Use the spreadsheet that it was made from, as CSV, xlsx, xls or ods.
not_a_table: This is not a table in a format that can be read. Save it as CSV, xlsx, xls or ods.
password: The workbook is protected by a password. Save a copy without one.
damaged: The workbook is damaged or incomplete. Open it in a spreadsheet and save it again.
missing_column: "No column is headed {{ names }}. Add one, or rename the column that holds it."
rival_columns: "The columns “{{ first }}” and “{{ second }}” mean the same thing. Remove or rename one."
unclosed_quote: A quotation mark opens a value here and does not close it. Close it or remove it.
extra_cells: "The row has more cells than the header, from “{{ text }}” on. If a value holds the separator, as a decimal comma does, put it in quotes; otherwise give the column a header."
missing_value: The cell is empty. Fill it in, or remove the row.
broken_text: "“{{ text }}” holds characters that cannot be read. Retype it, and save the file as UTF-8."
too_long: "“{{ text }}” is longer than {{ limit }} characters. Shorten it."
error_cell: "The cell shows the spreadsheet error {{ text }}. Mend its formula, or type the value."
uncalculated: "The cell holds a formula that was never calculated. Open the workbook in a spreadsheet, and save it."
date_cell: The cell holds a date or a time. Format it as a number or as text, and retype it.
not_a_number: "“{{ text }}” is not a number. Write it in digits, such as 0.95."
ambiguous: "In {{ text }}, the mark could set off decimals or thousands. Leave out thousands separators, or add a 0 after the decimals."
negative: "{{ text }} is negative. Use 0 or more."
above_one: "{{ text }} is above 1. For percentages, write {{ text }}% or put % in the header."
above_limit: "{{ text }} is above the limit of {{ limit }}. Use a smaller value."
disagree: "The probabilities of being healthy ({{ healthy }}) and infected ({{ infected }}) do not add up to 1. Correct them, or remove one column."
repeated: "“{{ text }}” is also in row {{ first_row }}. Change or remove one of the two."
same_person: "This is the same person as in row {{ first_row }}. Remove one of the two."
address_of_another: "{{ text }} belongs to someone on the roster with another id. Correct this row, or give that person another address."
invalid_email: "“{{ text }}” is not an email address. Write one address, such as ana@example.org."
unknown_language: "“{{ text }}” is not a supported language. Write en or es, or leave the cell empty."
no_utility: There is no utility column, so everyone counts as 1.
no_id: There is no id column, so people go by their row numbers.
sheet_chosen: "Of the workbook’s sheets, only “{{ name }}” was read."
guessed_encoding: "The file was read as {{ name }}. If accented letters look wrong, save it as UTF-8."
row_skipped: "Row {{ row }} (“{{ text }}”) was skipped as a total or a remark."
small_percentages: "No value under “{{ column }}” is above 1%. If they are fractions, take the % out of the header."
ambiguous_percentage: "{{ text }} could be a fraction or a percentage here. Retype it with a % sign."
other_rate: "The header gives a rate such as per 1000. Convert the column to fractions or percentages."
column_assumed: "The column “{{ column }}” was read as “{{ name }}”."
split_decimals: "Every value under “{{ column }}” is 0 or 1. If the next column holds their decimals, write them with a point."
column_ignored: "The column “{{ column }}” was not read. If it is a day’s, head it like tokens_mon."
row_breaks_off: "The file ends in the middle of row {{ row }}. Check that it was not cut short."
no_cq_column: "No column is headed Cq, Ct or CRT, nor is this a table of pool and result. Export the results of an amplification run, with each well’s own Cq; a genotyping run has none."
no_results: "The file holds no results. Analyse the run, and export it again."
cut_short: "The file seems to be cut short in this row. Export it again; if it is whole, complete the row and end it with a line break."
not_a_cq: "“{{ text }}” is not a Cq. Write a number from 0 to {{ limit }}, or Undetermined if nothing amplified."
not_a_well: "“{{ text }}” is not a well. Write one from A1 to P24."
unknown_omission: "“{{ text }}” does not say whether the well is omitted. Write true or false."
unknown_result: "“{{ text }}” is not a result. Write negative, positive, inconclusive or invalid."
table_ends: "Reading stopped at row {{ row }} (“{{ text }}”), where another section starts."
open_ended: "The file ends in row {{ row }} without a line break. Check that its last Cq is whole."
decimals_restored: "A spreadsheet seems to have dropped the decimal mark of Cq values such as {{ text }}. They were divided by 1000; check them."
plate_assumed: "The wells are numbered, and were placed row by row on a plate of {{ wells }}."
unknown_task: "The task “{{ text }}” is not known, so its wells count as samples."
unnamed_readings: "Readings without a sample name get no call. This file has {{ n }}."
