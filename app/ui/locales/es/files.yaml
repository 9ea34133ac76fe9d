at_cell: "Fila {{ row }}, «{{ column }}»: "
at_row: "Fila {{ row }}: "
at_column: "«{{ column }}»: "
more: "Y {{ n }} más."
empty: El archivo está vacío. Guárdalo con una fila de encabezados y una fila por persona.
too_large: "El archivo pesa más de {{ limit }} MB. Quita las hojas y columnas que no hagan falta."
too_many_cells: El archivo contiene demasiados datos. Copia las columnas necesarias a un archivo nuevo.
too_many_rows: "La tabla tiene más de {{ limit }} filas. Divídela en archivos más pequeños."
pdf: Esto es un PDF. Usa la hoja de cálculo original, como CSV, xlsx, xls u ods.
not_a_table: Esto no es una tabla en un formato legible. Guárdala como CSV, xlsx, xls u ods.
password: El libro está protegido con contraseña. Guarda una copia sin ella.
damaged: El libro está dañado o incompleto. Ábrelo en una hoja de cálculo y guárdalo de nuevo.
missing_column: "Ninguna columna se llama {{ names }}. Agrega una o cambia el nombre de la que tiene ese dato."
rival_columns: "Las columnas «{{ first }}» y «{{ second }}» significan lo mismo. Quita una o cámbiale el nombre."
unclosed_quote: Aquí se abren unas comillas que no se cierran. Ciérralas o quítalas.
extra_cells: "La fila tiene más celdas que el encabezado, a partir de «{{ text }}». Si un valor contiene el separador, como una coma decimal, ponlo entre comillas; si no, ponle encabezado a la columna."
missing_value: La celda está vacía. Llénala o quita la fila.
broken_text: "«{{ text }}» contiene caracteres ilegibles. Escríbelo de nuevo y guarda el archivo como UTF-8."
too_long: "«{{ text }}» tiene más de {{ limit }} caracteres. Acórtalo."
error_cell: "La celda muestra el error {{ text }}. Corrige su fórmula o escribe el valor."
uncalculated: "La celda tiene una fórmula que nunca se calculó. Abre el libro en una hoja de cálculo y guárdalo."
date_cell: La celda contiene una fecha o una hora. Dale formato de número o de texto y escríbela de nuevo.
not_a_number: "«{{ text }}» no es un número. Escríbelo con cifras, por ejemplo 0.95."
ambiguous: "En {{ text }}, el signo podría separar decimales o miles. Quita los separadores de miles o agrega un 0 tras los decimales."
negative: "{{ text }} es negativo. Usa 0 o más."
above_one: "{{ text }} es mayor que 1. Para porcentajes, escribe {{ text }}% o pon % en el encabezado."
above_limit: "{{ text }} supera el límite de {{ limit }}. Usa un valor menor."
disagree: "Las probabilidades de estar sano ({{ healthy }}) e infectado ({{ infected }}) no suman 1. Corrígelas o quita una columna."
repeated: "«{{ text }}» aparece también en la fila {{ first_row }}. Cambia o quita una de las dos."
same_person: "Es la misma persona que en la fila {{ first_row }}. Quita una de las dos."
address_of_another: "{{ text }} pertenece a alguien de la lista con otro identificador. Corrige esta fila, o dale otro correo a esa persona."
invalid_email: "«{{ text }}» no es una dirección de correo. Escribe una sola, como ana@example.org."
unknown_language: "«{{ text }}» no es un idioma disponible. Escribe en o es, o deja la celda vacía."
no_utility: No hay columna de utilidad, así que cada persona cuenta como 1.
no_id: No hay columna de identificador, así que se usa el número de fila.
sheet_chosen: "De las hojas del libro solo se leyó «{{ name }}»."
guessed_encoding: "El archivo se leyó como {{ name }}. Si los acentos se ven mal, guárdalo como UTF-8."
row_skipped: "La fila {{ row }} («{{ text }}») se omitió por ser un total o una nota."
small_percentages: "Ningún valor de «{{ column }}» supera el 1%. Si son fracciones, quita el % del encabezado."
ambiguous_percentage: "Aquí {{ text }} podría ser una fracción o un porcentaje. Escríbelo de nuevo con el signo %."
other_rate: "El encabezado indica una tasa, como por 1000. Convierte la columna a fracciones o porcentajes."
column_assumed: "La columna «{{ column }}» se leyó como «{{ name }}»."
split_decimals: "Todos los valores de «{{ column }}» son 0 o 1. Si la columna siguiente tiene sus decimales, escríbelos con punto."
column_ignored: "La columna «{{ column }}» no se leyó. Si es de un día, ponle un encabezado como fichas lunes."
row_breaks_off: "El archivo termina a la mitad de la fila {{ row }}. Revisa que no esté cortado."
no_cq_column: "Ninguna columna se llama Cq, Ct o CRT, y tampoco es una tabla de grupo y resultado. Exporta los resultados de una corrida de amplificación, con el Cq de cada pozo; una de genotipado no lo tiene."
no_results: "El archivo no contiene resultados. Analiza la corrida y expórtala de nuevo."
cut_short: "El archivo parece estar cortado en esta fila. Expórtalo de nuevo; si está entero, completa la fila y termínala con un salto de línea."
not_a_cq: "«{{ text }}» no es un Cq. Escribe un número de 0 a {{ limit }}, o Indeterminado si no hubo amplificación."
not_a_well: "«{{ text }}» no es un pozo. Escribe uno de A1 a P24."
unknown_omission: "«{{ text }}» no indica si el pozo se omite. Escribe verdadero o falso."
unknown_result: "«{{ text }}» no es un resultado. Escribe negativo, positivo, no concluyente o inválido."
table_ends: "La lectura se detuvo en la fila {{ row }} («{{ text }}»), donde empieza otra sección."
open_ended: "El archivo termina en la fila {{ row }} sin salto de línea. Comprueba que su último Cq esté completo."
decimals_restored: "Parece que una hoja de cálculo quitó el signo decimal de valores de Cq como {{ text }}. Se dividieron entre 1000; revísalos."
plate_assumed: "Los pozos están numerados y se colocaron fila por fila en una placa de {{ wells }}."
unknown_task: "No se reconoce la tarea «{{ text }}», así que sus pozos cuentan como muestras."
unnamed_readings: "Las lecturas sin nombre de muestra no reciben resultado. Este archivo tiene {{ n }}."
