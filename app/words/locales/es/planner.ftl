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
