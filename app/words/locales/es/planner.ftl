title = Planea tus grupos
lead = Un grupo negativo da acceso a todos sus integrantes. Di cuántas pruebas tienes y obtén los grupos que más ayudan.
needs_script = Esto es un ejemplo. Activa JavaScript para cambiarlo o usar tu propia lista.
inputs = Tu pregunta
people = Personas
example = Ejemplo
made_up = { $n } personas ficticias
people_count =
    { $count ->
        [one] { $n } persona
       *[other] { $n } personas
    }
reading = Leyendo…
not_read = aún no se puede usar
choose_file = Elige o suelta tu lista
stays_here = Nunca sale de este navegador.
use_example = Volver al ejemplo
format_title = ¿Qué lleva el archivo?
format = Una fila por persona, en CSV, xlsx, xls u ods, con las columnas id, utilidad (cuánto le importa asistir) y p_sano o p_infectado.
download_example = Descargar el ejemplo
tests = Pruebas
pool_size = Tamaño máximo del grupo
test_everyone = Incluir a todas las personas
test_everyone_hint = No deja a nadie fuera, aunque baje el bienestar.
answer = Lo que puedes lograr
loading = Cargando…
improving = Mejorando…
done = Listo
cleared = Personas que se espera que tengan acceso
tested = Se analiza a { $tested } de { $people }.
welfare = Bienestar
welfare_meaning = Las personas con acceso, cada una según cuánto necesita asistir.
gap = Brecha demostrada
gap_meaning = Lo más que el bienestar puede estar por debajo del óptimo.
gain = Mejora sobre el método voraz
gain_meaning = Frente a tomar el mejor grupo, luego el siguiente, y así.
refused = Hay que corregir { $name }
bad_tests = Escribe las pruebas como un número entero de 0 a { $most }.
bad_pool_size = Escribe el tamaño máximo como un número entero de 1 a { $most }.
too_few_places = Incluir a todas las personas en grupos de este tamaño requiere al menos { $needed } pruebas. Agrega pruebas o permite grupos mayores.
failed = El planificador se detuvo. Revisa tu conexión y recarga la página. { $reason }
chart_figures = Ver las cifras
line =
    { $count ->
        [one] Individuales
       *[other] Grupos de { $count }
    }
your_choice = Tu elección
pools =
    { $count ->
        [one] { $count } grupo
       *[other] { $count } grupos
    }
pool = Grupo { $number }
pool_odds = { $chance } de salir negativo · bienestar { $welfare }
no_pools = No hay grupos. Hace falta al menos una prueba y alguien a quien le sirva tener acceso.
show_more = Ver { $n } más
download = Descargar CSV
week = La semana del borrador
anonymous = { $n } personas, en orden aleatorio y sin identificar
use_week = Volver a la semana del borrador
app_name = Planificador de Poolwise
population = Población
preset_pilot = Como el piloto: 0.5% infectados
preset_wave = Una ola: 10% infectados
preset_campus = Campus grande: 2% infectados
preset_tokens = Con fichas para una semana
preset_custom = Tu propia mezcla
own_file = Tu lista
probability_of = El archivo da la probabilidad de estar
of_infection = Infectado
of_health = Sano
print = Imprimir
stop = Detener aquí
stopped = Detenido
language_name = Español
retests = Tras un grupo positivo
retests_none = Sin repetir
retests_all = Repetir a cada persona
retests_split = Repetir por partes
retests_none_hint = No da acceso a nadie ni gasta más pruebas.
retests_all_hint = Cada integrante se analiza por separado. Las repeticiones salen de tus pruebas.
retests_split_hint = Se analizan sus partes y luego cada integrante de una parte positiva. Las repeticiones salen de tus pruebas.
test_errs = La prueba puede fallar
test_errs_hint = Elige los grupos para tu ensayo.
test_everyone_retests_hint = Da un resultado a cada persona con el mínimo de reacciones.
reactions = Reacciones
reactions_used = Reacciones usadas
reactions_with_retests = De { $tests }, en promedio, con las repeticiones.
reactions_without_retests = De { $tests }, una por grupo.
overspending = Probabilidad de gastar de más
overspending_with_retests = { $most } reacciones bastan 19 de cada 20 veces.
overspending_without_retests = No se repite ninguna prueba.
welfare_with_harm = Las personas sanas con acceso, según su necesidad. Cada infectada resta como { $harm } personas.
gap_is_wide = Esto demuestra poco: lo mejor posible puede estar mucho más cerca.
no_gap = No se conoce una cota útil para grupos con partes.
fewest = Mínimo de reacciones
proven = Demostrado
not_proven = Sin demostrar
fewest_proven = Ningún reparto da un resultado a cada persona con menos.
fewest_found = Son las menos que encontró la búsqueda.
infected_meaning = Se esperan entre quienes tienen acceso, pues la prueba no detecta a todas.
per_reaction = Accesos por reacción
per_reaction_meaning = Las personas con acceso, entre las reacciones usadas.
too_few_reactions = Dar un resultado a cada persona lleva { $expected } reacciones en promedio. Sube las pruebas a { $needed }.
too_few_for_required = Las personas con prueba obligatoria necesitan { $needed } pruebas. Añade pruebas o exígela a menos personas.
useless_assay =
    { $count ->
        [one] La sensibilidad y la especificidad suman 100% o menos, así que esta prueba no informa. Revisa ambas.
       *[other] En un grupo de { $count }, la sensibilidad y la especificidad suman 100% o menos, así que la prueba no informa. Usa grupos menores o menos dilución.
    }
pool_reactions = { $chance } de salir negativo · { $reactions } reacciones
part = Parte { $number }
